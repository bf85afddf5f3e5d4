package org.hearsay.bridge;

import java.nio.file.Path;
import java.time.Duration;
import org.hearsay.settings.BadInput;
import org.jspecify.annotations.Nullable;

/** Runs Hearsay's own ns-3 program as a child process. */
public final class GrpcTransport implements Transport {
  private static final int BAD_INPUT = 2;

  private final Path program;
  private @Nullable ChildServer server;
  private @Nullable Ns3Process process;

  public GrpcTransport(Path nativeFolder) {
    program = nativeFolder.resolve("hearsay-ns3");
  }

  @Override
  public void start(Conversation conversation) {
    server = new ChildServer(conversation);
    boolean userWantsLog = System.getenv("NS_LOG") != null;
    var started =
        new Ns3Process(
            server.admit(new ProcessBuilder(program.toString(), server.address)),
            Duration.ZERO,
            userWantsLog ? System.err::println : line -> {});
    started.onExit(
        status ->
            conversation.fail(
                status == BAD_INPUT
                    ? new BadInput(started.lastOutput().replace("hearsay: ", ""))
                    : new RunFailed(
                        "ns-3 " + Ns3Process.describe(status) + " before the run's end")));
    process = started;
  }

  @Override
  public String lastOutput() {
    return process == null ? "" : process.lastOutput();
  }

  @Override
  public void close() {
    if (process != null) {
      process.kill();
    }
    if (server != null) {
      server.close();
    }
  }
}
