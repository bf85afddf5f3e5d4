package org.hearsay.experiments.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.plan.Figure.LegendPlace;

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

  /** The most of a figure's width that a legend at its side may take. */
  private static final double SIDE_SHARE = 0.4;

  private final Figure.Look look;
  private final double zoom;

  /** Sizes in here are those of the figure, divided by {@code zoom}. */
  Layout(Figure.Look look, double zoom) {
    this.look = look;
    this.zoom = zoom;
  }

  Piece figure(List<Plotted> panels, int columns, String footer) {
    boolean oneLegend = panels.stream().map(Layout::legendContent).distinct().count() == 1;
    OptionalDouble room =
        look.width() == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(look.width() / zoom - 2 * MARGIN);
    Piece body =
        oneLegend
            ? withOneLegend(panels, columns, room)
            : grid(
                panels,
                panels.stream().map(one -> withOwnLegend(one, share(room, columns))).toList(),
                columns);
    Piece note = Lettering.NOTE.wrapped(footer, room.orElse(Math.max(PANEL_WIDTH, body.width())));
    return Piece.column(List.of(body, Piece.space(0, footer.isEmpty() ? 0 : 4), note))
        .padded(MARGIN);
  }

  private static OptionalDouble share(OptionalDouble room, int columns) {
    return room.stream().map(all -> all / columns - 2 * PANEL_MARGIN).findAny();
  }

  /** A legend that belongs in a corner goes into the first panel that has room for it. */
  private Piece withOneLegend(List<Plotted> panels, int columns, OptionalDouble room) {
    Function<OptionalDouble, List<Piece>> bodies =
        left -> panels.stream().map(one -> body(one, share(left, columns))).toList();
    for (int i = 0; i < panels.size(); i++) {
      Optional<Piece> inside = withLegendInside(panels.get(i), share(room, columns));
      if (inside.isPresent()) {
        List<Piece> pieces = new ArrayList<>(bodies.apply(room));
        pieces.set(i, inside.get());
        return grid(panels, pieces, columns);
      }
    }
    return withLegendOutside(
        panels.get(0), room, left -> grid(panels, bodies.apply(left), columns));
  }

  private Piece withOwnLegend(Plotted plotted, OptionalDouble room) {
    return withLegendInside(plotted, room)
        .orElseGet(() -> withLegendOutside(plotted, room, left -> body(plotted, left)));
  }

  private Optional<Piece> withLegendInside(Plotted plotted, OptionalDouble room) {
    return LegendPlace.CORNERS.contains(look.legend()) && LegendBox.isNeeded(plotted)
        ? frame(plotted, room).with(new LegendBox(plotted), look.legend())
        : Optional.empty();
  }

  /** Sets a legend beside a body, which is made for the room that is left. */
  private Piece withLegendOutside(
      Plotted plotted, OptionalDouble room, Function<OptionalDouble, Piece> body) {
    if (look.legend() == LegendPlace.NONE || !LegendBox.isNeeded(plotted)) {
      return body.apply(room);
    }
    var legend = new LegendBox(plotted);
    if (look.legend() == LegendPlace.RIGHT) {
      Piece side = legend.down(Math.max(AXIS_WIDTH, SIDE_SHARE * room.orElse(2 * PANEL_WIDTH)));
      return Piece.row(
          List.of(body.apply(room.stream().map(all -> all - side.width()).findAny()), side));
    }
    Piece rest = body.apply(room);
    Piece band = legend.across(rest.width());
    return Piece.column(
        look.legend() == LegendPlace.ABOVE ? List.of(band, rest) : List.of(rest, band));
  }

  /** The titles of a row share its top, so that the plots stay level if one title wraps. */
  private static Piece grid(List<Plotted> panels, List<Piece> bodies, int columns) {
    List<Piece> rows = new ArrayList<>();
    for (int first = 0; first < panels.size(); first += columns) {
      List<Piece> titles = new ArrayList<>();
      List<Piece> row = new ArrayList<>();
      for (int i = first; i < Math.min(panels.size(), first + columns); i++) {
        Piece body = bodies.get(i).padded(PANEL_MARGIN);
        Piece title =
            Lettering.HEADING.wrapped(panels.get(i).panel().title(), bodies.get(i).width());
        titles.add(
            Piece.column(List.of(Piece.space(body.width(), title.height() > 0 ? 4 : 0), title)));
        row.add(body);
      }
      rows.add(Piece.column(List.of(Piece.row(titles), Piece.row(row))));
    }
    return Piece.column(rows);
  }

  private static List<Object> legendContent(Plotted plotted) {
    return List.of(
        plotted.panel().kind(),
        plotted.panel().levels().stream().map(Figure.Level::label).toList(),
        plotted.lines().stream()
            .map(Plotted.Line::series)
            .map(series -> List.of(series.label(), series.role(), series.style()))
            .toList());
  }

  private Piece body(Plotted plotted, OptionalDouble room) {
    return plotted.panel().kind() == Figure.Kind.TABLE
        ? table(plotted, room)
        : frame(plotted, room).piece();
  }

  /** Unless its width is given, it is wider than usual where the names along x need it. */
  private Frame frame(Plotted plotted, OptionalDouble room) {
    List<String> names = new Charts(plotted).namesAlongX();
    double each = names.stream().mapToDouble(Lettering.SMALL::width).max().orElse(0) + 10;
    double needed = AXIS_WIDTH + each * names.size();
    double width =
        Math.max(
            2 * AXIS_WIDTH, room.orElse(Math.min(WIDEST_PANEL, Math.max(PANEL_WIDTH, needed))));
    double usual =
        room.isPresent()
            ? Math.min(PANEL_HEIGHT, Math.max(2 * AXIS_WIDTH, width * 0.68))
            : PANEL_HEIGHT;
    return new Frame(plotted, width, look.height() == null ? usual : look.height() / zoom);
  }

  private static Piece table(Plotted plotted, OptionalDouble room) {
    List<List<String>> rows = plotted.table();
    Piece table =
        Piece.row(
            IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> cells(rows.stream().map(row -> row.get(column)).toList()))
                .toList());
    double width = room.orElse(Math.max(PANEL_WIDTH, table.width()));
    return Piece.column(
        List.of(Lettering.TEXT.wrapped(plotted.panel().y().label(), width), table.padded(6)));
  }

  /** A column with rules above and below its head, and at its foot. */
  private static Piece cells(List<String> texts) {
    List<Piece> lines = texts.stream().map(Lettering.SMALL::line).toList();
    double width = 2 * CELL_PADDING + Piece.list(lines).width();
    double height = texts.size() * ROW_HEIGHT;
    return new Piece(
        width,
        height,
        pen -> {
          pen.setPaint(Color.BLACK);
          pen.setStroke(Style.THIN);
          DoubleStream.of(0, ROW_HEIGHT, height)
              .forEach(y -> pen.draw(new Line2D.Double(0, y, width, y)));
          for (int row = 0; row < lines.size(); row++) {
            lines.get(row).paintAt(pen, CELL_PADDING, row * ROW_HEIGHT + 3);
          }
        });
  }
}
