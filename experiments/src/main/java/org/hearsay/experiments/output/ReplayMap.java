package org.hearsay.experiments.output;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hearsay.experiments.map.TownMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The part of a map that a replay shows, in decimetres. */
final class ReplayMap {
  /** Of roads, and of buildings. It bounds the page. */
  private static final int MOST_SHAPES = 100_000;

  private ReplayMap() {}

  /** {@code roamed} is where the nodes have been. */
  static Map<String, Object> of(TownMap map, Envelope roamed) {
    var near = new Envelope(roamed);
    near.expandBy(roamed.maxExtent() / 2 + 100);
    Envelope shown = near.covers(map.extent()) ? map.extent() : new Envelope();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put(
        "corners",
        shown.isNull()
            ? List.of()
            : flat(
                List.of(
                    new Coordinate(shown.getMinX(), shown.getMinY()),
                    new Coordinate(shown.getMaxX(), shown.getMaxY()))));
    data.put(
        "roads",
        Stream.of(true, false)
            .flatMap(used -> map.roads().pieces(used).stream())
            .filter(piece -> near.intersects(piece.p0, piece.p1))
            .limit(MOST_SHAPES)
            .map(piece -> flat(List.of(piece.p0, piece.p1)))
            .toList());
    data.put(
        "buildings",
        map.buildings().stream()
            .filter(building -> building.rings().get(0).stream().anyMatch(near::covers))
            .limit(MOST_SHAPES)
            .map(building -> building.rings().stream().map(ReplayMap::flat).toList())
            .toList());
    return data;
  }

  private static LongList flat(List<Coordinate> corners) {
    LongList numbers = new LongArrayList();
    corners.forEach(
        corner ->
            numbers.addAll(LongList.of(Math.round(corner.x * 10), Math.round(corner.y * 10))));
    return numbers;
  }
}
