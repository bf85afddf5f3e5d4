package org.hearsay.experiments.trace;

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
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hearsay.cosim.v1.Contacts;
import org.hearsay.experiments.files.LineTracker;
import org.hearsay.experiments.files.Text;
import org.hearsay.experiments.trace.Column.Role;
import org.hearsay.experiments.trace.TraceOptions.Coordinates;
import org.hearsay.settings.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * The state that all readers share while one trace is parsed: its options, the current line and the
 * notes for the user. It also checks values and limits, and names the line of each fault.
 */
final class ParseContext implements LineTracker {
  static final String HEIGHTS_IGNORED = "heights are ignored; nodes move in a plane";
  static final String TOO_MANY_RECORDS =
      "the trace has more than the limit of " + Limits.RECORDS + " positions or contacts";

  /** SUMO's mark for a position that it does not know. An export may have added its offset. */
  private static final double UNKNOWN_PLACE = -0x1p30;

  private static final int LONGEST_QUOTE = 60;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,18}");
  private static final Pattern NUMBERS_WITH_COMMAS = Pattern.compile("[-+.\\d]++,[-+.,\\d]*+");
  private static final Pattern UNPRINTABLE = Pattern.compile("\\p{C}");

  private final String name;
  private final Set<String> notes = new LinkedHashSet<>();
  private final TraceOptions options;
  private final long lastRow;
  private @Nullable Coordinates coordinates;
  private List<Column> columns = List.of();
  private @Nullable MapCoordinates map;
  private boolean gapTaken;
  private boolean periodTaken;
  private boolean monthFirst;
  private long line;
  private int nodes;
  private int records;

  /** A table is read up to the line {@code lastRow}. */
  ParseContext(String name, TraceOptions options, long lastRow) {
    this.name = name;
    this.options = options;
    this.lastRow = lastRow;
    coordinates = options.coordinates().orElse(null);
  }

  void layOn(MapCoordinates mapCoordinates) {
    map = mapCoordinates;
  }

  void restartWithMonthFirst() {
    monthFirst = true;
    notes.clear();
    line = 0;
    nodes = 0;
    records = 0;
  }

  boolean hasMonthFirst() {
    return monthFirst;
  }

  boolean wantsMoreRows() {
    return line <= lastRow;
  }

  TraceOptions options() {
    return options;
  }

  boolean allows(TraceOptions.Format format) {
    return options.format().orElse(format) == format && options.columns().isEmpty();
  }

  boolean inDegrees() {
    return coordinates != null && coordinates != Coordinates.METRES;
  }

  /** Takes the kind of coordinates that the content shows, unless the user has given one. */
  void assume(Coordinates shown) {
    coordinates = options.coordinates().orElse(shown);
  }

  /** The reader gives the longitude as x, and the latitude as y. */
  void declareDegrees() {
    if (options.coordinates().isPresent()) {
      throw fault("coordinates is for x and y, but the trace has latitude and longitude");
    }
    coordinates = Coordinates.LON_LAT;
  }

  /** Returns {@code max_gap} in nanoseconds, and notes that the reader supports that option. */
  long takeMaxGap() {
    gapTaken = true;
    return options.maxGap().map(Duration::toNanos).orElse(Long.MAX_VALUE);
  }

  /** Returns {@code scan_period} in nanoseconds, and notes that the reader supports that option. */
  OptionalLong takeScanPeriod() {
    periodTaken = true;
    return options.scanPeriod().stream().mapToLong(Duration::toNanos).findAny();
  }

  void setColumns(List<Column> taken) {
    columns = taken;
  }

  /** Empty unless the trace is a table. */
  List<Column> columns() {
    return columns;
  }

  long line() {
    return line;
  }

  /** Sets the line that faults are blamed on; 0 is the file as a whole. */
  @Override
  public void at(long otherLine) {
    line = otherLine;
  }

  @Override
  public BadInput fault(String problem) {
    return new BadInput(located(problem));
  }

  /** Makes a fault whose message will also list those of the suggestions that work. */
  AmbiguousTrace doubt(String problem, List<Suggestion> suggestions) {
    return new AmbiguousTrace(located(problem), line, suggestions);
  }

  private String located(String problem) {
    return name + (line > 0 ? ":" + line : "") + ": " + problem;
  }

  /** Starts a suggestion from the current options, for the caller to change. */
  Suggestion offer(String meaning) {
    return new Suggestion(options, meaning);
  }

  /**
   * Suggests another unit for the times. Empty unless the trace is a table, as only columns have
   * units.
   */
  Optional<Suggestion> offerTimesIn(String unit, String meaning) {
    Set<Role> clocks = Set.of(Role.TIME, Role.DATE, Role.START, Role.END);
    List<Column> changed =
        columns.stream()
            .map(
                column -> clocks.contains(column.role()) ? new Column(column.role(), unit) : column)
            .toList();
    return columns.isEmpty() ? Optional.empty() : Optional.of(offer(meaning).with(changed));
  }

  List<Suggestion> offerCoordinates() {
    return List.of(
        offer("the longitude as x").with(Coordinates.LON_LAT),
        offer("the latitude as x").with(Coordinates.LAT_LON),
        offer("metres").with(Coordinates.METRES));
  }

  /** The suggestions for a latitude or longitude that is out of range. */
  List<Suggestion> offerOtherAngles() {
    return options.coordinates().isPresent() || columns.isEmpty()
        ? offerCoordinates()
        : List.of(offer("the two swapped").with(Column.swapped(columns, Role.LAT, Role.LON)));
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
    return isPlain(word) || NUMBER.matcher(word).matches();
  }

  /**
   * Whether the word is digits with at most one point. This spares most numbers the slow pattern.
   */
  static boolean isPlain(String word) {
    int points = 0;
    for (int i = 0; i < word.length(); i++) {
      char letter = word.charAt(i);
      if (letter == '.' ? ++points > 1 : letter < '0' || letter > '9') {
        return false;
      }
    }
    return word.length() > points;
  }

  /** Stricter than Java, which also takes NaN, 0x1p3 and 5d. */
  double number(String word, String what) {
    double value = isNumber(word) ? Double.parseDouble(word) : Double.NaN;
    if (!Double.isFinite(value)) {
      String cure =
          NUMBERS_WITH_COMMAS.matcher(word).matches()
              ? "; write a decimal point, and blanks between numbers"
              : "";
      throw fault("%s is %s, which is not a number%s".formatted(what, quote(word), cure));
    }
    return value;
  }

  /** Parses a coordinate, and returns NaN if the file marks it as unknown. */
  double coordinate(String word, String what) {
    double value = number(word, what);
    if (Math.abs(value - UNKNOWN_PLACE) < Limits.METRES / 10.0) {
      note("samples at -1073741824, SUMO's mark for an unknown position, are passed over");
      return Double.NaN;
    }
    return metres(value, what);
  }

  /** Refuses an unknown position, for formats in which a waypoint cannot be skipped. */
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
    if (id.indexOf(Text.UNREADABLE) >= 0) {
      throw fault("the id " + quote(id) + " is not UTF-8; save the file as UTF-8");
    }
    if (UNPRINTABLE.matcher(id).find()) {
      throw fault("the id " + quote(id) + " is not printable; take out what is shown as ?");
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
    if (inDegrees() && map != null) {
      Projection ofMap =
          map.projection()
              .orElseThrow(
                  () ->
                      fault(
                          "the trace is in degrees, but the map does not say where on the globe it lies; take the map from OpenStreetMap, or a SUMO network in UTM"));
      ordered = Globe.project(ordered, coordinates == Coordinates.LAT_LON, ofMap, this);
    } else if (inDegrees()) {
      ordered = Globe.project(ordered, coordinates == Coordinates.LAT_LON, this);
    } else if (coordinates == null && Globe.looksLikeDegrees(new Trace(format, ordered), shift)) {
      throw doubt(
          "x and y look like degrees, which as metres would put a city within one radio's range",
          offerCoordinates());
    } else if (map != null && (shift.x() != 0 || shift.y() != 0)) {
      ordered =
          ordered.stream()
              .map(
                  node ->
                      Globe.moved(
                          node,
                          at -> new Waypoint(at.time(), at.x() + shift.x(), at.y() + shift.y())))
              .toList();
    }
    return finish(format, ordered, Optional.empty());
  }

  Trace finish(String format, List<Trace.Mover> movers, Optional<Contacts> contacts) {
    if (options.maxGap().isPresent() && !gapTaken) {
      throw fault("max_gap is for logs of positions, and has no effect on " + format);
    }
    if (options.scanPeriod().isPresent() && !periodTaken) {
      throw fault("scan_period is for sightings, and has no effect on this trace");
    }
    if (options.coordinates().isPresent() && contacts.isPresent()) {
      throw fault("coordinates has no effect on contacts");
    }
    return new Trace(
        format, Column.written(columns), List.copyOf(movers), contacts, List.copyOf(notes));
  }

  /** Puts the nodes in the order in which they are numbered. Later faults name no line. */
  <T> List<T> ordered(Collection<T> unordered, Function<T, String> id) {
    at(0);
    if (unordered.isEmpty()) {
      throw fault("the trace has no nodes");
    }
    List<T> ordered = new ArrayList<>(unordered);
    noteLookalikes(ordered.stream().map(id).toList());
    Function<T, String> number =
        id.andThen(text -> text.endsWith(".0") ? text.substring(0, text.length() - 2) : text);
    if (ordered.stream().map(number).allMatch(ParseContext::isWhole)) {
      ordered.sort(Comparator.comparingLong(node -> Long.parseLong(number.apply(node))));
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
