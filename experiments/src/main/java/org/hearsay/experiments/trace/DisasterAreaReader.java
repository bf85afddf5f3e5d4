package org.hearsay.experiments.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What BonnMotion writes for its DisasterArea model: a value on each line, in groups of time, x, y
 * and status. Time zero begins the next node.
 */
final class DisasterAreaReader {
  private static final int SWITCHES_ON = 1;
  private static final int SWITCHES_OFF = 2;

  private final Lines lines;
  private final Reading reading;

  DisasterAreaReader(Lines lines, Reading reading) {
    this.lines = lines;
    this.reading = reading;
  }

  static boolean recognises(String first) {
    var words = new Words(first);
    return words.count() == 1 && isZero(words.next());
  }

  static boolean isZero(String word) {
    return Reading.isNumber(word) && Double.parseDouble(word) == 0;
  }

  Trace read() throws IOException {
    List<Trace.Mover> nodes = new ArrayList<>();
    while (!lines.peek(0).isEmpty()) {
      String id = Integer.toString(nodes.size());
      reading.countNode(id);
      nodes.add(course().finish(id));
    }
    return reading.finish("BonnMotion DisasterArea", nodes);
  }

  private Course course() throws IOException {
    var course = new Course();
    long time = 0;
    do {
      reading.countRecord();
      time = reading.timeFrom(time, value());
      double x = reading.coordinate(value(), "x");
      course.reach(reading.known(new Waypoint(time, x, reading.coordinate(value(), "y"))));
      double status = reading.number(value(), "the status");
      if (status == SWITCHES_ON || status == SWITCHES_OFF) {
        course.setPresent(time, status == SWITCHES_ON);
      } else if (status != 0) {
        throw reading.fault("the status is " + status + ", but DisasterArea has 0, 1 and 2");
      }
    } while (!lines.peek(0).isEmpty() && !recognises(lines.peek(0)));
    return course;
  }

  private String value() throws IOException {
    var words = new Words(lines.next());
    if (words.count() != 1) {
      throw reading.fault("DisasterArea repeats time, x, y and status, each on a line of its own");
    }
    return words.next();
  }
}
