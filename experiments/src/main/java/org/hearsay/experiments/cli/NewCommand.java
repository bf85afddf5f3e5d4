package org.hearsay.experiments.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.run.Installation;
import org.hearsay.settings.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Creates a folder with a protocol for you to edit, a scenario, a sweep and a test.")
final class NewCommand extends Subcommand {
  @Parameters(paramLabel = "NAME", description = "The folder to make, and the protocol's name.")
  private Path folder;

  @Option(
      names = "--from",
      paramLabel = "PROTOCOL",
      description = "The shipped protocol that yours extends; default none.")
  private String from = Starter.NONE;

  @Option(
      names = "--program",
      description = "Also writes an ns-3 program in C++, which builds the network.")
  private boolean withProgram;

  @Override
  public Integer call() {
    var catalog = new Catalog(new UserCode(List.of()));
    Starter.write(folder, from, withProgram, catalog).forEach(out()::println);
    out().flush();
    try {
      MavenRepository.ofUser().install(Installation.current());
    } catch (UncheckedIOException | BadInput e) {
      System.err.println(
          "hearsay: "
              + e.getMessage()
              + ". Only Maven and IDEs need this; see `hearsay maven --help`.");
    }
    System.err.printf(
        "Next:%n  hearsay run %1$s/scenario.yaml --agents %1$s%n  hearsay sweep %1$s/sweep.yaml%n",
        folder);
    return 0;
  }
}
