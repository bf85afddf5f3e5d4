package org.hearsay.experiments.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.plan.PooledDistribution;
import org.hearsay.experiments.plan.SeedStatistic;
import org.hearsay.experiments.plan.Stack;
import org.hearsay.experiments.plan.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * A panel with its values worked out, in base units.
 *
 * @param tops of stacked bars: for each line, the sum of it and the lines below it
 */
public record Plotted(Figure.Panel panel, List<Line> lines, List<Line> tops) {
  public Plotted(Figure.Panel panel, List<Line> lines) {
    this(panel, lines, List.of());
  }

  /**
   * One series.
   *
   * @param rows what a table shows of it, which for a CDF is the value at each percentage
   */
  public record Line(Figure.Series series, List<Dot> dots, List<Dot> rows) {
    public Line(Figure.Series series, List<Dot> dots) {
      this(series, dots, dots);
    }
  }

  /** A value at a place, which has no {@code x} if it is not a number. */
  public record Dot(String label, @Nullable Double x, Estimate y) {}

  public static Plotted of(Figure.Panel panel, Statistics statistics) {
    List<Stack> stacks = Stack.of(panel);
    List<Line> tops = new ArrayList<>();
    for (int part = 0; part < panel.series().size() && !stacks.isEmpty(); part++) {
      Figure.Series series = panel.series().get(part);
      List<Dot> dots = new ArrayList<>();
      for (int i = 0; i < stacks.size(); i++) {
        Figure.Datum place = series.data().get(i);
        dots.add(new Dot(place.label(), place.x(), statistics.of(stacks.get(i).top(part))));
      }
      tops.add(new Line(series, dots));
    }
    return new Plotted(
        panel,
        panel.series().stream().map(one -> line(panel.kind(), one, statistics)).toList(),
        tops);
  }

  private static Line line(Figure.Kind kind, Figure.Series series, Statistics statistics) {
    SeedStatistic.CurveMean curve = series.curve();
    if (curve == null) {
      return new Line(
          series,
          series.data().stream()
              .map(datum -> new Dot(datum.label(), datum.x(), value(kind, datum, statistics)))
              .toList());
    }
    if (kind != Figure.Kind.CDF) {
      return new Line(series, dots(statistics.along(curve)));
    }
    PooledDistribution pooled = statistics.pooled(curve);
    return new Line(
        series,
        dots(pooled.cdf()),
        IntStream.rangeClosed(0, 100)
            .mapToObj(percent -> new Dot(Integer.toString(percent), null, pooled.quantile(percent)))
            .toList());
  }

  private static Estimate value(Figure.Kind kind, Figure.Datum datum, Statistics statistics) {
    return kind == Figure.Kind.BOX && datum.y() instanceof SeedStatistic.CurveMean quantile
        ? statistics.pooled(quantile).quantile(quantile.from())
        : statistics.of(datum.y());
  }

  private static List<Dot> dots(SortedMap<Double, Estimate> curve) {
    return curve.entrySet().stream()
        .map(point -> new Dot(Numbers.exact(point.getKey()), point.getKey(), point.getValue()))
        .toList();
  }

  public Stream<Dot> dots() {
    return lines.stream().flatMap(line -> line.dots().stream());
  }

  /** Whether a series has a band for its intervals, in place of error bars. */
  public boolean hasBand() {
    return panel.kind() == Figure.Kind.CDF || lines.stream().anyMatch(Charts::isDense);
  }

  /** A head, and a row for each x. A box has a column for each of its quantiles. */
  public List<List<String>> table() {
    boolean cdf = panel.kind() == Figure.Kind.CDF;
    List<String> head = new ArrayList<>(List.of(cdf ? "Percent" : panel.x().label()));
    Map<String, List<String>> rows = new LinkedHashMap<>();
    categories().forEach(place -> rows.put(place, new ArrayList<>(List.of(place))));
    for (Line line : lines) {
      List<String> names = panel.kind().measuresOf(line.series().label());
      for (int part = 0; part < names.size(); part++) {
        Map<String, String> values = new HashMap<>();
        for (int i = part; i < line.rows().size(); i += names.size()) {
          Dot dot = line.rows().get(i);
          Estimate value = dot.y().per((cdf ? panel.x() : panel.y()).factor());
          values.put(category(dot), Numbers.withInterval(value));
        }
        head.add(names.get(part));
        rows.forEach((place, cells) -> cells.add(values.getOrDefault(place, "–")));
      }
    }
    return Stream.concat(Stream.of(head), rows.values().stream()).toList();
  }

  /**
   * The places along x, in the order of their first use, by what they are called in the unit shown.
   */
  List<String> categories() {
    return lines.stream()
        .flatMap(line -> line.rows().stream())
        .map(this::category)
        .distinct()
        .toList();
  }

  String category(Dot dot) {
    return dot.x() == null ? dot.label() : Numbers.rounded(dot.x() / panel.x().factor(), 6);
  }

  /** A value in the unit shown. */
  Estimate shown(Dot dot) {
    return dot.y().per(panel.y().factor());
  }
}
