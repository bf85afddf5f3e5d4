package org.hearsay.experiments.cli;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hearsay.bridge.Conversation;
import org.hearsay.bridge.Supervisor;
import org.hearsay.bridge.Transport;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.output.Outputs;
import org.hearsay.experiments.run.Installation;
import org.hearsay.experiments.run.Result;
import org.hearsay.experiments.run.Run;
import org.hearsay.experiments.run.SpeedNotes;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Observer;
import org.hearsay.settings.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code run} and {@code serve} share: all but the way to ns-3. */
abstract class RunningCommand extends Subcommand {
  private final long startedAt = System.nanoTime();

  @Parameters(
      paramLabel = "SCENARIO",
      description = "A YAML file, or the name of a shipped scenario.")
  private String scenarioName;

  @Mixin private final SetOptions overrides = new SetOptions();
  @Mixin private final AgentOptions agents = new AgentOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The random seed, from 0 to 2147483647; default 1.")
  private @Nullable Integer chosenSeed;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = {
        "The folder for result.json, the replay and the files that the output keys ask for.",
        "With a replay or such files the default is results/SCENARIO-seedN; otherwise nothing is written."
      })
  private @Nullable Path folder;

  @Option(names = "--replay", description = "Writes replay.html, a page that plays the run.")
  private boolean replay;

  @Option(
      names = "--json",
      description = "Prints the whole result as JSON, in place of the summary.")
  private boolean json;

  @Option(names = "--log", description = "Shows what agents log, with time and node.")
  private boolean log;

  @Option(names = "--quiet", description = "Shows no progress.")
  private boolean quiet;

  @Mixin private final TimeoutOption timeout = new TimeoutOption();

  abstract String transportName(Scenario scenario);

  /** {@code echo} is for the lines that an ns-3 program prints. */
  abstract Transport transport(
      Installation installation, Scenario scenario, int seed, Consumer<String> echo);

  static void tell(String line) {
    System.err.println("hearsay: " + line);
  }

  @Override
  public final Integer call() {
    Optional<StoredProgramRun> stored = StoredProgramRun.find(scenarioName);
    int seed =
        Optional.ofNullable(chosenSeed).or(() -> stored.map(StoredProgramRun::seed)).orElse(1);
    if (seed < 0) {
      throw new BadInput("--seed " + seed + ": a seed is from 0 to " + Integer.MAX_VALUE);
    }
    Optional<Duration> patience = timeout.patience();
    UserCode code = agents.load();
    var scenario = new Scenario(overrides.open(scenarioName), new Catalog(code));
    scenario.notes().forEach(note -> tell("note: " + note));
    Installation installation = Installation.current();
    Optional<StoredProgramRun> repeated =
        stored.filter(run -> run.seed() == seed && overrides.assignments().isEmpty());
    repeated.ifPresent(run -> run.requireSameFiles(scenario));
    Transport transport =
        transport(installation, scenario, seed, quiet ? line -> {} : System.err::println);
    Path into =
        folder != null
            ? folder
            : Path.of("results", SetOptions.shortName(scenarioName) + "-seed" + seed);
    boolean writes = folder != null || replay || scenario.settings().output().any();
    Optional<Path> file = writes ? Optional.of(resultFileIn(into)) : Optional.empty();
    var run = new Run(scenario, seed);
    if (log) {
      run.observe(new Log());
    }
    // Hash the code while ns-3 starts. By the end of the run a rebuild may have changed the files.
    var fingerprint = CompletableFuture.supplyAsync(() -> installation.code(code));
    var outputs = new AtomicReference<@Nullable Outputs>();
    String title = SetOptions.shortName(scenarioName) + ", seed " + seed;
    run.prepareWith(settled -> outputs.set(new Outputs(settled, replay, title, into, run)));
    try {
      Conversation.Ending ending;
      long end = scenario.settings().duration().toSeconds();
      try (var progress = new Progress("simulated s", end, !quiet && !log)) {
        ending =
            run.execute(
                transport, new Supervisor(patience, nanos -> progress.show(nanos / 1_000_000_000)));
        progress.finish();
      }
      Result result = run.result(ending, transportName(scenario), fingerprint.join(), startedAt);
      publish(result, file);
      if (!quiet) {
        SpeedNotes.of(result, installation).forEach(note -> tell("note: " + note));
      }
      repeated
          .flatMap(earlier -> earlier.differenceFrom(ending))
          .ifPresent(text -> tell("warning: " + text));
      requireNonNull(outputs.get()).finish(whole -> tell("wrote " + whole));
    } finally {
      Optional.ofNullable(outputs.get()).ifPresent(Outputs::close);
    }
    return 0;
  }

  private void publish(Result result, Optional<Path> file) {
    String stored = json || file.isPresent() ? result.toJson() : "";
    // First, so that a full disk does not lose the figures.
    out().print(json ? stored : result.toText());
    out().flush();
    result.warnings().forEach(warning -> tell("warning: " + warning.text()));
    file.ifPresent(target -> PendingFile.write(target, stored));
  }

  /** Finds out now, and not after the run, that the folder cannot be written. */
  private static Path resultFileIn(Path folder) {
    Path file = folder.resolve("result.json");
    try {
      new PendingFile(file).close();
    } catch (UncheckedIOException e) {
      throw new BadInput("--out: " + e.getMessage(), e);
    }
    return file;
  }

  private static final class Log implements Observer {
    @Override
    public void logged(long time, int node, Supplier<String> line) {
      System.err.println(Observer.logLine(time, node, line.get()));
    }
  }
}
