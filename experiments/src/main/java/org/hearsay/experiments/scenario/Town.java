package org.hearsay.experiments.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hearsay.api.SettingException;
import org.hearsay.cosim.v1.Group;
import org.hearsay.cosim.v1.Track;
import org.hearsay.experiments.map.MapFile;
import org.hearsay.experiments.map.RoadGraph;
import org.hearsay.experiments.map.TownMap;
import org.hearsay.host.Warning;
import org.hearsay.settings.BadInput;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A scenario's map, and the groups that move on it. Its methods throw SettingException. */
final class Town {
  private static final long MOST_BLOCKS = 1_000_000;

  /** A node this near the outermost road or wall is still on the map. */
  private static final double RIM_METRES = 100;

  final TownMap map;
  final Set<String> notes = new LinkedHashSet<>();

  private final MapKeys keys;
  private final Settings.Area area;
  private final InputFiles files;
  private final Set<Warning> warnings = new LinkedHashSet<>();

  Town(MapKeys keys, Settings.Area area, InputFiles files) {
    this.keys = keys;
    this.area = area;
    this.files = files;
    if (area.torus()) {
      throw new SettingException("area.torus", "cannot go with a map");
    }
    map = files.map(List.of(keys, area), () -> keys.grid().map(this::grid).orElseGet(this::read));
    notes.addAll(map.notes());
  }

  private TownMap grid(MapKeys.Grid grid) {
    long columns = (long) (area.width() / grid.block());
    long rows = (long) (area.height() / grid.block());
    long blocks = columns * rows;
    if (blocks < 1 || blocks > MOST_BLOCKS) {
      throw new SettingException(
          "map.grid.block",
          "gives the area %s blocks, but a grid has from 1 to %s".formatted(blocks, MOST_BLOCKS));
    }
    return new TownMap(area.width(), area.height(), grid.block(), grid.street());
  }

  private TownMap read() {
    List<MapFile> roads = read("map.roads", keys.roads(), MapFile::hasRoads, "roads");
    List<MapFile> buildings =
        read("map.buildings", keys.buildings(), MapFile::hasBuildings, "buildings");
    return blaming("map", () -> new TownMap(roads, buildings));
  }

  private List<MapFile> read(String key, List<Path> paths, Predicate<MapFile> has, String what) {
    List<MapFile> read = new ArrayList<>();
    for (Path path : paths) {
      read.add(blaming(key, () -> files.mapFile(path, keys.coordinates())));
      if (!has.test(read.get(read.size() - 1))) {
        throw new SettingException(
            key, "%s has no %s; `hearsay map` shows what it has".formatted(path, what));
      }
    }
    return read;
  }

  private static <T> T blaming(String key, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInput e) {
      throw new SettingException(key, String.valueOf(e.getMessage()));
    }
  }

  /** {@code key} is that of the group's mobility. */
  void describe(Mobility.OnMap mobility, String key, Group.Builder group) {
    if (mobility instanceof Mobility.MapWalk walk) {
      List<MapFile> own = read(key + ".roads", walk.roads(), MapFile::hasRoads, "roads");
      RoadGraph roads = use(blaming(key + ".roads", () -> map.roads(own, walk.paths())), key);
      group.setMapWalk(
          roads
              .describe()
              .setPace(Population.pace(walk.pace()))
              .setToCorners(walk.destinations() == Mobility.MapWalk.Destinations.CORNERS));
    } else if (mobility instanceof Mobility.MapRoute route) {
      var unused = use(map.roads(), key);
      MapFile lines =
          read(key + ".route", List.of(route.route()), MapFile::hasRoads, "line").get(0);
      group
          .getMapRoutesBuilder()
          .setPace(Population.pace(route.pace()))
          .addAllRoutes(
              blaming(
                  key + ".route",
                  () ->
                      map.routes(
                          lines, route.circular(), route.stops() == Mobility.MapRoute.Stops.ENDS)));
    } else {
      List<Coordinate> crossings =
          use(map.roads(List.of(), /* withPaths= */ false), key).crossings();
      if (crossings.size() < group.getCount()) {
        throw new SettingException(
            key + ".model",
            "needs a crossing for each of %s nodes, but the map has %s"
                .formatted(group.getCount(), crossings.size()));
      }
      group
          .getPlacesBuilder()
          .addAllXs(crossings.stream().map(Coordinate::getX).toList())
          .addAllYs(crossings.stream().map(Coordinate::getY).toList());
    }
  }

  private RoadGraph use(RoadGraph roads, String key) {
    if (roads.isEmpty()) {
      throw new SettingException(
          key + ".model",
          "needs roads, but the map has none that this group may use; see map.roads");
    }
    roads.note().ifPresent(notes::add);
    if (2 * roads.usedLength() < roads.length()) {
      warnings.add(
          new Warning(
              "map_in_parts",
              roads.note().orElseThrow() + "; roads meet only where they share a point"));
    }
    return roads;
  }

  List<Warning> warnings(List<Population> populations, List<Network> networks) {
    List<Warning> all = new ArrayList<>(warnings);
    for (Population group : populations) {
      if (shareOnMap(group.message()) < 0.5) {
        Envelope extent = map.extent();
        all.add(
            new Warning(
                "off_map",
                "groups.%s.mobility lies mostly off the map, which reaches from (%s, %s) to (%s, %s); are they of one town, and in the same metres?"
                    .formatted(
                        group.name(),
                        Math.round(extent.getMinX()),
                        Math.round(extent.getMinY()),
                        Math.round(extent.getMaxX()),
                        Math.round(extent.getMaxY()))));
      }
    }
    if (!keys.buildings().isEmpty()
        && networks.stream().anyMatch(network -> network.propagation().isPresent())
        && networks.stream().noneMatch(Network::needsBuildings)) {
      all.add(
          new Warning(
              Warning.WITHOUT_EFFECT,
              "map.buildings stop no signal, as no propagation has the model buildings"));
    }
    return all;
  }

  private double shareOnMap(Group group) {
    Envelope extent = map.extent();
    extent.expandBy(RIM_METRES);
    if (group.getCount() == 0
        || group.hasContacts()
        || group.hasMapWalk()
        || group.hasMapRoutes()
        || group.hasPlaces()) {
      return 1;
    }
    if (!group.hasTracks()) {
      var roamed = new Envelope(0, area.width(), 0, area.height());
      return roamed.intersection(extent).getArea() / Math.min(roamed.getArea(), extent.getArea());
    }
    double inside = 0;
    double all = 0;
    for (Track track : group.getTracks().getTracksList()) {
      for (int i = 0; i < track.getXsCount(); i++, all++) {
        inside += extent.covers(track.getXs(i), track.getYs(i)) ? 1 : 0;
      }
    }
    return inside / all;
  }
}
