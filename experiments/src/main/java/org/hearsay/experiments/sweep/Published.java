package org.hearsay.experiments.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.plan.SeedStatistic;
import org.hearsay.experiments.plan.Units;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Written;

/** The values from elsewhere that a panel shows: series of points, and levels that have no x. */
final class Published {
  private final PanelKeys keys;
  private final String path;
  private final Map<String, Written.Section> series = new LinkedHashMap<>();
  private final List<Figure.Level> levels = new ArrayList<>();

  Published(PanelKeys keys, String path) {
    this.keys = keys;
    this.path = path;
    keys.published()
        .forEach(
            (label, written) -> {
              if (written instanceof Written.Section values) {
                series.put(label, values);
              } else if (keys.kind() == Figure.Kind.TABLE) {
                throw new BadInput(
                    written.origin(),
                    path + "." + label,
                    "a table needs a value for each x, as in {32: 0.52}");
              } else if (keys.yLog() && number(written) <= 0) {
                throw new BadInput(
                    written.origin(), path + "." + label, "must be above 0 on a logarithmic axis");
              } else {
                levels.add(new Figure.Level(label, number(written)));
              }
            });
  }

  private double number(Written written) {
    return Units.number(written, path).doubleValue();
  }

  List<Figure.Level> levels() {
    return levels;
  }

  Set<String> seriesLabels() {
    return series.keySet();
  }

  List<Figure.Series> series(Map<String, Integer> styles, List<Figure.Series> ours, String xUnit) {
    List<Figure.Datum> places = ours.stream().flatMap(own -> own.data().stream()).toList();
    return series.entrySet().stream()
        .map(
            named ->
                new Figure.Series(
                    named.getKey(),
                    keys.shown().get(0).inline(),
                    Figure.Role.PUBLISHED,
                    requireNonNull(styles.get(named.getKey())),
                    data(named.getValue(), places, xUnit),
                    null))
        .toList();
  }

  /** Along a numeric axis a value may lie anywhere. Otherwise it needs one of our places. */
  private List<Figure.Datum> data(Written.Section values, List<Figure.Datum> places, String xUnit) {
    boolean anywhere =
        (keys.kind() == Figure.Kind.LINE || keys.kind() == Figure.Kind.POINTS)
            && places.stream().allMatch(place -> place.x() != null);
    List<Figure.Datum> data = new ArrayList<>();
    values
        .entries()
        .forEach(
            (place, written) -> {
              var y = new SeedStatistic.Given(number(written));
              Double x = Units.inBase(place, xUnit).or(() -> Units.inBase(place, "")).orElse(null);
              places.stream()
                  .filter(
                      known ->
                          known.label().equalsIgnoreCase(place)
                              || (x != null && x.equals(known.x())))
                  .map(known -> new Figure.Datum(known.label(), known.x(), y))
                  .findFirst()
                  .or(
                      () ->
                          Optional.of(new Figure.Datum(place, x, y))
                              .filter(datum -> anywhere && x != null))
                  .ifPresent(data::add);
            });
    return data;
  }
}
