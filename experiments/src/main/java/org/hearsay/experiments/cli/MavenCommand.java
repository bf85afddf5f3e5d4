package org.hearsay.experiments.cli;

import java.nio.file.Path;
import org.hearsay.experiments.run.Installation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Puts the API, the test kit and the protocols where Maven and IDEs find them.")
final class MavenCommand extends Subcommand {
  @Option(
      names = "--into",
      paramLabel = "FOLDER",
      description =
          "A Maven repository; default the one in ~/.m2/settings.xml, or ~/.m2/repository.")
  private @Nullable Path into;

  @Override
  public Integer call() {
    var repository = into == null ? MavenRepository.ofUser() : new MavenRepository(into);
    repository.install(Installation.current());
    out().println("org.hearsay " + Installation.version() + " is in " + repository.folder());
    return 0;
  }
}
