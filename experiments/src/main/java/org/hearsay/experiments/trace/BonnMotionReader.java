package org.hearsay.experiments.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * BonnMotion's own format: a line for each node, with its waypoints as {@code time x y}. After a
 * {@code #3D} line each waypoint also has a height.
 */
final class BonnMotionReader {
  private final Reading reading;

  BonnMotionReader(Reading reading) {
    this.reading = reading;
  }

  /** Whether a line repeats groups of this size, whose first values are times that do not fall. */
  static boolean fits(String line, int group) {
    var words = new Words(line);
    double before = 0;
    int count = 0;
    for (; words.hasNext(); count++) {
      String word = words.next();
      if (!Reading.isNumber(word) || (count % group == 0 && Double.parseDouble(word) < before)) {
        return false;
      }
      before = count % group == 0 ? Double.parseDouble(word) : before;
    }
    return count % group == 0;
  }

  /** Of a line that fits. */
  static double[] times(String line, int group) {
    var words = new Words(line);
    double[] times = new double[words.count() / group];
    for (int i = 0; i < times.length; i++) {
      times[i] = Double.parseDouble(words.next());
      IntStream.range(1, group).forEach(skipped -> words.next());
    }
    return times;
  }

  /**
   * With {@code fromZero}, it is taken for BonnMotion only as long as each line starts at time 0.
   */
  Trace read(Lines lines, boolean heights, boolean fromZero) throws IOException {
    List<Trace.Mover> nodes = new ArrayList<>();
    for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
      if (fromZero && reading.time(new Words(line).next()) != 0) {
        throw reading.fault(
            "the lines so far were BonnMotion's, but this one does not start at time 0; "
                + Sniffer.WAYS_OUT);
      }
      String id = Integer.toString(nodes.size());
      reading.countNode(id);
      nodes.add(course(new Words(line), heights).finish(id));
    }
    return reading.finish("BonnMotion", nodes);
  }

  private Course course(Words words, boolean heights) {
    if (words.count() % (heights ? 4 : 3) != 0) {
      throw reading.fault(
          ("the line has %s values, but a BonnMotion line repeats '%s'; with heights the file starts"
                  + " with #3D, and for the ONE with 'minTime maxTime minX maxX minY maxY'")
              .formatted(words.count(), heights ? "time x y z" : "time x y"));
    }
    var course = new Course();
    long before = 0;
    while (words.hasNext()) {
      reading.countRecord();
      before = reading.timeFrom(before, words.next());
      double x = reading.coordinate(words.next(), "x");
      course.reach(reading.known(new Waypoint(before, x, reading.coordinate(words.next(), "y"))));
      if (heights) {
        reading.height(words.next());
      }
    }
    return course;
  }
}
