package org.hearsay.experiments.trace;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.workload.Row;
import org.hearsay.experiments.files.Text;
import org.hearsay.experiments.files.Unpacking;
import org.hearsay.experiments.trace.Column.Role;
import org.hearsay.settings.BadInput;

/** Reads a workload's table of timed events, such as requests. */
public final class EventTable {
  /** A title and remarks may stand above a header. */
  private static final int MOST_LINES_ABOVE = 20;

  private record Event(long nanos, List<String> cells, long line) {}

  private record Placed(Duration time, List<String> cells, String key, String place)
      implements Row {
    @Override
    public SettingException fault(String problem) {
      return new SettingException(key, place + ": " + problem);
    }
  }

  private final Lines lines;
  private final ParseContext context;
  private final Times times;
  private final List<Event> events = new ArrayList<>();

  private EventTable(Lines lines, ParseContext context) {
    this.lines = lines;
    this.context = context;
    times = new Times(context);
  }

  /** As {@link org.hearsay.api.workload.World#table}. Throws SettingException. */
  public static List<Row> read(String key, Path file, List<String> titles) {
    var context = new ParseContext(file.toString(), TraceOptions.NONE, Long.MAX_VALUE);
    try {
      Unpacking.check(file);
      return TraceFile.parse(
          () -> Files.newInputStream(file),
          context,
          text -> new EventTable(new Lines(text, context), context).rows(key, file, titles));
    } catch (BadInput | AmbiguousTrace e) {
      throw new SettingException(key, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new SettingException(key, "cannot read " + file + ": " + Text.reason(e));
    }
  }

  private List<Row> rows(String key, Path file, List<String> titles) throws IOException {
    if (lines.peek(0).isEmpty()) {
      throw context.fault("the file is empty");
    } else if (titles.isEmpty()) {
      readWords();
    } else {
      readColumns(titles);
    }
    context.at(0);
    long origin = times.origin();
    return events.stream()
        .sorted(Comparator.comparingLong(Event::nanos))
        .<Row>map(
            event ->
                new Placed(
                    Duration.ofNanos(event.nanos() - origin),
                    event.cells(),
                    key,
                    file + ":" + event.line()))
        .toList();
  }

  private void readWords() throws IOException {
    for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
      List<String> words = new Cells(' ').split(line);
      add(times.read(words.isEmpty() ? line : words.get(0), "s"), words.stream().skip(1).toList());
    }
  }

  private void add(long time, List<String> cells) {
    context.countRecord();
    events.add(new Event(time, cells, context.line()));
  }

  private void readColumns(List<String> wanted) throws IOException {
    List<String> sample = lines.sample();
    Heading heading = heading(sample, wanted);
    boolean titled = !heading.titles().isEmpty();
    List<Integer> places =
        IntStream.range(0, wanted.size())
            .mapToObj(i -> titled ? placeOf(wanted.get(i), heading.titles()) : i + 1)
            .toList();
    for (int line = 0; line < heading.lines(); line++) {
      lines.next();
    }
    var table =
        new Table(
            lines,
            context,
            heading,
            titled ? heading.withUnits(clocks(heading.titles())) : Column.of(Role.TIME));
    while (table.next()) {
      List<String> cells =
          places.stream()
              .map(table::at)
              .map(cell -> Normalizer.normalize(cell, Normalizer.Form.NFC))
              .toList();
      if (cells.contains("")) {
        throw context.fault(
            "the row has no " + nameOf(wanted.get(cells.indexOf(""))) + lines.cutShort());
      }
      int width = titled ? heading.titles().size() : wanted.size() + 1;
      if (!table.at(width).isEmpty()) {
        throw context.fault(
            "the row has more than %s cells; %s"
                .formatted(
                    width,
                    titled
                        ? "a decimal comma needs another delimiter, or quotes"
                        : "add a header that names the columns " + listed(wanted)));
      }
      add(table.time(table.clock(), times), cells);
    }
  }

  /** The header that has all the titles, which may be a comment; or else none. */
  private Heading heading(List<String> sample, List<String> wanted) {
    for (int line = -1; line < Math.min(sample.size(), MOST_LINES_ABOVE); line++) {
      for (Cells cells : Cells.ALL) {
        List<String> titles = cells.split(line < 0 ? lines.heading() : sample.get(line));
        List<Column> clocks = clocks(titles);
        if (clocks.stream().anyMatch(column -> column.role() != Role.SKIP)
            && wanted.stream().allMatch(one -> placeOf(one, titles) >= 0)) {
          Heading withUnits = Heading.above(sample, "", clocks);
          return withUnits.titles().equals(titles)
              ? withUnits
              : new Heading(
                  line + 1, line < 0 ? Cells.of(sample.get(0)) : cells, titles, List.of());
        }
      }
    }
    var cells = Cells.of(sample.get(0));
    if (!cells.split(sample.get(0)).stream().findFirst().orElse("").matches("[-+]?\\.?\\d.*")) {
      context.at(0);
      throw context.fault(
          "the table needs the columns %s, but begins with %s"
              .formatted(listed(wanted), ParseContext.quote(sample.get(0))));
    }
    return new Heading(0, cells, List.of(), List.of());
  }

  /** Only the columns of times and dates keep their roles. */
  private static List<Column> clocks(List<String> titles) {
    return titles.stream()
        .map(Column::titled)
        .map(
            column ->
                column.role() == Role.TIME || column.role() == Role.DATE ? column : Column.SKIPPED)
        .toList();
  }

  /** The column of the first alternative that the header has, or -1. */
  private int placeOf(String alternatives, List<String> titles) {
    for (String name : alternatives.split("\\|", -1)) {
      int[] places =
          IntStream.range(0, titles.size())
              .filter(
                  place ->
                      plain(titles.get(place))
                          .matches(Pattern.quote(plain(name)) + "(id|no|number)?"))
              .toArray();
      if (places.length > 1) {
        throw context.fault("two columns could be the " + nameOf(alternatives) + "; rename one");
      } else if (places.length == 1) {
        return places[0];
      }
    }
    return -1;
  }

  private static String plain(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }

  private static String nameOf(String alternatives) {
    return alternatives.replaceFirst("\\|.*", "");
  }

  private static String listed(List<String> wanted) {
    return wanted.stream().map(EventTable::nameOf).collect(joining(", ", "time, ", ""));
  }
}
