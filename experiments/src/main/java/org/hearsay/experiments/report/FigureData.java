package org.hearsay.experiments.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hearsay.experiments.figure.Numbers;
import org.hearsay.experiments.figure.Plotted;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Figure;

/** The numbers of a figure, with a row for each point. */
final class FigureData {
  private static final int DIGITS_OF_SMALL = 5;
  private static final int POINTS_OF_SMALL = 100;

  private final Table table = new Table(List.of("panel", "series"));
  private final DoubleFunction<String> number;
  private final int mostPoints;

  private FigureData(List<Plotted> panels, DoubleFunction<String> number, int mostPoints) {
    this.number = number;
    this.mostPoints = mostPoints;
    for (int i = 0; i < panels.size(); i++) {
      String title = panels.get(i).panel().title();
      add(title.isEmpty() ? Integer.toString(i + 1) : title, panels.get(i));
    }
  }

  static Table whole(List<Plotted> panels) {
    return new FigureData(panels, Numbers::exact, Integer.MAX_VALUE).table;
  }

  /** For a repository: with rounded values, and with only some points of a long curve. */
  static Table small(List<Plotted> panels) {
    DoubleFunction<String> rounded =
        value -> Double.isFinite(value) ? Numbers.rounded(value, DIGITS_OF_SMALL) : "";
    return new FigureData(panels, rounded, POINTS_OF_SMALL).table;
  }

  private void add(String title, Plotted plotted) {
    Figure.Panel panel = plotted.panel();
    for (int part = 0; part < plotted.lines().size(); part++) {
      Plotted.Line line = plotted.lines().get(part);
      List<String> measures = panel.kind().measuresOf(line.series().measure());
      for (int i : kept(line, panel.x().log())) {
        Plotted.Dot dot = line.dots().get(i);
        Map<String, String> cells = row(title, line.series().label());
        cells.put(panel.x().column(), dot.label());
        cells.put("measure", measures.get(i % measures.size()));
        Tables.put(dot.y(), "", number, cells);
        if (!plotted.tops().isEmpty()) {
          Tables.put(plotted.tops().get(part).dots().get(i).y(), "top_", number, cells);
        }
        table.add(cells);
      }
    }
    for (Figure.Level level : panel.levels()) {
      Map<String, String> cells = row(title, level.label());
      cells.put("measure", panel.series().get(0).measure());
      Tables.put(Estimate.exactly(level.y()), "", number, cells);
      table.add(cells);
    }
  }

  private static Map<String, String> row(String panel, String series) {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("panel", panel);
    cells.put("series", series);
    return cells;
  }

  /** Along a logarithmic axis the steps grow, as most of its length belongs to the first points. */
  private int[] kept(Plotted.Line line, boolean log) {
    int all = line.dots().size();
    if (all <= mostPoints || line.series().curve() == null) {
      return IntStream.range(0, all).toArray();
    }
    return IntStream.range(0, mostPoints)
        .mapToDouble(step -> step / (mostPoints - 1.0))
        .mapToInt(
            share -> (int) Math.round(log ? StrictMath.pow(all, share) - 1 : share * (all - 1)))
        .distinct()
        .toArray();
  }
}
