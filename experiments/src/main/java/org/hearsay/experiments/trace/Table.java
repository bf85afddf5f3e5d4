package org.hearsay.experiments.trace;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hearsay.experiments.trace.Column.Role;
import org.hearsay.settings.Names;

/** The rows of a table, one at a time, by the roles of their columns. */
final class Table {
  private static final Map<String, Double> METRES =
      Map.of("", 1.0, "m", 1.0, "km", 1e3, "cm", 1e-2, "mm", 1e-3, "ft", 0.3048);

  /** Could as well be a whole number with a thousands separator. */
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private final Lines lines;
  private final Reading reading;
  private final Cells cells;
  private final List<Column> columns;
  private final Map<Role, Integer> places = new EnumMap<>(Role.class);
  private List<String> header = List.of();
  private List<String> row = List.of();
  private int width;
  private boolean sawPoint;
  private boolean sawComma;
  private boolean sawDecimalComma;

  Table(Lines lines, Reading reading, Cells cells, List<Column> columns) {
    this.lines = lines;
    this.reading = reading;
    this.cells = cells;
    this.columns = columns;
    for (int place = 0; place < columns.size(); place++) {
      Role role = columns.get(place).role();
      if (places.put(role, place) != null && role != Role.SKIP && role != Role.UNKNOWN) {
        throw reading.fault(
            "two columns could be the %s; choose with --columns, or mobility.columns, from: %s"
                .formatted(Names.choice(role), described()));
      }
    }
    reading.setColumns(columns);
  }

  /** Rows that repeat it, as in joined files, are passed over. */
  Table under(List<String> titles) {
    header = titles;
    return this;
  }

  String described() {
    return columns.stream().map(Column::toString).collect(joining(","));
  }

  boolean has(Role... roles) {
    return places.keySet().containsAll(List.of(roles));
  }

  /** Moves to the next row that is not blank, and says whether there is one. */
  boolean next() throws IOException {
    for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
      row = cells.split(line);
      if (!row.equals(header) && !row.stream().allMatch(String::isEmpty)) {
        checkWidth();
        return true;
      }
    }
    reading.at(0);
    if (sawComma && !sawDecimalComma && cells.delimiter() != ';') {
      throw reading.fault(
          "its commas could be decimal or separate thousands; write a decimal point, and no separator");
    }
    return false;
  }

  /** A cell more or less would shift those after it into the wrong column. */
  private void checkWidth() {
    int filled = row.size();
    while (row.get(filled - 1).isEmpty()) {
      filled--;
    }
    width = width > 0 ? width : header.isEmpty() ? row.size() : header.size();
    if (filled > width || (cells.delimiter() == ' ' && filled < width)) {
      throw reading.fault(
          "the row has %s cells, but the table has %s columns%s"
              .formatted(
                  filled,
                  width,
                  cells.delimiter() == ','
                      ? "; a decimal comma needs another delimiter, or quotes"
                      : ""));
    }
  }

  /** Empty if the row ends before. */
  String at(int place) {
    return place >= 0 && place < row.size() ? row.get(place) : "";
  }

  String text(Role role) {
    int place = requireNonNull(places.get(role));
    if (place >= row.size()) {
      throw reading.fault(
          "the row ends before its " + Names.choice(role) + "; is the file cut short?");
    }
    return row.get(place);
  }

  String unit(Role role) {
    return columns.get(requireNonNull(places.get(role))).unit();
  }

  /** With a decimal point for a decimal comma. A file that has both groups thousands with one. */
  String decimal(String cell) {
    if (cell.indexOf(':') >= 0) {
      return cell;
    }
    boolean comma = cell.indexOf(',') >= 0;
    sawPoint |= cell.indexOf('.') >= 0;
    sawComma |= comma;
    sawDecimalComma = sawDecimalComma || (comma && !GROUPED.matcher(cell).matches());
    if (sawPoint && sawComma) {
      throw reading.fault(
          "with "
              + Reading.quote(cell)
              + " the numbers have both points and commas; write no thousands separator");
    }
    return comma ? cell.replace(',', '.') : cell;
  }

  long time(Role role, Times times) {
    String text = decimal(text(role));
    return times.read(
        role == Role.TIME
                && has(Role.DATE)
                && text.contains(":")
                && !text.matches(".*[-/ ].*:.*:.*")
            ? text(Role.DATE) + " " + text
            : text,
        unit(role));
  }

  /** NaN if the cell is empty, or says so. */
  double coordinate(Role role) {
    String text = text(role);
    if (text.isEmpty()
        || text.equalsIgnoreCase("nan")
        || text.equalsIgnoreCase("na")
        || text.equalsIgnoreCase("null")) {
      reading.note("rows without a place are passed over");
      return Double.NaN;
    }
    Double metres = reading.inDegrees() ? Double.valueOf(1) : METRES.get(unit(role));
    if (metres == null) {
      throw reading.fault(
          "the unit %s of %s is none of mm, cm, m, km and ft; for degrees give --coordinates lon-lat"
              .formatted(Reading.quote(unit(role)), Names.choice(role)));
    }
    return reading.metres(
        reading.coordinate(decimal(text), Names.choice(role)) * metres, Names.choice(role));
  }
}
