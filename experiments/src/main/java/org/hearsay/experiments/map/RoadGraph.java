package org.hearsay.experiments.map;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hearsay.cosim.v1.MapWalk;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Roads as straight pieces, which meet where they share a corner. All go both ways. */
public final class RoadGraph {
  private final Graph<Coordinate, DefaultWeightedEdge> all =
      new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
  private final Set<Coordinate> used;
  private final int parts;

  RoadGraph(List<MapFile.Road> roads) {
    for (MapFile.Road road : roads) {
      for (int i = 1; i < road.corners().size(); i++) {
        join(all, road.corners().get(i - 1), road.corners().get(i));
      }
    }
    List<Set<Coordinate>> connected = new ConnectivityInspector<>(all).connectedSets();
    parts = connected.size();
    used = connected.stream().max(Comparator.comparingDouble(this::lengthWithin)).orElse(Set.of());
  }

  private static void join(
      Graph<Coordinate, DefaultWeightedEdge> graph, Coordinate from, Coordinate to) {
    if (!from.equals2D(to)) {
      Graphs.addEdgeWithVertices(graph, from, to, lengthOf(from, to));
    }
  }

  /** The distance between two points, computed as ns-3 computes it. */
  private static double lengthOf(Coordinate from, Coordinate to) {
    return Math.sqrt((to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y));
  }

  private double lengthWithin(Set<Coordinate> part) {
    return part.stream()
            .sorted()
            .flatMap(corner -> all.edgesOf(corner).stream())
            .mapToDouble(all::getEdgeWeight)
            .sum()
        / 2;
  }

  public boolean isEmpty() {
    return used.isEmpty();
  }

  /** In metres. */
  public double length() {
    return all.edgeSet().stream().mapToDouble(all::getEdgeWeight).sum();
  }

  /** The length of the longest connected part, which is the one that nodes use. */
  public double usedLength() {
    return lengthWithin(used);
  }

  public int parts() {
    return parts;
  }

  /** Says which part is used, if there are several. */
  public Optional<String> note() {
    var extent = new Envelope();
    used.forEach(extent::expandToInclude);
    return Optional.of(
            String.format(
                Locale.ROOT,
                "the roads fall into %s parts; nodes use the longest, which has %.0f m of %.0f m and lies between (%.0f, %.0f) and (%.0f, %.0f)",
                parts,
                usedLength(),
                length(),
                extent.getMinX(),
                extent.getMinY(),
                extent.getMaxX(),
                extent.getMaxY()))
        .filter(any -> parts > 1);
  }

  /** The road segments of the part that nodes use, or else those of all other parts. */
  public List<LineSegment> pieces(boolean ofUsedPart) {
    return all.edgeSet().stream()
        .filter(edge -> used.contains(all.getEdgeSource(edge)) == ofUsedPart)
        .map(edge -> new LineSegment(all.getEdgeSource(edge), all.getEdgeTarget(edge)))
        .toList();
  }

  /** In the order of the files. */
  private List<Coordinate> corners() {
    return all.vertexSet().stream().filter(used::contains).toList();
  }

  /** Where three or more pieces of the used part meet. */
  public List<Coordinate> crossings() {
    return corners().stream().filter(corner -> all.degreeOf(corner) > 2).toList();
  }

  /** The used part in the terms of the contract with ns-3. */
  public MapWalk.Builder describe() {
    List<Coordinate> corners = corners();
    Map<Coordinate, Integer> numbers = new HashMap<>();
    corners.forEach(corner -> numbers.put(corner, numbers.size()));
    MapWalk.Builder walk = MapWalk.newBuilder();
    double sum = 0;
    for (Coordinate corner : corners) {
      for (Coordinate next : Graphs.neighborListOf(all, corner)) {
        sum += lengthOf(corner, next);
        walk.addTargets(requireNonNull(numbers.get(next))).addLengthsSoFar(sum);
      }
      walk.addXs(corner.x).addYs(corner.y).addPieceEnds(walk.getTargetsCount());
    }
    return walk;
  }

  /** Finds ways between places on the used part, which need not be corners. */
  final class Navigator {
    private final Graph<Coordinate, DefaultWeightedEdge> roads =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);

    Navigator() {
      pieces(/* ofUsedPart= */ true).forEach(piece -> join(roads, piece.p0, piece.p1));
    }

    /** The nearest place on the roads, which becomes a corner. */
    Coordinate snap(Coordinate place) {
      if (roads.containsVertex(place)) {
        return place;
      }
      LineSegment piece =
          roads.edgeSet().stream()
              .map(edge -> new LineSegment(roads.getEdgeSource(edge), roads.getEdgeTarget(edge)))
              .min(Comparator.comparingDouble(one -> one.distance(place)))
              .orElseThrow();
      Coordinate nearest = piece.closestPoint(place);
      if (!roads.containsVertex(nearest)) {
        roads.removeEdge(piece.p0, piece.p1);
        join(roads, piece.p0, nearest);
        join(roads, nearest, piece.p1);
      }
      return nearest;
    }

    /** The corners of the shortest way between two that were snapped, without the last. */
    List<Coordinate> way(Coordinate from, Coordinate to) {
      List<Coordinate> corners =
          DijkstraShortestPath.findPathBetween(roads, from, to).getVertexList();
      return corners.subList(0, corners.size() - 1);
    }
  }
}
