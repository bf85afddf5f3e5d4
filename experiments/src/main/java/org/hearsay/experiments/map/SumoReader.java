package org.hearsay.experiments.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearsay.experiments.files.XmlStream;
import org.hearsay.experiments.trace.Projection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** SUMO's networks, and the polygons that its polyconvert writes. */
final class SumoReader implements MapFile.XmlKind {
  private static final Pattern UTM = Pattern.compile("\\+proj=utm .*\\+zone=(\\d{1,2})\\b.*");
  private static final Pattern NO_ROAD_USER =
      Pattern.compile("rail.*|tram|subway|cable_car|ship|aircraft|drone");
  private static final Pattern PATH_USER = Pattern.compile("pedestrian|bicycle|wheelchair|scooter");

  /** Who may use an edge, from the least. */
  private enum Use {
    NOBODY,
    PATH,
    ROAD
  }

  private record Edge(String from, String to, List<Coordinate> shape, List<Use> lanes, long line) {}

  private final MapFile file;
  private final List<Edge> edges = new ArrayList<>();
  private final Map<String, Coordinate> junctions = new HashMap<>();
  private @Nullable Edge current;

  SumoReader(MapFile file) {
    this.file = file;
  }

  @Override
  public void open(String element, int depth, XmlStream xml) {
    current = depth == 2 ? null : current;
    switch (element) {
      case "location" -> locate(xml);
      case "junction" ->
          junctions.put(
              xml.required("id"),
              new Coordinate(file.number(xml.required("x")), file.number(xml.required("y"))));
      case "edge" -> {
        // The others lie within junctions, or join districts.
        if (Objects.requireNonNullElse(xml.optional("function"), "normal").equals("normal")) {
          current =
              new Edge(
                  xml.required("from"),
                  xml.required("to"),
                  shape(xml.optional("shape")),
                  new ArrayList<>(),
                  file.line());
          edges.add(current);
        }
      }
      case "lane" -> Optional.ofNullable(current).ifPresent(edge -> edge.lanes().add(useOf(xml)));
      case "poly" -> addPolygon(xml);
      default -> {}
    }
  }

  private void locate(XmlStream xml) {
    String how = Objects.requireNonNullElse(xml.optional("projParameter"), "");
    Matcher utm = UTM.matcher(how);
    List<Coordinate> offset = shape(xml.optional("netOffset"));
    if (utm.matches() && how.contains("WGS84") && offset.size() == 1) {
      file.projection =
          Optional.of(
              Projection.utm(Integer.parseInt(utm.group(1)), how.contains("+south"))
                  .shiftedBy(offset.get(0).x, offset.get(0).y));
    }
  }

  private static Use useOf(XmlStream lane) {
    String allowed = Objects.requireNonNullElse(lane.optional("allow"), "all");
    List<String> users =
        "all".equals(lane.optional("disallow"))
            ? List.of()
            : Stream.of(allowed.split(" +"))
                .filter(NO_ROAD_USER.asMatchPredicate().negate())
                .toList();
    return users.isEmpty()
        ? Use.NOBODY
        : users.stream().allMatch(PATH_USER.asMatchPredicate()) ? Use.PATH : Use.ROAD;
  }

  private void addPolygon(XmlStream xml) {
    if (!Objects.requireNonNullElse(xml.optional("type"), "").matches("(?i)building([.|].*)?")) {
      file.leaveOut("polygons whose type is not building");
      return;
    }
    boolean inDegrees = Objects.requireNonNullElse(xml.optional("geo"), "").matches("1|true");
    if (file.hasBuildings() && inDegrees != file.inDegrees) {
      throw file.fault("some polygons are in degrees and others in metres");
    }
    file.inDegrees = inDegrees;
    file.addBuilding(List.of(shape(xml.required("shape"))));
  }

  private List<Coordinate> shape(@Nullable String text) {
    List<Coordinate> corners = new ArrayList<>();
    for (String corner : text == null || text.isEmpty() ? new String[0] : text.split("\\s+")) {
      String[] numbers = corner.split(",", -1);
      if (numbers.length < 2 || numbers.length > 3) {
        throw file.fault("'%.40s' is not a place such as 10.5,20".formatted(corner));
      }
      corners.add(new Coordinate(file.number(numbers[0]), file.number(numbers[1])));
    }
    return corners;
  }

  @Override
  public void finish() {
    for (Edge edge : edges) {
      file.at(edge.line());
      if (edge.lanes().contains(Use.ROAD) || edge.lanes().contains(Use.PATH)) {
        List<Coordinate> corners = new ArrayList<>(List.of(junction(edge.from())));
        corners.addAll(edge.shape());
        corners.add(junction(edge.to()));
        file.addRoad(corners, !edge.lanes().contains(Use.ROAD));
      } else {
        file.leaveOut("edges that are rails, waterways or closed");
      }
    }
  }

  private Coordinate junction(String id) {
    Coordinate place = junctions.get(id);
    if (place == null) {
      throw file.fault("the edge ends at the junction '%.40s', which the file lacks".formatted(id));
    }
    return place;
  }
}
