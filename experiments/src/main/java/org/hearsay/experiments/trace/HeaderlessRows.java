package org.hearsay.experiments.trace;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hearsay.experiments.trace.Column.Role;

/**
 * Recognises common kinds of table by their first rows, when there is no header. A test returns
 * false or empty unless the rows are clear, as a wrong guess would give wrong movement.
 */
record HeaderlessRows(List<List<String>> rows) {
  private static final int SOCIOPATTERNS_SECONDS = 20;

  private int width() {
    int first = rows.get(0).size();
    return rows.stream().allMatch(row -> row.size() == first) ? first : 0;
  }

  private boolean all(int column, Predicate<String> holds) {
    return rows.stream().allMatch(row -> holds.test(row.get(column)));
  }

  private static double number(String cell) {
    return ParseContext.isNumber(cell) ? Double.parseDouble(cell) : Double.NaN;
  }

  private Set<String> values(int column) {
    return rows.stream().map(row -> row.get(column)).collect(toSet());
  }

  /**
   * Whether this column and the next look like pairs of nodes: they differ in each row, some node
   * is in both, and some pair recurs.
   */
  private boolean arePairs(int column) {
    return rows.stream().noneMatch(row -> row.get(column).equals(row.get(column + 1)))
        && !Collections.disjoint(values(column), values(column + 1))
        && rows.stream().map(row -> Set.of(row.get(column), row.get(column + 1))).distinct().count()
            < rows.size();
  }

  /**
   * Two ids, a start and an end. Haggle's own files go on to number a pair's contacts, and give the
   * gap before each.
   */
  boolean isContactList() {
    if (width() < 4
        || !all(0, ParseContext::isWhole)
        || !all(1, ParseContext::isWhole)
        || !rows.stream()
            .allMatch(row -> number(row.get(2)) >= 0 && number(row.get(3)) >= number(row.get(2)))) {
      return false;
    }
    boolean numbered =
        width() == 6
            && rows.size() > 2
            && values(4).contains("1")
            && rows.stream()
                .allMatch(
                    row ->
                        ParseContext.isWhole(row.get(4))
                            && (row.get(4).equals("1")
                                ? number(row.get(5)) == 0
                                : number(row.get(4)) > 1));
    return numbered || (values(0).size() > 1 && arePairs(0));
  }

  /**
   * A time and two ids, every 20 s, with several pairs at some time. Classes of the two may follow.
   */
  boolean isSightings() {
    if ((width() != 3 && width() != 5)
        || !IntStream.range(0, 3).allMatch(column -> all(column, ParseContext::isWhole))) {
      return false;
    }
    long[] scans = values(0).stream().mapToLong(Long::parseLong).sorted().toArray();
    long shortest =
        IntStream.range(1, scans.length).mapToLong(i -> scans[i] - scans[i - 1]).min().orElse(0);
    long pairs = rows.stream().map(row -> row.subList(1, 3)).distinct().count();
    return shortest == SOCIOPATTERNS_SECONDS
        && scans.length < rows.size()
        && pairs < rows.size()
        && rows.stream().noneMatch(row -> row.get(1).equals(row.get(2)));
  }

  /** Whether the rows begin with an id and a date, in either order, and then two angles. */
  boolean isGpsLog() {
    return width() >= 4
        && (all(0, Dates::isDated) != all(1, Dates::isDated))
        && IntStream.of(2, 3)
            .allMatch(column -> all(column, cell -> Math.abs(decimal(cell)) <= 180));
  }

  /** Parses a number with a decimal point or comma, and returns NaN for any other text. */
  static double decimal(String cell) {
    return number(cell.replace(',', '.'));
  }

  private boolean isLongitude(int column) {
    return 2 * rows.stream().filter(row -> Math.abs(decimal(row.get(column))) > 90).count()
        > rows.size();
  }

  /** The columns of a GPS log whose angles come in this order. */
  private List<Column> gpsColumns(Role first, Role second) {
    return all(1, Dates::isDated)
        ? Column.of(Role.ID, Role.TIME, first, second)
        : Column.of(Role.TIME, Role.ID, first, second);
  }

  /**
   * The columns of a GPS log. Empty unless the rows have the many decimals of degrees, and exactly
   * one angle is too large for a latitude.
   */
  Optional<List<Column>> gpsColumns() {
    boolean fine = rows.stream().anyMatch(row -> row.get(2).matches(".*[.,]\\d{4,}"));
    if (!fine || isLongitude(2) == isLongitude(3)) {
      return Optional.empty();
    }
    return Optional.of(
        isLongitude(2) ? gpsColumns(Role.LON, Role.LAT) : gpsColumns(Role.LAT, Role.LON));
  }
}
