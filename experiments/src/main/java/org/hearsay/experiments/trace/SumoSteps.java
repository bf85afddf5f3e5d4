package org.hearsay.experiments.trace;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** SUMO's steps. A node is present from a step that lists it to the next step that does not. */
final class SumoSteps {
  static final List<String> KINDS = List.of("vehicle", "person", "container");

  /** What --human-readable-time writes: days, if any, then hours, minutes and seconds. */
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,5}):)?(\\d{1,5}):(\\d\\d):(\\d\\d(?:\\.\\d{1,9})?)");

  /** SUMO lets a person and a vehicle share an id. */
  private record Name(String kind, String id) {}

  private final ParseContext context;
  private final Map<Name, Samples> nodes = new LinkedHashMap<>();
  private final LongList steps = new LongArrayList();
  private double fastestStated;

  SumoSteps(ParseContext context) {
    this.context = context;
  }

  void begin(String time) {
    long step = time(time);
    if (steps.isEmpty() || steps.getLong(steps.size() - 1) != step) {
      context.countRecord();
      steps.add(step);
    }
  }

  private long time(String written) {
    Matcher clock = CLOCK.matcher(written);
    if (!clock.matches()) {
      return context.time(written);
    }
    double days = clock.group(1) == null ? 0 : Integer.parseInt(clock.group(1));
    double hours = days * 24 + Integer.parseInt(clock.group(2));
    double minutes = hours * 60 + Integer.parseInt(clock.group(3));
    return context.nanos(minutes * 60 + Double.parseDouble(clock.group(4)));
  }

  /** Lists a node in the latest step. */
  void add(String kind, String id, double x, double y, @Nullable String speed) {
    nodes
        .computeIfAbsent(new Name(kind, id), name -> new Samples(id, context))
        .add(steps.getLong(steps.size() - 1), x, y);
    if (speed != null && ParseContext.isNumber(speed)) {
      fastestStated = Math.max(fastestStated, Double.parseDouble(speed));
    }
  }

  /** With {@code saysDegrees} the file has said that it was written with --fcd-output.geo. */
  Trace finish(String format, boolean saysDegrees) {
    long[] times = withEmptySteps(steps.longStream().sorted().distinct().toArray());
    List<Trace.Mover> movers = new ArrayList<>();
    nodes.forEach(
        (name, samples) -> {
          Course course = course(samples.take(0), times);
          if (!course.isEmpty()) {
            movers.add(course.finish(uniqueId(name)));
          }
        });
    TraceSummary seen = TraceSummary.of(new Trace(format, movers));
    boolean onTheGlobe =
        Math.max(-seen.minX(), seen.maxX()) <= 180 && Math.max(-seen.minY(), seen.maxY()) <= 90;
    boolean belieSpeeds = seen.topSpeed() > 0 && seen.topSpeed() < fastestStated / 1000;
    if (onTheGlobe && (saysDegrees || belieSpeeds)) {
      context.assume(TraceOptions.Coordinates.LON_LAT);
    }
    return context.finish(format, movers);
  }

  /** SUMO's steps are regular, so a longer gap is where steps that list nobody were left out. */
  private long[] withEmptySteps(long[] times) {
    long[] gaps =
        IntStream.range(1, times.length).mapToLong(i -> times[i] - times[i - 1]).sorted().toArray();
    // Times are written to a hundredth of a second or so, which need not divide the period.
    long longestRegular = gaps.length == 0 ? 0 : gaps[0] * 3 / 2;
    long regular = LongStream.of(gaps).filter(gap -> gap <= longestRegular).count();
    if (regular == gaps.length || 2 * regular < gaps.length) {
      return times;
    }
    context.note("steps are missing, and nobody is present in them");
    LongList all = new LongArrayList();
    for (int i = 0; i < times.length; i++) {
      all.add(times[i]);
      if (i + 1 == times.length || times[i + 1] - times[i] > longestRegular) {
        all.add(times[i] + gaps[0]);
      }
    }
    return all.toLongArray();
  }

  private String uniqueId(Name name) {
    long sharers =
        KINDS.stream().filter(kind -> nodes.containsKey(new Name(kind, name.id()))).count();
    return sharers == 1 || name.kind().equals(KINDS.get(0))
        ? name.id()
        : name.kind() + ":" + name.id();
  }

  /**
   * A sample without a position keeps a present node present, but does not make an absent one
   * appear.
   */
  private static Course course(List<Waypoint> samples, long[] steps) {
    var course = new Course();
    course.setPresent(0, false);
    boolean onItsWay = false;
    for (int i = 0; i < samples.size(); i++) {
      Waypoint sample = samples.get(i);
      if (sample.isKnown() && onItsWay) {
        course.reach(sample);
      } else if (sample.isKnown()) {
        course.jump(sample);
        course.setPresent(sample.time(), true);
        onItsWay = true;
      }
      int next = Arrays.binarySearch(steps, sample.time()) + 1;
      if (next < steps.length
          && (i + 1 == samples.size() || samples.get(i + 1).time() > steps[next])) {
        course.setPresent(steps[next], false);
        onItsWay = false;
      }
    }
    return course;
  }
}
