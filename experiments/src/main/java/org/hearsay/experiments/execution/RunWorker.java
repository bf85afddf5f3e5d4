package org.hearsay.experiments.execution;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.hearsay.bridge.Conversation;
import org.hearsay.bridge.ExitGuard;
import org.hearsay.bridge.JniTransport;
import org.hearsay.bridge.Supervisor;
import org.hearsay.bridge.Transport;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.run.Installation;
import org.hearsay.experiments.run.ProgramCompiler;
import org.hearsay.experiments.run.ProgramLaunch;
import org.hearsay.experiments.run.Result;
import org.hearsay.experiments.run.Run;
import org.hearsay.experiments.scenario.Program;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.experiments.store.RunId;
import org.hearsay.experiments.store.ScenarioKey;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;

/** Makes one run of a campaign in this process, and stores it. */
public final class RunWorker {
  /** The exit status if code or input files are no longer those that the campaign began with. */
  public static final int OUTDATED = 3;

  private static final Duration WATCH = Duration.ofMillis(200);

  private final long startedAt = System.nanoTime();
  private final ResultFolder folder;
  private final RunId id;
  private final UserCode agents;
  private final String build;
  private final Optional<Duration> timeout;
  private final Installation installation = Installation.current();

  /** {@code build} is the fingerprint that the code had when the campaign began. */
  public RunWorker(
      ResultFolder folder, RunId id, UserCode agents, String build, Optional<Duration> timeout) {
    this.build = build;
    this.folder = folder;
    this.id = id;
    this.agents = agents;
    this.timeout = timeout;
  }

  /**
   * Ends this process once it has another parent, which is how it shows that the first was killed.
   */
  public static void endWithParent(long parent) {
    var watch =
        new Thread(
            () -> {
              while (ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L)
                  == parent) {
                Processes.pause(WATCH);
              }
              ExitGuard.exit(1);
            },
            "parent watch");
    watch.setDaemon(true);
    watch.start();
  }

  /** Returns the exit status. */
  public int store() {
    return run(share -> {}, result -> folder.runs().put(id, result.toJson()));
  }

  /** Prints the processor seconds that the run would take, and ends the process. */
  public int sample(PrintWriter out) {
    var pilot = new Pilot(out);
    return run(pilot, result -> pilot.finish());
  }

  private static boolean fits(ScenarioKey key, Scenario scenario) {
    return scenario.settingsHash().startsWith(key.settings())
        && scenario.inputsHash().startsWith(key.inputs());
  }

  /** Progress gets the share of the simulated time that has passed. */
  private int run(DoubleConsumer progress, Consumer<Result> finished) {
    Installation.Code code = installation.code(agents);
    var scenario =
        new Scenario(
            ScenarioFiles.open(
                new Written.Text(folder.scenario(id.scenario()).toString(), Origin.of("campaign"))),
            new Catalog(agents));
    if (!code.fingerprint().equals(build)
        || ScenarioKey.parse(id.scenario()).filter(key -> fits(key, scenario)).isEmpty()) {
      System.err.println("hearsay: the code or an input file is not what the campaign began with");
      return OUTDATED;
    }
    double end = (double) scenario.settings().duration().toNanos();
    Transport transport =
        scenario
            .program()
            .map(this::start)
            .orElseGet(() -> new JniTransport(installation.nativeFolder()));
    var run = new Run(scenario, id.seed());
    Conversation.Ending ending =
        run.execute(transport, new Supervisor(timeout, nanos -> progress.accept(nanos / end)));
    finished.accept(
        run.result(ending, scenario.program().isEmpty() ? "jni" : "grpc", code, startedAt));
    return 0;
  }

  /** What the program prints goes into the run's log. */
  private Transport start(Program program) {
    var compiler = new ProgramCompiler(installation, line -> {});
    Supplier<Path> compiled =
        () ->
            Optional.of(folder.program(compiler.nameOf(program)).toAbsolutePath())
                .filter(Files::isExecutable)
                .orElseGet(() -> compiler.compile(program));
    return ProgramLaunch.of(program, id.seed(), compiled)
        .transport(installation, System.err::println);
  }
}
