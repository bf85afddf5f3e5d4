package org.hearsay.experiments;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs src/test/agents/Load.java. By default node 0 sends to node 1, 50 m away, ten times. */
public final class Load {
  public static final Path JAR =
      Agents.jar(
          Agents.FOLDER,
          "Load",
          "Gauged",
          "Survey",
          "Pings",
          "Turnover",
          "Wrapper",
          "Quitter",
          "Doubter");

  private Load() {}

  public static Object[] arguments(String... words) {
    return Hearsay.runArguments(Agents.FOLDER.resolve("load.yaml"), with(words, "--agents=" + JAR));
  }

  public static JsonNode run(String... words) {
    return Hearsay.exec(arguments(words)).json();
  }

  public static String[] with(String[] words, String... more) {
    return Stream.concat(Stream.of(words), Stream.of(more)).toArray(String[]::new);
  }

  /** The setting that puts the nodes along a line, at these metres. */
  public static String at(double... metres) {
    return Arrays.stream(metres)
        .mapToObj(x -> "[" + x + "m, 0m]")
        .collect(joining(", ", "groups.peers.mobility.positions=[", "]"));
  }

  /** The setting that has the nodes follow these lines of an ns-2 trace. */
  public static String following(Path folder, String trace) throws IOException {
    Path file = Files.writeString(folder.resolve("nodes.ns2"), trace);
    return "groups.peers.mobility={model: trace, file: " + file + "}";
  }

  public static long count(JsonNode result, String counter) {
    return result.required("counters").path(counter).asLong();
  }

  public static List<String> warnings(JsonNode result) {
    return result.required("warnings").findValuesAsText("kind");
  }
}
