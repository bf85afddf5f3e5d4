package org.hearsay.experiments.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Claim;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.ReplicationSet;
import org.hearsay.experiments.plan.SeedStatistic;
import org.hearsay.experiments.plan.Units;
import org.hearsay.experiments.store.Formats;
import org.hearsay.experiments.store.ResultId;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Names;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;

/** Makes a plan. It checks the whole sweep file, and keeps the parts that were asked for. */
public final class Planner {
  private static final String BASELINE = "baseline";

  /** A row of the summary, before the columns are known. */
  private record Row(
      String experiment,
      GridPoint place,
      ReplicationSet runs,
      Map<String, SeedStatistic> derived,
      boolean beyondGrids) {}

  private final Request request;
  private final Sweep sweep;
  private final Scenarios scenarios;
  private final Measures measures;
  private final Map<String, Integer> asked;
  private final Map<String, ExperimentGrid> grids = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();

  public Planner(Request request, Scenarios scenarios, RunStore store, Map<String, Integer> asked) {
    this.request = request;
    this.scenarios = scenarios;
    this.asked = asked;
    sweep = request.sweep();
    measures = new Measures(sweep, scenarios, store);
    (sweep.experiments().isEmpty() ? Map.of("", sweep.grid()) : sweep.experiments())
        .forEach(
            (name, keys) ->
                grids.put(name, new ExperimentGrid(request, name, keys, scenarios::open)));
  }

  public Plan plan(String code) {
    refuseOversize();
    grids.values().forEach(this::addGrid);
    List<Figure> figures = new ArrayList<>();
    sweep
        .figures()
        .forEach(
            (name, written) -> {
              Figure figure =
                  new FigurePlanner(sweep, this, measures, new Styles(grids.values()), name)
                      .plan(written);
              if (asked.containsKey(Plan.FIGURE + name)) {
                figures.add(figure);
              }
            });
    List<Claim> claims = new ArrayList<>();
    sweep
        .claims()
        .forEach(
            (name, written) -> {
              Claim claim = new ClaimPlanner(sweep, this, measures).plan(name, written);
              claims.add(asked.containsKey(Plan.CLAIM + name) ? claim : claim.notRun());
            });
    addRowsBeyondGrids(figures, claims);
    refuseMoreRunsThan(rows.stream().mapToLong(row -> row.runs().count()).sum());
    var heading =
        new Plan.Heading(
            request.name(),
            sweep.title().orElse(request.name()),
            sweep.citation().orElse(""),
            sweep.notes(),
            sweep.findings(),
            sweep.untested());
    return new Plan(
        Formats.FOLDER,
        heading,
        request.view(),
        code,
        sweep.confidence(),
        asked,
        points(),
        keysBeyondGrids(),
        settings(),
        figures,
        claims);
  }

  /** Before any scenario is built, so that a slip is refused at once. */
  private void refuseOversize() {
    long points = 0;
    long runs = 0;
    for (ExperimentGrid grid : grids.values()) {
      List<Assignments> combinations = grid.points();
      points += combinations.size();
      if (points > Sweep.MOST_POINTS) {
        throw new BadInput(
            request.name() + " exceeds the limit of " + Sweep.MOST_POINTS + " points; split it");
      }
      runs +=
          combinations.stream().filter(point -> !grid.isModel(point)).count()
              * replications(Plan.GRID, grid.replications()).most();
    }
    refuseMoreRunsThan(runs);
  }

  private void refuseMoreRunsThan(long runs) {
    if (runs > Sweep.MOST_RUNS) {
      throw new BadInput(
          "%s may need %s runs, and the limit is %s; split it"
              .formatted(request.name(), runs, Sweep.MOST_RUNS));
    }
  }

  Replications replications(String part, Replications written) {
    return givenReplications(part).orElse(written);
  }

  /** From {@code --replications}. */
  Optional<Replications> givenReplications(String part) {
    return Optional.ofNullable(asked.get(part))
        .filter(count -> count > 0)
        .map(Replications.Fixed::new);
  }

  /** The experiment of this name, or else the file's own keys. */
  ExperimentGrid grid(Optional<Written> name, Origin origin) {
    if (name.isPresent()) {
      return Names.choose(name.get(), "experiment", grids);
    }
    if (sweep.grid().scenario().isEmpty()) {
      throw new BadInput(
          origin, "experiment", "is required, as the file has no scenario of its own");
    }
    return new ExperimentGrid(request, "", sweep.grid(), scenarios::open);
  }

  ExperimentGrid onlyGrid(Origin origin, String path) {
    if (grids.size() > 1) {
      throw new BadInput(
          origin, path + ".experiment", "is required. Valid: " + String.join(", ", grids.keySet()));
    }
    return grids.values().iterator().next();
  }

  private void addGrid(ExperimentGrid grid) {
    Replications rule = replications(Plan.GRID, grid.replications());
    // Copies of one input file share their runs, but are different points.
    Map<List<Object>, Assignments> seen = new HashMap<>();
    for (Assignments point : grid.points()) {
      GridPoint place = measures.place(grid, point, rule);
      ReplicationSet runs = measures.runs(place);
      Assignments same =
          seen.put(List.of(runs, measures.scenario(place).file(), point.variant()), point);
      if (same != null) {
        throw new BadInput(
            point.values().values().iterator().next().origin(),
            "vary",
            "the points '%s' and '%s' are the same scenario%s"
                .formatted(
                    same.describe(key -> key),
                    point.describe(key -> key),
                    scenarios.overruled().stream().map("; "::concat).findFirst().orElse("")));
      }
      Map<String, SeedStatistic> derived = new LinkedHashMap<>();
      if (grid.name().isEmpty()) {
        sweep.measures().forEach((name, measure) -> derived.put(name, measures.of(measure, place)));
      }
      if (rule instanceof Replications.UntilNarrow narrow) {
        derived.putIfAbsent(
            narrow.measure().asText("measure"), measures.named(narrow.measure(), place));
      }
      if (asked.containsKey(Plan.GRID)) {
        rows.add(new Row(grid.name(), place, runs, derived, false));
      }
    }
  }

  /** So that the tables hold every run that a number comes from. */
  private void addRowsBeyondGrids(List<Figure> figures, List<Claim> claims) {
    Map<ReplicationSet, String> needed = new LinkedHashMap<>();
    BiConsumer<Stream<SeedStatistic>, Function<ReplicationSet, String>> need =
        (values, experiment) ->
            values
                .flatMap(SeedStatistic::readings)
                .map(SeedStatistic.Reading::runs)
                .forEach(runs -> needed.computeIfAbsent(runs, experiment));
    need.accept(rows.stream().flatMap(row -> row.derived().values().stream()), runs -> BASELINE);
    need.accept(
        figures.stream().flatMap(Figure::values),
        runs -> asked.containsKey(Plan.GRID) ? BASELINE : measures.placeOf(runs).grid().name());
    claims.forEach(claim -> need.accept(claim.values(), runs -> Plan.CLAIM + claim.name()));
    Map<ResultId, Integer> covered = new HashMap<>();
    rows.forEach(row -> covered.merge(row.runs().result(0), row.runs().count(), Math::max));
    Map<ResultId, Integer> most = new HashMap<>();
    needed.keySet().forEach(runs -> most.merge(runs.result(0), runs.count(), Math::max));
    needed.forEach(
        (runs, experiment) -> {
          if (covered.getOrDefault(runs.result(0), 0) < runs.count()
              && runs.count() == most.getOrDefault(runs.result(0), 0)) {
            covered.put(runs.result(0), runs.count());
            rows.add(
                new Row(
                    experiment,
                    measures.placeOf(runs),
                    runs,
                    Map.of(),
                    asked.containsKey(Plan.GRID) || experiment.startsWith(Plan.CLAIM)));
          }
        });
  }

  /** Every row gets a value for each key that any row sets. */
  private List<Plan.Point> points() {
    Set<String> columns = new LinkedHashSet<>();
    rows.forEach(row -> columns.addAll(ownKeys(row).keySet()));
    columns.removeAll(Set.of(Assignments.VARIANT, Assignments.SOURCE));
    List<Plan.Point> points = new ArrayList<>();
    for (Row row : rows) {
      Map<String, Plan.Setting> keys = new LinkedHashMap<>();
      Map<String, Written> own = ownKeys(row);
      for (String key : columns) {
        // A path stays as it was written, so that the tables do not depend on where the folder
        // lies.
        scenarios
            .get(row.runs().scenario())
            .value(key)
            .filter(value -> !value.startsWith("/"))
            .or(() -> Optional.ofNullable(own.get(key)).map(Written::inline))
            .ifPresent(value -> keys.put(key, Units.setting(value)));
      }
      points.add(
          new Plan.Point(
              row.experiment(),
              row.place().keys().variant(),
              keys,
              row.runs(),
              row.derived(),
              row.beyondGrids()));
    }
    return points;
  }

  private List<String> keysBeyondGrids() {
    Set<String> keys = new LinkedHashSet<>();
    rows.forEach(row -> keys.addAll(ownKeys(row).keySet()));
    rows.stream()
        .filter(row -> !row.beyondGrids())
        .forEach(row -> keys.removeAll(ownKeys(row).keySet()));
    return List.copyOf(keys);
  }

  private static Map<String, Written> ownKeys(Row row) {
    Map<String, Written> flat = new LinkedHashMap<>();
    row.place()
        .keys()
        .values()
        .forEach((key, value) -> flat.putAll(Assignments.flatten(Map.of(key, value))));
    return flat;
  }

  private Map<String, Map<String, String>> settings() {
    Map<String, Map<String, Set<String>>> values = new LinkedHashMap<>();
    for (Row row : rows) {
      String experiment = row.experiment().startsWith(Plan.CLAIM) ? "claims" : row.experiment();
      Map<String, Set<String>> keys =
          values.computeIfAbsent(experiment, unused -> new LinkedHashMap<>());
      scenarios
          .get(row.runs().scenario())
          .keys()
          .forEach(
              (key, value) ->
                  keys.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(value));
    }
    Map<String, Map<String, String>> settings = new LinkedHashMap<>();
    values.forEach(
        (experiment, keys) ->
            keys.forEach(
                (key, taken) ->
                    settings
                        .computeIfAbsent(experiment, unused -> new LinkedHashMap<>())
                        .put(key, String.join(", ", taken))));
    return settings;
  }

  /** The keys from {@code --set} to which some planned point gives its own value. */
  public List<String> overriddenOverrides() {
    Set<String> own = new HashSet<>();
    rows.forEach(
        row ->
            row.place()
                .grid()
                .expand(row.place().keys())
                .values()
                .forEach(
                    (key, value) -> own.addAll(Assignments.flatten(Map.of(key, value)).keySet())));
    return request.overrides().stream()
        .map(assignment -> assignment.substring(0, assignment.indexOf('=')).strip())
        .filter(key -> own.stream().anyMatch(key::equalsIgnoreCase))
        .toList();
  }
}
