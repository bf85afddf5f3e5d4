package org.hearsay.experiments.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hearsay.experiments.store.RunId;

/**
 * A sweep file at one radio and scale, reduced to the runs that each number comes from. It is
 * stored in the result folder, so a report needs neither the sweep file nor the code that ran.
 *
 * @param asked the parts that were asked for, each with its {@code --replications}, or 0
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
    Map<String, Map<String, String>> settings,
    List<Figure> figures,
    List<Claim> claims) {

  /** What the sweep file says of itself. */
  public record Heading(String name, String title, String citation, List<String> notes) {}

  /**
   * The options that a plan was made with. Radio and scale are empty where none applies.
   *
   * @param overrides from {@code --set}
   */
  public record View(String radio, String scale, List<String> overrides) {
    /** As in {@code -wifi-quick}. */
    public String suffix() {
      return (radio.isEmpty() ? "" : "-" + radio) + (scale.isEmpty() ? "" : "-" + scale);
    }
  }

  /** A scenario key's value, in the base unit, which is empty for words and plain numbers. */
  public record Setting(String text, String unit) {}

  /** A row of the summary. */
  public record Point(
      String experiment,
      String variant,
      Map<String, Setting> keys,
      ReplicationSet runs,
      Map<String, SeedStatistic> derived) {}

  /** All that figures, claims and derived measures take from runs. */
  public Stream<SeedStatistic.Reading> readings() {
    return Stream.of(
            points.stream().flatMap(point -> point.derived().values().stream()),
            figures.stream().flatMap(Figure::values),
            claims.stream().flatMap(Claim::values))
        .flatMap(values -> values)
        .flatMap(SeedStatistic::readings);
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
}
