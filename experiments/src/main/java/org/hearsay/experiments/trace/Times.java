package org.hearsay.experiments.trace;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearsay.settings.Names;
import org.jspecify.annotations.Nullable;

/** Reads the times of one file: numbers, Unix times, dates, or times of day. */
final class Times {
  private static final Pattern DATED =
      Pattern.compile(
          "(?i)(?:(?:(?<year>\\d{4})[-/](?<month>\\d\\d?)[-/](?<day>\\d\\d?)|(?<d>\\d\\d?)\\.(?<m>\\d\\d?)\\.(?<y>\\d{4}))[T ]+)?"
              + "(?<hour>\\d\\d?):(?<minute>[0-5]\\d)(?::(?<second>[0-6]\\d(?:[.,]\\d{1,9})?))? ?(?<zone>Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?");
  private static final Map<String, Integer> POWERS =
      Map.of("s", 9, "sec", 9, "seconds", 9, "ms", 6, "us", 3, "µs", 3, "ns", 0);
  private static final Map<String, Integer> SECONDS = Map.of("min", 60, "h", 3600, "d", 86_400);
  private static final long BILLION = 1_000_000_000;
  private static final long LONGEST = Limits.SECONDS * BILLION;
  private static final int LONGEST_NUMBER = 40;

  /**
   * Unix times from 1973 to 5138 have so many digits in seconds, and three more in each finer unit.
   */
  private static final int UNIX_DIGITS = 11;

  /** A longer stretch of times of day may well cross midnight. */
  private static final long LONGEST_DAY = 20 * 3600 * BILLION;

  private enum Kind {
    NUMBERS,
    TIMES_OF_DAY,
    DATES_WITHOUT_A_ZONE,
    DATES_WITH_A_ZONE
  }

  private final Reading reading;
  private @Nullable Kind kind;
  private boolean inDays;
  private boolean hasFineFractions;
  private long earliest = Long.MAX_VALUE;
  private long latest = Long.MIN_VALUE;

  Times(Reading reading) {
    this.reading = reading;
  }

  static boolean isDated(String text) {
    return DATED.matcher(text).matches();
  }

  /** In nanoseconds, from which {@link #origin} is still to be taken. */
  long read(String text, String unit) {
    boolean dated = text.indexOf(':') >= 0;
    if (!dated) {
      settle(Kind.NUMBERS);
      inDays |= unit.equals("d");
      hasFineFractions |=
          unit.isEmpty() && text.length() - text.lastIndexOf('.') > 5 && text.indexOf('.') > 0;
    }
    long time = dated ? date(text) : span(text, unit.isEmpty() ? unixUnit(text) : unit);
    earliest = Math.min(earliest, time);
    latest = Math.max(latest, time);
    if ((double) latest - (double) earliest > (double) LONGEST) {
      throw reading.fault(
          "the time "
              + Reading.quote(text)
              + " makes the trace longer than the limit of ten years");
    }
    return time;
  }

  private String unixUnit(String text) {
    double digits = Math.log10(reading.number(text, "the time"));
    String unit =
        !(digits >= UNIX_DIGITS)
            ? "s"
            : digits < UNIX_DIGITS + 3 ? "ms" : digits < UNIX_DIGITS + 6 ? "us" : "ns";
    if (!unit.equals("s")) {
      reading.note("the times are taken for Unix times in " + unit);
    }
    return unit;
  }

  /** A length of time, in nanoseconds. */
  long span(String text, String unit) {
    String given = unit.isEmpty() ? "s" : unit;
    if (!POWERS.containsKey(given) && !SECONDS.containsKey(given)) {
      throw reading.fault(
          "the time's unit " + Reading.quote(unit) + " is none of ns, us, ms, s, min, h and d");
    }
    int power = POWERS.getOrDefault(given, 9);
    int factor = SECONDS.getOrDefault(given, 1);
    double roughly = reading.number(text, "the time") * Math.pow(10, power) * factor;
    if (roughly < 0 || roughly > 8e18) {
      throw reading.fault(
          "the time " + Reading.quote(text) + " is negative, or beyond the year 2200");
    }
    // A double has too few digits for the nanoseconds of a Unix time.
    return roughly < 1e15 || text.length() > LONGEST_NUMBER
        ? Math.round(roughly)
        : new BigDecimal(text)
            .movePointRight(power)
            .multiply(BigDecimal.valueOf(factor))
            .longValue();
  }

  private long date(String text) {
    Matcher parts = DATED.matcher(text);
    if (!parts.matches()) {
      throw reading.fault(
          Reading.quote(text)
              + " is no time that can be read in one way only; write it as 2024-03-09 13:30:00");
    }
    String zone = parts.group("zone");
    boolean hasDay = parts.group("year") != null || parts.group("y") != null;
    settle(
        !hasDay
            ? Kind.TIMES_OF_DAY
            : zone == null ? Kind.DATES_WITHOUT_A_ZONE : Kind.DATES_WITH_A_ZONE);
    try {
      long day =
          hasDay
              ? LocalDate.of(
                      part(parts, "year", "y"), part(parts, "month", "m"), part(parts, "day", "d"))
                  .toEpochDay()
              : 0;
      long minutes =
          (day * 24 + Integer.parseInt(parts.group("hour"))) * 60
              + Integer.parseInt(parts.group("minute"));
      int offset =
          zone == null || Character.isLetter(zone.charAt(0))
              ? 0
              : ZoneOffset.of(zone).getTotalSeconds();
      double seconds =
          Double.parseDouble(
              Objects.requireNonNullElse(parts.group("second"), "0").replace(',', '.'));
      return Math.addExact(
          Math.multiplyExact(minutes * 60 - offset, BILLION), Math.round(seconds * 1e9));
    } catch (DateTimeException | ArithmeticException e) {
      throw reading.fault(Reading.quote(text) + " is no date from 1700 to 2200");
    }
  }

  private static int part(Matcher parts, String name, String otherwise) {
    return Integer.parseInt(parts.group(name) != null ? parts.group(name) : parts.group(otherwise));
  }

  private void settle(Kind seen) {
    if (kind != null && kind != seen) {
      throw reading.fault(
          ("the file mixes " + Names.choice(kind) + " and " + Names.choice(seen))
              .replace('-', ' '));
    }
    kind = seen;
  }

  /** What becomes time 0: with dates or Unix times, the earliest. Ask when all have been read. */
  long origin() {
    if (kind == Kind.TIMES_OF_DAY && latest - earliest > LONGEST_DAY) {
      throw reading.fault(
          "the times of day span over 20 hours and may cross midnight; add the dates");
    }
    // A spreadsheet counts days from 1900, so these are dates from 1995 to 2063, within a month.
    if (hasFineFractions
        && earliest > 35_000 * BILLION
        && latest < 60_000 * BILLION
        && latest - earliest < 31 * BILLION) {
      throw reading.fault(
          "the times look like a spreadsheet's dates, which count days; say time(d) or time(s) in the header or in --columns");
    }
    if (kind == null || (kind == Kind.NUMBERS && latest <= LONGEST)) {
      return 0;
    }
    Instant first = Instant.ofEpochSecond(0, earliest);
    String shown =
        kind == Kind.DATES_WITHOUT_A_ZONE ? first.toString().replace("Z", "") : first.toString();
    reading.note(
        "time 0 is the earliest in the file"
            + (kind == Kind.TIMES_OF_DAY || inDays ? "" : ", " + shown));
    return earliest;
  }
}
