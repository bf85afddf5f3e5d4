package org.hearsay.experiments.cli;

import java.util.function.Consumer;
import org.hearsay.bridge.GrpcTransport;
import org.hearsay.bridge.JniTransport;
import org.hearsay.bridge.Transport;
import org.hearsay.experiments.run.Installation;
import org.hearsay.experiments.run.ProgramCompiler;
import org.hearsay.experiments.run.ProgramLaunch;
import org.hearsay.experiments.scenario.Program;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.settings.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Runs a scenario once, and prints its metrics.")
final class RunCommand extends RunningCommand {
  enum Way {
    JNI,
    GRPC
  }

  @Option(
      names = "--transport",
      paramLabel = "jni|grpc",
      description = {
        "Whether ns-3 runs in this process (jni, the default) or in a child process (grpc). The result is the same.",
        "An ns-3 program of your own always runs in a child process."
      })
  private Way way = Way.JNI;

  @Override
  String transportName(Scenario scenario) {
    return Names.choice(scenario.program().isPresent() ? Way.GRPC : way);
  }

  @Override
  Transport transport(
      Installation installation, Scenario scenario, int seed, Consumer<String> echo) {
    if (scenario.program().isPresent()) {
      Program program = scenario.program().get();
      var compiler = new ProgramCompiler(installation, RunningCommand::tell);
      return ProgramLaunch.of(program, seed, () -> compiler.compile(program))
          .transport(installation, echo);
    }
    return way == Way.JNI
        ? new JniTransport(installation.nativeFolder())
        : new GrpcTransport(installation.nativeFolder());
  }
}
