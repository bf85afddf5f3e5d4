package org.hearsay.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs src/test/agents/Probe.java on nodes at fixed places. */
public final class Probe {
  public static final Path SOURCE = Agents.FOLDER.resolve("Probe.java");

  private static final Path JAR = Agents.jar(Agents.FOLDER, "Probe");

  private Probe() {}

  /**
   * The arguments of a run with nodes along a line. A node at "5m" listens; one at "5m send" acts.
   */
  public static Object[] arguments(Path folder, List<String> nodes, String... words)
      throws IOException {
    var yaml = new StringBuilder("duration: 2s\nprotocol: {name: probe}\ngroups:\n");
    for (int i = 0; i < nodes.size(); i++) {
      String[] node = (nodes.get(i) + " listen").split(" ", -1);
      yaml.append(
          "  n%s: {mobility: {model: fixed, positions: [[%s, 0m]]}, protocol: {act: %s}}\n"
              .formatted(i, node[0], node[1]));
    }
    Path scenario = Files.writeString(folder.resolve("probe.yaml"), yaml);
    return Hearsay.runArguments(
        scenario,
        Stream.concat(Stream.of("--agents=" + JAR), Stream.of(words)).toArray(String[]::new));
  }
}
