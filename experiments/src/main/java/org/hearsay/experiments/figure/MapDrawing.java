package org.hearsay.experiments.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Locale;
import org.hearsay.experiments.map.MapFile;
import org.hearsay.experiments.map.TownMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Draws a map, with north at the top. */
public final class MapDrawing {
  private static final int SIDE = 560;
  private static final int MARGIN = 12;
  private static final int CAPTION = 30;
  private static final Color BUILDING = new Color(0xd9d0c4);
  private static final Color WALL = new Color(0x9c9081);
  private static final Color ROAD = new Color(0x37474f);
  private static final Color UNUSED_ROAD = new Color(0xd55e00);

  private final TownMap map;
  private final double height;
  private final AffineTransform toPage;

  private MapDrawing(TownMap map) {
    this.map = map;
    Envelope extent = map.extent();
    double scale = SIDE / Math.max(1, extent.maxExtent());
    height = extent.getHeight() * scale;
    toPage =
        AffineTransform.getTranslateInstance(
            MARGIN + (SIDE - extent.getWidth() * scale) / 2, MARGIN);
    toPage.scale(scale, -scale);
    toPage.translate(-extent.getMinX(), -extent.getMaxY());
  }

  public static Picture of(TownMap map) {
    var drawing = new MapDrawing(map);
    return new Picture(
        new Piece(SIDE + 2 * MARGIN, drawing.height + 2 * MARGIN + CAPTION, drawing::paint), 1);
  }

  private void paint(Graphics2D pen) {
    pen.setStroke(new BasicStroke(0.2f));
    for (MapFile.Building building : map.buildings()) {
      var outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      for (List<Coordinate> ring : building.rings()) {
        outline.moveTo(ring.get(0).x, ring.get(0).y);
        ring.stream().skip(1).forEach(corner -> outline.lineTo(corner.x, corner.y));
        outline.closePath();
      }
      outline.transform(toPage);
      pen.setPaint(BUILDING);
      pen.fill(outline);
      pen.setPaint(WALL);
      pen.draw(outline);
    }
    pen.setStroke(new BasicStroke(0.7f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (boolean used : List.of(true, false)) {
      var roads = new Path2D.Double();
      for (LineSegment piece : map.roads().pieces(used)) {
        roads.append(new Line2D.Double(piece.p0.x, piece.p0.y, piece.p1.x, piece.p1.y), false);
      }
      pen.setPaint(used ? ROAD : UNUSED_ROAD);
      pen.draw(toPage.createTransformedShape(roads));
    }
    caption(pen);
  }

  private void caption(Graphics2D pen) {
    Envelope extent = map.extent();
    double line = height + 2 * MARGIN;
    Lettering.NOTE
        .line(
            String.format(
                Locale.ROOT,
                "%.0f m by %.0f m, from (%.0f, %.0f) at the lower left.",
                extent.getWidth(),
                extent.getHeight(),
                extent.getMinX(),
                extent.getMinY()))
        .paintAt(pen, MARGIN, line);
    if (map.roads().parts() > 1) {
      Lettering.NOTE
          .line("Orange roads are not connected to the longest part, so nodes do not use them.")
          .paintAt(pen, MARGIN, line + 12);
    }
  }
}
