package org.hearsay.experiments.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hearsay.experiments.trace.TraceOptions.Format;
import org.jspecify.annotations.Nullable;

/**
 * BonnMotion's own format: a line for each node, with its waypoints as {@code time x y}. After a
 * {@code #3D} line each waypoint also has a height.
 */
final class BonnMotionReader {
  private final ParseContext context;

  BonnMotionReader(ParseContext context) {
    this.context = context;
  }

  /** Whether a line repeats groups of this size, whose first values are times that do not fall. */
  static boolean fits(String line, int group) {
    var words = new Words(line);
    double before = 0;
    int count = 0;
    for (; words.hasNext(); count++) {
      String word = words.next();
      if (!ParseContext.isNumber(word)
          || (count % group == 0 && Double.parseDouble(word) < before)) {
        return false;
      }
      before = count % group == 0 ? Double.parseDouble(word) : before;
    }
    return count % group == 0;
  }

  /** The times on a line that {@link #fits}. */
  static double[] times(String line, int group) {
    var words = new Words(line);
    double[] times = new double[words.count() / group];
    for (int i = 0; i < times.length; i++) {
      times[i] = Double.parseDouble(words.next());
      IntStream.range(1, group).forEach(skipped -> words.next());
    }
    return times;
  }

  static Suggestion offer(ParseContext context, boolean heights) {
    return context
        .offer("a node on each line, as 'time x y%s' repeated".formatted(heights ? " z" : ""))
        .with(heights ? Format.BONNMOTION_3D : Format.BONNMOTION);
  }

  Trace read(Lines lines, boolean heights) throws IOException {
    return read(lines, heights, null);
  }

  /**
   * If it could be a table with such {@code layouts}, it is taken for BonnMotion only as long as
   * each line starts at time 0.
   */
  Trace read(Lines lines, boolean heights, @Nullable Layouts layouts) throws IOException {
    List<Trace.Mover> nodes = new ArrayList<>();
    for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
      if (layouts != null && context.time(new Words(line).next()) != 0) {
        List<Suggestion> suggestions = new ArrayList<>(List.of(offer(context, heights)));
        suggestions.addAll(layouts.all());
        throw context.doubt(
            "the lines so far were BonnMotion's, but this one does not start at time 0",
            suggestions);
      }
      String id = Integer.toString(nodes.size());
      context.countNode(id);
      nodes.add(course(new Words(line), heights).finish(id));
    }
    return context.finish("BonnMotion", nodes);
  }

  private Course course(Words words, boolean heights) {
    if (words.count() % (heights ? 4 : 3) != 0) {
      throw context.doubt(
          "the line has %s values, but a BonnMotion line repeats '%s'"
              .formatted(words.count(), heights ? "time x y z" : "time x y"),
          List.of(offer(context, !heights), context.offer("the ONE's movement").with(Format.ONE)));
    }
    var course = new Course();
    long before = 0;
    while (words.hasNext()) {
      context.countRecord();
      before = context.timeFrom(before, words.next());
      double x = context.coordinate(words.next(), "x");
      course.reach(context.known(new Waypoint(before, x, context.coordinate(words.next(), "y"))));
      if (heights) {
        context.height(words.next());
      }
    }
    return course;
  }
}
