package org.hearsay.experiments.execution;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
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
  /** All of a group's protocol keys count, as one such as a role can choose another agent. */
  private static final Pattern CHOOSES_CODE =
      Pattern.compile("(protocol|workload)\\.name|program\\.joined|groups\\..*\\.protocol\\..*");

  private static final Pattern GROUP_SIZE = Pattern.compile("groups\\..*\\.count");

  private final Scenarios scenarios;
  private final Behaviour behaviour;

  /** One for each way to combine a workload with the groups' protocols. */
  private final Map<Map<String, String>, Trial> byPlugins = new HashMap<>();

  private final Map<String, Trial> byScenario = new HashMap<>();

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
    return byScenario.computeIfAbsent(
        run.scenario(),
        id ->
            byPlugins.computeIfAbsent(
                pluginKeys(scenarios.get(id)),
                unused -> new Trial(scenarios.build(id), run.seed(), behaviour)));
  }

  /** The keys that decide which agents meet which workload. An empty group has no agents. */
  private static Map<String, String> pluginKeys(Scenarios.Checked scenario) {
    return scenario.keys().entrySet().stream()
        .filter(
            key ->
                CHOOSES_CODE.matcher(key.getKey()).matches()
                    || (GROUP_SIZE.matcher(key.getKey()).matches() && key.getValue().equals("0")))
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
