package org.hearsay.experiments.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import org.hearsay.experiments.scenario.Network;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Envelope;
import org.hearsay.host.Motion;
import org.hearsay.host.Port;
import org.hearsay.host.Simulator;
import org.hearsay.host.Step;

/** Writes what each node did and saw, as one JSON object to a line. */
final class EventLog implements Output {
  private record Line(long time, String text) {}

  private static final String TIME = "{\"time\":";

  private final Path target;
  private final LineFile file;

  /** Drops that were found after later lines had been written. */
  private final List<Line> late = new ArrayList<>();

  private long latest;
  private final List<String> networks;
  private final List<String> services;

  EventLog(Path folder, Scenario scenario) {
    networks = scenario.networks().all().stream().map(Network::name).toList();
    services = List.copyOf(scenario.settings().services().keySet());
    target = folder.resolve("events.jsonl");
    file = new LineFile(target);
  }

  private void add(long time, int node, String event, String details) {
    String head = TIME + LineFile.seconds(time) + ",\"node\":" + node;
    String line = head + ",\"event\":\"" + event + '"' + details + '}';
    if (time < latest) {
      late.add(new Line(time, line));
    } else {
      latest = time;
      file.add(line);
    }
  }

  private static String field(String name, Object value) {
    return ",\"" + name + "\":" + value;
  }

  /** Such names need no escapes. */
  private String where(Port port) {
    return field("network", '"' + networks.get(port.network()) + '"')
        + (port.service() == 0
            ? ""
            : field("service", '"' + services.get(port.service() - 1) + '"'));
  }

  @Override
  public boolean followsFates() {
    return true;
  }

  @Override
  public void step(Step step) {
    Envelope envelope = step.envelope();
    var details = new StringBuilder();
    if (envelope.id() != 0) {
      details.append(field("id", envelope.id()));
    }
    details.append(field("type", '"' + MessageTypes.of(envelope.message()) + '"'));
    if (step.kind() != Step.Kind.SEND) {
      details.append(field("from", envelope.from().node()));
    }
    if (envelope.destination() != Simulator.BROADCAST) {
      details.append(field("to", envelope.destination()));
    }
    details.append(field("bytes", envelope.bytes())).append(where(step.at()));
    if (!step.cause().isEmpty()) {
      details.append(field("cause", '"' + step.cause() + '"'));
    }
    add(step.time(), step.at().node(), step.kind().word(), details.toString());
  }

  @Override
  public void presence(long time, int node, boolean present) {
    add(time, node, present ? "present" : "absent", "");
  }

  @Override
  public void moved(long time, int node, Motion motion) {
    String place = field("x", motion.x()) + field("y", motion.y());
    add(time, node, "move", place + field("vx", motion.vx()) + field("vy", motion.vy()));
  }

  @Override
  public void logged(long time, int node, Supplier<String> line) {
    var text = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(line.get(), text);
    add(time, node, "log", field("text", text.append('"')));
  }

  @Override
  public List<Path> finish() {
    if (late.isEmpty()) {
      return List.of(file.complete());
    }
    late.sort(Comparator.comparingLong(Line::time));
    Queue<Line> waiting = new ArrayDeque<>(late);
    try (var merged = new LineFile(target)) {
      file.reread(
          line -> {
            while (!waiting.isEmpty() && waiting.element().time() < timeOf(line)) {
              merged.add(waiting.remove().text());
            }
            merged.add(line);
          });
      return List.of(merged.complete());
    }
  }

  private static long timeOf(String line) {
    return Long.parseLong(line.substring(TIME.length(), line.indexOf(',')).replace(".", ""));
  }

  @Override
  public void close() {
    file.close();
  }
}
