package org.hearsay.experiments.trace;

import java.io.IOException;

/**
 * The external movement format of the ONE simulator: a header of bounds, then {@code time id x y}.
 *
 * <p>As in the ONE, the header's least time, x and y become zero, and a node stays after its last
 * sample. The ONE ignores a node that the first instant lacks; here it comes with its first sample.
 */
final class OneReader {
  private final ParseContext context;

  OneReader(ParseContext context) {
    this.context = context;
  }

  /** The header may bound heights too, and then a sample may have one. */
  static boolean recognises(String first, String second) {
    int bounds = new Words(first).count();
    return (bounds == 6 || bounds == 8) && isSample(new Words(second));
  }

  private static boolean isSample(Words words) {
    int count = words.count();
    return count == 4 || count == 5;
  }

  Trace read(Lines lines) throws IOException {
    var header = new Words(lines.next());
    double leastTime = least(header, "Time");
    double leastX = least(header, "X");
    double leastY = least(header, "Y");
    if (context.inDegrees()) {
      leastX = 0;
      leastY = 0;
    }
    if (leastTime != 0 || leastX != 0 || leastY != 0) {
      context.note(
          "as in the ONE, the header's least values are subtracted: %s s, x %s m, y %s m"
              .formatted(leastTime, leastX, leastY));
    }
    var logs = new SampledTracks(context);
    for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
      var words = new Words(line);
      if (!isSample(words)) {
        throw context.fault("expected 'time id x y', not " + ParseContext.quote(line));
      }
      double seconds = context.number(words.next(), "the time") - leastTime;
      if (seconds < 0) {
        throw context.fault("the time is before the header's minTime");
      }
      logs.add(
          words.next(),
          context.nanos(seconds),
          context.coordinate(words.next(), "x") - leastX,
          context.coordinate(words.next(), "y") - leastY);
      if (words.hasNext()) {
        context.height(words.next());
      }
    }
    return context.finish("the ONE", logs.movers(0), new Waypoint(0, leastX, leastY));
  }

  private double least(Words header, String axis) {
    double least = context.number(header.next(), "min" + axis);
    if (context.number(header.next(), "max" + axis) < least) {
      throw context.fault(
          "max%s is below min%s; the header is 'minTime maxTime minX maxX minY maxY'"
              .formatted(axis, axis));
    }
    return least;
  }
}
