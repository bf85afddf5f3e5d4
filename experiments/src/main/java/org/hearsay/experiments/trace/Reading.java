package org.hearsay.experiments.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hearsay.experiments.files.Text;
import org.hearsay.settings.BadInput;

/** The reading of one trace: checks its values and limits, and names the line of each fault. */
final class Reading {
  static final String HEIGHTS_IGNORED = "heights are ignored; nodes move in a plane";
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,18}");
  private static final Pattern UNPRINTABLE = Pattern.compile("\\p{C}");

  private final String name;
  private final Set<String> notes = new LinkedHashSet<>();
  private long line;
  private int nodes;
  private int records;

  Reading(String name) {
    this.name = name;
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

  double coordinate(String word, String what) {
    return metres(number(word, what), what);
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
      throw fault("the trace has more than the limit of " + Limits.RECORDS + " positions");
    }
  }

  Trace finish(String format, List<Trace.Mover> movers) {
    at(0);
    if (movers.isEmpty()) {
      throw fault("the trace has no nodes");
    }
    List<Trace.Mover> ordered = new ArrayList<>(movers);
    if (movers.stream().allMatch(node -> WHOLE_NUMBER.matcher(node.id()).matches())) {
      ordered.sort(Comparator.comparingLong(node -> Long.parseLong(node.id())));
    }
    return new Trace(format, List.copyOf(ordered), List.copyOf(notes));
  }
}
