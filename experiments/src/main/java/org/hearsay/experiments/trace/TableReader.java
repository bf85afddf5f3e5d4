package org.hearsay.experiments.trace;

import static java.util.stream.Collectors.toSet;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hearsay.experiments.trace.Column.Role;

/** Makes a trace of a table: of places, of contacts, or of SUMO's steps. */
final class TableReader {
  private final Table table;
  private final ParseContext context;

  TableReader(Table table, ParseContext context) {
    this.table = table;
    this.context = context;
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
    return placed ? places(format) : new ContactRows(table, context).read(format);
  }

  private Trace places(String format) throws IOException {
    boolean metres = table.has(Role.X, Role.Y);
    if (!metres) {
      context.declareDegrees();
    } else if (Units.METRES.containsKey(table.unit(Role.X))) {
      context.assume(TraceOptions.Coordinates.METRES);
    }
    Optional<Layouts> withId = table.has(Role.ID) ? Optional.empty() : Optional.of(table.layouts());
    if (withId.isPresent() && table.has(Role.UNKNOWN)) {
      throw table.doubt("no column is known as the id", withId.get().ofPlaces());
    }
    var times = new Times(context);
    var logs = new SampledTracks(context);
    LongSet instants = new LongOpenHashSet();
    long rows = 0;
    for (; table.next(); rows++) {
      long time = table.time(table.clock(), times);
      logs.add(
          table.has(Role.ID) ? table.id(Role.ID) : "0",
          time,
          table.coordinate(metres ? Role.X : Role.LON),
          table.coordinate(metres ? Role.Y : Role.LAT));
      if (!table.has(Role.ID)) {
        instants.add(time);
      }
    }
    if (withId.isPresent() && rows > 0 && 2L * instants.size() <= rows) {
      throw context.doubt(
          "most times have several rows, but no column is the id", withId.get().ofPlaces());
    }
    return context.finish(format, logs.movers(times.origin()));
  }

  /** What SUMO's xml2csv makes of floating car data. */
  Trace steps(List<String> titles) throws IOException {
    var steps = new SumoSteps(context);
    List<String> kinds =
        SumoSteps.KINDS.stream().filter(kind -> titles.contains(kind + "_id")).toList();
    while (table.next()) {
      Function<String, String> cell = title -> table.at(titles.indexOf(title));
      String time = cell.apply("timestep_time");
      if (time.isEmpty() && kinds.stream().allMatch(kind -> cell.apply(kind + "_id").isEmpty())) {
        continue; // what was in the element metadata
      }
      steps.begin(time.contains(":") ? time : table.decimal(time));
      for (String kind : kinds) {
        if (!cell.apply(kind + "_id").isEmpty()) {
          steps.add(
              kind,
              cell.apply(kind + "_id"),
              context.coordinate(table.decimal(cell.apply(kind + "_x")), "x"),
              context.coordinate(table.decimal(cell.apply(kind + "_y")), "y"),
              cell.apply(kind + "_speed").replace(',', '.'));
        }
      }
    }
    return steps.finish("SUMO FCD as a table", false);
  }
}
