package org.hearsay.experiments.sweep;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hearsay.experiments.plan.Claim;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Judgement;
import org.hearsay.experiments.plan.ReplicationSet;
import org.hearsay.experiments.plan.SeedStatistic;
import org.hearsay.experiments.plan.Source;
import org.hearsay.experiments.plan.Statistics;
import org.hearsay.experiments.plan.Verdict;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Written;

/** Works out which runs a measure at a point comes from. */
final class Measures {
  private static final int DEEPEST = 8;

  private final Sweep sweep;
  private final Scenarios scenarios;
  private final RunStore store;
  private final Statistics statistics;
  private final Map<ReplicationSet, GridPoint> places = new LinkedHashMap<>();

  Measures(Sweep sweep, Scenarios scenarios, RunStore store) {
    this.sweep = sweep;
    this.scenarios = scenarios;
    this.store = store;
    statistics = new Statistics(store, sweep.confidence());
  }

  /** Settles the number of replications, as far as the stored runs allow. */
  GridPoint place(ExperimentGrid grid, Assignments keys, Replications rule) {
    int count =
        rule.count(
            (measure, first) -> estimate(measure, new GridPoint(grid, keys, first, rule.looks())));
    return new GridPoint(grid, keys, count, rule.looks());
  }

  /** Empty until every run that it needs is stored. */
  private Optional<Estimate> estimate(Written measure, GridPoint point) {
    SeedStatistic value = named(measure, point);
    return value.readings().allMatch(this::isStored)
        ? Optional.of(statistics.of(value))
        : Optional.empty();
  }

  /** Empty until every run that it needs is stored. */
  Optional<Verdict> verdict(Claim.Check check) {
    return check.values().flatMap(SeedStatistic::readings).allMatch(this::isStored)
        ? Optional.of(Judgement.of(check, statistics).verdict())
        : Optional.empty();
  }

  /** A mistyped name is never stored, so it asks for no more runs. */
  private boolean isStored(SeedStatistic.Reading reading) {
    return reading.runs().results().stream()
        .map(store::find)
        .allMatch(run -> run.filter(reading::isIn).isPresent());
  }

  Scenarios.Checked scenario(GridPoint place) {
    try {
      return scenarios.check(place.scenario());
    } catch (BadInput e) {
      String point = place.keys().describe(key -> key);
      throw point.isEmpty() ? e : new BadInput(e.getMessage() + "\n  at the point " + point, e);
    }
  }

  ReplicationSet runs(GridPoint place) {
    Scenarios.Checked scenario = scenario(place);
    ReplicationSet runs =
        place.isModel()
            ? ReplicationSet.predicted(scenario.id())
            : new ReplicationSet(
                scenario.id(),
                scenario
                    .value("radio.model")
                    .map(model -> Source.valueOf(model.toUpperCase(Locale.ROOT)))
                    .orElse(Source.PROGRAM),
                sweep.seed(),
                place.replications(),
                place.looks());
    places.putIfAbsent(runs, place);
    return runs;
  }

  /** Where these runs were first asked for. */
  GridPoint placeOf(ReplicationSet runs) {
    return requireNonNull(places.get(runs));
  }

  SeedStatistic named(Written name, GridPoint place) {
    return named(name, place, 0);
  }

  private SeedStatistic named(Written written, GridPoint place, int depth) {
    String name = written.asText("measure");
    if (depth > DEEPEST) {
      throw new BadInput(
          written.origin(),
          "measures",
          "'" + name + "' is defined through itself, or through more than " + DEEPEST + " others");
    }
    return sweep.measures().entrySet().stream()
        .filter(derived -> derived.getKey().equalsIgnoreCase(name))
        .findFirst()
        .map(derived -> of(derived.getValue(), place, depth + 1))
        .orElseGet(() -> new SeedStatistic.Metric(runs(place), name));
  }

  SeedStatistic of(Sweep.Measure measure, GridPoint place) {
    return of(measure, place, 0);
  }

  private SeedStatistic of(Sweep.Measure measure, GridPoint place, int depth) {
    SeedStatistic value = uncompared(measure, place, depth);
    if (measure.baseline().isEmpty()) {
      return value;
    }
    GridPoint baseline = place.with(measure.baseline().get().entries());
    return new SeedStatistic.Compared(
        measure.compare().orElse(SeedStatistic.Comparison.DIFFERENCE),
        value,
        uncompared(measure, baseline, depth));
  }

  private SeedStatistic uncompared(Sweep.Measure measure, GridPoint place, int depth) {
    SeedStatistic value =
        measure
            .measure()
            .map(name -> named(name, place, depth))
            .orElseGet(
                () ->
                    new SeedStatistic.CurveMean(
                        runs(place), measure.curve().orElseThrow(), measure.from(), measure.to()));
    return measure
        .per()
        .<SeedStatistic>map(per -> SeedStatistic.Compared.ratio(value, named(per, place, depth)))
        .orElse(value);
  }
}
