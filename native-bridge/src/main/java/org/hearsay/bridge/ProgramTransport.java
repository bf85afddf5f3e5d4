package org.hearsay.bridge;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.hearsay.settings.BadInput;
import org.jspecify.annotations.Nullable;

/** Starts a researcher's own ns-3 program, which connects back. */
public final class ProgramTransport implements Transport {
  /** For a program that has been told of a failure to say its last words and exit. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  /** The keeper needs only a moment, unless the machine is overloaded. */
  private static final Duration KEEPER_NOTICE = Duration.ofSeconds(10);

  /** How ns-3's CommandLine begins its complaints, in any release. */
  private static final String COMPLAINT = "Invalid (command-line argument|argument value).*";

  private static final String WAITING = "hearsay: waiting up to ";

  private final ProcessBuilder command;
  private final Consumer<String> echo;
  private final AtomicReference<@Nullable String> complaint = new AtomicReference<>();
  private @Nullable ChildServer server;
  private @Nullable Ns3Process process;

  /** {@code echo} gets each line that the program prints. */
  public ProgramTransport(Path nativeFolder, ProcessBuilder program, Consumer<String> echo) {
    List<String> words = new ArrayList<>(program.command());
    words.add(0, nativeFolder.resolve("hearsay-keeper").toString());
    command = program.command(words);
    this.echo = echo;
  }

  @Override
  public void start(Conversation conversation) {
    var started = new ChildServer(conversation);
    server = started;
    started.admit(command).environment().put("HEARSAY_PARENT", started.address);
    process =
        new Ns3Process(command, KEEPER_NOTICE, line -> read(line, started.address, conversation));
    process.onExit(status -> conversation.fail(explain(status, conversation)));
  }

  private void read(String line, String address, Conversation conversation) {
    if (line.matches(COMPLAINT)) {
      complaint.compareAndSet(null, line);
    }
    if (line.startsWith(WAITING) && !line.endsWith(address)) {
      conversation.fail(
          new BadInput(
              "program.command: its copy of the module can only wait for `hearsay serve`; copy ns3-module again, and rebuild it"));
    }
    if (!line.startsWith("hearsay: ")) { // the module's messages come over the contract too
      echo.accept(line);
    }
  }

  private RuntimeException explain(int status, Conversation conversation) {
    if (conversation.greeted()) {
      return new RunFailed(
          "the ns-3 program %s at %s s of simulated time, before the scenario's end"
              .formatted(Ns3Process.describe(status), conversation.simulatedNanos() / 1e9));
    }
    if (complaint.get() != null) {
      return new BadInput("program.args: the ns-3 program says: " + complaint.get());
    }
    return new RunFailed(
        "the ns-3 program %s before it installed agents%s"
            .formatted(
                Ns3Process.describe(status),
                status == 0 ? "; it has to call HearsayHelper::Install" : ""));
  }

  @Override
  public void awaitEnd(Optional<Duration> timeout) {
    OptionalInt status =
        process == null
            ? OptionalInt.of(0)
            : process.awaitExit(timeout.orElse(Duration.ofMillis(Long.MAX_VALUE)));
    if (status.orElse(1) != 0) {
      throw new RunFailed(
          "after the scenario's end, the ns-3 program "
              + (status.isEmpty()
                  ? "did not exit within --timeout"
                  : Ns3Process.describe(status.getAsInt())));
    }
  }

  @Override
  public String silenceBeforeGreeting() {
    return "the ns-3 program did not call HearsayHelper::Install";
  }

  @Override
  public String lastOutput() {
    return process == null ? "" : process.lastOutput().indent(2).stripTrailing();
  }

  @Override
  public void close() {
    if (process != null) {
      var unused = process.awaitExit(GRACE);
      process.kill();
    }
    if (server != null) {
      server.close();
    }
  }
}
