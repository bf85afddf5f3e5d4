package org.hearsay.protocols.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hearsay.api.Position;

/** The geometry of GPSR's perimeter mode. */
final class Plane {
  /** Far above rounding, and far below any distance between radios. */
  private static final double MICROMETRE = 1e-6;

  private Plane() {}

  /** Whether a third node takes the edge between two others out of the planar graph. */
  static boolean removesEdge(Gpsr.Planarization graph, Position u, Position v, Position witness) {
    return switch (graph) {
      case RNG -> Math.max(u.distanceTo(witness), v.distanceTo(witness)) < u.distanceTo(v);
      // On the circle too, or both diagonals of a square would stay.
      case GABRIEL ->
          (u.x() - witness.x()) * (v.x() - witness.x())
                  + (u.y() - witness.y()) * (v.y() - witness.y())
              <= 0;
    };
  }

  /**
   * The neighbours as a turn round {@code centre} meets them, from just past the line to {@code
   * from}. The first comes again at the end, as a packet may have to change faces at every edge.
   */
  static List<GpsrAgent.Neighbour> counterclockwise(
      Position centre, Position from, List<GpsrAgent.Neighbour> neighbours) {
    double start = bearing(centre, from);
    List<GpsrAgent.Neighbour> turn = new ArrayList<>(neighbours);
    turn.sort(
        Comparator.comparingDouble(
            neighbour -> {
              double angle = bearing(centre, neighbour.position()) - start;
              return angle > 0 ? angle : angle + 2 * Math.PI;
            }));
    turn.addAll(turn.stream().limit(1).toList());
    return turn;
  }

  private static double bearing(Position from, Position to) {
    return StrictMath.atan2(to.y() - from.y(), to.x() - from.x());
  }

  /**
   * Where the edge from a to b crosses the segment from c to d. An end on the segment is no
   * crossing.
   */
  static Optional<Position> crossing(Position a, Position b, Position c, Position d) {
    double sideOfA = side(c, d, a);
    double sideOfB = side(c, d, b);
    if (sideOfA * sideOfB >= 0 || side(a, b, c) * side(a, b, d) >= 0) {
      return Optional.empty();
    }
    double share = sideOfA / (sideOfA - sideOfB);
    return Optional.of(
        new Position(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y())));
  }

  private static double side(Position from, Position to, Position point) {
    return (to.x() - from.x()) * (point.y() - from.y())
        - (to.y() - from.y()) * (point.x() - from.x());
  }

  /** The two ends of an edge round its crossing differently, which must not count as progress. */
  static boolean isClearlyCloser(Position one, Position other, Position target) {
    return one.distanceTo(target) < other.distanceTo(target) - MICROMETRE;
  }
}
