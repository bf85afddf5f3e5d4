package org.hearsay.experiments.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hearsay.bridge.RunFailed;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.PlanFiles;
import org.hearsay.experiments.plan.ReplicationSet;
import org.hearsay.experiments.run.Behaviour;
import org.hearsay.experiments.run.Installation;
import org.hearsay.experiments.run.ProgramCompiler;
import org.hearsay.experiments.scenario.Program;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.experiments.store.RunId;
import org.hearsay.experiments.sweep.Planner;
import org.hearsay.experiments.sweep.Request;
import org.hearsay.experiments.sweep.Scenarios;

/** Plans a sweep, and makes the runs that its folder lacks. It keeps no state but the folder. */
public final class Campaign {
  /** Where a campaign tells of its progress. */
  public interface Console {
    void say(String message);

    /** A round of runs begins, or with 0 the last one has ended. */
    void expect(int runs);

    void finishedOne();
  }

  /**
   * How runs are made.
   *
   * @param jobs runs at once; 0 for the backend's default
   * @param sbatch options for {@code sbatch}; empty for the local backend
   */
  public record Execution(int jobs, Optional<SbatchOptions> sbatch, String timeout) {}

  private final Request request;
  private final ResultFolder folder;
  private final UserCode agents;
  private final Execution execution;
  private final Console console;
  private final Behaviour behaviour;
  private final String code;
  private final ProgramCompiler compiler;
  private final Scenarios scenarios;
  private final RunCommands commands;
  private final Map<RunId, Integer> failures = new LinkedHashMap<>();
  private final Set<ReplicationSet> modelled = new HashSet<>();

  public Campaign(
      Request request, ResultFolder folder, UserCode agents, Execution execution, Console console) {
    this.request = request;
    this.folder = folder;
    this.agents = agents;
    this.execution = execution;
    this.console = console;
    Installation installation = Installation.current();
    behaviour = installation.behaviour(agents);
    code = behaviour.ofAll();
    compiler = new ProgramCompiler(installation, console::say);
    scenarios = new Scenarios(new Catalog(agents), behaviour, compiler);
    commands =
        new RunCommands(
            installation.launcher(),
            folder,
            agents.isEmpty() ? Optional.empty() : Optional.of(folder.agents(agents)),
            installation.code(agents).fingerprint(),
            execution.timeout());
  }

  /** Checks the whole file. Nothing is written before this has passed. */
  public void check() {
    var planner = new Planner(request, scenarios, folder.runs(), request.parts());
    Plan plan = planner.plan(code);
    List<RunId> missing = missing(plan);
    if (!missing.isEmpty()) {
      new Preflight(scenarios, behaviour).check(plan);
      sourcesToProvide(missing).forEach(compiler::compile);
      Optional<Plan> earlier = new PlanFiles(folder).plan(request.name(), request.view());
      Reuse.obstacles(plan, missing, earlier, folder.runs()).forEach(console::say);
    }
    scenarios.notes().forEach(text -> console.say("note: " + text));
    scenarios.overruled().forEach(text -> console.say("warning: " + text));
    planner
        .overriddenOverrides()
        .forEach(
            key ->
                console.say(
                    "--set " + key + " does not apply to points that set this key themselves"));
  }

  private Plan plan(Map<String, Integer> parts) {
    return new Planner(request, scenarios, folder.runs(), parts).plan(code);
  }

  private List<RunId> missing(Plan plan) {
    return plan.simulations().stream()
        .filter(run -> !folder.runs().has(run) && !failures.containsKey(run))
        .toList();
  }

  /** Says how many runs there are to make and, if asked, what they will cost. */
  public String forecast(boolean withCost) {
    Plan plan = plan(request.parts());
    List<RunId> missing = missing(plan);
    int all = plan.simulations().size();
    String counts =
        "%s: %s runs, of which %s are stored and %s to do"
            .formatted(request.name(), all, all - missing.size(), missing.size());
    if (!withCost || missing.isEmpty()) {
      return counts;
    }
    writeInputs(missing);
    console.say(
        "timing the start of a few runs, to estimate the core-hours of all " + missing.size());
    OptionalDouble seconds = Forecast.estimate(missing, scenarios, commands, localJobs());
    return counts
        + (seconds.isEmpty()
            ? "; no sample ran, so their cost is unknown"
            : "; expect roughly %s core-hours"
                .formatted(
                    BigDecimal.valueOf(seconds.getAsDouble() / 3600)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString()));
  }

  private int localJobs() {
    int cores = Runtime.getRuntime().availableProcessors();
    return execution.jobs() > 0 && execution.sbatch().isEmpty() ? execution.jobs() : cores;
  }

  /** The folder gets each executable, so that the nodes of a cluster need no compiler. */
  private Stream<Program> sourcesToProvide(List<RunId> runs) {
    return runs.stream()
        .map(RunId::scenario)
        .distinct()
        .flatMap(id -> scenarios.get(id).program().stream())
        .filter(
            program ->
                program.source().isPresent()
                    && !Files.isExecutable(folder.program(compiler.nameOf(program))));
  }

  private void writeInputs(List<RunId> runs) {
    folder.prepare();
    sourcesToProvide(runs).forEach(program -> folder.addProgram(compiler.compile(program)));
    commands.agents().ifPresent(jar -> ResultFolder.ensure(jar, agents.toJar()));
    runs.stream()
        .map(RunId::scenario)
        .distinct()
        .forEach(
            id ->
                ResultFolder.ensure(folder.scenario(id), scenarios.get(id).file().getBytes(UTF_8)));
  }

  /**
   * Goes on in rounds, as a rule for replications may ask for more. Returns the failed runs'
   * statuses.
   */
  public Collection<Integer> run() {
    folder.prepare();
    // The number of runs can depend on the model's values.
    folder.locks().exclusively(() -> planWithModel(request.parts()));
    while (true) {
      Plan plan = plan(request.parts());
      List<RunId> missing = missing(plan);
      if (missing.isEmpty()) {
        return List.copyOf(failures.values());
      }
      make(plan, missing);
    }
  }

  private void make(Plan plan, List<RunId> runs) {
    // So that `hearsay report` can show a running or killed campaign.
    folder.locks().exclusively(this::savePlan);
    writeInputs(runs);
    Backend backend =
        execution
            .sbatch()
            .<Backend>map(
                options -> new SlurmBackend(commands, execution.jobs(), options, console::say))
            .orElseGet(() -> new LocalBackend(commands, localJobs()));
    console.expect(runs.size());
    try {
      backend.run(runs, (run, status) -> ended(plan, run, status));
    } finally {
      console.expect(0);
    }
  }

  /**
   * Stores the plan, with the parts that earlier commands asked for. The caller holds the folder's
   * lock.
   */
  public Plan savePlan() {
    Map<String, Integer> parts = new TreeMap<>();
    new PlanFiles(folder)
        .plan(request.name(), request.view())
        .filter(earlier -> earlier.code().equals(code) && earlier.view().equals(request.view()))
        .ifPresent(earlier -> parts.putAll(earlier.asked()));
    parts.putAll(request.parts());
    Plan plan = planWithModel(parts);
    new PlanFiles(folder).save(plan);
    return plan;
  }

  /** Stores the model's values anew, because the model is no part of a run's key. */
  private Plan planWithModel(Map<String, Integer> parts) {
    Plan plan = plan(parts);
    List<ReplicationSet> unknown =
        plan.points().stream()
            .map(Plan.Point::runs)
            .filter(ReplicationSet::analytical)
            .filter(modelled::add)
            .toList();
    if (!unknown.isEmpty()) {
      console.say("evaluating the analytical model at " + unknown.size() + " of the points");
    }
    unknown.forEach(runs -> folder.runs().put(runs.result(0), scenarios.model(runs.scenario())));
    return plan;
  }

  private void ended(Plan plan, RunId run, int status) {
    Path log = folder.log(run);
    if (folder.runs().has(run)) {
      if (log.toFile().length() == 0) {
        ResultFolder.delete(log);
      }
    } else if (status == RunWorker.OUTDATED) {
      throw new RunFailed(
          "Hearsay was rebuilt, or an input file changed, while the campaign ran,"
              + " or a node has other code than this machine; start the campaign again");
    } else {
      failures.put(run, status);
      console.say(
          "the run at %s failed (%s)\n%s  log: %s\n  repeat it with: %s"
              .formatted(
                  describe(plan, run),
                  status == Backend.LOST ? "Slurm ended it each time" : "exit status " + status,
                  RunLog.excerpt(log),
                  log,
                  commands.repeat(run)));
    }
    console.finishedOne();
  }

  private static String describe(Plan plan, RunId run) {
    Stream<String> point =
        plan.points().stream()
            .filter(known -> known.runs().scenario().equals(run.scenario()))
            .limit(1)
            .flatMap(
                known ->
                    Stream.concat(
                        Stream.of(known.experiment(), known.variant()),
                        known.keys().entrySet().stream()
                            .map(
                                key ->
                                    key.getKey()
                                        + " "
                                        + key.getValue().text()
                                        + key.getValue().unit())));
    return Stream.concat(point, Stream.of("seed " + run.seed()))
        .filter(part -> !part.isEmpty())
        .collect(joining(", "));
  }
}
