package org.hearsay.experiments.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hearsay.experiments.plan.Figure;

/** The legend of a panel, in each of its arrangements. */
final class LegendBox {
  private static final double GAP = 10;
  private static final double PADDING = 3;

  private final Plotted plotted;
  private final Charts charts;

  LegendBox(Plotted plotted) {
    this.plotted = plotted;
    charts = new Charts(plotted);
  }

  /** A single series needs none if an axis already names it, or each of its bars. */
  static boolean isNeeded(Plotted plotted) {
    Figure.Panel panel = plotted.panel();
    Figure.Axis values = panel.kind() == Figure.Kind.CDF ? panel.x() : panel.y();
    return panel.kind() != Figure.Kind.TABLE
        && !(panel.kind().hasAreas() && !panel.stylesAlongX().isEmpty())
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
    List<Piece> entries = new ArrayList<>();
    for (Plotted.Line line : plotted.lines()) {
      Piece symbol = charts.symbol(line, Lettering.SMALL.lineHeight());
      Piece gap = Piece.space(4, 0);
      double left = room - symbol.width() - gap.width() - 2 * PADDING - 2;
      Piece name = Piece.list(Lettering.SMALL.lines(line.series().label(), left));
      entries.add(Piece.row(List.of(symbol, gap, name)).padded(1));
    }
    return entries;
  }
}
