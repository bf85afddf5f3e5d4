package org.hearsay.experiments.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.util.ShapeUtils;

/** How a series looks. Marker, dashes and hatching each tell series apart without colour. */
record Style(int number) {
  static final BasicStroke THIN = new BasicStroke(0.8f);

  /**
   * First Okabe and Ito's colours, which colour-blind readers can tell apart, with grey for black
   * so that error bars show on it. The others are for sweeps with more variants.
   */
  private static final List<Integer> COLOURS =
      List.of(
          0x0072b2, 0xd55e00, 0x009e73, 0x707070, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x882255, 0x999933,
          0x332288, 0x8c510a, 0xaa66ee, 0x000000);

  private static final double HATCH_GAP = 6;

  private static final List<List<Integer>> DASHES =
      List.of(List.of(), List.of(6, 3), List.of(2, 2), List.of(8, 2, 2, 2), List.of(11, 4));

  Color colour() {
    return new Color(COLOURS.get(number % COLOURS.size()));
  }

  /** Paints a bar or a box in the colour of the line, with a hatching for grey print. */
  void fill(Graphics2D pen, Rectangle2D box) {
    pen.setPaint(colour());
    pen.fill(box);
    var hatching = new Path2D.Double();
    boolean rising = number % 2 == 1;
    boolean falling = number % 4 >= 2;
    double gap = HATCH_GAP * (number % 8 < 4 ? 1 : 1.7);
    for (double reach = gap / 2; reach < box.getWidth() + box.getHeight(); reach += gap) {
      // A diagonal runs from the left or lower side to the upper or right one.
      double x1 = Math.max(0, reach - box.getHeight());
      double x2 = Math.min(box.getWidth(), reach);
      double left = box.getMinX();
      if (rising) {
        hatching.moveTo(left + x1, box.getMinY() + reach - x1);
        hatching.lineTo(left + x2, box.getMinY() + reach - x2);
      }
      if (falling) {
        hatching.moveTo(left + x1, box.getMaxY() - reach + x1);
        hatching.lineTo(left + x2, box.getMaxY() - reach + x2);
      }
    }
    if (hatching.getCurrentPoint() != null) {
      pen.setPaint(Color.WHITE);
      pen.setStroke(new BasicStroke(0.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
      pen.draw(hatching);
    }
    pen.setPaint(Color.BLACK);
    pen.setStroke(THIN);
    pen.draw(box);
  }

  /** The mark of equal runs, for a point at the origin. */
  static Shape equalSign(double left, boolean above) {
    double y = above ? -8.2 : 5;
    var sign = new Path2D.Double(new Rectangle2D.Double(left, y, 5, 0.9));
    sign.append(new Rectangle2D.Double(left, y + 2.2, 5, 0.9), false);
    return sign;
  }

  /** The mark of a spot check, which goes round the marker of the point that it repeats. */
  static Shape ring() {
    return new Ellipse2D.Double(-6, -6, 12, 12);
  }

  /** The line of a panel's level of this number. It is thin and black, unlike any series. */
  static void drawLevel(Graphics2D pen, int number, Line2D line) {
    pen.setPaint(Color.BLACK);
    pen.setStroke(new Style(number + 1).stroke(THIN.getLineWidth()));
    pen.draw(line);
  }

  BasicStroke stroke() {
    return stroke(1.4f);
  }

  private BasicStroke stroke(float width) {
    List<Integer> lengths = DASHES.get(number % DASHES.size());
    float[] dashes = new float[lengths.size()];
    IntStream.range(0, dashes.length).forEach(i -> dashes[i] = lengths.get(i).floatValue());
    return new BasicStroke(
        width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  Shape marker() {
    return switch (number % 6) {
      case 0 -> new Ellipse2D.Double(-3.2, -3.2, 6.4, 6.4);
      case 1 -> new Rectangle2D.Double(-3, -3, 6, 6);
      case 2 -> ShapeUtils.createUpTriangle(3.6f);
      case 3 -> ShapeUtils.createDiamond(4f);
      case 4 -> ShapeUtils.createDownTriangle(3.6f);
      default -> ShapeUtils.createDiagonalCross(2.6f, 0.5f);
    };
  }
}
