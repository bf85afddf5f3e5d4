package org.hearsay.experiments.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hearsay.experiments.files.Yaml;
import org.hearsay.experiments.scenario.Radio;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Names;
import org.hearsay.settings.Written;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Reproduces a paper's figures and checks its claims.")
final class ReproduceCommand extends CampaignCommand {
  private static final String PAPERS = "papers";

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PAPER",
      description = "The name of a shipped paper, or a sweep file; default all papers.")
  private String paper = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FIGURE",
      description =
          "The name of one figure, or 'claims' to check only the claims; default everything.")
  private String only = "";

  @Override
  String defaultRadio() {
    return Names.choice(Radio.Model.WIFI);
  }

  @Override
  public Integer call() {
    if (!paper.isEmpty() && Files.isRegularFile(Path.of(paper))) {
      return run(Map.of(nameOf(Path.of(paper)), Yaml.read(Path.of(paper))), only);
    }
    List<String> shipped = ScenarioFiles.shippedNames(PAPERS);
    Map<String, Written.Section> files = new LinkedHashMap<>();
    for (String name : shipped) {
      if (paper.isEmpty() || name.equalsIgnoreCase(paper)) {
        files.put(name, Yaml.shipped(PAPERS + "/" + name + ".yaml").orElseThrow());
      }
    }
    if (files.isEmpty()) {
      throw new BadInput(
          "'%s' is neither a file nor a shipped paper; %s"
              .formatted(paper, Names.suggest(paper, shipped)));
    }
    return run(files, only);
  }
}
