package org.hearsay.experiments.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hearsay.experiments.plan.Figure;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTitleAnnotation;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;

/** Arranges a figure's panels, legends and footer. */
final class Layout {
  private static final double PANEL_WIDTH = 400;
  private static final double WIDEST_PANEL = 1600;
  private static final double PANEL_HEIGHT = 270;
  private static final double AXIS_WIDTH = 80;
  private static final double MARGIN = 6;
  private static final double PANEL_MARGIN = 3;
  private static final double ROW_HEIGHT = 19;
  private static final double CELL_PADDING = 9;

  private final Graphics2D ruler =
      hinted(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics());

  private final Figure.Look look;
  private final double zoom;

  /** Sizes in here are those of the figure, divided by {@code zoom}. */
  Layout(Figure.Look look, double zoom) {
    this.look = look;
    this.zoom = zoom;
  }

  static {
    // JFreeChart otherwise measures text in whole pixels, and so centres it wrongly in SVG.
    TextUtils.setUseFontMetricsGetStringBounds(true);
  }

  /** With fractional metrics, text has the same width at every resolution. */
  static <G extends Graphics2D> G hinted(G pen) {
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return pen;
  }

  Piece figure(List<Plotted> panels, int columns, String footer) {
    boolean oneLegend = panels.stream().map(Layout::legendContent).distinct().count() == 1;
    OptionalDouble room =
        look.width() == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(look.width() / zoom - 2 * MARGIN);
    Piece body =
        oneLegend
            ? withLegend(panels.get(0), room, left -> grid(panels, columns, left, true))
            : grid(panels, columns, room, false);
    if (footer.isEmpty()) {
      return body.padded(MARGIN);
    }
    Piece note =
        text(footer, Style.NOTE, Color.DARK_GRAY, room.orElse(Math.max(PANEL_WIDTH, body.width())));
    return Piece.column(List.of(body, note)).padded(MARGIN);
  }

  private Piece grid(List<Plotted> panels, int columns, OptionalDouble room, boolean oneLegend) {
    OptionalDouble each = room.stream().map(all -> all / columns - 2 * PANEL_MARGIN).findAny();
    List<Piece> pieces = new ArrayList<>();
    for (Plotted plotted : panels) {
      boolean legendInside = !oneLegend || pieces.isEmpty();
      Piece piece =
          oneLegend
              ? panel(plotted, each, legendInside)
              : withLegend(plotted, each, left -> panel(plotted, left, true));
      pieces.add(piece.padded(PANEL_MARGIN));
    }
    List<Piece> rows = new ArrayList<>();
    for (int first = 0; first < pieces.size(); first += columns) {
      rows.add(Piece.row(pieces.subList(first, Math.min(pieces.size(), first + columns))));
    }
    return Piece.column(rows);
  }

  /** Sets a legend beside a body, which is made for the room that is left. */
  private Piece withLegend(
      Plotted plotted, OptionalDouble room, Function<OptionalDouble, Piece> body) {
    Optional<LegendTitle> legend = legend(plotted);
    if (legend.isPresent() && look.legend() == Figure.LegendPlace.RIGHT) {
      legend.get().setPosition(RectangleEdge.RIGHT);
      Piece side = measured(legend.get(), PANEL_WIDTH);
      return Piece.row(
          List.of(body.apply(room.stream().map(all -> all - side.width()).findAny()), side));
    }
    List<Piece> parts = new ArrayList<>(List.of(body.apply(room)));
    boolean above = look.legend() == Figure.LegendPlace.ABOVE;
    if (legend.isPresent() && (above || look.legend() == Figure.LegendPlace.BELOW)) {
      parts.add(above ? 0 : 1, measured(legend.get(), parts.get(0).width()));
    }
    return Piece.column(parts);
  }

  /** Adds a legend in a corner of the plot, if that is where it belongs. */
  private void inset(LegendTitle legend, XYPlot plot) {
    RectangleAnchor corner =
        switch (look.legend()) {
          case TOP_LEFT -> RectangleAnchor.TOP_LEFT;
          case TOP_RIGHT -> RectangleAnchor.TOP_RIGHT;
          case BOTTOM_LEFT -> RectangleAnchor.BOTTOM_LEFT;
          case BOTTOM_RIGHT -> RectangleAnchor.BOTTOM_RIGHT;
          case ABOVE, BELOW, RIGHT, NONE -> null;
        };
    if (corner != null) {
      Point2D at = corner.getAnchorPoint(new Rectangle2D.Double(0.02, 0.02, 0.96, 0.96));
      legend.setPosition(RectangleEdge.RIGHT);
      plot.addAnnotation(new XYTitleAnnotation(at.getX(), 1 - at.getY(), legend, corner));
    }
  }

  private static List<Object> legendContent(Plotted plotted) {
    return List.of(
        plotted.panel().kind(),
        plotted.lines().stream()
            .map(Plotted.Line::series)
            .map(series -> List.of(series.label(), series.role(), series.style()))
            .toList());
  }

  private Piece panel(Plotted plotted, OptionalDouble room, boolean legendInside) {
    Piece body =
        plotted.panel().kind() == Figure.Kind.TABLE
            ? table(plotted, room)
            : chart(plotted, room, legendInside);
    String title = plotted.panel().title();
    return title.isEmpty()
        ? body
        : Piece.column(List.of(text(title, Style.HEADING, Color.BLACK, body.width()), body));
  }

  /** Unless its width is given, it is wider than usual where the names along x need it. */
  private Piece chart(Plotted plotted, OptionalDouble room, boolean legendInside) {
    var charts = new Charts(plotted);
    List<String> names = charts.namesAlongX();
    double each = names.stream().mapToDouble(name -> width(name, Style.SMALL) + 10).max().orElse(0);
    double needed = AXIS_WIDTH + each * names.size();
    double width =
        Math.max(
            2 * AXIS_WIDTH, room.orElse(Math.min(WIDEST_PANEL, Math.max(PANEL_WIDTH, needed))));
    double usual =
        room.isPresent()
            ? Math.min(PANEL_HEIGHT, Math.max(2 * AXIS_WIDTH, width * 0.68))
            : PANEL_HEIGHT;
    double height = look.height() == null ? usual : look.height() / zoom;
    JFreeChart chart = charts.chart(needed > width + AXIS_WIDTH / 4);
    if (legendInside) {
      legend(plotted).ifPresent(legend -> inset(legend, chart.getXYPlot()));
    }
    return new Piece(
        width, height, pen -> chart.draw(pen, new Rectangle2D.Double(0, 0, width, height)));
  }

  private static Optional<LegendTitle> legend(Plotted plotted) {
    if (plotted.panel().kind() == Figure.Kind.TABLE
        || (plotted.lines().size() == 1
            && (plotted.panel().kind() == Figure.Kind.CDF
                    ? plotted.panel().x()
                    : plotted.panel().y())
                .label()
                .startsWith(plotted.lines().get(0).series().label()))
        || (plotted.lines().size() == 1 && plotted.lines().get(0).series().label().isEmpty())) {
      return Optional.empty();
    }
    LegendItemCollection items = new Charts(plotted).legend();
    var legend = new LegendTitle(() -> items);
    legend.setItemFont(Style.SMALL);
    legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));
    return Optional.of(legend);
  }

  private Piece text(String text, Font font, Color colour, double width) {
    var title = new TextTitle(Style.printable(text), font);
    title.setPaint(colour);
    title.setPadding(4, 2, 0, 2);
    return measured(title, width);
  }

  private Piece measured(Title title, double width) {
    Size2D size =
        title.arrange(
            ruler, new RectangleConstraint(new Range(0, width), new Range(0, Short.MAX_VALUE)));
    return new Piece(
        size.width,
        size.height,
        pen -> title.draw(pen, new Rectangle2D.Double(0, 0, size.width, size.height)));
  }

  private double width(String text, Font font) {
    return font.getStringBounds(text, ruler.getFontRenderContext()).getWidth();
  }

  private Piece table(Plotted plotted, OptionalDouble room) {
    List<List<String>> rows = plotted.table();
    List<Piece> columns =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                column ->
                    cells(rows.stream().map(row -> Style.printable(row.get(column))).toList()))
            .toList();
    Piece table = Piece.row(columns);
    return Piece.column(
        List.of(
            text(
                plotted.panel().y().label(),
                Style.TEXT,
                Color.BLACK,
                room.orElse(Math.max(PANEL_WIDTH, table.width()))),
            table.padded(6)));
  }

  /** A column with rules above and below its head, and at its foot. */
  private Piece cells(List<String> texts) {
    double width =
        2 * CELL_PADDING
            + texts.stream().mapToDouble(text -> width(text, Style.SMALL)).max().orElseThrow();
    double height = texts.size() * ROW_HEIGHT;
    return new Piece(
        width,
        height,
        pen -> {
          pen.setPaint(Color.BLACK);
          pen.setStroke(Style.THIN);
          pen.setFont(Style.SMALL);
          DoubleStream.of(0, ROW_HEIGHT, height)
              .forEach(y -> pen.draw(new Line2D.Double(0, y, width, y)));
          for (int row = 0; row < texts.size(); row++) {
            pen.drawString(
                texts.get(row), (float) CELL_PADDING, (float) ((row + 0.72) * ROW_HEIGHT));
          }
        });
  }
}
