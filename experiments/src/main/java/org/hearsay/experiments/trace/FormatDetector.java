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

/** Chooses the reader for a text trace, from the user's options or else from its first lines. */
final class FormatDetector {
  static final String SOCIOPATTERNS = "SocioPatterns";

  /** No table of places or contacts has as many numbers in a row that rise by threes. */
  private static final int LONG_ROW = 9;

  private final Lines lines;
  private final ParseContext context;
  private final List<String> sample;

  FormatDetector(Lines lines, ParseContext context) throws IOException {
    this.lines = lines;
    this.context = context;
    sample = lines.sample();
  }

  Trace read() throws IOException {
    if (sample.isEmpty()) {
      throw context.fault("the trace is empty");
    }
    TraceOptions options = context.options();
    if (options.columns().isPresent()) {
      return table(options.columns().get().each, "table");
    }
    return options.format().isPresent() ? readAs(options.format().get()) : guess();
  }

  private Trace readAs(Format format) throws IOException {
    return switch (format) {
      case NS2 -> new Ns2Reader(lines, context).read();
      case BONNMOTION ->
          DisasterAreaReader.recognises(sample.get(0))
              ? new DisasterAreaReader(lines, context).read()
              : new BonnMotionReader(context).read(lines, lines.marked3d());
      case BONNMOTION_3D -> new BonnMotionReader(context).read(lines, true);
      case ONE -> new OneReader(context).read(lines);
      case CONN -> new ConnReader(context).read(lines);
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
                          context.fault(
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
    if (ParseContext.isNumber(word) && OneReader.recognises(first, lines.peek(1))) {
      return readAs(Format.ONE);
    }
    Optional<Heading> header = header();
    // A comment such as 'time x y' may as well describe BonnMotion's groups.
    if (header.isPresent()
        && (header.get().lines() > 0 || !startAtZero() || !(allFit(3) || allFit(4)))) {
      return table(header.get());
    }
    Cells cells = Cells.of(first);
    var firstRows = new HeaderlessRows(sample.stream().map(cells::split).toList());
    if (firstRows.isContactList()) {
      return readAs(Format.HAGGLE);
    }
    if (firstRows.isSightings()) {
      return readAs(Format.SOCIOPATTERNS);
    }
    if (firstRows.isGpsLog() && firstRows.gpsColumns().isPresent()) {
      return table(firstRows.gpsColumns().get(), "table");
    }
    return bonnMotionIfClear();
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

  private Trace bonnMotionIfClear() throws IOException {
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
        context.note("the file has no #3D line, but only groups of 'time x y z' fit");
      }
      return new BonnMotionReader(context).read(lines, high, noTable ? null : layouts());
    }
    if (!flat && !high && noTable && startAtZero()) {
      return readAs(Format.BONNMOTION); // which names the line that does not fit
    }
    List<Suggestion> suggestions =
        new ArrayList<>(noTable && (flat || high) ? List.of() : layouts().all());
    // BonnMotion starts each line at time 0.
    if (flat && (noTable || startAtZero())) {
      suggestions.add(BonnMotionReader.offer(context, false));
    }
    if (high && (noTable || startAtZero())) {
      suggestions.add(BonnMotionReader.offer(context, true));
    }
    String first = ParseContext.quote(sample.get(0));
    if (suggestions.isEmpty()) {
      String formats = Stream.of(Format.values()).map(Names::choice).collect(joining(", "));
      lines.next();
      throw context.fault("%s starts no known trace; the formats are %s".formatted(first, formats));
    }
    throw unknownTable(
        "no format or columns are given, and the content does not tell what lines like "
            + first
            + " are",
        suggestions);
  }

  private AmbiguousTrace unknownTable(String problem, List<Suggestion> suggestions)
      throws IOException {
    lines.next();
    return context.doubt(problem, suggestions);
  }

  private Layouts layouts() {
    Heading heading = Heading.unknown(sample);
    List<List<String>> rows =
        sample.stream().skip(heading.lines()).map(heading.cells()::split).toList();
    boolean isHeader = heading.titles().size() == rows.get(0).size();
    return new Layouts(rows, isHeader ? heading.columns() : List.of(), context);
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
      throw context.doubt(
          "columns needs time with x and y or with lat and lon; or a and b with time, or with start and end or duration",
          layouts().all());
    }
    Heading heading = Heading.above(sample, lines.heading(), columns);
    if (heading.lines() > 0) {
      context.note(
          "the first %s passed over, as a title or header"
              .formatted(heading.lines() == 1 ? "line is" : heading.lines() + " lines are"));
    }
    return reader(heading, heading.withUnits(columns)).read(format);
  }

  private TableReader reader(Heading heading, List<Column> columns) throws IOException {
    for (int i = 0; i < heading.lines(); i++) {
      lines.next();
    }
    return new TableReader(new Table(lines, context, heading, columns), context);
  }
}
