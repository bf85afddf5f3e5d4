package org.hearsay.experiments.sweep;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hearsay.api.workload.Metrics;
import org.hearsay.experiments.Campaigns;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.files.Yaml;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.PlanFiles;
import org.hearsay.experiments.plan.Scale;
import org.hearsay.experiments.report.Report;
import org.hearsay.experiments.run.Behaviour;
import org.hearsay.experiments.run.Installation;
import org.hearsay.experiments.run.ProgramCompiler;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.experiments.store.RunId;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.host.Measurements;
import org.hearsay.settings.Written;

/** Plans a sweep, and fills its folder with made-up results whose statistics a test knows. */
public final class Bench {
  private static final String CODE = "0123456789abcdef";

  private final Path folder;
  private final Scenarios scenarios =
      new Scenarios(
          new Catalog(new UserCode(List.of())),
          new Behaviour(new TreeMap<>(), new TreeMap<>(), CODE),
          new ProgramCompiler(new Installation(Path.of("")), line -> {}));
  private Scale scale = Scale.QUICK;
  private String radio = "";
  private String only = "";
  private int replications;
  private List<String> overrides = List.of();

  public Bench(Path folder) {
    this.folder = folder;
  }

  public Path out() {
    return folder.resolve("out");
  }

  public Bench scale(Scale value) {
    scale = value;
    return this;
  }

  public Bench radio(String value) {
    radio = value;
    return this;
  }

  public Bench only(String part, int count) {
    only = part;
    replications = count;
    return this;
  }

  public Bench set(String assignment) {
    overrides = List.of(assignment);
    return this;
  }

  /** Of a sweep of the row of four nodes. */
  public Plan plan(String keys) {
    return plan(Yaml.read(Campaigns.sweep(folder, "sweep", keys)));
  }

  public Plan plan(Written.Section file) {
    var request = new Request("sweep", Sweep.of(file), scale, radio, replications, overrides, only);
    return new Planner(
            request, scenarios, new RunStore(out().resolve("runs"), warning -> {}), request.parts())
        .plan(CODE);
  }

  public String value(Plan.Point point, String key) {
    return scenarios.get(point.runs().scenario()).value(key).orElseThrow();
  }

  /**
   * Gives every run the metric {@code y}, and a curve {@code c} that is y at 0 and 3y at 60, and a
   * distribution {@code d_s} that is even from 0 to y. Half of its 40 frames are sent in the
   * warm-up.
   *
   * @param y from the run's {@code protocol.ttl} and seed
   */
  public Report run(String keys, ToDoubleBiFunction<Integer, Integer> y) {
    return fill(
        keys,
        (ttl, seed) -> {
          double value = y.applyAsDouble(ttl, seed);
          return Map.of(
              "metrics",
              Collections.singletonMap("y", Json.number(value)),
              "counters",
              ttl == 1 ? Map.of("rare", 2) : Map.of(),
              "network",
              Map.of("frames_sent", 40, "measured", Map.of("frames_sent", 20)),
              "series",
              Map.of(
                  "c",
                  Map.of("x", List.of(0, 60), "y", List.of(value, 3 * value)),
                  "d_s.quantiles",
                  evenlyUpTo(value)));
        });
  }

  /** Reports as a workload does, from the run's {@code protocol.ttl} and seed. */
  public interface Reporter {
    void report(Metrics metrics, int ttl, int seed);
  }

  /** Gives every run what the reporter says. */
  public Report measure(String keys, Reporter reporter) {
    return fill(
        keys,
        (ttl, seed) -> {
          var measured = new Measurements();
          reporter.report(measured, ttl, seed);
          return Map.of(
              "metrics",
              Json.numbers(measured.metrics()),
              "shares",
              measured.shares(),
              "series",
              measured.series());
        });
  }

  private Report fill(String keys, BiFunction<Integer, Integer, Map<String, Object>> sections) {
    try (var results = new ResultFolder(out(), warning -> {})) {
      Plan plan = plan(keys);
      for (; !plan.simulations().stream().allMatch(results.runs()::has); plan = plan(keys)) {
        for (RunId run :
            plan.simulations().stream().filter(id -> !results.runs().has(id)).toList()) {
          int ttl =
              Integer.parseInt(scenarios.get(run.scenario()).value("protocol.ttl").orElseThrow());
          Map<String, Object> result = new TreeMap<>(sections.apply(ttl, run.seed()));
          result.putAll(Map.of("format", 1, "digest", "made up"));
          results.runs().put(run, Json.write(result));
        }
      }
      new PlanFiles(results).save(plan);
      return Report.write(results);
    }
  }

  private static Map<String, Object> evenlyUpTo(double most) {
    List<Integer> percents = IntStream.rangeClosed(0, 100).boxed().toList();
    return Map.of(
        "x",
        percents,
        "y",
        percents.stream().map(percent -> Json.number(most * percent / 100)).toList());
  }
}
