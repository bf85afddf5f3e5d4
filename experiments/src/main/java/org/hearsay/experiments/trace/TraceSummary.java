package org.hearsay.experiments.trace;

import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoublePredicate;
import org.hearsay.cosim.v1.Track;

/**
 * A trace in a few figures, in metres and seconds.
 *
 * @param firstPresent when the first node comes; infinite if none ever does
 * @param end the last waypoint, coming or going
 * @param late nodes that are absent at time zero
 * @param leaving nodes that go at least once
 * @param jumps changes of place that take no time
 */
public record TraceSummary(
    long waypoints,
    double firstPresent,
    double end,
    double minX,
    double maxX,
    double minY,
    double maxY,
    double topSpeed,
    int late,
    int leaving,
    long jumps) {
  /** A shorter leg says little of speed, as times are rounded to nanoseconds. */
  private static final long SHORTEST_LEG = 10_000;

  public static TraceSummary of(Trace trace) {
    var xs = new DoubleSummaryStatistics();
    var ys = new DoubleSummaryStatistics();
    double first = Double.POSITIVE_INFINITY;
    double topSpeed = 0;
    int late = 0;
    int leaving = 0;
    long jumps = 0;
    for (Trace.Mover node : trace.nodes()) {
      Track track = node.track();
      for (int i = 0; i < track.getTimesCount(); i++) {
        xs.accept(track.getXs(i));
        ys.accept(track.getYs(i));
        int before = Math.max(0, i - 1);
        long nanos = track.getTimes(i) - track.getTimes(before);
        double length =
            Math.hypot(track.getXs(i) - track.getXs(before), track.getYs(i) - track.getYs(before));
        if (nanos >= SHORTEST_LEG) {
          topSpeed = Math.max(topSpeed, length * 1e9 / (double) nanos);
        } else if (length > 0.01) {
          jumps++;
        }
      }
      for (Duration toggle : node.toggles()) {
        first = Math.min(first, (double) toggle.toNanos() / 1e9);
      }
      late += node.isPresentAt(Duration.ZERO) ? 0 : 1;
      leaving += node.toggles().size() > 1 ? 1 : 0;
    }
    return new TraceSummary(
        xs.getCount(),
        first,
        (double) trace.end().toNanos() / 1e9,
        xs.getMin(),
        xs.getMax(),
        ys.getMin(),
        ys.getMax(),
        topSpeed,
        late,
        leaving,
        jumps);
  }

  /** Of the legs that change a place, those with such a speed. That of a jump is infinite. */
  static double shareOfLegs(Trace trace, DoublePredicate speed) {
    long legs = 0;
    long matching = 0;
    for (Trace.Mover node : trace.nodes()) {
      Track track = node.track();
      for (int i = 1; i < track.getTimesCount(); i++) {
        double length =
            Math.hypot(track.getXs(i) - track.getXs(i - 1), track.getYs(i) - track.getYs(i - 1));
        double seconds = (double) (track.getTimes(i) - track.getTimes(i - 1)) / 1e9;
        legs += length > 0 ? 1 : 0;
        matching += length > 0 && speed.test(length / seconds) ? 1 : 0;
      }
    }
    return (double) matching / (double) Math.max(1, legs);
  }
}
