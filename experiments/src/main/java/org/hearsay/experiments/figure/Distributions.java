package org.hearsay.experiments.figure;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Figure;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws distributions, from the pooled samples of all seeds. */
final class Distributions {
  private static final int BAND_OPACITY = 46;

  private Distributions() {}

  /** The ends of a CDF's vertical axis. */
  static List<Estimate> shares(Figure.Axis axis) {
    return Stream.of(axis.log() ? 0.01 : 0, 1.0)
        .map(share -> new Estimate(share, share, share, 0, 0, true).per(axis.factor()))
        .toList();
  }

  /** A staircase, in a band of the shares' intervals. */
  static void addCdf(XYPlot plot, Plotted plotted, Plotted.Line line) {
    var style = new Style(line.series().style());
    Figure.Panel panel = plotted.panel();
    // A logarithmic axis has no 0, so the line and the band run on to just below its end.
    double floor = panel.y().log() ? plot.getRangeAxis().getLowerBound() / 2 : 0;
    var steps = new XYSeries("", false);
    Deque<Double> band = new ArrayDeque<>();
    var before = new Estimate(0, 0, 0, 0, 0, true);
    for (Plotted.Dot dot : line.dots()) {
      double value = requireNonNull(dot.x()) / panel.x().factor();
      Estimate after = plotted.shown(dot);
      for (Estimate share : List.of(before, after)) {
        if (value > 0 || !panel.x().log()) {
          steps.add(value, Math.max(floor, share.mean()));
          band.addFirst(Math.max(floor, share.hasSpread() ? share.low() : share.mean()));
          band.addFirst(value);
          band.addLast(value);
          band.addLast(Math.max(floor, share.hasSpread() ? share.high() : share.mean()));
        }
      }
      before = after;
    }
    var renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setSeriesPaint(0, style.colour());
    renderer.setSeriesStroke(0, style.stroke());
    renderer.setDrawSeriesLineAsPath(true);
    if (!band.isEmpty()) {
      Color colour = style.colour();
      var fill = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), BAND_OPACITY);
      renderer.addAnnotation(
          new XYPolygonAnnotation(
              band.stream().mapToDouble(Double::doubleValue).toArray(), null, null, fill),
          Layer.BACKGROUND);
    }
    int layer = plot.getDatasetCount();
    plot.setDataset(layer, new XYSeriesCollection(steps));
    plot.setRenderer(layer, renderer);
  }
}
