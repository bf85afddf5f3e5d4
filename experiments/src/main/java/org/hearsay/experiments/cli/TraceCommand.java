package org.hearsay.experiments.cli;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hearsay.api.Key;
import org.hearsay.bridge.JniTransport;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.run.Installation;
import org.hearsay.experiments.trace.ContactSummary;
import org.hearsay.experiments.trace.Ns3Positions;
import org.hearsay.experiments.trace.Trace;
import org.hearsay.experiments.trace.TraceFile;
import org.hearsay.experiments.trace.TraceOptions;
import org.hearsay.experiments.trace.TraceSummary;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Summarises a trace, or shows its nodes' positions or links at a given time.")
final class TraceCommand extends Subcommand {
  private static final int MOST_IDS_SHOWN = 20;

  @Parameters(
      paramLabel = "FILE",
      description = "A trace of movement or of contacts, which may be compressed with gzip.")
  private Path file;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      description =
          "Shows the positions or links at this time, as in 90s or 2min. A plain number is seconds.")
  private @Nullable String at;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "The file's format: ns2, bonnmotion, bonnmotion-3d, sumo, gpx, one, table, haggle, sociopatterns or conn; default auto, which detects it.")
  private String format = Binder.OFF;

  @Option(
      names = "--columns",
      paramLabel = "NAMES",
      description =
          "What a table's columns hold, in order, as in time,id,x,y; default auto, which reads the header.")
  private String columns = Binder.OFF;

  @Option(
      names = "--coordinates",
      paramLabel = "metres|lon-lat|lat-lon",
      description = "Whether x and y are metres or degrees, and in which order; default auto.")
  private String coordinates = Binder.OFF;

  @Option(
      names = "--max-gap",
      paramLabel = "TIME",
      description =
          "Makes a node absent between two of its samples that are more than this time apart.")
  private String maxGap = Binder.OFF;

  @Option(
      names = "--scan-period",
      paramLabel = "TIME",
      description =
          "The time between two scans, in a trace of which nodes each scan saw; default auto, which infers it.")
  private String scanPeriod = Binder.OFF;

  private record Moment(@Key Duration at) {}

  @Override
  public Integer call() {
    Optional<Duration> time = Optional.ofNullable(at).map(TraceCommand::parse);
    Trace trace = TraceFile.read(file, options());
    if (time.isEmpty()) {
      printSummary(trace);
    } else {
      trace.notes().forEach(note -> System.err.println("hearsay: note: " + note));
      if (trace.contacts().isPresent()) {
        printLinks(trace, time.get());
      } else {
        printPlaces(trace, time.get());
      }
    }
    out().flush();
    return 0;
  }

  /** Times in traces are plain seconds, so they are here too. */
  private static String withUnit(String time) {
    return time.matches(".*[\\d.]") ? time + "s" : time;
  }

  private static Duration parse(String text) {
    var written = Written.Section.of("at", new Written.Text(withUnit(text), Origin.of("--at")));
    return Binder.bind(Moment.class, written, "").at();
  }

  private TraceOptions options() {
    Map<String, Written> keys = new TreeMap<>();
    Map.of(
            "format",
            format,
            "columns",
            columns,
            "coordinates",
            coordinates,
            "max_gap",
            withUnit(maxGap),
            "scan_period",
            withUnit(scanPeriod))
        .forEach(
            (key, text) ->
                keys.put(key, new Written.Text(text, Origin.of("--" + key.replace('_', '-')))));
    return Binder.bind(TraceOptions.class, new Written.Section(keys, Origin.of("trace")), "");
  }

  private static Map<String, @Nullable Object> whatItIs(Trace trace) {
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    figures.put("format", trace.format());
    if (!trace.columns().isEmpty()) {
      figures.put("columns", trace.columns());
    }
    return figures;
  }

  private static List<String> ids(Trace trace) {
    return trace.nodes().stream().map(Trace.Mover::id).toList();
  }

  private void printLinks(Trace trace, Duration time) {
    List<String> ids = ids(trace);
    List<List<Integer>> links = ContactSummary.linksAt(trace, time);
    if (json) {
      Map<String, @Nullable Object> answer = whatItIs(trace);
      answer.put(
          "nodes",
          IntStream.range(0, ids.size())
              .mapToObj(
                  node -> new TreeMap<>(Map.of("node", node, "id", ids.get(node), "present", true)))
              .toList());
      answer.put(
          "links", links.stream().map(link -> link.stream().map(ids::get).toList()).toList());
      out().print(Json.write(answer));
      return;
    }
    for (List<Integer> link : links) {
      int a = link.get(0);
      int b = link.get(1);
      out().printf("%s - %s  (nodes %s and %s)\n", ids.get(a), ids.get(b), a, b);
    }
  }

  private void printPlaces(Trace trace, Duration time) {
    List<Ns3Positions.Place> places =
        Ns3Positions.at(trace, time, new JniTransport(Installation.current().nativeFolder()));
    if (json) {
      Map<String, @Nullable Object> answer = whatItIs(trace);
      answer.put("nodes", places);
      out().print(Json.write(answer));
      return;
    }
    out().printf("%-16s %-8s %14s %14s %6s\n", "id", "present", "x", "y", "node");
    for (Ns3Positions.Place node : places) {
      String present = node.present() ? "yes" : "no";
      out()
          .printf(
              "%-16s %-8s %14.3f %14.3f %6d\n",
              node.id(), present, node.x(), node.y(), node.node());
    }
  }

  private static void addContacts(Trace trace, Map<String, @Nullable Object> figures) {
    ContactSummary summary = ContactSummary.of(trace.contacts().orElseThrow());
    figures.put("contacts", summary.contacts());
    figures.put("pairs", summary.pairs());
    figures.put("start_s", Json.number(summary.start()));
    figures.put("end_s", (double) trace.end().toNanos() / 1e9);
    figures.put("contact_length_s", ContactSummary.quantiles(summary.lengths()));
    figures.put("contact_gap_s", ContactSummary.quantiles(summary.gaps()));
  }

  private static void addMovement(Trace trace, Map<String, @Nullable Object> figures) {
    TraceSummary summary = TraceSummary.of(trace);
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
  }

  private void printSummary(Trace trace) {
    Map<String, @Nullable Object> figures = whatItIs(trace);
    figures.put("nodes", trace.nodes().size());
    if (trace.contacts().isPresent()) {
      addContacts(trace, figures);
    } else {
      addMovement(trace, figures);
    }
    figures.put("ids", json ? ids(trace) : numbering(ids(trace)));
    if (json) {
      figures.put("notes", trace.notes());
      out().print(Json.write(figures));
      return;
    }
    figures.forEach((name, value) -> out().printf("%-20s %s\n", name, plain(value)));
    trace.notes().forEach(note -> out().printf("%-20s %s\n", "note", note));
  }

  /** Which id became which node. */
  private static String numbering(List<String> ids) {
    if (IntStream.range(0, ids.size()).allMatch(node -> ids.get(node).equals("" + node))) {
      return "the nodes' numbers";
    }
    return IntStream.range(0, Math.min(ids.size(), MOST_IDS_SHOWN))
            .mapToObj(node -> ids.get(node) + " is node " + node)
            .collect(joining(", "))
        + (ids.size() > MOST_IDS_SHOWN ? ", and so on; --json lists all" : "");
  }

  private static String plain(@Nullable Object value) {
    if (value instanceof Map<?, ?> quantiles) {
      return quantiles.isEmpty()
          ? "none"
          : quantiles.entrySet().stream()
              .map(part -> part.getKey() + " " + plain(part.getValue()))
              .collect(joining(", "));
    }
    return value instanceof Double number
        ? BigDecimal.valueOf(number)
            .setScale(3, RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString()
        : Objects.toString(value, "never");
  }
}
