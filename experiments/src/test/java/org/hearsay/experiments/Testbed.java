package org.hearsay.experiments;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;

/**
 * Runs src/test/programs/testbed.cc as the researcher's own ns-3 program. By default it has four
 * nodes in a line, 50 m apart, and node 0 sends to node 1 ten times.
 */
public final class Testbed {
  public static final Path FILES = Hearsay.CHECKOUT.resolve("experiments/src/test/programs");
  public static final Path SOURCE = FILES.resolve("testbed.cc");
  public static final Path SCENARIO = FILES.resolve("testbed.yaml");

  private Testbed() {}

  /** The setting that gives the program these arguments, as in {@code layout: wire}. */
  public static String args(String arguments) {
    return "program.args={" + arguments + "}";
  }

  public static Object[] arguments(String... words) {
    return Hearsay.runArguments(SCENARIO, Load.with(words, "--agents=" + Load.JAR));
  }

  public static Hearsay.Exit exec(String... words) {
    return Hearsay.exec(arguments(words));
  }

  public static JsonNode run(String... words) {
    return exec(words).json();
  }

  /** Lays the program over a shipped scenario. */
  public static Hearsay.Exit under(String scenario, String arguments, String... words) {
    String[] program = {"program.source=" + SOURCE, args(arguments)};
    return Hearsay.exec(Hearsay.runArguments(scenario, Load.with(program, words)));
  }

  /** The compiled program, which any run of it has made. */
  public static Path executable() {
    return Path.of(run("duration=1s").at("/provenance/program/command/0").asText());
  }
}
