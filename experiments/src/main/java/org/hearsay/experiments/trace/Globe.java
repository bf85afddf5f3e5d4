package org.hearsay.experiments.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.api.Position;
import org.hearsay.cosim.v1.Track;

/** Tells degrees from metres, and projects them. */
final class Globe {
  // WGS 84.
  static final double RADIUS = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

  /** Within this of the middle, the projection changes no distance by more than a thousandth. */
  private static final double TRUE_WITHIN_METRES = 450_000;

  /**
   * A speed in units a second. As degrees it is over 200 m/s, and as metres slower than any node.
   */
  private static final double CRAWL = 0.002;

  private Globe() {}

  private static Stream<Waypoint> waypoints(Trace.Mover node) {
    Track track = node.track();
    return IntStream.range(0, track.getTimesCount())
        .mapToObj(i -> new Waypoint(track.getTimes(i), track.getXs(i), track.getYs(i)));
  }

  /**
   * Whether the places fit on the globe, have the many decimals of degrees, and either crowd into a
   * speck far from the origin or hardly ever move at more than a crawl.
   *
   * @param shift what the reader has subtracted from them
   */
  static boolean looksLikeDegrees(Trace trace, Waypoint shift) {
    TraceSummary seen = TraceSummary.of(trace);
    double x = Math.max(Math.abs(seen.minX() + shift.x()), Math.abs(seen.maxX() + shift.x()));
    double y = Math.max(Math.abs(seen.minY() + shift.y()), Math.abs(seen.maxY() + shift.y()));
    double span = Math.max(seen.maxX() - seen.minX(), seen.maxY() - seen.minY());
    if (Math.max(x, y) > 180
        || Math.min(x, y) > 90
        || span == 0
        || trace.nodes().stream()
            .flatMap(Globe::waypoints)
            .allMatch(at -> isRound(at.x() + shift.x()) && isRound(at.y() + shift.y()))) {
      return false;
    }
    return (span < 1 && Math.max(x, y) > 5)
        || TraceSummary.shareOfLegs(trace, speed -> speed < CRAWL) > 0.9;
  }

  private static boolean isRound(double value) {
    return Math.abs(value * 100 - Math.rint(value * 100)) < 1e-6;
  }

  /** Azimuthal and equidistant around the middle of all places, with the south-west corner at 0. */
  static List<Trace.Mover> project(
      List<Trace.Mover> nodes, boolean latitudeFirst, ParseContext context) {
    double[] sum = new double[3];
    for (Trace.Mover node : nodes) {
      waypoints(node)
          .forEach(
              at -> {
                double[] place = inSpace(at, latitudeFirst, node, context);
                Arrays.setAll(sum, axis -> sum[axis] + place[axis]);
              });
    }
    double longitude = StrictMath.atan2(sum[1], sum[0]);
    double latitude =
        StrictMath.atan2(sum[2], (1 - ECCENTRICITY_SQUARED) * StrictMath.hypot(sum[0], sum[1]));
    Plane plane = planeAt(longitude, latitude);

    var xs = new DoubleSummaryStatistics();
    var ys = new DoubleSummaryStatistics();
    List<Trace.Mover> flat = new ArrayList<>();
    for (Trace.Mover node : nodes) {
      flat.add(
          moved(
              node,
              at -> {
                Waypoint place =
                    plane.project(at.time(), inSpace(at, latitudeFirst, node, context));
                xs.accept(place.x());
                ys.accept(place.y());
                if (Math.hypot(place.x(), place.y()) > TRUE_WITHIN_METRES) {
                  context.note(
                      "some places are over 450 km from the middle, where the projection stretches distances; are they false fixes?");
                }
                return place;
              }));
    }
    context.note(
        String.format(
            Locale.ROOT,
            "degrees are projected to metres around latitude %.4f, longitude %.4f; x is east and y north",
            Math.toDegrees(latitude),
            Math.toDegrees(longitude)));
    flat.replaceAll(
        node ->
            moved(node, at -> new Waypoint(at.time(), at.x() - xs.getMin(), at.y() - ys.getMin())));
    return flat;
  }

  /** With a map's projection, so that the places lie on that map. */
  static List<Trace.Mover> project(
      List<Trace.Mover> nodes, boolean latitudeFirst, Projection ofMap, ParseContext context) {
    return nodes.stream()
        .map(
            node ->
                moved(
                    node,
                    at -> {
                      var unused = inSpace(at, latitudeFirst, node, context);
                      Position place =
                          latitudeFirst
                              ? ofMap.project(at.y(), at.x())
                              : ofMap.project(at.x(), at.y());
                      if (!(Math.hypot(place.x(), place.y()) < Limits.METRES)) {
                        throw context.fault(
                            "node " + ParseContext.quote(node.id()) + " is too far from the map");
                      }
                      return new Waypoint(at.time(), place.x(), place.y());
                    }))
        .toList();
  }

  /** Its arguments are in radians. */
  static Plane planeAt(double longitude, double latitude) {
    return new Plane(
        inSpace(longitude, latitude),
        StrictMath.sin(longitude),
        StrictMath.cos(longitude),
        StrictMath.sin(latitude),
        StrictMath.cos(latitude));
  }

  static Trace.Mover moved(Trace.Mover node, UnaryOperator<Waypoint> change) {
    Track.Builder track = Track.newBuilder();
    waypoints(node)
        .map(change)
        .forEachOrdered(at -> track.addTimes(at.time()).addXs(at.x()).addYs(at.y()));
    return new Trace.Mover(node.id(), track.build(), node.toggles());
  }

  private static double[] inSpace(
      Waypoint at, boolean latitudeFirst, Trace.Mover node, ParseContext context) {
    double longitude = latitudeFirst ? at.y() : at.x();
    double latitude = latitudeFirst ? at.x() : at.y();
    if (Math.abs(latitude) > 90 || Math.abs(longitude) > 360) {
      throw context.doubt(
          "node %s is at latitude %s, longitude %s, which is not on the globe"
              .formatted(ParseContext.quote(node.id()), latitude, longitude),
          context.offerOtherAngles());
    }
    return inSpace(Math.toRadians(longitude), Math.toRadians(latitude));
  }

  private static double[] inSpace(double longitude, double latitude) {
    double sine = StrictMath.sin(latitude);
    double normal = RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
    double fromAxis = normal * StrictMath.cos(latitude);
    return new double[] {
      fromAxis * StrictMath.cos(longitude),
      fromAxis * StrictMath.sin(longitude),
      normal * (1 - ECCENTRICITY_SQUARED) * sine
    };
  }

  /** The plane that touches the globe at a place. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Plane(
      double[] middle,
      double sinLongitude,
      double cosLongitude,
      double sinLatitude,
      double cosLatitude)
      implements Projection {
    @Override
    public Position project(double longitude, double latitude) {
      Waypoint place = project(0, inSpace(Math.toRadians(longitude), Math.toRadians(latitude)));
      return new Position(place.x(), place.y());
    }

    Waypoint project(long time, double[] place) {
      double outwards =
          cosLongitude * (place[0] - middle[0]) + sinLongitude * (place[1] - middle[1]);
      double east = cosLongitude * (place[1] - middle[1]) - sinLongitude * (place[0] - middle[0]);
      double north = cosLatitude * (place[2] - middle[2]) - sinLatitude * outwards;
      double up = sinLatitude * (place[2] - middle[2]) + cosLatitude * outwards;
      double level = StrictMath.hypot(east, north);
      double stretch = level == 0 ? 1 : RADIUS * StrictMath.atan2(level, RADIUS + up) / level;
      return new Waypoint(time, east * stretch, north * stretch);
    }
  }
}
