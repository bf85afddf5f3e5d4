package org.hearsay.experiments.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hearsay.cosim.v1.OwnProgram;
import org.hearsay.experiments.scenario.OwnNodes;
import org.hearsay.experiments.scenario.Program;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Warning;

/** Finds what keeps the run of an ns-3 program from following its scenario and seed. */
final class ProgramWarnings {
  private ProgramWarnings() {}

  /** {@code begunAt} is in milliseconds of the wall clock. */
  static List<Warning> of(Scenario scenario, long seed, long begunAt) {
    Program program = scenario.program().orElseThrow();
    OwnNodes nodes = scenario.ownNodes().orElseThrow();
    List<Warning> warnings = new ArrayList<>();
    if (nodes.knowledge() != OwnNodes.Knowledge.DEVICES) {
      if (scenario.settings().energy().enabled()) {
        warnings.add(
            new Warning(
                Warning.WITHOUT_EFFECT,
                "energy.enabled: the ns-3 program's copy of the module cannot measure energy; copy ns3-module again"));
      }
      return warnings;
    }
    OwnProgram told = nodes.program();
    if (program.isNamed() && told.getRngRun() == seed + ProgramLaunch.UNREAD) {
      warnings.add(
          new Warning(
              "arguments_unread",
              "program.args may have no effect, as the ns-3 program has not passed its arguments to CommandLine::Parse"));
    } else if (told.getRngRun() != seed) {
      warnings.add(
          new Warning(
              "rng_run_differs",
              "the ns-3 program's RngRun is not the seed, so ns-3 may draw the same numbers under every seed, and confidence intervals may be too narrow; "
                  + (program.isNamed()
                      ? "leave RngRun to Hearsay"
                      : "start it with --RngRun=SEED")));
    }
    if (program.isNamed()) {
      unlisted(program, told, begunAt)
          .forEach(
              file ->
                  warnings.add(
                      new Warning(
                          "unlisted_input",
                          "the run seems to depend on %s, but a campaign would not notice if that changed; add it to program.inputs"
                              .formatted(file))));
    }
    return warnings;
  }

  /** The executable behind a wrapper, and files that arguments name and the run has not written. */
  private static Stream<Path> unlisted(Program program, OwnProgram told, long begunAt) {
    Stream<String> executable =
        told.getWordsList().stream()
            .limit(program.source().isPresent() ? 0 : 1)
            .map(word -> word.toStringUtf8());
    Stream<String> named =
        Stream.concat(
            program.command().stream().map(word -> word.replaceFirst("^-[^=]*=", "")),
            program.args().values().stream());
    List<Path> listed = program.files().values().stream().map(file -> real(file.toFile())).toList();
    return Stream.concat(executable, named)
        .map(
            word ->
                word.startsWith("/")
                    ? new File(word)
                    : new File(program.directory().toFile(), word))
        .filter(file -> file.isFile() && file.lastModified() < begunAt)
        .map(ProgramWarnings::real)
        .filter(file -> !listed.contains(file))
        .distinct();
  }

  private static Path real(File file) {
    try {
      return file.toPath().toRealPath();
    } catch (IOException gone) {
      return file.toPath();
    }
  }
}
