package org.hearsay.experiments.cli;

import org.hearsay.experiments.run.Installation;
import picocli.CommandLine.Command;

@Command(description = "Checks the installation, and says what is missing and how to get it.")
final class DoctorCommand extends Subcommand {
  @Override
  public Integer call() {
    return new Doctor(Installation.current(), out()).examine() ? 0 : Main.FAILED;
  }
}
