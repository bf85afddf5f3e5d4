package org.hearsay.experiments.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.ReplicationSet;
import org.hearsay.experiments.store.ResultId;
import org.hearsay.experiments.store.RunId;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.experiments.store.StoredRun;
import org.hearsay.host.Warning;

/** What a campaign's runs have warned of, with a line for each different thing. */
final class RunWarnings {
  private record Said(ResultId run, Warning warning) {
    /** The same for warnings that differ only in their figures. */
    String topic() {
      return warning.kind() + warning.text().replaceAll("\\b\\d+\\b", "");
    }
  }

  private RunWarnings() {}

  static List<String> of(List<Plan> plans, RunStore store) {
    List<String> lines = new ArrayList<>();
    plans.stream()
        .flatMap(plan -> plan.points().stream())
        .map(Plan.Point::runs)
        .filter(ReplicationSet::analytical)
        .flatMap(runs -> saidBy(runs.result(0), store))
        .map(said -> "Some points are outside the model's assumptions: " + said.warning().text())
        .distinct()
        .forEach(lines::add);
    List<RunId> runs =
        plans.stream().flatMap(plan -> plan.simulations().stream()).distinct().toList();
    Map<String, List<Said>> byTopic = new LinkedHashMap<>();
    runs.stream()
        .flatMap(run -> saidBy(run, store))
        .forEach(
            said -> byTopic.computeIfAbsent(said.topic(), unused -> new ArrayList<>()).add(said));
    for (List<Said> alike : byTopic.values()) {
      Said first = alike.get(0);
      lines.add(
          "Warning from %s of %s runs, such as runs/%s.json: %s"
              .formatted(alike.size(), runs.size(), first.run().name(), first.warning().text()));
    }
    return lines;
  }

  private static Stream<Said> saidBy(ResultId run, RunStore store) {
    return store.find(run).map(StoredRun::warnings).orElse(List.of()).stream()
        .map(warning -> new Said(run, warning));
  }
}
