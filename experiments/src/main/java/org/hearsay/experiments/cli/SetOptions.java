package org.hearsay.experiments.cli;

import java.util.ArrayList;
import java.util.List;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import picocli.CommandLine.Option;

/** The flag that overrides a scenario's keys. */
final class SetOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides a scenario key, as in radio.range=230m.")
  private List<String> assignments = new ArrayList<>();

  /** The scenario of this name or file, with the overrides. */
  Written.Section open(String nameOrFile) {
    return applyTo(ScenarioFiles.open(new Written.Text(nameOrFile, Origin.of("command line"))));
  }

  List<String> assignments() {
    return List.copyOf(assignments);
  }

  Written.Section applyTo(Written.Section scenario) {
    return ScenarioFiles.withAssignments(scenario, assignments);
  }

  /** A scenario's name, without folder and ending. */
  static String shortName(String nameOrFile) {
    return nameOrFile.replaceFirst("(?s).*/", "").replaceFirst("\\.(ya?ml|json)$", "");
  }
}
