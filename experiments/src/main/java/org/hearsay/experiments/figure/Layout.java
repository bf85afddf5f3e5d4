package org.hearsay.experiments.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Figure;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;

/** Arranges a figure's panels, legends and footer. */
final class Layout {
  private static final double PANEL_WIDTH = 400;
  private static final double WIDEST_PANEL = 1600;
  private static final double PANEL_HEIGHT = 270;
  private static final double AXIS_WIDTH = 80;
  private static final double ROW_HEIGHT = 19;
  private static final double CELL_PADDING = 9;

  private final Graphics2D ruler =
      hinted(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics());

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
    List<Piece> rows = new ArrayList<>();
    for (int first = 0; first < panels.size(); first += columns) {
      rows.add(
          Piece.row(
              panels.subList(first, Math.min(panels.size(), first + columns)).stream()
                  .map(panel -> panel(panel, !oneLegend))
                  .toList()));
    }
    double width = Math.max(PANEL_WIDTH, Piece.column(rows).width());
    if (oneLegend) {
      legend(panels.get(0), width).ifPresent(rows::add);
    }
    rows.add(text(footer, Style.NOTE, Color.DARK_GRAY, width));
    return Piece.column(rows).padded(6);
  }

  private static List<Object> legendContent(Plotted plotted) {
    return List.of(
        plotted.panel().kind(),
        plotted.lines().stream()
            .map(Plotted.Line::series)
            .map(series -> List.of(series.label(), series.role(), series.style()))
            .toList());
  }

  private Piece panel(Plotted plotted, boolean withLegend) {
    Piece body = plotted.panel().kind() == Figure.Kind.TABLE ? table(plotted) : chart(plotted);
    List<Piece> parts = new ArrayList<>(List.of(body));
    if (!plotted.panel().title().isEmpty()) {
      parts.add(0, text(plotted.panel().title(), Style.HEADING, Color.BLACK, body.width()));
    }
    if (withLegend) {
      legend(plotted, body.width()).ifPresent(parts::add);
    }
    return Piece.column(parts).padded(3);
  }

  /** Wider than usual where the names along x need it. */
  private Piece chart(Plotted plotted) {
    var charts = new Charts(plotted);
    List<String> names = charts.namesAlongX();
    double each = names.stream().mapToDouble(name -> width(name, Style.SMALL) + 10).max().orElse(0);
    double width = Math.min(WIDEST_PANEL, Math.max(PANEL_WIDTH, AXIS_WIDTH + each * names.size()));
    JFreeChart chart = charts.chart();
    return new Piece(
        width,
        PANEL_HEIGHT,
        pen -> chart.draw(pen, new Rectangle2D.Double(0, 0, width, PANEL_HEIGHT)));
  }

  private Optional<Piece> legend(Plotted plotted, double width) {
    if (plotted.panel().kind() == Figure.Kind.TABLE
        || (plotted.lines().size() == 1
            && plotted.panel().y().label().startsWith(plotted.lines().get(0).series().label()))
        || (plotted.lines().size() == 1 && plotted.lines().get(0).series().label().isEmpty())) {
      return Optional.empty();
    }
    LegendItemCollection items = new Charts(plotted).legend();
    var legend = new LegendTitle(() -> items);
    legend.setItemFont(Style.SMALL);
    legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));
    return Optional.of(measured(legend, width));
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

  private Piece table(Plotted plotted) {
    List<String> places = plotted.categories();
    List<Piece> columns = new ArrayList<>(List.of(cells(plotted.panel().x().label(), places)));
    for (Plotted.Line line : plotted.lines()) {
      Map<String, String> values = new HashMap<>();
      line.dots()
          .forEach(
              dot -> values.put(plotted.category(dot), Numbers.withInterval(plotted.shown(dot))));
      columns.add(
          cells(
              line.series().label(),
              places.stream().map(place -> values.getOrDefault(place, "–")).toList()));
    }
    Piece table = Piece.row(columns);
    return Piece.column(
        List.of(
            text(
                plotted.panel().y().label(),
                Style.TEXT,
                Color.BLACK,
                Math.max(PANEL_WIDTH, table.width())),
            table.padded(6)));
  }

  /** A column with rules above and below its head, and at its foot. */
  private Piece cells(String head, List<String> body) {
    List<String> texts =
        Stream.concat(Stream.of(head), body.stream()).map(Style::printable).toList();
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
