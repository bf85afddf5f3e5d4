package org.hearsay.experiments.trace;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hearsay.cosim.v1.Contacts;
import org.hearsay.experiments.files.Text;
import org.hearsay.settings.BadInput;
import org.jspecify.annotations.Nullable;

/** The reading of one trace: checks its values and limits, and names the line of each fault. */
final class Reading {
  static final String HEIGHTS_IGNORED = "heights are ignored; nodes move in a plane";
  static final String TOO_MANY_RECORDS =
      "the trace has more than the limit of " + Limits.RECORDS + " positions or contacts";

  /** SUMO's mark for a position that it does not know. An export may have added its offset. */
  private static final double UNKNOWN_PLACE = -0x1p30;

  private static final int LONGEST_QUOTE = 60;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,18}");
  private static final Pattern UNPRINTABLE = Pattern.compile("\\p{C}");

  private final String name;
  private final Set<String> notes = new LinkedHashSet<>();
  private final TraceOptions options;
  private TraceOptions.@Nullable Coordinates coordinates;
  private String columns = "";
  private boolean gapTaken;
  private long line;
  private int nodes;
  private int records;

  Reading(String name, TraceOptions options) {
    this.name = name;
    this.options = options;
    coordinates = options.coordinates().orElse(null);
  }

  TraceOptions options() {
    return options;
  }

  boolean allows(TraceOptions.Format format) {
    return options.format().orElse(format) == format && options.columns().isEmpty();
  }

  boolean inDegrees() {
    return coordinates != null && coordinates != TraceOptions.Coordinates.METRES;
  }

  /** What the content shows, unless the user has said. */
  void assume(TraceOptions.Coordinates shown) {
    coordinates = options.coordinates().orElse(shown);
  }

  /** The reader gives the longitude as x, and the latitude as y. */
  void declareDegrees() {
    if (options.coordinates().isPresent()) {
      throw fault("coordinates is for x and y, but the trace has latitude and longitude");
    }
    coordinates = TraceOptions.Coordinates.LON_LAT;
  }

  /** In nanoseconds. Only a reader that asks can honour it. */
  long takeMaxGap() {
    gapTaken = true;
    return options.maxGap().map(Duration::toNanos).orElse(Long.MAX_VALUE);
  }

  void setColumns(List<Column> taken) {
    columns =
        taken.stream().map(Column::toString).collect(joining(",")).replaceFirst("(,skip)+$", "");
  }

  long line() {
    return line;
  }

  /** Sets the line that faults are blamed on; 0 is the file as a whole. */
  void at(long otherLine) {
    line = otherLine;
  }

  BadInput fault(String problem) {
    return new BadInput(name + (line > 0 ? ":" + line : "") + ": " + problem);
  }

  /** A piece of the file, made short and harmless for a terminal. */
  static String quote(String text) {
    String head = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + UNPRINTABLE.matcher(head.replace('\t', ' ')).replaceAll("?") + "'";
  }

  void note(String note) {
    notes.add(note);
  }

  static boolean isNumber(String word) {
    return NUMBER.matcher(word).matches();
  }

  /** Stricter than Java, which also takes NaN, 0x1p3 and 5d. */
  double number(String word, String what) {
    double value = isNumber(word) ? Double.parseDouble(word) : Double.NaN;
    if (!Double.isFinite(value)) {
      String cure = word.contains(",") ? "; write a decimal point, and blanks between numbers" : "";
      throw fault("%s is %s, which is not a number%s".formatted(what, quote(word), cure));
    }
    return value;
  }

  /** NaN if the file says that it is not known. */
  double coordinate(String word, String what) {
    double value = number(word, what);
    if (Math.abs(value - UNKNOWN_PLACE) < Limits.METRES / 10.0) {
      note("samples at -1073741824, SUMO's mark for an unknown position, are passed over");
      return Double.NaN;
    }
    return metres(value, what);
  }

  /** For a format that has no way to pass over a place. */
  Waypoint known(Waypoint place) {
    if (!place.isKnown()) {
      throw fault("-1073741824 marks an unknown position; take that waypoint out");
    }
    return place;
  }

  double metres(double value, String what) {
    if (Math.abs(value) > Limits.METRES) {
      throw fault("%s is %s m, beyond the limit of %s m".formatted(what, value, Limits.METRES));
    }
    return value + 0.0; // no negative zero
  }

  long time(String word) {
    return nanos(number(word, "the time"));
  }

  /** A time in a list that must be sorted. */
  long timeFrom(long before, String word) {
    long time = time(word);
    if (time < before) {
      throw fault(
          "the waypoint at %s s follows one at %s s; a node's times must not fall"
              .formatted((double) time / 1e9, (double) before / 1e9));
    }
    return time;
  }

  void height(String word) {
    if (number(word, "z") != 0) {
      note(HEIGHTS_IGNORED);
    }
  }

  long nanos(double seconds) {
    if (seconds < 0 || seconds > Limits.SECONDS) {
      throw fault("the time %s s is not between 0 and the limit of ten years".formatted(seconds));
    }
    return Math.round(seconds * 1e9);
  }

  void countNode(String id) {
    if (++nodes > Limits.NODES) {
      throw fault("the trace has more than the limit of " + Limits.NODES + " nodes");
    }
    if (id.isEmpty() || id.length() > Limits.ID_LENGTH) {
      throw fault("the id %s needs 1 to %s characters".formatted(quote(id), Limits.ID_LENGTH));
    }
    if (id.indexOf(Text.UNREADABLE) >= 0 || UNPRINTABLE.matcher(id).find()) {
      throw fault("the id " + quote(id) + " is not printable UTF-8; save the file as UTF-8");
    }
  }

  void countRecord() {
    if (++records > Limits.RECORDS) {
      throw fault(TOO_MANY_RECORDS);
    }
  }

  Trace finish(String format, List<Trace.Mover> movers) {
    return finish(format, movers, new Waypoint(0, 0, 0));
  }

  /** {@code shift} is what the reader has subtracted from every place. */
  Trace finish(String format, List<Trace.Mover> movers, Waypoint shift) {
    List<Trace.Mover> ordered = ordered(movers, Trace.Mover::id);
    if (inDegrees()) {
      ordered = Globe.project(ordered, coordinates == TraceOptions.Coordinates.LAT_LON, this);
    } else if (coordinates == null && Globe.looksLikeDegrees(new Trace(format, ordered), shift)) {
      throw fault(
          "x and y look like degrees, which as metres would put a city within one radio's range; say what they are with --coordinates, or mobility.coordinates: lon-lat, lat-lon or metres");
    }
    return finish(format, ordered, Optional.empty());
  }

  Trace finish(String format, List<Trace.Mover> movers, Optional<Contacts> contacts) {
    if (options.maxGap().isPresent() && !gapTaken) {
      throw fault("max_gap is for logs of positions, and has no effect on " + format);
    }
    if (options.coordinates().isPresent() && contacts.isPresent()) {
      throw fault("coordinates has no effect on contacts");
    }
    return new Trace(format, columns, List.copyOf(movers), contacts, List.copyOf(notes));
  }

  /** Ends the lines, and puts the nodes in their order. */
  <T> List<T> ordered(Collection<T> unordered, Function<T, String> id) {
    at(0);
    if (unordered.isEmpty()) {
      throw fault("the trace has no nodes");
    }
    List<T> ordered = new ArrayList<>(unordered);
    noteLookalikes(ordered.stream().map(id).toList());
    if (ordered.stream().allMatch(node -> isWhole(id.apply(node)))) {
      ordered.sort(Comparator.comparingLong(node -> Long.parseLong(id.apply(node))));
    }
    return ordered;
  }

  private void noteLookalikes(List<String> ids) {
    Map<String, String> byLook = new HashMap<>();
    for (String id : ids) {
      String look = Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String other =
          byLook.put(look.endsWith(".") ? look.substring(0, look.length() - 1) : look, id);
      if (other != null) {
        note(
            "ids that look alike, such as %s and %s, are different nodes"
                .formatted(quote(other), quote(id)));
        return;
      }
    }
  }

  static boolean isWhole(String word) {
    return WHOLE_NUMBER.matcher(word).matches();
  }
}
