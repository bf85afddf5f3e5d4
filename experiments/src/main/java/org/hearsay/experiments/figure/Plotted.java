package org.hearsay.experiments.figure;

import java.util.ArrayList;
import java.util.List;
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

  /**
   * The places along x, in the order of their first use, by what they are called in the unit shown.
   */
  List<String> categories() {
    return dots().map(this::category).distinct().toList();
  }

  String category(Dot dot) {
    return dot.x() == null ? dot.label() : Numbers.rounded(dot.x() / panel.x().factor(), 6);
  }

  /** A value in the unit shown. */
  Estimate shown(Dot dot) {
    double factor = panel.y().factor();
    Estimate y = dot.y();
    return new Estimate(y.mean() / factor, y.low() / factor, y.high() / factor, y.n(), y.exact());
  }
}
