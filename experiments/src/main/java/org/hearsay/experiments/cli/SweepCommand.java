package org.hearsay.experiments.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.hearsay.experiments.files.Yaml;
import org.hearsay.settings.Written;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Makes the runs of a sweep file that are not yet stored, and writes its report.")
final class SweepCommand extends CampaignCommand {
  @Parameters(paramLabel = "FILE", description = "A sweep file, or the name of a shipped sweep.")
  private Path file;

  @Option(
      names = "--only",
      paramLabel = "FIGURE|claims",
      description = "Makes only the runs that one figure needs, or that the claims need.")
  private String only = "";

  @Override
  String defaultRadio() {
    return "";
  }

  @Override
  public Integer call() {
    boolean isName = !Files.isRegularFile(file) && file.toString().matches("[\\w-]+");
    Optional<Written.Section> shipped =
        isName ? Yaml.shipped("sweeps/" + file + ".yaml") : Optional.empty();
    return run(Map.of(nameOf(file), shipped.orElseGet(() -> Yaml.read(file))), only);
  }
}
