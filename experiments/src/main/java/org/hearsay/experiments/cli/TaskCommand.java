package org.hearsay.experiments.cli;

import java.nio.file.Path;
import org.hearsay.experiments.execution.RunWorker;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.experiments.store.RunId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    hidden = true,
    description = "Makes one run of a campaign. Campaigns start this themselves.")
final class TaskCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DIR")
  private Path root;

  @Parameters(index = "1", paramLabel = "SCENARIO")
  private String scenario;

  @Parameters(index = "2", paramLabel = "SEED")
  private int seed;

  @Mixin private final AgentOptions agents = new AgentOptions();
  @Mixin private final TimeoutOption timeout = new TimeoutOption();

  @Option(names = "--parent", paramLabel = "PID", description = "Ends when this process does.")
  private @Nullable Long parent;

  @Option(names = "--build", paramLabel = "HASH", description = "The code that it must run on.")
  private String build = "";

  @Option(names = "--pilot", description = "Prints the run's projected cost, and stores nothing.")
  private boolean pilot;

  @Override
  public Integer call() {
    if (parent != null) {
      RunWorker.endWithParent(parent);
    }
    try (var folder = new ResultFolder(root, new CampaignConsole(false)::say)) {
      var task =
          new RunWorker(
              folder, new RunId(scenario, seed), agents.load(), build, timeout.patience());
      return pilot ? task.sample(out()) : task.store();
    }
  }
}
