package org.hearsay.experiments.trace;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.stream.Stream;
import org.hearsay.settings.Names;
import org.jspecify.annotations.Nullable;

/** Reads the times of one file: numbers, Unix times, dates, or times of day. */
final class Times {
  private static final long BILLION = 1_000_000_000;
  static final long LONGEST = Limits.SECONDS * BILLION;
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

  private final ParseContext context;
  private final Dates dates;
  private @Nullable Kind kind;
  private String latestUnit = "s";
  private boolean inDays;
  private boolean hasFineFractions;
  private long earliest = Long.MAX_VALUE;
  private long latest = Long.MIN_VALUE;

  Times(ParseContext context) {
    this.context = context;
    dates = new Dates(context);
  }

  static String seconds(long nanos) {
    return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
  }

  /** In nanoseconds, from which {@link #origin} is still to be taken. */
  long read(String text, String unit) {
    long time;
    if (text.indexOf(':') >= 0 || Dates.isDated(text)) {
      time = date(text, unit);
    } else {
      inDays |= unit.equals("d");
      hasFineFractions |=
          unit.isEmpty() && text.length() - text.lastIndexOf('.') > 5 && text.indexOf('.') > 0;
      latestUnit = unit.isEmpty() ? unixUnit(text) : unit;
      time = nanos(text, latestUnit);
      settle(Kind.NUMBERS);
    }
    earliest = Math.min(earliest, time);
    latest = Math.max(latest, time);
    if ((double) latest - (double) earliest > (double) LONGEST) {
      throw context.fault(
          "the time "
              + ParseContext.quote(text)
              + " makes the trace longer than the limit of ten years");
    }
    return time;
  }

  private String unixUnit(String text) {
    double digits = Math.log10(context.number(text, "the time"));
    String unit =
        !(digits >= UNIX_DIGITS)
            ? "s"
            : digits < UNIX_DIGITS + 3 ? "ms" : digits < UNIX_DIGITS + 6 ? "us" : "ns";
    if (!unit.equals("s")) {
      context.note("the times are taken for Unix times in " + unit);
    }
    return unit;
  }

  /** In nanoseconds. Without a unit of its own it has that of the time before it. */
  long length(String text, String unit) {
    if (unit.isEmpty() && !latestUnit.equals("s")) {
      context.note("the lengths are taken to be in " + latestUnit + ", as the times are");
    }
    long length = nanos(text, unit.isEmpty() ? latestUnit : unit);
    if (length > LONGEST) {
      throw context.fault(
          "the length " + ParseContext.quote(text) + " is beyond the limit of ten years");
    }
    return length;
  }

  private long nanos(String text, String unit) {
    Long factor = Units.NANOS.get(unit);
    if (factor == null) {
      throw context.fault(
          "the time's unit "
              + ParseContext.quote(unit)
              + " is none of ns, us, ms, s, min, h and d");
    }
    double roughly = context.number(text, "the time") * (double) factor;
    if (roughly < 0 || roughly > 8e18) {
      throw context.fault(
          "the time " + ParseContext.quote(text) + " is negative, or beyond the year 2200");
    }
    // A double has too few digits for the nanoseconds of a Unix time.
    return roughly < 1e15 || text.length() > LONGEST_NUMBER
        ? Math.round(roughly)
        : new BigDecimal(text).multiply(BigDecimal.valueOf(factor)).longValue();
  }

  private long date(String text, String unit) {
    Dates.Moment moment = dates.read(text, unit);
    settle(
        !moment.hasDay()
            ? Kind.TIMES_OF_DAY
            : moment.hasZone() ? Kind.DATES_WITH_A_ZONE : Kind.DATES_WITHOUT_A_ZONE);
    return moment.nanos();
  }

  private void settle(Kind seen) {
    if (kind != null && kind != seen) {
      throw context.fault(
          ("the file mixes " + Names.choice(kind) + " and " + Names.choice(seen))
              .replace('-', ' '));
    }
    kind = seen;
  }

  /** What becomes time 0: with dates or Unix times, the earliest. Ask when all have been read. */
  long origin() {
    boolean daysAreKnown = dates.settle();
    if (kind == Kind.TIMES_OF_DAY && latest - earliest > LONGEST_DAY) {
      throw context.fault(
          "the times of day span over 20 hours and may cross midnight; add the dates");
    }
    // A spreadsheet counts days from 1900, so these are dates from 1995 to 2063, within a month.
    if (hasFineFractions
        && !context.columns().isEmpty()
        && earliest > 35_000 * BILLION
        && latest < 60_000 * BILLION
        && latest - earliest < 31 * BILLION) {
      throw context.doubt(
          "the times look like a spreadsheet's dates, which count days",
          Stream.concat(
                  context.offerTimesIn("d", "days").stream(),
                  context.offerTimesIn("s", "seconds").stream())
              .toList());
    }
    if (kind == null || (kind == Kind.NUMBERS && latest <= LONGEST)) {
      return 0;
    }
    Instant first = Instant.ofEpochSecond(0, earliest);
    String shown =
        kind == Kind.DATES_WITHOUT_A_ZONE ? first.toString().replace("Z", "") : first.toString();
    context.note(
        "time 0 is the earliest in the file"
            + (kind == Kind.TIMES_OF_DAY || inDays || !daysAreKnown ? "" : ", " + shown));
    return earliest;
  }
}
