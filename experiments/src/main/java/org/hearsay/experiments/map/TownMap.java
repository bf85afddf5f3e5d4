package org.hearsay.experiments.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearsay.api.Position;
import org.hearsay.cosim.v1.Building;
import org.hearsay.cosim.v1.MapRoute;
import org.hearsay.experiments.trace.MapCoordinates;
import org.hearsay.experiments.trace.Projection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;

/** The roads and buildings of a town, in metres. */
public final class TownMap {
  /** A stop may lie this far beside its road. */
  private static final int KERB_METRES = 25;

  private final List<MapFile.Road> roads = new ArrayList<>();
  private final List<MapFile.Building> buildings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Envelope extent = new Envelope();
  private final MapCoordinates mapCoordinates;
  private final RoadGraph graph;

  /** Takes the roads of some files and the buildings of others. Throws BadInput. */
  public TownMap(List<MapFile> ofRoads, List<MapFile> ofBuildings) {
    List<MapFile> files = Stream.concat(ofRoads.stream(), ofBuildings.stream()).distinct().toList();
    mapCoordinates =
        new MapCoordinates(
            files.stream().allMatch(file -> file.inDegrees)
                ? Optional.of(fit(files))
                : files.stream()
                    .filter(file -> !file.inDegrees)
                    .flatMap(file -> file.projection.stream())
                    .findFirst());
    ofRoads.forEach(file -> roads.addAll(roadsOf(file)));
    for (MapFile file : ofBuildings) {
      file.buildings.forEach(
          building ->
              buildings.add(
                  new MapFile.Building(
                      building.rings().stream().map(ring -> inMetres(ring, file)).toList())));
    }
    files.forEach(file -> notes.addAll(file.notes()));
    graph = finish();
  }

  /** Streets that run {@code block} apart from the edges on, and a building in each block. */
  public TownMap(double width, double height, double block, double street) {
    mapCoordinates = new MapCoordinates(Optional.empty());
    int columns = (int) (width / block);
    int rows = (int) (height / block);
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        var corner = new Coordinate(column * block, row * block);
        var east = new Coordinate((column + 1) * block, corner.y);
        var north = new Coordinate(corner.x, (row + 1) * block);
        if (column < columns) {
          roads.add(new MapFile.Road(List.of(corner, east), false, 0));
        }
        if (row < rows) {
          roads.add(new MapFile.Road(List.of(corner, north), false, 0));
        }
        if (column < columns && row < rows) {
          addBlock(
              corner.x + street / 2,
              corner.y + street / 2,
              east.x - street / 2,
              north.y - street / 2);
        }
      }
    }
    graph = finish();
  }

  private void addBlock(double left, double bottom, double right, double top) {
    buildings.add(
        new MapFile.Building(
            List.of(
                List.of(
                    new Coordinate(left, bottom),
                    new Coordinate(right, bottom),
                    new Coordinate(right, top),
                    new Coordinate(left, top)))));
  }

  private RoadGraph finish() {
    roads.forEach(road -> road.corners().forEach(extent::expandToInclude));
    buildings.forEach(building -> building.rings().get(0).forEach(extent::expandToInclude));
    return new RoadGraph(roads);
  }

  /** A projection around the middle of all places, with their south-west corner at the origin. */
  private Projection fit(List<MapFile> files) {
    var degrees = new Envelope();
    files.forEach(file -> degrees.expandToInclude(file.extent));
    Coordinate middle = degrees.isNull() ? new Coordinate() : degrees.centre();
    Projection around = Projection.around(middle.x, middle.y);
    var metres = new Envelope();
    files.stream()
        .flatMap(
            file ->
                Stream.concat(
                    file.roads.stream().map(MapFile.Road::corners),
                    file.buildings.stream().map(building -> building.rings().get(0))))
        .flatMap(List::stream)
        .forEach(corner -> metres.expandToInclude(project(corner, around)));
    notes.add(
        String.format(
            Locale.ROOT,
            "degrees are projected to metres around latitude %.4f, longitude %.4f; x is east and y north",
            middle.y,
            middle.x));
    return around.shiftedBy(-metres.getMinX(), -metres.getMinY());
  }

  private static Coordinate project(Coordinate degrees, Projection projection) {
    Position place = projection.project(degrees.x, degrees.y);
    return new Coordinate(place.x(), place.y());
  }

  private List<Coordinate> inMetres(List<Coordinate> corners, MapFile file) {
    if (!file.inDegrees) {
      return corners;
    }
    Projection projection =
        mapCoordinates
            .projection()
            .orElseThrow(
                () ->
                    file.fault(
                        "this is in degrees, but another file of the map is in metres and does not say where on the globe it lies"));
    return corners.stream().map(corner -> project(corner, projection)).toList();
  }

  private List<MapFile.Road> roadsOf(MapFile file) {
    return file.roads.stream()
        .map(road -> new MapFile.Road(inMetres(road.corners(), file), road.isPath(), road.line()))
        .toList();
  }

  public MapCoordinates mapCoordinates() {
    return mapCoordinates;
  }

  public Envelope extent() {
    return new Envelope(extent);
  }

  /** What the readers did that the files' authors may not expect. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  public RoadGraph roads() {
    return graph;
  }

  /**
   * The roads for one group: those of {@code instead} if it has any files, with or without the
   * paths for walkers and cyclists.
   */
  public RoadGraph roads(List<MapFile> instead, boolean withPaths) {
    List<MapFile.Road> chosen =
        instead.isEmpty()
            ? roads
            : instead.stream().flatMap(file -> roadsOf(file).stream()).toList();
    return instead.isEmpty() && withPaths
        ? graph
        : new RoadGraph(chosen.stream().filter(road -> withPaths || !road.isPath()).toList());
  }

  public List<MapFile.Building> buildings() {
    return Collections.unmodifiableList(buildings);
  }

  /** The buildings, as the messages that ns-3 is sent. */
  public List<Building> describeBuildings() {
    List<Building> described = new ArrayList<>();
    for (MapFile.Building building : buildings) {
      Building.Builder walls = Building.newBuilder();
      for (List<Coordinate> ring : building.rings()) {
        ring.forEach(corner -> walls.addXs(corner.x).addYs(corner.y));
        walls.addRingEnds(walls.getXsCount());
      }
      described.add(walls.build());
    }
    return described;
  }

  /**
   * A round trip for each line of a file, by the shortest roads from each of its points to the
   * next. Throws BadInput.
   *
   * @param circular an open line goes on from its end to its start, and not back the way it came
   * @param onlyAtEnds its other points are no stops
   */
  public List<MapRoute> routes(MapFile file, boolean circular, boolean onlyAtEnds) {
    RoadGraph.Navigator navigator = graph.new Navigator();
    List<MapRoute> routes = new ArrayList<>();
    for (MapFile.Road line : roadsOf(file)) {
      List<Coordinate> stops = stopsOf(line, navigator, file);
      int last = stops.size() - 1;
      boolean closed = stops.get(0).equals2D(stops.get(last));
      for (int back = last - 1; !closed && back >= 0; back--) {
        if (!circular || back == 0) {
          stops.add(stops.get(back));
        }
      }
      MapRoute.Builder route = MapRoute.newBuilder();
      for (int stop = 0; stop < stops.size() - 1; stop++) {
        if (!onlyAtEnds || stop == 0 || stop == last) {
          route.addStops(route.getXsCount());
        }
        navigator
            .way(stops.get(stop), stops.get(stop + 1))
            .forEach(corner -> route.addXs(corner.x).addYs(corner.y));
      }
      routes.add(route.build());
    }
    return routes;
  }

  private static List<Coordinate> stopsOf(
      MapFile.Road line, RoadGraph.Navigator navigator, MapFile file) {
    var stops = new CoordinateList();
    for (Coordinate point : line.corners()) {
      Coordinate stop = navigator.snap(point);
      if (stop.distance(point) > KERB_METRES) {
        throw file.faultAt(
            line.line(),
            String.format(
                Locale.ROOT,
                "the route is off the map: (%.0f, %.0f) is %.0f m from the roads that nodes use, and may be %s m",
                point.x,
                point.y,
                stop.distance(point),
                KERB_METRES));
      }
      stops.add(stop, false);
    }
    if (stops.size() < 2) {
      throw file.faultAt(line.line(), "the route has no length on the roads");
    }
    return new ArrayList<>(stops);
  }
}
