package org.hearsay.experiments.map;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipException;
import org.hearsay.experiments.files.LineTracker;
import org.hearsay.experiments.files.Text;
import org.hearsay.experiments.files.Unpacking;
import org.hearsay.experiments.files.XmlStream;
import org.hearsay.experiments.trace.Projection;
import org.hearsay.settings.BadInput;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** The roads and buildings of one file, in its own coordinates. */
public final class MapFile implements LineTracker {
  /** What the numbers of a WKT file are. */
  public enum Coordinates {
    METRES,
    LON_LAT
  }

  /**
   * A line between corners.
   *
   * @param isPath it is only for walkers or cyclists
   * @param line where the file has it
   */
  record Road(List<Coordinate> corners, boolean isPath, long line) {}

  /** The outline and then any yards. A ring does not repeat its first corner. */
  public record Building(List<List<Coordinate>> rings) {}

  /** One kind of XML. */
  interface XmlKind extends XmlStream.Handler {
    void finish();
  }

  /** The most vertices that roads and buildings may have together. */
  static final int MOST_CORNERS = 20_000_000;

  private static final double FARTHEST_METRES = 1e8;

  /** No town is this small in metres, or this large in degrees. */
  private static final double SPECK = 5;

  final List<Road> roads = new ArrayList<>();
  final List<Building> buildings = new ArrayList<>();
  final Envelope extent = new Envelope();
  boolean inDegrees;

  /** The projection by which the file's metres were made from degrees, if the file states it. */
  Optional<Projection> projection = Optional.empty();

  private final Path path;
  private final Map<String, Integer> leftOut = new TreeMap<>();
  private long line;
  private long firstLine;
  private int corners;

  private MapFile(Path path) {
    this.path = path;
  }

  /** Recognises the format by the content. Throws BadInput, which names the file and the line. */
  public static MapFile read(Path path, Optional<Coordinates> ofWkt) {
    var file = new MapFile(path);
    try {
      Unpacking.check(path);
      try (InputStream bytes = Files.newInputStream(path);
          BufferedReader text = Text.reader(Unpacking.open(bytes, file))) {
        var xml = file.new Root();
        if (XmlStream.read(text, file, xml)) {
          xml.finish();
        } else {
          new WktReader(text, file).read();
          file.inDegrees = ofWkt.equals(Optional.of(Coordinates.LON_LAT));
        }
      }
    } catch (EOFException | ZipException e) {
      throw new BadInput(path + ": the gzip data are cut short or damaged", e);
    } catch (IOException e) {
      throw new BadInput("cannot read " + path + ": " + Text.reason(e), e);
    } catch (OutOfMemoryError e) {
      throw Unpacking.tooLargeForMemory(path, "map", e);
    }
    file.checkCoordinates(ofWkt.isPresent());
    file.at(0);
    return file;
  }

  private final class Root implements XmlStream.Handler {
    private @Nullable XmlKind kind;

    @Override
    public void open(String element, int depth, XmlStream xml) {
      if (kind != null) {
        kind.open(element, depth, xml);
        return;
      }
      kind =
          switch (element) {
            case "osm" -> new OsmReader(MapFile.this);
            case "net", "additional", "shapes", "polygons" -> new SumoReader(MapFile.this);
            default ->
                throw fault(
                    "the XML starts with '%s', but a map starts with 'osm', or with SUMO's 'net' or 'additional'"
                        .formatted(element));
          };
    }

    @Override
    public void close(String element, int depth, String text) {
      Optional.ofNullable(kind).ifPresent(known -> known.close(element, depth, text));
    }

    void finish() {
      Optional.ofNullable(kind).ifPresent(XmlKind::finish);
    }
  }

  private void checkCoordinates(boolean declared) {
    at(firstLine);
    boolean fitsGlobe = new Envelope(-180, 180, -90, 90).covers(extent);
    if (extent.isNull()) {
      return;
    }
    if (inDegrees && (!fitsGlobe || extent.maxExtent() > SPECK)) {
      throw fault(
          "as longitude and latitude, the places do not lie within %s degrees of each other on the globe"
              .formatted((int) SPECK));
    }
    if (!inDegrees && !declared && fitsGlobe && extent.maxExtent() < SPECK) {
      throw fault(
          "the places look like degrees, which as metres would put a town within one room; for WKT, set coordinates to lon-lat or to metres");
    }
  }

  @Override
  public void at(long otherLine) {
    line = otherLine;
  }

  long line() {
    return line;
  }

  @Override
  public BadInput fault(String problem) {
    return faultAt(line, problem);
  }

  BadInput faultAt(long where, String problem) {
    return new BadInput(path + (where > 0 ? ":" + where : "") + ": " + problem);
  }

  double number(String text) {
    try {
      if (text.length() < 100 && !Character.isLetter(text.charAt(text.length() - 1))) {
        return Double.parseDouble(text);
      }
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      // Refused below.
    }
    throw fault("'%.40s' is not a number".formatted(text));
  }

  /**
   * Counts what the file has but the map does not take, such as "polygons that are no buildings".
   */
  void leaveOut(String what) {
    leftOut.merge(what, 1, Integer::sum);
  }

  List<String> notes() {
    return leftOut.entrySet().stream()
        .map(
            kind ->
                "%s: left out %s: %s".formatted(path.getFileName(), kind.getKey(), kind.getValue()))
        .toList();
  }

  void addRoad(List<Coordinate> points, boolean isPath) {
    List<Coordinate> distinct = take(points);
    if (distinct.size() > 1) {
      roads.add(new Road(distinct, isPath, line));
    }
  }

  /** A ring need not be closed. */
  void addBuilding(List<List<Coordinate>> rings) {
    List<List<Coordinate>> open = new ArrayList<>();
    for (List<Coordinate> ring : rings) {
      List<Coordinate> distinct = take(ring);
      int last = distinct.size() - 1;
      int count = last > 0 && distinct.get(0).equals2D(distinct.get(last)) ? last : last + 1;
      if (count >= 3) {
        open.add(distinct.subList(0, count));
      } else if (open.isEmpty()) {
        leaveOut("buildings with fewer than three corners");
        return;
      }
    }
    buildings.add(new Building(open));
  }

  void addBuilding(Polygon polygon) {
    List<List<Coordinate>> rings =
        new ArrayList<>(List.of(List.of(polygon.getExteriorRing().getCoordinates())));
    for (int yard = 0; yard < polygon.getNumInteriorRing(); yard++) {
      rings.add(List.of(polygon.getInteriorRingN(yard).getCoordinates()));
    }
    addBuilding(rings);
  }

  private List<Coordinate> take(List<Coordinate> points) {
    corners += points.size();
    if (corners > MOST_CORNERS) {
      throw fault("the map has more than the limit of " + MOST_CORNERS + " corners");
    }
    firstLine = extent.isNull() ? line : firstLine;
    var distinct = new CoordinateList();
    for (Coordinate point : points) {
      if (!(Math.abs(point.x) <= FARTHEST_METRES && Math.abs(point.y) <= FARTHEST_METRES)) {
        throw fault(
            "the place %s, %s is not within 100,000 km of the origin".formatted(point.x, point.y));
      }
      extent.expandToInclude(point);
      distinct.add(new Coordinate(point.x + 0.0, point.y + 0.0), false); // -0 would hash apart
    }
    return List.copyOf(distinct);
  }

  public boolean hasRoads() {
    return !roads.isEmpty();
  }

  public boolean hasBuildings() {
    return !buildings.isEmpty();
  }
}
