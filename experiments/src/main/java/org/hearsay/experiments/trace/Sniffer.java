package org.hearsay.experiments.trace;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.experiments.trace.Column.Role;
import org.hearsay.experiments.trace.TraceOptions.Format;
import org.hearsay.settings.Names;

/**
 * Chooses the reader of a trace of lines: as the user says, or on the evidence of its first lines.
 */
final class Sniffer {
  static final String WAYS_OUT =
      "say what it is with --format or --columns, in a scenario mobility.format or mobility.columns";

  /** A title and remarks may stand above a header. */
  private static final int MOST_LINES_ABOVE_HEADER = 20;

  /** No table of places or contacts has as many numbers in a row that rise by threes. */
  private static final int LONG_ROW = 9;

  private record Header(int line, Cells cells, List<String> titles) {
    static final int IN_A_COMMENT = -1;

    List<Column> columns() {
      return titles.stream().map(Column::titled).toList();
    }

    boolean isSumos() {
      return titles.contains("timestep_time");
    }
  }

  private final Lines lines;
  private final Reading reading;
  private final List<String> sample;

  Sniffer(Lines lines, Reading reading) throws IOException {
    this.lines = lines;
    this.reading = reading;
    sample = lines.sample();
  }

  Trace read() throws IOException {
    if (sample.isEmpty()) {
      throw reading.fault("the trace is empty");
    }
    TraceOptions options = reading.options();
    if (options.columns().isPresent()) {
      return table(options.columns().get().each, "table");
    }
    return options.format().isPresent() ? readAs(options.format().get()) : guess();
  }

  private Trace readAs(Format format) throws IOException {
    return switch (format) {
      case NS2 -> new Ns2Reader(reading).read(lines);
      case BONNMOTION ->
          DisasterAreaReader.recognises(sample.get(0))
              ? new DisasterAreaReader(lines, reading).read()
              : new BonnMotionReader(reading).read(lines, lines.marked3d(), false);
      case BONNMOTION_3D -> new BonnMotionReader(reading).read(lines, true, false);
      case ONE -> new OneReader(reading).read(lines);
      case CONN -> new ConnReader(reading).read(lines);
      case HAGGLE -> table(Column.of(Role.A, Role.B, Role.START, Role.END), "Haggle");
      case SOCIOPATTERNS -> table(Column.of(Role.TIME, Role.A, Role.B), "SocioPatterns");
      case TABLE ->
          table(
              header()
                  .orElseThrow(
                      () ->
                          reading.fault(
                              "no header names a time and x and y, or two nodes; give --columns or mobility.columns")));
      case SUMO, GPX ->
          table(
              header()
                  .filter(header -> format == Format.SUMO && header.isSumos())
                  .orElseThrow(
                      () ->
                          reading.fault(
                              "the format "
                                  + Names.choice(format)
                                  + " is XML, and the file is not")));
    };
  }

  private Trace guess() throws IOException {
    String first = sample.get(0);
    String word = new Words(first).next();
    if (word.startsWith("$") || word.startsWith("\\$") || word.equalsIgnoreCase("set")) {
      return readAs(Format.NS2);
    }
    if (sample.stream().anyMatch(ConnReader::recognises)) {
      return readAs(Format.CONN);
    }
    if (lines.marked3d() || DisasterAreaReader.recognises(first)) {
      return readAs(Format.BONNMOTION);
    }
    if (Reading.isNumber(word) && OneReader.recognises(first, lines.peek(1))) {
      return readAs(Format.ONE);
    }
    Optional<Header> header = header();
    // A comment such as 'time x y' may as well describe BonnMotion's groups.
    if (header.isPresent()
        && (header.get().line() != Header.IN_A_COMMENT
            || !startAtZero()
            || !(allFit(3) || allFit(4)))) {
      return table(header.get());
    }
    Cells cells = Cells.of(first);
    var evidence = new Evidence(sample.stream().map(cells::split).toList());
    if (evidence.isContactList()) {
      return readAs(Format.HAGGLE);
    }
    if (evidence.isSightings()) {
      return readAs(Format.SOCIOPATTERNS);
    }
    if (evidence.isGpsLog() && evidence.gpsColumns().isPresent()) {
      return table(evidence.gpsColumns().get(), "table");
    }
    return bonnMotionOrDoubt(evidence);
  }

  private boolean startAtZero() {
    return sample.stream().allMatch(line -> DisasterAreaReader.isZero(new Words(line).next()));
  }

  private boolean allFit(int group) {
    return sample.stream().allMatch(line -> BonnMotionReader.fits(line, group));
  }

  /** Whether, in groups of this size, all nodes move until one time, or each in equal steps. */
  private boolean isOrderly(int group) {
    List<double[]> times =
        sample.stream().map(line -> BonnMotionReader.times(line, group)).toList();
    return (times.size() > 1
            && times.stream().map(own -> own[own.length - 1]).distinct().count() == 1)
        || times.stream()
            .allMatch(
                own ->
                    IntStream.range(1, own.length)
                            .mapToObj(i -> own[i] - own[i - 1])
                            .distinct()
                            .count()
                        == 1);
  }

  private Trace bonnMotionOrDoubt(Evidence evidence) throws IOException {
    IntSummaryStatistics widths =
        sample.stream().mapToInt(line -> new Words(line).count()).summaryStatistics();
    boolean noTable = widths.getMin() != widths.getMax() || widths.getMax() >= LONG_ROW;
    boolean flat = allFit(3);
    boolean high = allFit(4);
    if (flat && high && isOrderly(3) != isOrderly(4)) {
      flat = isOrderly(3);
      high = !flat;
    }
    // Rows of four at time 0 may as well be a table's first instant.
    if (flat != high && (noTable || (startAtZero() && widths.getMax() != 4))) {
      if (high) {
        reading.note("the file has no #3D line, but only groups of 'time x y z' fit");
      }
      return new BonnMotionReader(reading).read(lines, high, !noTable);
    }
    if (!flat && !high && noTable && startAtZero()) {
      return readAs(Format.BONNMOTION); // which names the line that does not fit
    }
    List<String> candidates =
        new ArrayList<>(noTable && (flat || high) ? List.of() : evidence.candidates());
    if (flat) {
      candidates.add("--format bonnmotion for a node on each line, as 'time x y' repeated");
    }
    if (high) {
      candidates.add("--format bonnmotion-3d for a node on each line, as 'time x y z' repeated");
    }
    String first = Reading.quote(lines.next());
    if (candidates.isEmpty()) {
      String formats = Stream.of(Format.values()).map(Names::choice).collect(joining(", "));
      throw reading.fault(
          "%s starts no known trace; %s. The formats are: %s".formatted(first, WAYS_OUT, formats));
    }
    throw reading.fault(
        "the content does not tell what rows like %s are; %s. It could be:\n  %s"
            .formatted(first, WAYS_OUT, String.join("\n  ", candidates)));
  }

  private Optional<Header> header() {
    List<Header> possible = new ArrayList<>();
    for (int line = 0; line < Math.min(sample.size(), MOST_LINES_ABOVE_HEADER); line++) {
      for (Cells cells : Cells.ALL) {
        possible.add(new Header(line, cells, cells.split(sample.get(line))));
      }
    }
    // In a comment the titles need not be separated as the rows are.
    Cells ofRows = Cells.of(sample.get(0));
    Cells.ALL.stream()
        .map(cells -> cells.split(lines.heading()))
        .filter(titles -> titles.size() == ofRows.split(sample.get(0)).size())
        .forEach(titles -> possible.add(new Header(Header.IN_A_COMMENT, ofRows, titles)));
    return possible.stream()
        .filter(header -> header.isSumos() || TableReader.suffice(header.columns()))
        .filter(
            header ->
                header.line() + 1 >= sample.size()
                    || isData(sample.get(header.line() + 1), header.cells())
                    || header.line() == 0)
        .findFirst();
  }

  private static boolean isData(String line, Cells cells) {
    return cells.split(line).stream().anyMatch(cell -> Reading.isNumber(cell.replace(',', '.')));
  }

  private Trace table(Header header) throws IOException {
    skip(header.line() + 1);
    if (header.isSumos()) {
      return new TableReader(
              new Table(lines, reading, header.cells(), List.of()).under(header.titles()), reading)
          .steps(header.titles());
    }
    return new TableReader(
            new Table(lines, reading, header.cells(), header.columns()).under(header.titles()),
            reading)
        .read("table");
  }

  /** Lines without a number above the first row are its title and header. */
  private Trace table(List<Column> columns, String format) throws IOException {
    if (!TableReader.suffice(columns)) {
      throw reading.fault(
          "columns needs time with x and y or with lat and lon; or a and b with time, or with start and end");
    }
    int above = 0;
    while (above + 1 < Math.min(sample.size(), MOST_LINES_ABOVE_HEADER)
        && !isRow(sample.get(above), columns)) {
      above++;
    }
    if (above > 0) {
      reading.note(
          "the first %s passed over, as a title or header"
              .formatted(above == 1 ? "line is" : above + " lines are"));
    }
    skip(above);
    String row = sample.get(above);
    // Between tabs a cell may be empty, or hold blanks.
    Cells cells =
        Cells.of(row).delimiter() == ' '
                && row.contains("\t")
                && new Cells('\t').split(row).size() >= columns.size()
                && !row.contains("\t\t")
            ? new Cells('\t')
            : Cells.of(row);
    List<String> titles = above == 0 ? List.of() : cells.split(sample.get(above - 1));
    return new TableReader(new Table(lines, reading, cells, withUnits(columns, titles)), reading)
        .read(format);
  }

  /** The units of a header hold for columns that are given without one. */
  private static List<Column> withUnits(List<Column> columns, List<String> titles) {
    List<Column> completed = new ArrayList<>(columns);
    for (int place = 0; place < Math.min(columns.size(), titles.size()); place++) {
      if (columns.get(place).unit().isEmpty()) {
        completed.set(
            place, new Column(columns.get(place).role(), Column.titled(titles.get(place)).unit()));
      }
    }
    return completed;
  }

  /** A row has a time where the columns say. */
  private static boolean isRow(String line, List<Column> columns) {
    List<String> cells = Cells.of(line).split(line);
    return cells.size() >= columns.size()
        && IntStream.range(0, columns.size())
            .filter(
                place ->
                    Set.of(Role.TIME, Role.DATE, Role.START).contains(columns.get(place).role()))
            .allMatch(place -> cells.get(place).matches("[-+.]?\\d.*"));
  }

  private void skip(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      lines.next();
    }
  }
}
