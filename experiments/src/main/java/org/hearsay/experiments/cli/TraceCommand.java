package org.hearsay.experiments.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.bridge.JniTransport;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.run.Installation;
import org.hearsay.experiments.trace.Ns3Positions;
import org.hearsay.experiments.trace.Trace;
import org.hearsay.experiments.trace.TraceFile;
import org.hearsay.experiments.trace.TraceSummary;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Summarises a movement trace, or shows where ns-3 has its nodes at a time.")
final class TraceCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "ns-2 movement, BonnMotion, SUMO FCD XML or the ONE's format; plain or gzip.")
  private Path file;

  @Option(names = "--at", paramLabel = "TIME", description = "As in 90s or 2min; 90 is seconds.")
  private @Nullable String at;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  private record Moment(@Key Duration at) {}

  @Override
  public Integer call() {
    Optional<Duration> time = Optional.ofNullable(at).map(TraceCommand::parse);
    Trace trace = TraceFile.read(file);
    if (time.isPresent()) {
      printPlaces(trace, time.get());
    } else {
      printSummary(trace);
    }
    out().flush();
    return 0;
  }

  /** Times in traces are plain seconds, so they are here too. */
  private static Duration parse(String text) {
    String quantity = text.matches(".*[\\d.]") ? text + "s" : text;
    var written = Written.Section.of("at", new Written.Text(quantity, Origin.of("--at")));
    return Binder.bind(Moment.class, written, "").at();
  }

  private void printPlaces(Trace trace, Duration time) {
    trace.notes().forEach(note -> System.err.println("hearsay: note: " + note));
    List<Ns3Positions.Place> places =
        Ns3Positions.at(trace, time, new JniTransport(Installation.current().nativeFolder()));
    if (json) {
      out().print(Json.write(Map.of("nodes", places)));
      return;
    }
    out().printf("%-16s %-8s %14s %14s\n", "id", "present", "x", "y");
    for (Ns3Positions.Place node : places) {
      String present = node.present() ? "yes" : "no";
      out().printf("%-16s %-8s %14.3f %14.3f\n", node.id(), present, node.x(), node.y());
    }
  }

  private void printSummary(Trace trace) {
    TraceSummary summary = TraceSummary.of(trace);
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    figures.put("format", trace.format());
    figures.put("nodes", trace.nodes().size());
    figures.put("nodes_coming_late", summary.late());
    figures.put("nodes_leaving", summary.leaving());
    figures.put("waypoints", summary.waypoints());
    figures.put("jumps", summary.jumps());
    figures.put("start_s", Json.number(summary.firstPresent()));
    figures.put("end_s", summary.end());
    figures.put("min_x_m", summary.minX());
    figures.put("max_x_m", summary.maxX());
    figures.put("min_y_m", summary.minY());
    figures.put("max_y_m", summary.maxY());
    figures.put("top_speed_m_per_s", summary.topSpeed());
    if (json) {
      figures.put("notes", trace.notes());
      out().print(Json.write(figures));
      return;
    }
    figures.forEach((name, value) -> out().printf("%-20s %s\n", name, plain(value)));
    trace.notes().forEach(note -> out().printf("%-20s %s\n", "note", note));
  }

  private static String plain(@Nullable Object value) {
    return value instanceof Double number
        ? BigDecimal.valueOf(number)
            .setScale(3, RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString()
        : Objects.toString(value, "never");
  }
}
