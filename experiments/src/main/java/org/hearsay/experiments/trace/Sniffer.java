package org.hearsay.experiments.trace;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.experiments.trace.Column.Role;
import org.hearsay.experiments.trace.TraceOptions.Format;
import org.hearsay.settings.Names;

/**
 * Chooses the reader of a trace of lines: as the user says, or on the evidence of its first lines.
 */
final class Sniffer {
  static final String SOCIOPATTERNS = "SocioPatterns";

  /** No table of places or contacts has as many numbers in a row that rise by threes. */
  private static final int LONG_ROW = 9;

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
      case NS2 -> new Ns2Reader(lines, reading).read();
      case BONNMOTION ->
          DisasterAreaReader.recognises(sample.get(0))
              ? new DisasterAreaReader(lines, reading).read()
              : new BonnMotionReader(reading).read(lines, lines.marked3d());
      case BONNMOTION_3D -> new BonnMotionReader(reading).read(lines, true);
      case ONE -> new OneReader(reading).read(lines);
      case CONN -> new ConnReader(reading).read(lines);
      case HAGGLE -> table(Column.of(Role.A, Role.B, Role.START, Role.END), "Haggle");
      case SOCIOPATTERNS -> table(Column.of(Role.TIME, Role.A, Role.B), SOCIOPATTERNS);
      case TABLE -> {
        Optional<Heading> header = header();
        if (header.isEmpty()) {
          throw unknownTable("no header names a time and x and y, or two nodes", layouts().all());
        }
        yield table(header.get());
      }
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
    Optional<Heading> header = header();
    // A comment such as 'time x y' may as well describe BonnMotion's groups.
    if (header.isPresent()
        && (header.get().lines() > 0 || !startAtZero() || !(allFit(3) || allFit(4)))) {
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
    return bonnMotionOrDoubt();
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

  private Trace bonnMotionOrDoubt() throws IOException {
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
      return new BonnMotionReader(reading).read(lines, high, noTable ? null : layouts());
    }
    if (!flat && !high && noTable && startAtZero()) {
      return readAs(Format.BONNMOTION); // which names the line that does not fit
    }
    List<Offer> offers = new ArrayList<>(noTable && (flat || high) ? List.of() : layouts().all());
    // BonnMotion starts each line at time 0.
    if (flat && (noTable || startAtZero())) {
      offers.add(BonnMotionReader.offer(reading, false));
    }
    if (high && (noTable || startAtZero())) {
      offers.add(BonnMotionReader.offer(reading, true));
    }
    String first = Reading.quote(sample.get(0));
    if (offers.isEmpty()) {
      String formats = Stream.of(Format.values()).map(Names::choice).collect(joining(", "));
      lines.next();
      throw reading.fault("%s starts no known trace; the formats are %s".formatted(first, formats));
    }
    throw unknownTable(
        "no format or columns are given, and the content does not tell what lines like "
            + first
            + " are",
        offers);
  }

  private Doubt unknownTable(String problem, List<Offer> offers) throws IOException {
    lines.next();
    return reading.doubt(problem, offers);
  }

  private Layouts layouts() {
    Heading heading = Heading.unknown(sample);
    List<List<String>> rows =
        sample.stream().skip(heading.lines()).map(heading.cells()::split).toList();
    boolean isHeader = heading.titles().size() == rows.get(0).size();
    return new Layouts(rows, isHeader ? heading.columns() : List.of(), reading);
  }

  private Optional<Heading> header() {
    return Heading.known(sample, lines.heading());
  }

  private Trace table(Heading header) throws IOException {
    return header.isSumos()
        ? reader(header, List.of()).steps(header.titles())
        : reader(header, header.columns()).read("table");
  }

  private Trace table(List<Column> columns, String format) throws IOException {
    if (!TableReader.suffice(columns)) {
      throw reading.doubt(
          "columns needs time with x and y or with lat and lon; or a and b with time, or with start and end or duration",
          layouts().all());
    }
    Heading heading = Heading.above(sample, lines.heading(), columns);
    if (heading.lines() > 0) {
      reading.note(
          "the first %s passed over, as a title or header"
              .formatted(heading.lines() == 1 ? "line is" : heading.lines() + " lines are"));
    }
    return reader(heading, heading.withUnits(columns)).read(format);
  }

  private TableReader reader(Heading heading, List<Column> columns) throws IOException {
    for (int i = 0; i < heading.lines(); i++) {
      lines.next();
    }
    return new TableReader(new Table(lines, reading, heading, columns), reading);
  }
}
