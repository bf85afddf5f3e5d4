package org.hearsay.experiments.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hearsay.api.Key;
import org.hearsay.experiments.store.RunId;

/**
 * A sweep file at one radio and scale, reduced to the runs that each number comes from. It is
 * stored in the result folder, so a report needs neither the sweep file nor the code that ran.
 *
 * @param asked the parts that were asked for, each with its {@code --replications}, or 0
 * @param keysBeyondGrids the keys that only claims and baselines set
 * @param settings for each experiment, the values that its points give each key
 */
public record Plan(
    int format,
    Heading heading,
    View view,
    String code,
    double confidence,
    Map<String, Integer> asked,
    List<Point> points,
    List<String> keysBeyondGrids,
    Map<String, Map<String, String>> settings,
    List<Figure> figures,
    List<Claim> claims) {

  // The parts that can be asked for. The last two are followed by a name.
  public static final String GRID = "grid";
  public static final String FIGURE = "figure ";
  public static final String CLAIM = "claim ";

  /** What the sweep file says of itself. */
  public record Heading(
      String name,
      String title,
      String citation,
      List<String> notes,
      List<String> findings,
      List<Untested> untested) {}

  /** A statement for which there can be no claim. */
  public record Untested(@Key String text, @Key String why) {}

  /**
   * The options that a plan was made with. Radio and scale are empty where none applies.
   *
   * @param overrides from {@code --set}
   */
  public record View(String radio, String scale, List<String> overrides) {
    /** The words of a command line. */
    public List<String> options() {
      List<String> words = new ArrayList<>();
      if (!radio.isEmpty()) {
        words.addAll(List.of("--radio", radio));
      }
      if (!scale.isEmpty()) {
        words.addAll(List.of("--scale", scale));
      }
      overrides.forEach(override -> words.addAll(List.of("--set", override)));
      return words;
    }

    /** As in {@code -wifi-quick}. */
    public String suffix() {
      return (radio.isEmpty() ? "" : "-" + radio) + (scale.isEmpty() ? "" : "-" + scale);
    }
  }

  /** A scenario key's value, in the base unit, which is empty for words and plain numbers. */
  public record Setting(String text, String unit) {}

  /**
   * A row of the summary.
   *
   * @param beyondGrids only a claim or a baseline needs it
   */
  public record Point(
      String experiment,
      String variant,
      Map<String, Setting> keys,
      ReplicationSet runs,
      Map<String, SeedStatistic> derived,
      boolean beyondGrids) {
    Point without(List<String> others) {
      Map<String, Setting> own = new LinkedHashMap<>(keys);
      others.forEach(own::remove);
      return new Point(experiment, variant, own, runs, derived, beyondGrids);
    }
  }

  /** Every number of its figures, claims and derived measures. */
  public Stream<SeedStatistic> values() {
    return Stream.of(
            points.stream().flatMap(point -> point.derived().values().stream()),
            figures.stream().flatMap(Figure::values),
            claims.stream().flatMap(Claim::values))
        .flatMap(values -> values);
  }

  public Stream<SeedStatistic.Reading> readings() {
    return values().flatMap(SeedStatistic::readings);
  }

  /** Without the rows and columns that only claims and baselines have brought. */
  public Plan gridsAlone() {
    List<Point> own =
        points.stream()
            .filter(point -> !point.beyondGrids())
            .map(point -> point.without(keysBeyondGrids))
            .toList();
    return new Plan(
        format,
        heading,
        view,
        code,
        confidence,
        asked,
        own,
        List.of(),
        settings,
        List.of(),
        List.of());
  }

  /** Every simulation that the plan needs, all points under one seed before the next seed. */
  public List<RunId> simulations() {
    return Stream.concat(
            points.stream().map(Point::runs), readings().map(SeedStatistic.Reading::runs))
        .distinct()
        .flatMap(runs -> runs.simulations().stream())
        .distinct()
        .sorted(Comparator.comparingInt(RunId::seed))
        .toList();
  }

  /**
   * The commands that lead to {@link #asked}: what each names (nothing, a figure or {@code
   * claims}), with its {@code --replications}, or 0.
   */
  public Map<String, Integer> requests() {
    Map<String, Integer> requests = new TreeMap<>();
    Integer ofAll = asked.get(GRID);
    asked.forEach(
        (part, count) -> {
          if (part.equals(GRID)) {
            requests.put("", count);
          } else if (!count.equals(ofAll)) {
            requests.put(
                part.startsWith(CLAIM) ? "claims" : part.substring(FIGURE.length()), count);
          }
        });
    return requests;
  }
}
