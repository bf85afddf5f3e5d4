package org.hearsay.experiments.trace;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hearsay.experiments.trace.Column.Role;
import org.hearsay.settings.Names;

/** The rows of a table, one at a time, by the roles of their columns. */
final class Table {
  /** Could as well be a whole number with a thousands separator. */
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private final Lines lines;
  private final ParseContext context;
  private final Heading heading;
  private final Cells cells;
  private final List<Column> columns;
  private final Map<Role, Integer> places = new EnumMap<>(Role.class);
  private List<String> row = List.of();
  private int width;
  private boolean sawPoint;
  private boolean sawComma;
  private boolean sawDecimalComma;

  Table(Lines lines, ParseContext context, Heading heading, List<Column> columns) {
    this.lines = lines;
    this.context = context;
    this.heading = heading;
    this.columns = columns;
    cells = heading.cells();
    // Columns are often given because the header does not fit the rows.
    boolean given = context.options().columns().isPresent() || !columns.equals(heading.columns());
    width = given && !heading.isSumos() ? 0 : heading.titles().size();
    context.setColumns(columns);
    for (int place = 0; place < columns.size(); place++) {
      Role role = columns.get(place).role();
      if (places.put(role, place) != null && role != Role.SKIP && role != Role.UNKNOWN) {
        throw context.doubt("two columns could be the " + Names.choice(role), choices(role));
      }
    }
  }

  private List<Suggestion> choices(Role role) {
    List<Column> without = Column.recast(columns, role, Role.SKIP);
    return IntStream.range(0, columns.size())
        .filter(place -> columns.get(place).role() == role)
        .mapToObj(
            place ->
                context
                    .offer("the %s in column %s".formatted(Names.choice(role), place + 1))
                    .with(Column.recast(without, place, role)))
        .toList();
  }

  /**
   * Guesses layouts from the rows still to come. Columns that the user skips count too, as one may
   * be the missing one.
   */
  Layouts layouts() throws IOException {
    return new Layouts(
        lines.sample().stream().map(cells::split).toList(),
        context.options().columns().isPresent()
            ? Column.recast(columns, Role.SKIP, Role.UNKNOWN)
            : columns,
        context);
  }

  /**
   * Makes a fault with suggestions, but first reads a row: if that does not fit the header, this
   * graver fault is thrown instead.
   */
  AmbiguousTrace doubt(String problem, List<Suggestion> suggestions) throws IOException {
    AmbiguousTrace ambiguity = context.doubt(problem, suggestions);
    next();
    return ambiguity;
  }

  Role clock() {
    return has(Role.TIME) ? Role.TIME : Role.DATE;
  }

  boolean has(Role... roles) {
    return places.keySet().containsAll(List.of(roles));
  }

  /** Moves to the next row that is not blank, and says whether there is one. */
  boolean next() throws IOException {
    for (String line = lines.next();
        !line.isEmpty() && context.wantsMoreRows();
        line = lines.next()) {
      row = cells.split(line);
      if (!heading.repeats(row) && !row.stream().allMatch(String::isEmpty)) {
        checkWidth();
        return true;
      }
    }
    context.at(0);
    if (sawComma && !sawDecimalComma && cells.delimiter() != ';') {
      throw context.fault(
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
    width = width > 0 ? width : row.size();
    if (filled > width || (cells.delimiter() == ' ' && filled < width)) {
      throw context.fault(
          "the row has %s cells, but the table has %s columns%s"
              .formatted(
                  filled,
                  width,
                  cells.delimiter() == ',' && couldBeDecimalCommas(filled - width)
                      ? "; a decimal comma needs another delimiter, or quotes"
                      : ""));
    }
  }

  private boolean couldBeDecimalCommas(int count) {
    return IntStream.range(1, row.size())
            .filter(
                place ->
                    row.get(place - 1).matches("-?\\d+") && ParseContext.isWhole(row.get(place)))
            .count()
        >= count;
  }

  /** The cell at this index, or an empty text if the row is shorter. */
  String at(int place) {
    return place >= 0 && place < row.size() ? row.get(place) : "";
  }

  String text(Role role) {
    int place = requireNonNull(places.get(role));
    if (place >= row.size()) {
      throw context.fault("the row ends before its " + Names.choice(role) + lines.cutShort());
    }
    return row.get(place);
  }

  /** An accent is the same whether it is stored with its letter or after it. */
  String id(Role role) {
    return Normalizer.normalize(text(role), Normalizer.Form.NFC);
  }

  /** The unit of a column. Empty if it has none, or if there is no such column. */
  String unit(Role role) {
    Integer place = places.get(role);
    return place == null ? "" : columns.get(place).unit();
  }

  /** With a decimal point for a decimal comma. A file that has both groups thousands with one. */
  String decimal(String cell) {
    boolean comma = cell.indexOf(',') >= 0;
    sawPoint |= cell.indexOf('.') >= 0;
    sawComma |= comma;
    sawDecimalComma = sawDecimalComma || (comma && !GROUPED.matcher(cell).matches());
    if (sawPoint && sawComma) {
      throw context.fault(
          "with "
              + ParseContext.quote(cell)
              + " the numbers have both points and commas; write a decimal point, and no thousands separator");
    }
    return comma ? cell.replace(',', '.') : cell;
  }

  /** A time of day is on the row's date. A start and an end share a unit that one of them has. */
  long time(Role role, Times times) {
    String text = text(role);
    Role other = role != Role.END ? Role.END : has(Role.START) ? Role.START : clock();
    String unit = unit(role).isEmpty() ? unit(other) : unit(role);
    if (role != Role.DATE && has(Role.DATE) && Dates.isTimeOfDay(text)) {
      return times.read(
          text(Role.DATE) + " " + text, unit(Role.DATE).isEmpty() ? unit : unit(Role.DATE));
    }
    return times.read(text.indexOf(':') >= 0 || Dates.isDated(text) ? text : decimal(text), unit);
  }

  /** NaN if the cell is empty, or says so. */
  double coordinate(Role role) {
    String text = text(role);
    if (text.isEmpty()
        || text.equalsIgnoreCase("nan")
        || text.equalsIgnoreCase("na")
        || text.equalsIgnoreCase("null")) {
      context.note("rows without a place are passed over");
      return Double.NaN;
    }
    return context.metres(
        context.coordinate(decimal(text), Names.choice(role)) * scale(role), Names.choice(role));
  }

  /** The factor that turns a column's values into metres or degrees. */
  private double scale(Role role) {
    String unit = unit(role);
    if (context.inDegrees() || unit.isEmpty()) {
      return unit.equals("rad") ? Math.toDegrees(1) : 1;
    }
    Double metres = Units.METRES.get(unit);
    if (metres == null) {
      throw context.doubt(
          "the unit %s of %s is none of mm, cm, m, km and ft"
              .formatted(ParseContext.quote(unit), Names.choice(role)),
          unit.equals("deg") || unit.equals("rad") ? context.offerCoordinates() : List.of());
    }
    return metres;
  }
}
