package org.hearsay.experiments.cli;

import org.hearsay.bridge.GrpcTransport;
import org.hearsay.bridge.JniTransport;
import org.hearsay.bridge.Transport;
import org.hearsay.experiments.run.Installation;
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
      description = "ns-3 in this process (default), or as a child. The result is the same.")
  private Way way = Way.JNI;

  @Override
  String transportName() {
    return Names.choice(way);
  }

  @Override
  Transport transport(Installation installation) {
    return way == Way.JNI
        ? new JniTransport(installation.nativeFolder())
        : new GrpcTransport(installation.nativeFolder());
  }
}
