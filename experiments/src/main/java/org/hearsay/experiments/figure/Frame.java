package org.hearsay.experiments.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.plan.Figure.LegendPlace;
import org.jfree.chart.ui.RectangleEdge;

/**
 * Sets ticks and labels around a plot. The plot gets the room that the text leaves, and the frame
 * grows where that would be too little, so no text is cut off.
 */
final class Frame {
  private static final double TICK = 3;
  private static final double GAP = 4;
  private static final double TOP = 8;
  private static final double LEAST_PLOT_WIDTH = 80;
  private static final double LEAST_PLOT_HEIGHT = 30;
  private static final double LONGEST_UPRIGHT_NAME = 110;
  private static final Color GRID = new Color(0xe2e2e2);

  private record Placed(Piece piece, double x, double y) {}

  private final Charts charts;
  private final Rectangle2D area;
  private final List<Placed> texts = new ArrayList<>();
  private final List<Double> xTicks;
  private final List<Double> yTicks;
  private final double width;
  private final double height;

  /** The height is that of a frame whose names and label along x have one line each. */
  Frame(Plotted plotted, double askedWidth, double askedHeight) {
    charts = new Charts(plotted);
    Figure.Panel panel = plotted.panel();
    Axes.Ticked x = charts.xAxis();
    Axes.Ticked y = charts.yAxis();
    double line = Lettering.SMALL.lineHeight();
    double labelLine = panel.x().label().isEmpty() ? 0 : GAP + Lettering.TEXT.lineHeight();
    double plotHeight = Math.max(LEAST_PLOT_HEIGHT, askedHeight - TOP - GAP - line - labelLine);

    Piece yLabel = Lettering.TEXT.wrapped(panel.y().label(), plotHeight + 2 * TOP).upright();
    double left = yLabel.width() + GAP + widest(y.labels().values()) + GAP + 1;
    // Half of the last number can reach past the plot.
    double right = Math.max(TOP, charts.isSpacedEvenly() ? 0 : widest(x.labels().values()) / 2);
    double plotWidth = Math.max(leastWidth(), askedWidth - left - right);
    width = left + plotWidth + right;
    area = new Rectangle2D.Double(left, TOP, plotWidth, plotHeight);
    texts.add(new Placed(yLabel, 0, area.getCenterY() - yLabel.height() / 2));

    yTicks = y.places(area, RectangleEdge.LEFT);
    List<Piece> yNumbers = numbers(y);
    for (int i : apart(yTicks, yNumbers.stream().map(Piece::height).toList())) {
      Piece number = yNumbers.get(i);
      texts.add(new Placed(number, left - GAP - 1 - number.width(), yTicks.get(i) - line / 2));
    }

    xTicks = x.places(area, RectangleEdge.BOTTOM);
    List<Piece> names = charts.isSpacedEvenly() ? names(x.labels().values()) : numbers(x);
    double below = area.getMaxY() + GAP;
    for (int i : apart(xTicks, names.stream().map(name -> name.width() + GAP - 0.01).toList())) {
      texts.add(new Placed(names.get(i), startOf(xTicks.get(i), names.get(i)), below));
    }
    below += names.stream().mapToDouble(Piece::height).max().orElse(line);
    Piece xLabel = Lettering.TEXT.wrapped(panel.x().label(), width);
    texts.add(new Placed(xLabel, startOf(area.getCenterX(), xLabel), below + GAP));
    height = below + (labelLine > 0 ? GAP : 0) + xLabel.height();
  }

  /** Each name along x needs at least the room to stand upright. */
  private double leastWidth() {
    return Math.max(
        LEAST_PLOT_WIDTH, charts.namesAlongX().size() * (Lettering.SMALL.lineHeight() + GAP));
  }

  private static double widest(Collection<String> texts) {
    return texts.stream().mapToDouble(Lettering.SMALL::width).max().orElse(0);
  }

  private static List<Piece> numbers(Axes.Ticked axis) {
    return axis.labels().values().stream().map(Lettering.SMALL::line).toList();
  }

  /** Names are wrapped under their places if every word fits there, and else stand upright. */
  private List<Piece> names(Collection<String> names) {
    double slot = area.getWidth() / Math.max(1, names.size()) - GAP;
    if (widest(names.stream().flatMap(name -> Stream.of(name.split(" |(?<=\\w-)", -1))).toList())
        <= slot) {
      return names.stream().map(name -> Lettering.SMALL.wrapped(name, slot)).toList();
    }
    List<Piece> upright = new ArrayList<>();
    for (String name : names) {
      Piece wrapped = Lettering.SMALL.wrapped(name, LONGEST_UPRIGHT_NAME);
      upright.add((wrapped.height() <= slot ? wrapped : Lettering.SMALL.line(name)).upright());
    }
    return upright;
  }

  /** The ticks that get their number: all, or every second or third if they would touch. */
  private static List<Integer> apart(List<Double> ticks, List<Double> sizes) {
    for (int stride = 1; ; stride++) {
      int step = stride;
      List<Integer> kept =
          IntStream.iterate(0, i -> i < ticks.size(), i -> i + step).boxed().toList();
      if (kept.stream()
          .skip(1)
          .allMatch(
              i ->
                  Math.abs(ticks.get(i) - ticks.get(i - step))
                      >= (sizes.get(i) + sizes.get(i - step)) / 2)) {
        return kept;
      }
    }
  }

  /** Where a text starts that is centred on a place as far as the frame allows. */
  private double startOf(double centre, Piece text) {
    return Math.max(0, Math.min(width - text.width(), centre - text.width() / 2));
  }

  Piece piece() {
    return new Piece(width, height, this::paint);
  }

  /** With the legend in this corner, or else in another. Empty if it would hide data in all. */
  Optional<Piece> with(LegendBox legends, LegendPlace wanted) {
    Piece legend = legends.framed(area.getWidth() * 0.7);
    if (legend.height() + 2 * GAP > area.getHeight()) {
      return Optional.empty();
    }
    var ink =
        new BufferedImage((int) width + 1, (int) area.getMaxY() + 1, BufferedImage.TYPE_INT_ARGB);
    charts.paint(Picture.hinted(ink.createGraphics()), area);
    int across = (int) legend.width() + 4;
    int down = (int) legend.height() + 4;
    return Stream.concat(Stream.of(wanted), LegendPlace.CORNERS.stream())
        .map(place -> corner(place, legend))
        .filter(
            at ->
                Arrays.stream(
                        ink.getRGB((int) at.x - 1, (int) at.y - 1, across, down, null, 0, across))
                    .allMatch(pixel -> pixel >>> 24 == 0))
        .findFirst()
        .map(
            at ->
                new Piece(
                    width,
                    height,
                    pen -> {
                      paint(pen);
                      legend.paintAt(pen, at.x, at.y);
                    }));
  }

  private Point2D.Double corner(LegendPlace place, Piece legend) {
    boolean left = place == LegendPlace.TOP_LEFT || place == LegendPlace.BOTTOM_LEFT;
    boolean top = place == LegendPlace.TOP_LEFT || place == LegendPlace.TOP_RIGHT;
    return new Point2D.Double(
        left ? area.getMinX() + GAP : area.getMaxX() - GAP - legend.width(),
        top ? area.getMinY() + GAP : area.getMaxY() - GAP - legend.height());
  }

  private void paint(Graphics2D pen) {
    pen.setPaint(GRID);
    pen.setStroke(Style.THIN);
    yTicks.forEach(y -> pen.draw(new Line2D.Double(area.getMinX(), y, area.getMaxX(), y)));
    pen.setPaint(Color.BLACK);
    pen.draw(area);
    yTicks.forEach(y -> pen.draw(new Line2D.Double(area.getMinX() - TICK, y, area.getMinX(), y)));
    xTicks.forEach(x -> pen.draw(new Line2D.Double(x, area.getMaxY(), x, area.getMaxY() + TICK)));
    charts.paint(pen, area);
    texts.forEach(text -> text.piece().paintAt(pen, text.x(), text.y()));
  }
}
