package org.hearsay.experiments.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.hearsay.experiments.scenario.Network;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Motion;
import org.hearsay.host.Port;
import org.hearsay.host.Simulator;

/** Writes what each node did and saw, as one JSON object to a line. */
final class EventLog implements Output {
  private final LineFile file;

  private final List<String> networks;
  private final List<String> services;

  EventLog(Path folder, Scenario scenario) {
    networks = scenario.networks().all().stream().map(Network::name).toList();
    services = List.copyOf(scenario.settings().services().keySet());
    file = new LineFile(folder.resolve("events.jsonl"));
  }

  private void add(long time, int node, String event, String details) {
    String head = "{\"time\":" + LineFile.seconds(time) + ",\"node\":" + node;
    file.add(head + ",\"event\":\"" + event + '"' + details + '}');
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
  public void sent(long time, Port from, int destination, int bytes) {
    String to = destination == Simulator.BROADCAST ? "" : field("to", destination);
    add(time, from.node(), "send", to + field("bytes", bytes) + where(from));
  }

  @Override
  public void received(long time, Port at, int sender, int bytes) {
    add(time, at.node(), "receive", field("from", sender) + field("bytes", bytes) + where(at));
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
    return List.of(file.complete());
  }

  @Override
  public void close() {
    file.close();
  }
}
