package org.hearsay.experiments.execution;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.Quantiles;
import org.hearsay.experiments.plan.SeedStatistic;
import org.hearsay.experiments.run.Behaviour;
import org.hearsay.experiments.run.Trial;
import org.hearsay.experiments.store.RunId;
import org.hearsay.experiments.store.StoredRun;
import org.hearsay.experiments.sweep.Scenarios;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Names;

/** Finds the faults of a sweep that only its protocols and workloads can show, before any run. */
final class Preflight {
  private final Scenarios scenarios;
  private final Behaviour behaviour;

  /** One for each pair of protocol and workload. */
  private final Map<List<Optional<String>>, Trial> trials = new HashMap<>();

  Preflight(Scenarios scenarios, Behaviour behaviour) {
    this.scenarios = scenarios;
    this.behaviour = behaviour;
  }

  /** Throws BadInput. */
  void check(Plan plan) {
    plan.simulations().forEach(this::trialOf);
    Map<String, Set<Trial>> readers = new TreeMap<>();
    // What a model gives need not be simulated too.
    Set<String> modelled = new HashSet<>();
    for (SeedStatistic.Reading reading : plan.readings().toList()) {
      if (reading.runs().analytical()) {
        modelled.add(reading.name());
      } else if (!StoredRun.isCount(reading.name())) {
        var first = new RunId(reading.runs().scenario(), reading.runs().firstSeed());
        readers.computeIfAbsent(reading.name(), unused -> new HashSet<>()).add(trialOf(first));
      }
    }
    readers.keySet().removeAll(modelled);
    readers.forEach((name, candidates) -> refuseIfUnknown(plan, name, candidates));
  }

  private static void refuseIfUnknown(Plan plan, String name, Set<Trial> candidates) {
    String stem = Quantiles.subject(name);
    if (candidates.stream().noneMatch(trial -> trial.mayReport(name) || trial.mayReport(stem))) {
      SortedSet<String> known = new TreeSet<>();
      candidates.forEach(trial -> known.addAll(trial.names()));
      throw new BadInput(
          "%s: no run can have the measure or curve '%s'; %s"
              .formatted(plan.heading().name(), stem, Names.suggest(stem, known)));
    }
  }

  private Trial trialOf(RunId run) {
    Scenarios.Checked scenario = scenarios.get(run.scenario());
    return trials.computeIfAbsent(
        List.of(scenario.value("protocol.name"), scenario.value("workload.name")),
        unused -> new Trial(scenarios.build(run.scenario()), run.seed(), behaviour));
  }
}
