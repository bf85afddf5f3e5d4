package org.hearsay.experiments.trace;

import static java.util.stream.Collectors.toSet;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hearsay.experiments.trace.Column.Role;

/** Makes a trace of a table: of places, of contacts, or of SUMO's steps. */
final class TableReader {
  private static final long SOCIOPATTERNS_WINDOW = Duration.ofSeconds(20).toNanos();

  private final Table table;
  private final Reading reading;
  private final Times times;

  TableReader(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
    times = new Times(reading);
  }

  /** Whether these columns are enough for a trace. */
  static boolean suffice(List<Column> columns) {
    Set<Role> roles = columns.stream().map(Column::role).collect(toSet());
    boolean timed = roles.contains(Role.TIME) || roles.contains(Role.DATE);
    boolean placed =
        roles.containsAll(List.of(Role.X, Role.Y))
            || roles.containsAll(List.of(Role.LAT, Role.LON));
    return (timed && placed)
        || (roles.containsAll(List.of(Role.A, Role.B)) && (timed || roles.contains(Role.START)));
  }

  Trace read(String format) throws IOException {
    boolean placed = table.has(Role.X, Role.Y) || table.has(Role.LAT, Role.LON);
    return placed ? places(format) : contacts(format);
  }

  private Role clock() {
    return table.has(Role.TIME) ? Role.TIME : Role.DATE;
  }

  private Trace places(String format) throws IOException {
    boolean metres = table.has(Role.X, Role.Y);
    if (!metres) {
      reading.declareDegrees();
    }
    if (!table.has(Role.ID) && table.has(Role.UNKNOWN)) {
      throw reading.fault(
          "no column is known as the id; name it, or confirm a single node, with --columns or mobility.columns, from: "
              + table.described());
    }
    var logs = new Logs(reading);
    LongSet instants = new LongOpenHashSet();
    long rows = 0;
    for (; table.next(); rows++) {
      long time = table.time(clock(), times);
      logs.add(
          table.has(Role.ID) ? table.text(Role.ID) : "0",
          time,
          table.coordinate(metres ? Role.X : Role.LON),
          table.coordinate(metres ? Role.Y : Role.LAT));
      if (!table.has(Role.ID)) {
        instants.add(time);
      }
    }
    if (!table.has(Role.ID) && rows > 0 && 2L * instants.size() <= rows) {
      throw reading.fault(
          "most times have several rows, but no column is the id; name it with --columns or mobility.columns");
    }
    return reading.finish(format, logs.movers(times.origin()));
  }

  private Trace contacts(String format) throws IOException {
    var contacts = new ContactList(reading);
    Role from = table.has(Role.START) ? Role.START : clock();
    boolean sightings = !table.has(Role.END) && !table.has(Role.DURATION);
    if (sightings && (from == Role.START || table.has(Role.UNKNOWN))) {
      throw reading.fault(
          "the contacts have no column that is known as their end or duration; name one, or confirm that each row is a sighting, with --columns or mobility.columns, from: "
              + table.described());
    }
    LongSet instants = new LongOpenHashSet();
    while (table.next()) {
      reading.countRecord();
      long start = table.time(from, times);
      long end = start;
      if (sightings) {
        instants.add(start);
      } else if (table.has(Role.END)) {
        end = table.time(Role.END, times);
      } else {
        end +=
            Math.min(
                times.span(table.decimal(table.text(Role.DURATION)), table.unit(Role.DURATION)),
                Limits.SECONDS * 1_000_000_000);
      }
      contacts.add(
          contacts.numberOf(table.text(Role.A)), contacts.numberOf(table.text(Role.B)), start, end);
    }
    return contacts.finish(
        format, times.origin(), sightings ? window(instants.longStream().sorted().toArray()) : 0);
  }

  /** A sighting stands for the time since the scan before. */
  private long window(long[] scans) {
    long window =
        IntStream.range(1, scans.length)
            .mapToLong(i -> scans[i] - scans[i - 1])
            .min()
            .orElse(SOCIOPATTERNS_WINDOW);
    if (window > SOCIOPATTERNS_WINDOW
        && !reading.allows(TraceOptions.Format.TABLE)
        && reading.options().columns().isEmpty()) {
      window = SOCIOPATTERNS_WINDOW;
    }
    reading.note(
        "each row is a contact during the %s s before its time"
            .formatted(BigDecimal.valueOf(window, 9).stripTrailingZeros().toPlainString()));
    return window;
  }

  /** What SUMO's xml2csv makes of floating car data. */
  Trace steps(List<String> titles) throws IOException {
    var steps = new Steps(reading);
    List<String> kinds =
        Steps.KINDS.stream().filter(kind -> titles.contains(kind + "_id")).toList();
    while (table.next()) {
      Function<String, String> cell = title -> table.at(titles.indexOf(title));
      steps.begin(table.decimal(cell.apply("timestep_time")));
      for (String kind : kinds) {
        if (!cell.apply(kind + "_id").isEmpty()) {
          steps.add(
              kind,
              cell.apply(kind + "_id"),
              reading.coordinate(table.decimal(cell.apply(kind + "_x")), "x"),
              reading.coordinate(table.decimal(cell.apply(kind + "_y")), "y"),
              cell.apply(kind + "_speed").replace(',', '.'));
        }
      }
    }
    return steps.finish("SUMO FCD as a table", false);
  }
}
