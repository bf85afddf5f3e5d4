package org.hearsay.experiments.trace;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the dates and times of day of one file. One date such as 15/03/2024 settles them all. */
final class Dates {
  /** A date has shown that the month comes first, so those before it must be read again. */
  @SuppressWarnings("serial") // never leaves the package
  static final class MonthFirst extends RuntimeException {}

  record Moment(long nanos, boolean hasDay, boolean hasZone) {}

  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final String MONTH = "(?:" + String.join("|", MONTHS) + ")[a-z]{0,6}";
  private static final String DAY =
      "(?<day>(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? )?(?<first>\\d{1,4}|%s)(?<mark>[-/. ]) ?(?<middle>\\d\\d?|%s)[-/., ] ?(?<last>\\d{1,4}))"
          .formatted(MONTH, MONTH);
  private static final String CLOCK =
      "(?<hour>\\d\\d?):(?<minute>[0-5]\\d)(?::(?<second>[0-6]\\d(?:[.,]\\d{1,9})?))?(?: ?(?<half>[AP])M)?"
          + " ?(?<zone>Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?";
  private static final Pattern DATED =
      Pattern.compile("(?i)(?=.)(?:" + DAY + "(?:[T, ]+|$))?(?:" + CLOCK + ")?");
  private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)" + CLOCK);
  private static final String CURE = "write dates as 2024-03-09 13:30:00";

  private final ParseContext context;
  private boolean dayFirst;
  private @Nullable String twoWays;
  private long firstDay = Long.MAX_VALUE;
  private long lastDay = Long.MIN_VALUE;

  Dates(ParseContext context) {
    this.context = context;
  }

  static boolean isDated(String text) {
    return !ParseContext.isPlain(text) && DATED.matcher(text).matches();
  }

  static boolean isTimeOfDay(String text) {
    return TIME_OF_DAY.matcher(text).matches();
  }

  /** The unit may give the order of day, month and year. */
  Moment read(String text, String unit) {
    Matcher parts = DATED.matcher(text);
    if (!parts.matches()) {
      throw context.fault(
          ParseContext.quote(text) + " is no time or date of a known form; " + CURE);
    }
    boolean hasDay = parts.group("day") != null;
    String zone = parts.group("zone");
    try {
      long day = hasDay ? day(parts, unit).toEpochDay() : 0;
      firstDay = Math.min(firstDay, day);
      lastDay = Math.max(lastDay, day);
      long minutes = (day * 24 + hour(parts)) * 60 + Integer.parseInt(orZero(parts, "minute"));
      int offset =
          zone == null || Character.isLetter(zone.charAt(0))
              ? 0
              : ZoneOffset.of(zone).getTotalSeconds();
      double seconds = Double.parseDouble(orZero(parts, "second").replace(',', '.'));
      return new Moment(
          Math.addExact(
              Math.multiplyExact(minutes * 60 - offset, 1_000_000_000), Math.round(seconds * 1e9)),
          hasDay,
          zone != null);
    } catch (DateTimeException | ArithmeticException e) {
      throw context.fault(ParseContext.quote(text) + " is no date from 1700 to 2200");
    }
  }

  private static String orZero(Matcher parts, String name) {
    return Objects.requireNonNullElse(parts.group(name), "0");
  }

  private static int hour(Matcher parts) {
    int hour = Integer.parseInt(orZero(parts, "hour"));
    String half = parts.group("half");
    return half == null || hour > 12 ? hour : hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
  }

  private LocalDate day(Matcher parts, String unit) {
    String first = parts.group("first");
    String middle = parts.group("middle");
    String last = parts.group("last");
    boolean given = unit.equals("dmy") || unit.equals("mdy");
    if (!isName(first) && (first.length() == 4 || (unit.equals("ymd") && last.length() < 4))) {
      return LocalDate.of(year(first), number(middle), number(last));
    }
    if (last.length() < 4 && !given && !isName(first)) {
      throw context.doubt(
          ParseContext.quote(parts.group("day")) + " does not show which part is the year; " + CURE,
          orders("dmy", "mdy", "ymd"));
    }
    boolean monthFirst =
        isName(first)
            || (!isName(middle)
                && (given
                    ? unit.equals("mdy")
                    : isMonthFirst(number(first), number(middle), parts)));
    return LocalDate.of(
        year(last), number(monthFirst ? first : middle), number(monthFirst ? middle : first));
  }

  private boolean isMonthFirst(int first, int middle, Matcher parts) {
    boolean showsMonthFirst = first <= 12 && middle > 12;
    dayFirst |= first > 12 && middle <= 12;
    if (dayFirst && (showsMonthFirst || context.hasMonthFirst())) {
      throw context.fault(
          "with %s some dates begin with the day, and others with the month; %s"
              .formatted(ParseContext.quote(parts.group("day")), CURE));
    }
    if (showsMonthFirst && !context.hasMonthFirst()) {
      throw new MonthFirst();
    }
    // A date that is written with points has the day first.
    if (twoWays == null && first != middle && !parts.group("mark").equals(".")) {
      twoWays = parts.group("day");
    }
    return context.hasMonthFirst();
  }

  private static boolean isName(String part) {
    return Character.isLetter(part.charAt(0));
  }

  private static int number(String part) {
    return isName(part)
        ? MONTHS.indexOf(part.substring(0, 3).toLowerCase(Locale.ROOT)) + 1
        : Integer.parseInt(part);
  }

  /** Two digits are a year from 1970 to 2069. */
  private static int year(String part) {
    int year = Integer.parseInt(part);
    return part.length() > 2 ? year : year + (year < 70 ? 2000 : 1900);
  }

  private List<Suggestion> orders(String... units) {
    return Stream.of(units)
        .flatMap(
            unit ->
                context
                    .offerTimesIn(
                        unit,
                        switch (unit) {
                          case "dmy" -> "the day first";
                          case "mdy" -> "the month first";
                          default -> "the year first";
                        })
                    .stream())
        .toList();
  }

  /**
   * Whether the days are known. Ask when all have been read. A file of a single day needs no order,
   * as its times count from the earliest.
   */
  boolean settle() {
    if (twoWays == null || dayFirst || context.hasMonthFirst()) {
      return true;
    }
    if (firstDay != lastDay) {
      throw context.doubt(
          "no date shows whether %s begins with the day or the month; %s"
              .formatted(ParseContext.quote(twoWays), CURE),
          orders("dmy", "mdy"));
    }
    return false;
  }
}
