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
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Figure;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Paints the data of one panel, without any text. */
final class Charts {
  /** With more points a line has a band for its intervals, and no markers or small ones. */
  private static final int MOST_MARKERS = 25;

  private static final double TOP_EDGE = 0.04;

  /** The share of a name's slot over which the series' points are spread. */
  private static final double SPREAD = 0.4;

  private final Plotted plotted;
  private final Figure.Panel panel;
  private final List<String> categories;
  private final boolean spacedEvenly;
  private final Axes.Ticked xAxis;
  private final Axes.Ticked yAxis;

  Charts(Plotted plotted) {
    this.plotted = plotted;
    panel = plotted.panel();
    categories = plotted.categories();
    Figure.Kind kind = panel.kind();
    boolean logOfFew =
        panel.x().log() && categories.size() <= MOST_MARKERS && kind != Figure.Kind.CDF;
    spacedEvenly =
        kind.hasAreas()
            || plotted.dots().map(Plotted.Dot::x).anyMatch(x -> x == null || (logOfFew && x <= 0));
    xAxis =
        spacedEvenly
            ? Axes.named(categories)
            : Axes.horizontal(panel.x(), plotted.dots().map(this::x).toList());
    yAxis =
        Axes.vertical(
            panel.y(),
            kind == Figure.Kind.CDF || kind == Figure.Kind.STACKED
                ? Distributions.shares(panel.y())
                : Stream.concat(
                        plotted.dots().map(plotted::shown),
                        panel.levels().stream().map(level -> Estimate.exactly(shown(level))))
                    .toList(),
            kind == Figure.Kind.BAR || kind == Figure.Kind.STACKED);
  }

  Axes.Ticked xAxis() {
    return xAxis;
  }

  Axes.Ticked yAxis() {
    return yAxis;
  }

  boolean isSpacedEvenly() {
    return spacedEvenly;
  }

  List<String> namesAlongX() {
    return spacedEvenly ? categories : List.of();
  }

  void paint(Graphics2D page, Rectangle2D area) {
    var pen = (Graphics2D) page.create();
    pen.clip(area);
    if (panel.kind().hasAreas()) {
      new Areas(plotted, yAxis.scale(), area, pen).paint();
    } else {
      lines().draw(pen, area, null, null, null);
    }
    for (int i = 0; i < panel.levels().size(); i++) {
      double y =
          yAxis.scale().valueToJava2D(shown(panel.levels().get(i)), area, RectangleEdge.LEFT);
      Style.drawLevel(pen, i, new Line2D.Double(area.getMinX(), y, area.getMaxX(), y));
    }
    pen.dispose();
  }

  private double shown(Figure.Level level) {
    return level.y() / panel.y().factor();
  }

  private XYPlot lines() {
    var plot = new XYPlot(null, xAxis.scale(), yAxis.scale(), null);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    // Points stand side by side only above names: beside a number they would have another value.
    boolean named = plotted.dots().allMatch(dot -> dot.x() == null);
    List<Integer> looks =
        plotted.lines().stream().map(line -> line.series().style()).distinct().toList();
    for (Plotted.Line line : plotted.lines()) {
      if (panel.kind() == Figure.Kind.CDF) {
        Distributions.addCdf(plot, plotted, line);
      } else {
        double place = (looks.indexOf(line.series().style()) + 0.5) / looks.size() - 0.5;
        addLine(plot, line, named ? place * SPREAD : 0);
      }
    }
    return plot;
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

  private void addLine(XYPlot plot, Plotted.Line line, double offset) {
    var style = new Style(line.series().style());
    YIntervalSeriesCollection data = intervals(line, offset);
    if (isDense(line)) {
      var band = new DeviationRenderer(false, false);
      band.setAlpha(0.18f);
      band.setSeriesFillPaint(0, style.colour());
      add(plot, data, band);
    } else {
      add(
          plot,
          intervals(new Plotted.Line(line.series(), uncertain(line)), offset),
          errorBars(style.colour()));
      markEqualRuns(plot, line, offset, style.colour());
    }
    var renderer = new XYLineAndShapeRenderer(hasLine(line), hasMarkers(line));
    renderer.setSeriesPaint(0, style.colour());
    renderer.setSeriesStroke(0, style.stroke());
    double size = isDense(line) ? 0.3 : 1;
    boolean ring = line.series().role() == Figure.Role.SPOT_CHECK;
    renderer.setSeriesShape(
        0,
        ring
            ? Style.ring()
            : AffineTransform.getScaleInstance(size, size).createTransformedShape(style.marker()));
    // Neither may hide the point that it lies on.
    renderer.setSeriesShapesFilled(0, !ring && line.series().role() != Figure.Role.PUBLISHED);
    renderer.setSeriesOutlineStroke(0, new BasicStroke((float) size));
    renderer.setDrawSeriesLineAsPath(true);
    add(plot, data, renderer);
  }

  private static List<Plotted.Dot> uncertain(Plotted.Line line) {
    return line.dots().stream().filter(dot -> dot.y().hasSpread()).toList();
  }

  /** Without a mark, a missing error bar would pass for a very short one. */
  private void markEqualRuns(XYPlot plot, Plotted.Line line, double offset, Color colour) {
    double top = yAxis.scale().getUpperBound() - TOP_EDGE * yAxis.scale().getRange().getLength();
    for (Plotted.Dot dot : line.dots()) {
      if (dot.y().allEqual()) {
        // Above the point, unless the plot ends there.
        Shape mark = Style.equalSign(4, plotted.shown(dot).mean() < top);
        var renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(0, mark);
        renderer.setSeriesPaint(0, colour);
        renderer.setDrawOutlines(false);
        add(plot, intervals(new Plotted.Line(line.series(), List.of(dot)), offset), renderer);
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
  private YIntervalSeriesCollection intervals(Plotted.Line line, double offset) {
    double span = yAxis.scale().getRange().getLength();
    double floor =
        panel.y().log() ? yAxis.scale().getLowerBound() / 2 : yAxis.scale().getLowerBound() - span;
    double ceiling = yAxis.scale().getUpperBound() + span;
    var series = new YIntervalSeries("");
    for (Plotted.Dot dot : line.dots()) {
      Estimate y = plotted.shown(dot);
      double mean = panel.y().log() && y.mean() <= 0 ? Double.NaN : y.mean();
      boolean known = y.hasSpread() && !Double.isNaN(mean);
      if (spacedEvenly || !panel.x().log() || x(dot) > 0) {
        series.add(
            x(dot) + offset,
            mean,
            known ? Math.max(floor, y.low()) : mean,
            known ? Math.min(ceiling, y.high()) : mean);
      }
    }
    var data = new YIntervalSeriesCollection();
    data.addSeries(series);
    return data;
  }

  private static void add(XYPlot plot, XYDataset data, XYItemRenderer renderer) {
    int layer = plot.getDatasetCount();
    plot.setDataset(layer, data);
    plot.setRenderer(layer, renderer);
  }

  /** What stands for a series in the legend. */
  Piece symbol(Plotted.Line line, double height) {
    var style = new Style(line.series().style());
    if (panel.kind().hasAreas()) {
      return new Piece(
          16, height, pen -> style.fill(pen, new Rectangle2D.Double(0, 1.5, 16, height - 3)));
    }
    return LegendBox.symbol(
        height,
        pen -> {
          if (hasLine(line)) {
            pen.setPaint(style.colour());
            pen.setStroke(style.stroke());
            pen.draw(LegendBox.sampleLine());
          }
          if (hasMarkers(line)) {
            boolean hollow = line.series().role() == Figure.Role.PUBLISHED;
            pen.setPaint(hollow ? Color.WHITE : style.colour());
            pen.fill(style.marker());
            pen.setPaint(style.colour());
            pen.setStroke(Style.THIN);
            pen.draw(style.marker());
          }
        });
  }
}
