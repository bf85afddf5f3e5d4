package org.hearsay.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hearsay.experiments.agents.UserCode;
import picocli.CommandLine.Option;

/** The flag that adds a researcher's own protocols and workloads. */
final class AgentOptions {
  @Option(
      names = "--agents",
      paramLabel = "PATH",
      description = "Your protocols and workloads: a .java file, a folder or a jar.")
  private List<Path> paths = new ArrayList<>();

  UserCode load() {
    return loadWith(List.of());
  }

  /** Loads the code of {@code --agents} together with the code that a sweep file names. */
  UserCode loadWith(List<Path> others) {
    return new UserCode(Stream.concat(others.stream(), paths.stream()).distinct().toList());
  }
}
