package org.hearsay.experiments.trace;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.experiments.trace.Column.Role;
import org.hearsay.experiments.trace.TraceOptions.Coordinates;
import org.hearsay.experiments.trace.TraceOptions.Format;

/** What a table's columns could be, by its first rows. A column that is named keeps its role. */
final class Layouts {
  /** The Unix time of 1980. No coordinate, id of a node or length is as large. */
  private static final double LEAST_UNIX_TIME = (double) Limits.SECONDS;

  private static final int MOST_COLUMNS = 100;

  private final List<List<String>> rows;
  private final List<Column> named = new ArrayList<>();
  private final ParseContext context;
  private final boolean hasClock;

  /** The first of two columns that would often be equal by chance, and never are; or -1. */
  private final int surePair;

  Layouts(List<List<String>> rows, List<Column> titled, ParseContext context) {
    this.rows = rows;
    this.context = context;
    int width = rows.isEmpty() ? 0 : Math.min(MOST_COLUMNS, rows.get(rows.size() / 2).size());
    named.addAll(titled);
    while (named.size() < width) {
      named.add(Column.UNKNOWN);
    }
    hasClock = IntStream.range(0, named.size()).anyMatch(this::isClock);
    surePair =
        IntStream.range(0, named.size() - 1)
            .filter(a -> isFree(named, a) && isFree(named, a + 1) && isId(a) && isId(a + 1))
            .filter(a -> equalByChance(a, a + 1) >= 10 && equal(a, a + 1) == 0)
            .findFirst()
            .orElse(-1);
  }

  /**
   * All plausible layouts, the likelier kind first. Contacts lead if the table has dates or Unix
   * times, since whole numbers beside those are rarely positions.
   */
  List<Suggestion> all() {
    List<Suggestion> suggestions = new ArrayList<>(ofPlaces());
    suggestions.addAll(hasClock || surePair >= 0 ? 0 : suggestions.size(), ofContacts());
    return suggestions;
  }

  List<Suggestion> ofPlaces() {
    if (has(named, Role.A) && has(named, Role.B) && !isPlaced()) {
      return List.of();
    }
    List<Suggestion> suggestions = new ArrayList<>();
    for (List<Column> timed : timed(named).toList()) {
      if (!has(named, Role.X) && !has(named, Role.Y)) {
        Stream.concat(
                pair(timed, Role.LAT, Role.LON, this::isAngle, 1),
                pair(timed, Role.LON, Role.LAT, this::isAngle, 1))
            .flatMap(layout -> withAndWithoutId(layout, 3))
            .forEach(layout -> suggestions.add(places(layout)));
      }
      if (!has(named, Role.LAT) && !has(named, Role.LON)) {
        withAndWithoutId(timed, isPlaced() ? 3 : 1)
            .flatMap(layout -> pair(layout, Role.X, Role.Y, this::isNumber, 1))
            .filter(layout -> surePair < 0 || isPlaced() || surePair == place(layout, Role.X))
            .forEach(layout -> suggestions.add(inMetres(layout)));
      }
    }
    return suggestions;
  }

  private Suggestion places(List<Column> layout) {
    return context.offer(has(layout, Role.ID) ? "places" : "places of one node").with(layout);
  }

  /**
   * Suggests x and y as metres, and says so if they could be degrees, which have a suggestion of
   * their own.
   */
  private Suggestion inMetres(List<Column> layout) {
    return !isPlaced()
            && context.options().coordinates().isEmpty()
            && isAngle(place(layout, Role.X))
            && isAngle(place(layout, Role.Y))
        ? places(layout).with(Coordinates.METRES)
        : places(layout);
  }

  List<Suggestion> ofContacts() {
    if (isPlaced()) {
      return List.of();
    }
    List<Suggestion> suggestions = new ArrayList<>();
    for (List<Column> paired : pair(named, Role.A, Role.B, this::isId, 3).toList()) {
      if (!has(named, Role.A) && !meet(place(paired, Role.A), place(paired, Role.B))) {
        continue;
      }
      List<List<Column>> spans = spans(paired, Role.END).filter(this::mostlyEndsLater).toList();
      spans.forEach(layout -> suggestions.add(contacts(layout)));
      // So many lengths do not all exceed their starts by chance.
      List<List<Column>> lengths =
          spans.isEmpty() || rows.size() < 10 ? spans(paired, Role.DURATION).toList() : List.of();
      lengths.forEach(
          layout -> suggestions.add(context.offer("contacts with a length").with(layout)));
      if (has(named, Role.A) || (spans.isEmpty() && (lengths.isEmpty() || hasClock))) {
        timed(Column.recast(paired, Role.START, Role.TIME))
            .forEach(layout -> suggestions.add(sightings(layout)));
      }
    }
    return suggestions;
  }

  private Stream<List<Column>> spans(List<Column> layout, Role second) {
    if (has(layout, second == Role.END ? Role.DURATION : Role.END)) {
      return Stream.of();
    }
    return has(layout, Role.TIME)
        ? one(layout, second, this::isTime, 3)
        : pair(layout, Role.START, second, this::isTime, 3);
  }

  private Suggestion contacts(List<Column> layout) {
    Suggestion suggestion = context.offer("contacts with an end");
    return layout.equals(Column.of(Role.A, Role.B, Role.START, Role.END))
        ? suggestion.with(Format.HAGGLE)
        : suggestion.with(layout);
  }

  private Suggestion sightings(List<Column> layout) {
    return context.offer("sightings").with(layout);
  }

  private boolean isPlaced() {
    return Stream.of(Role.X, Role.Y, Role.LAT, Role.LON).anyMatch(role -> has(named, role));
  }

  /** Dates or Unix times leave no choice. Otherwise a time comes early in its row, or rises. */
  private Stream<List<Column>> timed(List<Column> layout) {
    if (has(layout, Role.DATE)) {
      return Stream.of(layout);
    }
    return hasClock
        ? one(layout, Role.TIME, this::isClock, 2)
        : Stream.concat(
                one(layout, Role.TIME, this::rises, 1), one(layout, Role.TIME, this::isTime, 2))
            .distinct();
  }

  private Stream<List<Column>> withAndWithoutId(List<Column> layout, int most) {
    return Stream.concat(one(layout, Role.ID, this::isId, most), Stream.of(layout)).distinct();
  }

  /** Gives the role to each of the first free columns that fit, unless one has it already. */
  private Stream<List<Column>> one(List<Column> layout, Role role, IntPredicate fits, int most) {
    return has(layout, role)
        ? Stream.of(layout)
        : IntStream.range(0, layout.size())
            .filter(column -> isFree(layout, column) && fits.test(column))
            .limit(most)
            .mapToObj(column -> Column.recast(layout, column, role));
  }

  /** The same for two roles, whose columns are neighbours. */
  private Stream<List<Column>> pair(
      List<Column> layout, Role first, Role second, IntPredicate fits, int most) {
    if (has(layout, first) || has(layout, second)) {
      return one(layout, has(layout, first) ? second : first, fits, most);
    }
    return IntStream.range(0, layout.size() - 1)
        .filter(column -> isFree(layout, column) && isFree(layout, column + 1))
        .filter(column -> fits.test(column) && fits.test(column + 1))
        .limit(most)
        .mapToObj(
            column -> Column.recast(Column.recast(layout, column, first), column + 1, second));
  }

  private static boolean isFree(List<Column> layout, int column) {
    return layout.get(column).role() == Role.UNKNOWN;
  }

  private static int place(List<Column> layout, Role role) {
    return layout.stream().map(Column::role).toList().indexOf(role);
  }

  private static boolean has(List<Column> layout, Role role) {
    return place(layout, role) >= 0;
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  private Stream<String> cells(int column) {
    return rows.stream().map(row -> cell(row, column));
  }

  /** Whether most cells of a column pass. A few damaged rows must not hide what it holds. */
  private boolean most(int column, Predicate<String> holds) {
    return 3 * cells(column).filter(holds).count() >= 2L * rows.size();
  }

  private boolean isNumber(int column) {
    return most(column, cell -> Math.abs(HeaderlessRows.decimal(cell)) <= Limits.METRES);
  }

  private boolean isAngle(int column) {
    String decimals = hasClock ? ".*[.,]\\d+" : ".*[.,]\\d{4,}";
    return most(column, cell -> Math.abs(HeaderlessRows.decimal(cell)) <= 180)
        && cells(column).anyMatch(cell -> cell.matches(decimals));
  }

  private boolean isClock(int column) {
    return most(
        column, cell -> Dates.isDated(cell) || HeaderlessRows.decimal(cell) > LEAST_UNIX_TIME);
  }

  private boolean rises(int column) {
    double[] values = cells(column).mapToDouble(HeaderlessRows::decimal).toArray();
    return IntStream.range(1, values.length).allMatch(row -> values[row] >= values[row - 1])
        && IntStream.range(1, values.length).anyMatch(row -> values[row] > values[0]);
  }

  private boolean isTime(int column) {
    return most(column, cell -> Dates.isDated(cell) || HeaderlessRows.decimal(cell) >= 0);
  }

  /** Whether a column could hold ids, which are text or whole numbers. */
  private boolean isId(int column) {
    return !isClock(column)
        && !Units.isKnown(named.get(column).unit())
        && most(column, cell -> !cell.isEmpty())
        && cells(column)
            .allMatch(
                cell -> Double.isNaN(HeaderlessRows.decimal(cell)) || cell.matches("\\d+(\\.0)?"));
  }

  /**
   * In contacts both ids are of a kind, nodes hardly meet themselves, and some node comes again.
   */
  private boolean meet(int first, int second) {
    long selves = equal(first, second);
    long nodes = Stream.concat(cells(first), cells(second)).distinct().count();
    return surePair >= 0
        ? first == surePair
        : isNumber(first) == isNumber(second)
            && (double) selves <= equalByChance(first, second) / 3
            && (rows.size() == 1 || nodes < 2L * rows.size());
  }

  private long equal(int first, int second) {
    return rows.stream().filter(row -> cell(row, first).equals(cell(row, second))).count();
  }

  /** In how many rows two columns would be equal if they were independent. */
  private double equalByChance(int first, int second) {
    Map<String, Long> counts = cells(first).collect(groupingBy(identity(), counting()));
    return (double) cells(second).mapToLong(cell -> counts.getOrDefault(cell, 0L)).sum()
        / rows.size();
  }

  private boolean mostlyEndsLater(List<Column> layout) {
    int start = place(layout, has(layout, Role.START) ? Role.START : Role.TIME);
    int end = place(layout, Role.END);
    long earlier =
        rows.stream()
            .filter(
                row ->
                    HeaderlessRows.decimal(cell(row, end))
                        < HeaderlessRows.decimal(cell(row, start)))
            .count();
    return 2 * earlier < rows.size();
  }
}
