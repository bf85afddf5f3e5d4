package org.hearsay.experiments.cli;

import org.hearsay.experiments.run.Installation;
import picocli.CommandLine.Command;

@Command(description = "Checks the installation, and names what is missing and the cure.")
final class DoctorCommand extends Subcommand {
  @Override
  public Integer call() {
    return new Doctor(Installation.current(), out()).examine() ? 0 : Main.FAILED;
  }
}
