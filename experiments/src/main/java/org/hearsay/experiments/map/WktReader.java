package org.hearsay.experiments.map;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * Well-known text, in which lines are roads and polygons are buildings. Geometries may span lines,
 * or stand among the other cells of a table.
 */
final class WktReader {
  private static final int LONGEST_GEOMETRY = 256 << 20;
  private static final int LONGEST_NAME = 40;
  private static final int DEEPEST = 16;

  /** What stands before an opening bracket. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?<![a-z_])((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|LINEARRING|GEOMETRYCOLLECTION)\\s*(?:Z|M|ZM)?\\s*$");

  /** Capitals that begin a line are meant as a geometry. */
  private static final Pattern OTHER_NAME =
      Pattern.compile("(?:^|[\\r\\n])[\\s\"]*([A-Z]{5,})\\s*$");

  private final Reader text;
  private final MapFile file;
  private final WKTReader parser = new WKTReader();
  private long line = 1;
  private int previous;

  WktReader(Reader text, MapFile file) {
    this.text = text;
    this.file = file;
    parser.setFixStructure(true); // closes rings
  }

  void read() throws IOException {
    var before = new StringBuilder();
    boolean found = false;
    for (int letter = next(); letter >= 0; letter = next()) {
      if (letter != '(') {
        before.append((char) letter).delete(0, Math.max(0, before.length() - LONGEST_NAME));
        continue;
      }
      file.at(line);
      Matcher name = NAME.matcher(before);
      Matcher other = OTHER_NAME.matcher(before);
      if (name.find()) {
        add(parse(name.group() + brackets()));
        found = true;
      } else if (other.find()) {
        throw file.fault(
            "'%s' is none of the geometries of a map, such as LINESTRING and POLYGON"
                .formatted(other.group(1)));
      }
      before.setLength(0);
    }
    if (!found) {
      file.at(1);
      throw file.fault(
          "this is no map; Hearsay reads OpenStreetMap XML (not PBF), SUMO's networks and polygons, and WKT, each plain or gzip");
    }
  }

  private int next() throws IOException {
    int letter = text.read();
    line += letter == '\r' || (letter == '\n' && previous != '\r') ? 1 : 0;
    previous = letter;
    return letter;
  }

  /** From the bracket that has just been read to the one that closes it. */
  private String brackets() throws IOException {
    var body = new StringBuilder("(");
    for (int depth = 1; depth > 0; ) {
      int letter = next();
      depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
      if (letter < 0 || depth > DEEPEST || body.length() > LONGEST_GEOMETRY) {
        throw file.fault(
            "the geometry that begins here has no end; is the file cut short, or a bracket missing?");
      }
      body.append((char) letter);
    }
    return body.toString();
  }

  private Geometry parse(String geometry) {
    try {
      return parser.read(geometry);
    } catch (ParseException | IllegalArgumentException e) {
      throw file.fault(
          "the geometry that begins here is broken: %.200s"
              .formatted(String.valueOf(e.getMessage()).replaceFirst(" \\(line \\d+\\)$", "")));
    }
  }

  private void add(Geometry geometry) {
    GeometryFilter each =
        part -> {
          if (part instanceof Polygon polygon) {
            file.addBuilding(polygon);
          } else if (part instanceof LineString road) {
            file.addRoad(List.of(road.getCoordinates()), /* isPath= */ false);
          } else if (part instanceof Point) {
            file.leaveOut("points");
          }
        };
    geometry.apply(each);
  }
}
