package org.hearsay.experiments.figure;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.function.Consumer;

/** A part of a figure, which paints itself from the origin. Sizes are in points. */
record Piece(double width, double height, Consumer<Graphics2D> painter) {
  /** One below the other, centred. */
  static Piece column(List<Piece> pieces) {
    return column(pieces, 0.5);
  }

  /** One below the other, flush left. */
  static Piece list(List<Piece> pieces) {
    return column(pieces, 0);
  }

  static Piece space(double width, double height) {
    return new Piece(width, height, pen -> {});
  }

  private static Piece column(List<Piece> pieces, double indent) {
    double width = pieces.stream().mapToDouble(Piece::width).max().orElse(0);
    return new Piece(
        width,
        pieces.stream().mapToDouble(Piece::height).sum(),
        pen -> {
          double y = 0;
          for (Piece piece : pieces) {
            piece.paintAt(pen, (width - piece.width()) * indent, y);
            y += piece.height();
          }
        });
  }

  /** Side by side, with their tops level. */
  static Piece row(List<Piece> pieces) {
    return new Piece(
        pieces.stream().mapToDouble(Piece::width).sum(),
        pieces.stream().mapToDouble(Piece::height).max().orElse(0),
        pen -> {
          double x = 0;
          for (Piece piece : pieces) {
            piece.paintAt(pen, x, 0);
            x += piece.width();
          }
        });
  }

  Piece padded(double margin) {
    return new Piece(width + 2 * margin, height + 2 * margin, pen -> paintAt(pen, margin, margin));
  }

  /** Turned to read from the bottom up. */
  Piece upright() {
    return new Piece(
        /* width= */ height,
        /* height= */ width,
        pen -> {
          pen.transform(AffineTransform.getQuadrantRotateInstance(-1));
          paintAt(pen, -width, 0);
        });
  }

  void paintAt(Graphics2D pen, double x, double y) {
    var moved = (Graphics2D) pen.create();
    moved.translate(x, y);
    painter.accept(moved);
    moved.dispose();
  }
}
