package org.hearsay.experiments.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.plan.Statistics;
import org.jspecify.annotations.Nullable;

/** A panel with its values worked out, in base units. */
public record Plotted(Figure.Panel panel, List<Line> lines) {
  /** One series. */
  public record Line(Figure.Series series, List<Dot> dots) {}

  /** A value at a place, which has no {@code x} if it is not a number. */
  public record Dot(String label, @Nullable Double x, Estimate y) {}

  public static Plotted of(Figure.Panel panel, Statistics statistics) {
    List<Line> lines = new ArrayList<>();
    for (Figure.Series series : panel.series()) {
      List<Dot> dots = new ArrayList<>();
      series
          .data()
          .forEach(datum -> dots.add(new Dot(datum.label(), datum.x(), statistics.of(datum.y()))));
      if (series.curve() != null) {
        statistics
            .along(series.curve())
            .forEach((x, y) -> dots.add(new Dot(Numbers.exact(x), x, y)));
      }
      lines.add(new Line(series, dots));
    }
    return new Plotted(panel, lines);
  }

  public Stream<Dot> dots() {
    return lines.stream().flatMap(line -> line.dots().stream());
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
        for (int i = part; i < line.dots().size(); i += names.size()) {
          values.put(category(line.dots().get(i)), Numbers.withInterval(shown(line.dots().get(i))));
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
    return dots().map(this::category).distinct().toList();
  }

  String category(Dot dot) {
    return dot.x() == null || panel.kind() == Figure.Kind.CDF
        ? dot.label()
        : Numbers.rounded(dot.x() / panel.x().factor(), 6);
  }

  /** A value in the unit shown. */
  Estimate shown(Dot dot) {
    return dot.y().per((panel.kind() == Figure.Kind.CDF ? panel.x() : panel.y()).factor());
  }
}
