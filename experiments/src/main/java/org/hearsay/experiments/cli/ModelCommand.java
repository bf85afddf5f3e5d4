package org.hearsay.experiments.cli;

import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.run.ModelRun;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.settings.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Prints what the protocol's analytical model predicts for a scenario, without simulating.")
final class ModelCommand extends Subcommand {
  @Parameters(
      paramLabel = "SCENARIO",
      description = "A YAML file, or the name of a shipped scenario.")
  private String name = "";

  @Mixin private SetOptions overrides = new SetOptions();
  @Mixin private final AgentOptions agents = new AgentOptions();

  @Option(names = "--json", description = "Prints JSON, with the curves.")
  private boolean json;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description =
          "Gives up if the model has not converged after this many iterations; default ${DEFAULT-VALUE}.")
  private int mostIterations = ModelRun.MOST_ITERATIONS;

  @Override
  public Integer call() {
    if (mostIterations < 1) {
      throw new BadInput("--max-iterations must be at least 1");
    }
    var catalog = new Catalog(agents.load());
    ModelRun prediction =
        ModelRun.of(new Scenario(overrides.open(name), catalog), catalog, mostIterations);
    for (String warning : prediction.warnings()) {
      System.err.println("hearsay: outside the model's assumptions: " + warning);
    }
    if (json) {
      out().print(prediction.toJson());
    } else {
      prediction.metrics().forEach((metric, value) -> out().printf("%-32s %.4f%n", metric, value));
    }
    return 0;
  }
}
