package org.hearsay.experiments.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;

/**
 * Runs the points of a panel that match an entry of {@code at} again, with the keys of {@code set}.
 */
final class SpotChecks {
  record Keys(@Key String label, @Key Map<String, Written> set, @Key List<Written.Section> at) {
    Keys {
      if (set.isEmpty() || at.isEmpty()) {
        throw new SettingException(set.isEmpty() ? "set" : "at", "is required");
      }
    }
  }

  private final Keys keys;
  private final Origin origin;
  private final Predicate<Coordinates> wanted;
  private final Measures measures;

  SpotChecks(
      Written.Section written,
      String path,
      String x,
      List<ExperimentGrid> grids,
      Measures measures) {
    this.measures = measures;
    keys = Binder.bind(Keys.class, written, path);
    origin = written.origin();
    wanted = PointFilter.ofAny(keys.at(), path + ".at", grids);
    if (Assignments.flatten(keys.set()).containsKey(x)) {
      throw new BadInput(origin, path + ".set", "must not change '" + x + "', the key along x");
    }
  }

  String label() {
    return keys.label();
  }

  /** Empty if the keys change none of the series' points, as under {@code --radio wifi}. */
  Optional<Figure.Series> of(Figure.Series own, List<FigurePlanner.Located> points) {
    List<Figure.Datum> data = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      GridPoint place = points.get(i).place();
      GridPoint again = place.with(keys.set());
      if (wanted.test(points.get(i).at()) && !measures.runs(again).equals(measures.runs(place))) {
        Figure.Datum plain = own.data().get(i);
        var measure = new Written.Text(own.measure(), origin);
        data.add(new Figure.Datum(plain.label(), plain.x(), measures.named(measure, again)));
      }
    }
    String label = own.label() + ", " + label();
    return data.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Figure.Series(
                label, own.measure(), Figure.Role.SPOT_CHECK, own.style(), data, null));
  }
}
