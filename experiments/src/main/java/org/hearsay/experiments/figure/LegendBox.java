package org.hearsay.experiments.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.hearsay.experiments.plan.Figure;

/** The legend of a panel, in each of its arrangements. */
final class LegendBox {
  private static final double GAP = 10;
  private static final double PADDING = 3;
  private static final double SYMBOL_WIDTH = 26;

  private final Plotted plotted;
  private final Charts charts;

  LegendBox(Plotted plotted) {
    this.plotted = plotted;
    charts = new Charts(plotted);
  }

  static boolean isNeeded(Plotted plotted) {
    Figure.Panel panel = plotted.panel();
    return panel.kind() != Figure.Kind.TABLE && (!panel.levels().isEmpty() || namesSeries(plotted));
  }

  /** A single series needs no entry if an axis already names it, or each of its bars. */
  private static boolean namesSeries(Plotted plotted) {
    Figure.Panel panel = plotted.panel();
    Figure.Axis values = panel.kind() == Figure.Kind.CDF ? panel.x() : panel.y();
    return !(panel.kind().hasAreas() && !panel.stylesAlongX().isEmpty())
        && !(plotted.lines().size() == 1
            && values.label().startsWith(plotted.lines().get(0).series().label()));
  }

  /** In as many columns as there is room for, to stand above or below a plot. */
  Piece across(double room) {
    List<Piece> entries = entries(room);
    for (int columns = entries.size(); ; columns--) {
      List<Piece> parts = new ArrayList<>();
      int rows = (entries.size() + columns - 1) / columns;
      for (int first = 0; first < entries.size(); first += rows) {
        parts.add(Piece.list(entries.subList(first, Math.min(entries.size(), first + rows))));
        parts.add(Piece.space(GAP, 0));
      }
      Piece legend = Piece.row(parts.subList(0, parts.size() - 1)).padded(PADDING);
      if (legend.width() <= room || columns == 1) {
        return legend;
      }
    }
  }

  /** In one column, in which the parts of a stack have the order of the stack. */
  Piece down(double room) {
    List<Piece> entries = new ArrayList<>(entries(room));
    if (plotted.panel().kind() == Figure.Kind.STACKED) {
      Collections.reverse(entries);
    }
    return Piece.list(entries).padded(PADDING);
  }

  /** In one column on white, to stand inside a plot. */
  Piece framed(double room) {
    Piece legend = down(room);
    var box = new Rectangle2D.Double(0, 0, legend.width(), legend.height());
    return new Piece(
        box.width,
        box.height,
        pen -> {
          pen.setPaint(Color.WHITE);
          pen.fill(box);
          pen.setPaint(Color.GRAY);
          pen.setStroke(Style.THIN);
          pen.draw(box);
          legend.paintAt(pen, 0, 0);
        });
  }

  private List<Piece> entries(double room) {
    double height = Lettering.SMALL.lineHeight();
    Figure.Panel panel = plotted.panel();
    List<Piece> entries = new ArrayList<>();
    for (Plotted.Line line : plotted.lines()) {
      if (namesSeries(plotted) && line.series().role() != Figure.Role.SPOT_CHECK) {
        entries.add(entry(charts.symbol(line, height), line.series().label(), room));
      }
    }
    if (!panel.spotChecks().isEmpty()) {
      Piece ring =
          symbol(
              height,
              pen -> {
                pen.setPaint(Color.BLACK);
                pen.setStroke(Style.THIN);
                pen.draw(Style.ring());
              });
      entries.add(entry(ring, panel.spotChecks(), room));
    }
    for (int i = 0; i < panel.levels().size(); i++) {
      int number = i;
      Piece line = symbol(height, pen -> Style.drawLevel(pen, number, sampleLine()));
      entries.add(entry(line, panel.levels().get(i).label(), room));
    }
    return entries;
  }

  private static Piece entry(Piece symbol, String label, double room) {
    Piece gap = Piece.space(4, 0);
    double left = room - symbol.width() - gap.width() - 2 * PADDING - 2;
    return Piece.row(List.of(symbol, gap, Piece.list(Lettering.SMALL.lines(label, left))))
        .padded(1);
  }

  /** A line or a marker, which is drawn around the origin. */
  static Piece symbol(double height, Consumer<Graphics2D> drawing) {
    return new Piece(
        SYMBOL_WIDTH,
        height,
        pen -> {
          pen.translate(SYMBOL_WIDTH / 2, height / 2);
          drawing.accept(pen);
        });
  }

  static Line2D sampleLine() {
    return new Line2D.Double(-SYMBOL_WIDTH / 2, 0, SYMBOL_WIDTH / 2, 0);
  }
}
