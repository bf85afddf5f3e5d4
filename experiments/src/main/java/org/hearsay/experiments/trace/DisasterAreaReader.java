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
  private final ParseContext context;

  DisasterAreaReader(Lines lines, ParseContext context) {
    this.lines = lines;
    this.context = context;
  }

  static boolean recognises(String first) {
    var words = new Words(first);
    return words.count() == 1 && isZero(words.next());
  }

  static boolean isZero(String word) {
    return ParseContext.isNumber(word) && Double.parseDouble(word) == 0;
  }

  Trace read() throws IOException {
    List<Trace.Mover> nodes = new ArrayList<>();
    while (!lines.peek(0).isEmpty()) {
      String id = Integer.toString(nodes.size());
      context.countNode(id);
      nodes.add(course().finish(id));
    }
    return context.finish("BonnMotion DisasterArea", nodes);
  }

  private Course course() throws IOException {
    var course = new Course();
    long time = 0;
    do {
      context.countRecord();
      time = context.timeFrom(time, value());
      double x = context.coordinate(value(), "x");
      course.reach(context.known(new Waypoint(time, x, context.coordinate(value(), "y"))));
      double status = context.number(value(), "the status");
      if (status == SWITCHES_ON || status == SWITCHES_OFF) {
        course.setPresent(time, status == SWITCHES_ON);
      } else if (status != 0) {
        throw context.fault("the status is " + status + ", but DisasterArea has 0, 1 and 2");
      }
    } while (!lines.peek(0).isEmpty() && !recognises(lines.peek(0)));
    return course;
  }

  private String value() throws IOException {
    var words = new Words(lines.next());
    if (words.count() != 1) {
      throw context.fault("DisasterArea repeats time, x, y and status, each on a line of its own");
    }
    return words.next();
  }
}
