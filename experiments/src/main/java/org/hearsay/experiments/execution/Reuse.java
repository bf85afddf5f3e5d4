package org.hearsay.experiments.execution;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.store.RunId;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.experiments.store.ScenarioKey;

/** Says why runs that a folder holds do not serve a plan. */
final class Reuse {
  private static final int MOST_KEYS = 6;

  /** What a stored run must share with a missing one to be its earlier form. */
  private record Kin(String settings, int seed) {
    static Optional<Kin> of(RunId run) {
      return ScenarioKey.parse(run.scenario()).map(key -> new Kin(key.settings(), run.seed()));
    }
  }

  private Reuse() {}

  /** The earlier plan is the last one of this campaign, radio and scale. */
  static List<String> obstacles(
      Plan plan, List<RunId> missing, Optional<Plan> earlier, RunStore store) {
    Map<Kin, List<ScenarioKey>> stored = new HashMap<>();
    store
        .listed()
        .forEach(
            run ->
                Kin.of(run)
                    .ifPresent(
                        kin ->
                            stored
                                .computeIfAbsent(kin, unused -> new ArrayList<>())
                                .add(key(run))));
    Map<String, Integer> reasons = new TreeMap<>();
    for (RunId run : missing) {
      stored.getOrDefault(Kin.of(run).orElseThrow(), List.of()).stream()
          .map(old -> changes(old, key(run)))
          .min(Comparator.comparingInt(List::size))
          .filter(changes -> !changes.isEmpty())
          .ifPresent(
              changes ->
                  reasons.merge(String.join(" and ", changes) + " changed", 1, Integer::sum));
    }
    earlier.ifPresent(last -> countAbandoned(last, plan, store, reasons));
    return reasons.entrySet().stream()
        .map(
            reason ->
                "%s stored runs are not reused: %s".formatted(reason.getValue(), reason.getKey()))
        .toList();
  }

  private static ScenarioKey key(RunId run) {
    return ScenarioKey.parse(run.scenario()).orElseThrow();
  }

  private static List<String> changes(ScenarioKey old, ScenarioKey now) {
    return Stream.of(
            old.inputs().equals(now.inputs()) ? "" : "an input file",
            old.agents().equals(now.agents()) ? "" : "the code of the protocol or workload",
            old.hearsay().equals(now.hearsay()) ? "" : "Hearsay or ns-3")
        .filter(change -> !change.isEmpty())
        .toList();
  }

  private static void countAbandoned(
      Plan last, Plan plan, RunStore store, Map<String, Integer> reasons) {
    Set<Optional<Kin>> wanted =
        plan.simulations().stream().map(Kin::of).collect(Collectors.toSet());
    String keys = differingKeys(last, plan);
    for (RunId run : last.simulations()) {
      if (!wanted.contains(Kin.of(run)) && store.has(run)) {
        if (Kin.of(run).isEmpty()) {
          reasons.merge("an earlier Hearsay made them", 1, Integer::sum);
        } else if (!keys.isEmpty() && last.asked().equals(plan.asked())) {
          reasons.merge("they differ in " + keys, 1, Integer::sum);
        }
      }
    }
  }

  private static String differingKeys(Plan last, Plan plan) {
    Set<String> keys = new LinkedHashSet<>();
    plan.settings()
        .forEach(
            (experiment, now) ->
                now.forEach(
                    (key, values) -> {
                      if (!values.equals(last.settings().getOrDefault(experiment, now).get(key))) {
                        keys.add(key);
                      }
                    }));
    return keys.stream().limit(MOST_KEYS).collect(joining(", "))
        + (keys.size() > MOST_KEYS ? " and more" : "");
  }
}
