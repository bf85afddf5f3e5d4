package org.hearsay.experiments.trace;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Nodes that are each sampled at their own times, as by GPS loggers. Each comes with its first
 * sample.
 */
final class SampledTracks {
  /** A gap is worth a note if it is this many times the node's mean interval, and ten minutes. */
  private static final int LONG_GAP_FACTOR = 10;

  private static final long LONG_GAP = Duration.ofMinutes(10).toNanos();

  private final ParseContext context;
  private final Map<String, Samples> nodes = new LinkedHashMap<>();
  private long end = Long.MIN_VALUE;

  SampledTracks(ParseContext context) {
    this.context = context;
  }

  boolean has(String id) {
    return nodes.containsKey(id);
  }

  void add(String id, long time, double x, double y) {
    boolean noFix = context.inDegrees() && x == 0 && y == 0;
    if (noFix) {
      context.note(
          "samples at latitude 0, longitude 0 are taken for missing fixes, and passed over");
    }
    if (noFix || Double.isNaN(x + y)) {
      context.countRecord();
      return;
    }
    nodes.computeIfAbsent(id, unused -> new Samples(id, context)).add(time, x, y);
    end = Math.max(end, time);
  }

  List<Trace.Mover> movers(long origin) {
    long maxGap = context.takeMaxGap();
    List<Trace.Mover> movers = new ArrayList<>();
    nodes.forEach(
        (id, samples) -> movers.add(course(samples.take(origin), end - origin, maxGap).finish(id)));
    return movers;
  }

  private Course course(List<Waypoint> samples, long traceEnd, long maxGap) {
    var course = new Course();
    Waypoint last = samples.get(0);
    long meanInterval = (samples.get(samples.size() - 1).time() - last.time()) / samples.size();
    course.comeAt(last.time());
    for (Waypoint sample : samples) {
      long gap = sample.time() - last.time();
      if (gap > maxGap) {
        course.setPresent(last.time(), false);
        course.jump(sample);
        course.setPresent(sample.time(), true);
      } else {
        course.reach(sample);
      }
      if (maxGap == Long.MAX_VALUE && gap > Math.max(LONG_GAP, LONG_GAP_FACTOR * meanInterval)) {
        context.note(
            "nodes move straight across long gaps between their samples; max_gap makes them absent instead");
      }
      last = sample;
    }
    // A node whose samples end early has left, but one with a single sample is a fixed station.
    boolean leaves =
        samples.size() > 1
            && (maxGap == Long.MAX_VALUE
                ? context.inDegrees() && last.time() < traceEnd
                : traceEnd - last.time() > maxGap);
    if (leaves) {
      course.setPresent(last.time(), false);
    } else if (last.time() < traceEnd) {
      context.note("nodes whose samples end early stay at their last place");
    }
    return course;
  }
}
