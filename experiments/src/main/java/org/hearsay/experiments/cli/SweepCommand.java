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

@Command(description = "Runs a sweep file's campaign, or resumes it, and writes its report.")
final class SweepCommand extends CampaignCommand {
  @Parameters(paramLabel = "FILE", description = "A sweep file, or a shipped name.")
  private Path file;

  @Option(
      names = "--only",
      paramLabel = "FIGURE|claims",
      description = "Runs what one figure needs, or the claims.")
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
