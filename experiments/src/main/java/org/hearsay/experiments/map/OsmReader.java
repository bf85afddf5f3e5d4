package org.hearsay.experiments.map;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hearsay.experiments.files.XmlStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** OpenStreetMap XML, in any order, as the website, JOSM, Osmium and Overpass write it. */
final class OsmReader implements MapFile.XmlKind {
  private static final Set<String> KEPT_TAGS = Set.of("highway", "building", "area", "type");

  private static final Set<String> PATHS =
      Set.of("bridleway", "cycleway", "footway", "path", "pedestrian", "steps");

  private static final Set<String> NO_ROADS =
      Set.of(
          "abandoned",
          "bus_stop",
          "construction",
          "corridor",
          "disused",
          "elevator",
          "no",
          "planned",
          "platform",
          "proposed",
          "raceway",
          "razed",
          "rest_area",
          "services");

  private static final String CUT = "buildings that the export's edge has cut";

  /** A way with its nodes, or a relation with its ways. */
  private record Item(LongList parts, Map<String, String> tags, long line) {
    boolean isBuilding() {
      return !tags.getOrDefault("building", "no").equals("no");
    }
  }

  private final MapFile file;
  private final Long2ObjectMap<Coordinate> nodes = new Long2ObjectOpenHashMap<>();
  private final Long2ObjectMap<Item> ways = new Long2ObjectLinkedOpenHashMap<>();
  private final Long2ObjectMap<Item> relations = new Long2ObjectLinkedOpenHashMap<>();

  /** Overpass gives the corners of a relation's ways in place, and without ids. */
  private final Map<Long, List<Coordinate>> inlineWays = new HashMap<>();

  private @Nullable Item current;
  private long member;
  private int parts;

  OsmReader(MapFile file) {
    this.file = file;
    file.inDegrees = true;
  }

  @Override
  public void open(String element, int depth, XmlStream xml) {
    if (depth == 2) {
      begin(element, xml);
    } else if (current != null && element.equals("tag")) {
      if (KEPT_TAGS.contains(xml.required("k"))) {
        current.tags().put(xml.required("k").intern(), xml.required("v").intern());
      }
    } else if (current != null) {
      addPart(element, depth, xml, current);
    }
  }

  private void begin(String element, XmlStream xml) {
    current = null;
    if ("delete".equals(xml.optional("action")) || "false".equals(xml.optional("visible"))) {
      return;
    }
    if (element.equals("node")) {
      addNode(id(xml, "id"), xml);
    } else if (element.equals("way") || element.equals("relation")) {
      current = new Item(new LongArrayList(), new HashMap<>(2), file.line());
      // Overpass may repeat it without its tags.
      Map<Long, Item> all = element.equals("way") ? ways : relations;
      Item earlier = all.put(id(xml, "id"), current);
      if (earlier != null) {
        current.tags().putAll(earlier.tags());
      }
    }
  }

  private void addPart(String element, int depth, XmlStream xml, Item item) {
    count();
    if (element.equals("member")) {
      member = id(xml, "ref");
      if (xml.required("type").equals("way")
          && Objects.requireNonNullElse(xml.optional("role"), "").matches("outer|inner|")) {
        item.parts().add(member);
        inlineWays.remove(member);
      }
    } else if (element.equals("nd") && depth == 3) {
      item.parts().add(id(xml, "ref"));
      addNode(id(xml, "ref"), xml);
    } else if (element.equals("nd") && xml.optional("lat") != null) {
      inlineWays.computeIfAbsent(member, any -> new ArrayList<>()).add(place(xml));
    }
  }

  private void count() {
    if (++parts > 2 * MapFile.MOST_CORNERS) {
      throw file.fault(
          "the file has more than the limit of "
              + 2 * MapFile.MOST_CORNERS
              + " nodes and references to them");
    }
  }

  private void addNode(long id, XmlStream xml) {
    if (xml.optional("lat") != null) {
      count();
      nodes.put(id, place(xml));
    }
  }

  private Coordinate place(XmlStream xml) {
    var place = new Coordinate(file.number(xml.required("lon")), file.number(xml.required("lat")));
    if (!(Math.abs(place.x) <= 180 && Math.abs(place.y) <= 90)) {
      throw file.fault("latitude %s, longitude %s is not on the globe".formatted(place.y, place.x));
    }
    return place;
  }

  private long id(XmlStream xml, String attribute) {
    try {
      return Long.parseLong(xml.required(attribute));
    } catch (NumberFormatException e) {
      throw file.fault(
          "the %s '%.40s' is not a whole number".formatted(attribute, xml.required(attribute)));
    }
  }

  @Override
  public void finish() {
    LongSet outlines = new LongOpenHashSet();
    for (Item relation : relations.values()) {
      file.at(relation.line());
      if (relation.isBuilding()
          && "multipolygon".equals(relation.tags().get("type"))
          && addYards(relation)) {
        outlines.addAll(relation.parts());
      }
    }
    for (Long2ObjectMap.Entry<Item> entry : ways.long2ObjectEntrySet()) {
      Item way = entry.getValue();
      file.at(way.line());
      String highway = way.tags().getOrDefault("highway", "no");
      if (!NO_ROADS.contains(highway) && !"yes".equals(way.tags().get("area"))) {
        stretchesOf(way).forEach(stretch -> file.addRoad(stretch, PATHS.contains(highway)));
      }
      if (way.isBuilding() && !outlines.contains(entry.getLongKey())) {
        List<List<Coordinate>> stretches = stretchesOf(way);
        if (stretches.size() == 1) {
          file.addBuilding(stretches);
        } else {
          file.leaveOut(CUT);
        }
      }
    }
  }

  /** Split at each node that the export lacks. */
  private List<List<Coordinate>> stretchesOf(Item way) {
    List<List<Coordinate>> stretches = new ArrayList<>(List.of(new ArrayList<>()));
    for (int i = 0; i < way.parts().size(); i++) {
      Coordinate place = nodes.get(way.parts().getLong(i));
      if (place == null) {
        stretches.add(new ArrayList<>());
      } else {
        stretches.get(stretches.size() - 1).add(place);
      }
    }
    return stretches;
  }

  /** Joins a relation's ways to rings, and says whether that gave a building. */
  private boolean addYards(Item relation) {
    var factory = new GeometryFactory();
    var rings = new Polygonizer(/* extractOnlyPolygonal= */ true);
    for (long id : relation.parts().toLongArray()) {
      Item way = ways.get(id);
      List<List<Coordinate>> stretches =
          inlineWays.containsKey(id)
              ? List.of(inlineWays.get(id))
              : way == null ? List.of() : stretchesOf(way);
      if (stretches.size() != 1) {
        file.leaveOut(CUT);
        return false;
      }
      if (stretches.get(0).size() > 1) {
        rings.add((Geometry) factory.createLineString(stretches.get(0).toArray(Coordinate[]::new)));
      }
    }
    List<?> polygons = PolygonExtracter.getPolygons(rings.getGeometry());
    polygons.forEach(polygon -> file.addBuilding((Polygon) polygon));
    if (polygons.isEmpty()) {
      file.leaveOut("buildings whose ways form no ring");
    }
    return !polygons.isEmpty();
  }
}
