package org.hearsay.experiments.figure;

import static java.util.Objects.requireNonNull;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Figure;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Makes the chart of one panel, without a legend. */
final class Charts {
  /** With more points a line has a band for its intervals, and no markers or small ones. */
  private static final int MOST_MARKERS = 25;

  private static final double SIDE_STEP = 0.02;
  private static final double WIDEST_SPREAD = 0.09;
  private static final double TOP_EDGE = 0.04;
  private static final Color GRID = new Color(0xe2e2e2);

  private final Plotted plotted;
  private final Figure.Panel panel;
  private final List<String> categories;
  private final boolean spacedEvenly;
  private final XYPlot plot = new XYPlot();
  private final ValueAxis yAxis;

  Charts(Plotted plotted) {
    this.plotted = plotted;
    panel = plotted.panel();
    categories = plotted.categories();
    boolean bars = panel.kind() == Figure.Kind.BAR;
    spacedEvenly =
        panel.kind().hasAreas()
            || plotted
                .dots()
                .map(Plotted.Dot::x)
                .anyMatch(
                    x ->
                        x == null
                            || (panel.x().log()
                                && x <= 0
                                && categories.size() <= MOST_MARKERS
                                && panel.kind() != Figure.Kind.CDF));
    yAxis =
        Axes.vertical(
            panel.y(),
            panel.kind() == Figure.Kind.CDF || panel.kind() == Figure.Kind.STACKED
                ? Distributions.shares(panel.y())
                : plotted.dots().map(plotted::shown).toList(),
            bars || panel.kind() == Figure.Kind.STACKED);
  }

  List<String> namesAlongX() {
    return spacedEvenly ? categories : List.of();
  }

  JFreeChart chart(boolean crowded) {
    plot.setDomainAxis(
        spacedEvenly
            ? Axes.named(panel.x(), categories, crowded)
            : Axes.horizontal(panel.x(), plotted.dots().map(this::x).toList()));
    plot.setRangeAxis(yAxis);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(8, 2, 2, 16));
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(Style.THIN);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(GRID);
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    double[] shifts = shifts();
    for (int i = 0; i < plotted.lines().size(); i++) {
      Plotted.Line line = plotted.lines().get(i);
      switch (panel.kind()) {
        case BAR, BOX, STACKED -> {}
        case CDF -> Distributions.addCdf(plot, plotted, line);
        default -> addLine(line, shifts[i]);
      }
    }
    plot.addAnnotation(
        new org.jfree.chart.annotations.AbstractXYAnnotation() {
          @Override
          public void draw(
              Graphics2D pen,
              XYPlot plot,
              Rectangle2D area,
              ValueAxis x,
              ValueAxis y,
              int layer,
              org.jfree.chart.plot.PlotRenderingInfo info) {
            new Areas(plotted, y, area, pen).paint();
          }
        });
    var chart = new JFreeChart(null, Style.HEADING, plot, false);
    chart.setBackgroundPaint(null);
    return chart;
  }

  private double x(Plotted.Dot dot) {
    return spacedEvenly
        ? categories.indexOf(plotted.category(dot))
        : requireNonNull(dot.x()) / panel.x().factor();
  }

  private boolean hasLine(Plotted.Line line) {
    Figure.Role role = line.series().role();
    return role == Figure.Role.MODEL
        || panel.kind() == Figure.Kind.CDF
        || (panel.kind() == Figure.Kind.LINE && role == Figure.Role.SIMULATION);
  }

  private boolean hasMarkers(Plotted.Line line) {
    if (panel.kind() == Figure.Kind.CDF) {
      return false;
    }
    return !hasLine(line)
        || line.dots().size() == 1
        || (line.series().role() != Figure.Role.MODEL && !isDense(line));
  }

  static boolean isDense(Plotted.Line line) {
    return line.dots().size() > MOST_MARKERS;
  }

  private void addLine(Plotted.Line line, double shift) {
    var style = new Style(line.series().style());
    YIntervalSeriesCollection data = intervals(line, 0, shift);
    if (isDense(line)) {
      var band = new DeviationRenderer(false, false);
      band.setAlpha(0.18f);
      band.setSeriesFillPaint(0, style.colour());
      add(data, band);
    } else {
      add(
          intervals(new Plotted.Line(line.series(), uncertain(line)), 0, shift),
          errorBars(style.colour()));
      markEqualRuns(line, 0, shift, style.colour());
    }
    var renderer = new XYLineAndShapeRenderer(hasLine(line), hasMarkers(line));
    renderer.setSeriesPaint(0, style.colour());
    renderer.setSeriesStroke(0, style.stroke());
    double size = isDense(line) ? 0.3 : 1;
    renderer.setSeriesShape(
        0, AffineTransform.getScaleInstance(size, size).createTransformedShape(style.marker()));
    renderer.setSeriesOutlineStroke(0, new BasicStroke((float) size));
    renderer.setSeriesFillPaint(0, markerFill(line));
    renderer.setUseFillPaint(true);
    renderer.setDrawSeriesLineAsPath(true);
    add(data, renderer);
  }

  private static Color markerFill(Plotted.Line line) {
    return line.series().role() == Figure.Role.PUBLISHED
        ? Color.WHITE
        : new Style(line.series().style()).colour();
  }

  private static List<Plotted.Dot> uncertain(Plotted.Line line) {
    return line.dots().stream().filter(dot -> dot.y().hasSpread()).toList();
  }

  /** Without a mark, a missing error bar would pass for a very short one. */
  private void markEqualRuns(Plotted.Line line, double offset, double shift, Color colour) {
    double top = yAxis.getUpperBound() - TOP_EDGE * yAxis.getRange().getLength();
    for (Plotted.Dot dot : line.dots()) {
      if (dot.y().allEqual()) {
        // Above the point, unless the plot ends there.
        Shape mark = Style.equalSign(4, plotted.shown(dot).mean() < top);
        var renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(0, mark);
        renderer.setSeriesPaint(0, colour);
        renderer.setDrawOutlines(false);
        add(intervals(new Plotted.Line(line.series(), List.of(dot)), offset, shift), renderer);
      }
    }
  }

  private static XYErrorRenderer errorBars(Color colour) {
    var renderer = new XYErrorRenderer();
    renderer.setDefaultShapesVisible(false);
    renderer.setDrawXError(false);
    renderer.setCapLength(6);
    renderer.setErrorPaint(colour);
    renderer.setErrorStroke(Style.THIN);
    return renderer;
  }

  /** An undefined mean leaves a gap. An interval that leaves the axis runs on just past its end. */
  private YIntervalSeriesCollection intervals(Plotted.Line line, double offset, double shift) {
    double span = yAxis.getRange().getLength();
    double floor = panel.y().log() ? yAxis.getLowerBound() / 2 : yAxis.getLowerBound() - span;
    double ceiling = yAxis.getUpperBound() + span;
    var series = new YIntervalSeries("");
    for (Plotted.Dot dot : line.dots()) {
      Estimate y = plotted.shown(dot);
      double mean = panel.y().log() && y.mean() <= 0 ? Double.NaN : y.mean();
      boolean known = y.hasSpread() && !Double.isNaN(mean);
      if (spacedEvenly || !panel.x().log() || x(dot) > 0) {
        series.add(
            shifted(x(dot) + offset, shift),
            mean,
            known ? Math.max(floor, y.low()) : mean,
            known ? Math.min(ceiling, y.high()) : mean);
      }
    }
    var data = new YIntervalSeriesCollection();
    data.addSeries(series);
    return data;
  }

  private double shifted(double x, double share) {
    ValueAxis axis = plot.getDomainAxis();
    return axis instanceof LogAxis
        ? x * StrictMath.pow(axis.getUpperBound() / axis.getLowerBound(), share)
        : x + share * axis.getRange().getLength();
  }

  /**
   * For each line, the share of the axis by which it steps aside, so that no error bars overlap.
   */
  private double[] shifts() {
    List<Plotted.Line> lines = plotted.lines();
    List<Integer> crossing =
        IntStream.range(0, lines.size())
            .filter(
                i ->
                    IntStream.range(0, lines.size())
                        .anyMatch(j -> i != j && overlap(lines.get(i), lines.get(j))))
            .boxed()
            .toList();
    double step = Math.min(SIDE_STEP, WIDEST_SPREAD / crossing.size());
    double[] shifts = new double[lines.size()];
    for (int place = 0; place < crossing.size(); place++) {
      shifts[crossing.get(place)] = (place - (crossing.size() - 1) / 2.0) * step;
    }
    return shifts;
  }

  private static boolean overlap(Plotted.Line one, Plotted.Line other) {
    return !isDense(one)
        && !isDense(other)
        && uncertain(one).stream()
            .anyMatch(
                a ->
                    uncertain(other).stream()
                        .anyMatch(
                            b ->
                                a.label().equals(b.label())
                                    && a.y().low() <= b.y().high()
                                    && b.y().low() <= a.y().high()));
  }

  private void add(XYDataset data, XYItemRenderer renderer) {
    int layer = plot.getDatasetCount();
    plot.setDataset(layer, data);
    plot.setRenderer(layer, renderer);
  }

  /** An entry for each series. */
  LegendItemCollection legend() {
    var items = new LegendItemCollection();
    for (Plotted.Line line : plotted.lines()) {
      var style = new Style(line.series().style());
      String label = Style.printable(line.series().label());
      items.add(
          panel.kind().hasAreas()
              ? new LegendItem(
                  label,
                  null,
                  null,
                  null,
                  new Rectangle2D.Double(-5, -5, 10, 10),
                  style.colour(),
                  Style.THIN,
                  Color.BLACK)
              : new LegendItem(
                  label,
                  null,
                  null,
                  null,
                  hasMarkers(line),
                  style.marker(),
                  true,
                  markerFill(line),
                  true,
                  style.colour(),
                  Style.THIN,
                  hasLine(line),
                  new Line2D.Double(-13, 0, 13, 0),
                  style.stroke(),
                  style.colour()));
    }
    return items;
  }
}
