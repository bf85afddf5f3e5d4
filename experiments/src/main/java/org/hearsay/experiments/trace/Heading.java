package org.hearsay.experiments.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.experiments.trace.Column.Role;

/**
 * What stands above a table's rows.
 *
 * @param lines how many there are, without comments
 * @param titles of the columns; empty if there is no header
 * @param units the row of units below the header; empty if there is none
 */
record Heading(int lines, Cells cells, List<String> titles, List<String> units) {
  /** A title and remarks may stand above a header. */
  private static final int MOST_LINES = 20;

  private static final Pattern VALUE = Pattern.compile("[-+]?\\.?\\d.*");

  /** The header whose titles are enough for a trace. It may be the comment above the rows. */
  static Optional<Heading> known(List<String> sample, String comment) {
    List<Heading> possible = new ArrayList<>();
    for (int line = 0; line < Math.min(sample.size(), MOST_LINES); line++) {
      for (Cells cells : Cells.ALL) {
        possible.add(below(sample, line, cells));
      }
    }
    possible.removeIf(
        heading ->
            heading.lines > (heading.units.isEmpty() ? 1 : 2)
                && heading.lines < sample.size()
                && heading.cells.split(sample.get(heading.lines)).stream()
                    .noneMatch(Heading::isValue));
    // In a comment the titles need not be separated as the rows are.
    Cells ofRows = Cells.of(sample.get(0));
    Cells.ALL.stream()
        .map(cells -> cells.split(comment))
        .filter(titles -> titles.size() == ofRows.split(sample.get(0)).size())
        .forEach(titles -> possible.add(new Heading(0, ofRows, titles, List.of())));
    return possible.stream()
        .filter(heading -> heading.isSumos() || TableReader.suffice(heading.columns()))
        .findFirst();
  }

  /** With the header on this line. */
  private static Heading below(List<String> sample, int line, Cells cells) {
    List<String> titles = cells.split(sample.get(line));
    List<String> units =
        line + 1 < sample.size() ? units(sample.get(line + 1), cells, titles.size()) : List.of();
    return new Heading(line + (units.isEmpty() ? 1 : 2), cells, titles, units);
  }

  /**
   * Empty unless the line has no values, and a unit or a dash. Between blanks it needs all its
   * cells.
   */
  private static List<String> units(String line, Cells cells, int width) {
    boolean blanks = cells.delimiter() == ' ';
    List<String> row = cells.split(blanks ? line.replaceAll("[()\\[\\]]", "") : line);
    return (blanks ? row.size() == width : row.size() > 1)
            && row.stream().noneMatch(cell -> isValue(cell) && !cell.matches("1/[a-z]+"))
            && row.stream()
                .anyMatch(
                    cell -> Units.isKnown(Units.shortName(cell)) || cell.matches("-+|[(\\[].*"))
        ? row
        : List.of();
  }

  /** All that precedes the first line that has a time where the columns say. */
  static Heading above(List<String> sample, String comment, List<Column> columns) {
    Optional<Heading> known = known(sample, comment);
    int from = known.map(Heading::lines).orElse(0);
    for (int line = from; line < Math.min(sample.size(), from + MOST_LINES); line++) {
      String row = sample.get(line);
      Optional<Cells> cells =
          Stream.concat(known.map(Heading::cells).stream(), delimiters(row))
              .filter(split -> isRow(split.split(row), columns))
              .findFirst();
      if (cells.isPresent()) {
        return known.isPresent() && known.get().cells.equals(cells.get())
            ? new Heading(line, cells.get(), known.get().titles, known.get().units)
            : above(sample, line, cells.get());
      }
    }
    return known.orElseGet(() -> unknown(sample));
  }

  /** All that precedes the first line of three cells or more, of which one is a value. */
  static Heading unknown(List<String> sample) {
    for (int line = 0; line < Math.min(sample.size(), MOST_LINES); line++) {
      String row = sample.get(line);
      Optional<Cells> cells =
          delimiters(row)
              .filter(split -> split.split(row).size() > 2)
              .filter(split -> split.split(row).stream().anyMatch(Heading::isValue))
              .findFirst();
      if (cells.isPresent()) {
        return above(sample, line, cells.get());
      }
    }
    return new Heading(0, Cells.of(sample.get(0)), List.of(), List.of());
  }

  private static Heading above(List<String> sample, int row, Cells cells) {
    return IntStream.of(row - 2, row - 1)
        .filter(line -> line >= 0)
        .mapToObj(line -> below(sample, line, cells))
        .filter(heading -> heading.lines == row)
        .filter(heading -> heading.units.size() <= heading.titles.size())
        .findFirst()
        .orElse(new Heading(row, cells, List.of(), List.of()));
  }

  /**
   * The delimiters that a row may have, the likeliest first. Between tabs a cell may hold blanks.
   */
  private static Stream<Cells> delimiters(String row) {
    Cells usual = Cells.of(row);
    boolean tabs = usual.delimiter() == ' ' && row.contains("\t") && !row.contains("\t\t");
    return Stream.concat(
        tabs ? Stream.of(new Cells('\t'), usual) : Stream.of(usual), Cells.ALL.stream());
  }

  private static boolean isValue(String cell) {
    return VALUE.matcher(cell).matches() || Dates.isDated(cell);
  }

  private static boolean isRow(List<String> cells, List<Column> columns) {
    Set<Role> clocks = Set.of(Role.TIME, Role.DATE, Role.START);
    return cells.size() >= columns.size()
        && IntStream.range(0, columns.size())
            .filter(place -> clocks.contains(columns.get(place).role()))
            .allMatch(place -> isValue(cells.get(place)));
  }

  boolean isSumos() {
    return titles.contains("timestep_time");
  }

  List<Column> columns() {
    return withUnits(titles.stream().map(Column::titled).toList());
  }

  /** The file's units hold for columns that are given without one. */
  List<Column> withUnits(List<Column> columns) {
    List<Column> completed = new ArrayList<>();
    for (Column column : columns) {
      int place = completed.size();
      String unit = column.unit();
      if (unit.isEmpty() && place < titles.size()) {
        unit = Column.titled(titles.get(place)).unit();
      }
      if (unit.isEmpty() && place < units.size()) {
        unit = Units.shortName(units.get(place));
      }
      completed.add(new Column(column.role(), unit));
    }
    return completed;
  }

  /** Whether a row repeats the header or the units, as happens where files were concatenated. */
  boolean repeats(List<String> row) {
    return row.equals(titles) || row.equals(units);
  }
}
