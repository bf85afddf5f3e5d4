package org.hearsay.experiments.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Stack;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;

/** Paints bars, stacked bars and boxes, in a slot of equal width for each x. */
final class Areas {
  private static final double SLOT_SHARE = 0.76;
  private static final double THINNEST_BOX = 4;
  private static final double CAP = 3;

  private final Plotted plotted;
  private final List<String> places;
  private final ValueAxis yAxis;
  private final Rectangle2D area;
  private final Graphics2D pen;
  private final double slot;

  Areas(Plotted plotted, ValueAxis yAxis, Rectangle2D area, Graphics2D pen) {
    this.plotted = plotted;
    this.yAxis = yAxis;
    this.area = area;
    this.pen = pen;
    places = plotted.categories();
    slot = area.getWidth() / Math.max(1, places.size());
  }

  void paint() {
    int count = plotted.lines().size();
    double width = SLOT_SHARE * slot / count;
    for (int i = 0; i < count; i++) {
      double offset = (i - (count - 1) / 2.0) * width;
      switch (plotted.panel().kind()) {
        case BAR -> bars(plotted.lines().get(i), offset, 0.92 * width);
        case BOX -> boxes(plotted.lines().get(i), offset, 0.8 * width);
        case STACKED -> parts(i);
        default -> {}
      }
    }
    // The parts' error bars stand side by side, so that those around a thin part stay apart.
    for (int i = 0; i < plotted.tops().size(); i++) {
      for (Plotted.Dot top : plotted.tops().get(i).dots()) {
        if (i < count - 1 || Stack.fallsShort(top.y().mean())) {
          uncertainty(x(top) + (i + 1 - count / 2.0) * width * 0.8, plotted.shown(top));
        }
      }
    }
  }

  private void bars(Plotted.Line line, double offset, double width) {
    for (Plotted.Dot dot : line.dots()) {
      Estimate value = plotted.shown(dot);
      if (value.defined() && (!plotted.panel().y().log() || value.mean() > 0)) {
        style(line, dot).fill(pen, between(x(dot) + offset, width, y(0), y(value.mean())));
        uncertainty(x(dot) + offset, value);
      }
    }
  }

  private void parts(int index) {
    Plotted.Line line = plotted.lines().get(index);
    for (int i = 0; i < line.dots().size(); i++) {
      Plotted.Dot dot = line.dots().get(i);
      double top = plotted.shown(plotted.tops().get(index).dots().get(i)).mean();
      if (dot.y().mean() > 0) {
        double foot = top - plotted.shown(dot).mean();
        style(line, dot).fill(pen, between(x(dot), SLOT_SHARE * slot, y(foot), y(top)));
      }
    }
  }

  /** The dots come in fives: whisker, quartile, median, quartile, whisker. */
  private void boxes(Plotted.Line line, double offset, double width) {
    for (int first = 0; first < line.dots().size(); first += 5) {
      List<Plotted.Dot> dots = line.dots().subList(first, first + 5);
      double[] y = dots.stream().mapToDouble(dot -> y(plotted.shown(dot).mean())).toArray();
      if (Arrays.stream(y).anyMatch(Double::isNaN)) {
        continue;
      }
      double x = x(dots.get(0)) + offset;
      Style style = style(line, dots.get(0));
      pen.setPaint(Color.BLACK);
      pen.setStroke(Style.THIN);
      pen.draw(whiskers(x, y[0], y[4], width / 4));
      if (y[1] - y[3] < THINNEST_BOX) {
        // Its outline and median would leave nothing of its colour.
        style.fill(pen, between(x, width, y[2] - THINNEST_BOX / 2, y[2] + THINNEST_BOX / 2));
      } else {
        style.fill(pen, between(x, width, y[1], y[3]));
        edged(new Line2D.Double(x - width / 2, y[2], x + width / 2, y[2]), 1.3f);
      }
    }
  }

  private void uncertainty(double x, Estimate value) {
    if (value.hasSpread()) {
      edged(whiskers(x, y(value.low()), y(value.high()), CAP), Style.THIN.getLineWidth());
    } else if (value.allEqual()) {
      double y = y(value.mean());
      edged(
          AffineTransform.getTranslateInstance(x, y)
              .createTransformedShape(Style.equalSign(-2.5, y - area.getMinY() > 10)),
          0.4f);
    }
  }

  /** A white edge keeps a black line visible on a dark area. */
  private void edged(Shape shape, float width) {
    pen.setPaint(Color.WHITE);
    pen.setStroke(new BasicStroke(width + 1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
    pen.draw(shape);
    pen.setPaint(Color.BLACK);
    pen.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
    pen.draw(shape);
    pen.fill(shape);
  }

  private static Shape whiskers(double x, double from, double to, double cap) {
    var path = new Path2D.Double(new Line2D.Double(x, from, x, to));
    path.append(new Line2D.Double(x - cap, from, x + cap, from), false);
    path.append(new Line2D.Double(x - cap, to, x + cap, to), false);
    return path;
  }

  private static Rectangle2D between(double x, double width, double from, double to) {
    return new Rectangle2D.Double(x - width / 2, Math.min(from, to), width, Math.abs(to - from));
  }

  private Style style(Plotted.Line line, Plotted.Dot dot) {
    return new Style(
        plotted.panel().stylesAlongX().getOrDefault(dot.label(), line.series().style()));
  }

  private double x(Plotted.Dot dot) {
    return area.getMinX() + (places.indexOf(plotted.category(dot)) + 0.5) * slot;
  }

  /** A value that the axis does not reach lies outside the plot, and never on its edge. */
  private double y(double value) {
    double y =
        plotted.panel().y().log() && value <= 0
            ? Double.POSITIVE_INFINITY
            : yAxis.valueToJava2D(value, area, RectangleEdge.LEFT);
    return Math.max(area.getMinY() - 20, Math.min(area.getMaxY() + 20, y));
  }
}
