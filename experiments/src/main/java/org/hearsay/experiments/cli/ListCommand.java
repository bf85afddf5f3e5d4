package org.hearsay.experiments.cli;

import org.hearsay.experiments.agents.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Lists protocols, workloads and every key, with type, unit and default.")
final class ListCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description =
          "Lists only the keys of this protocol or workload, or with 'scenario' the general ones.")
  private @Nullable String name;

  @Option(
      names = "--markdown",
      description = "Prints all keys in Markdown, as the reference page of the manual.")
  private boolean markdown;

  @Mixin private final AgentOptions agents = new AgentOptions();

  @Override
  public Integer call() {
    var reference = new Reference(new Catalog(agents.load()));
    if (markdown) {
      out().print(reference.toMarkdown());
    } else {
      out().print(name == null ? reference.toText() : reference.toText(name));
    }
    return 0;
  }
}
