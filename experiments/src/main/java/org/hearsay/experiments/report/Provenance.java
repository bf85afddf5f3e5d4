package org.hearsay.experiments.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hearsay.experiments.execution.Shell;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.SeedStatistic;
import org.hearsay.experiments.plan.Source;
import org.hearsay.experiments.store.RunId;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.experiments.store.StoredRun;

/** Where the numbers of one plan come from. */
record Provenance(Plan plan, List<StoredRun> runs, int missing) {
  static Provenance of(Plan plan, RunStore store) {
    List<RunId> planned = plan.simulations();
    List<StoredRun> runs = planned.stream().flatMap(run -> store.find(run).stream()).toList();
    return new Provenance(plan, runs, planned.size() - runs.size());
  }

  static Stream<Source> sources(Stream<SeedStatistic> values) {
    return values
        .flatMap(SeedStatistic::readings)
        .map(reading -> reading.runs().source())
        .distinct()
        .sorted();
  }

  /** As in "wifi" or "ideal and model". */
  static String named(Stream<Source> sources) {
    return sources.map(Source::text).collect(joining(" and "));
  }

  String options() {
    String options = Shell.line(plan.view().options());
    return options.isEmpty() ? "none" : options;
  }

  int done() {
    return runs.size();
  }

  String seeds() {
    var seeds = plan.simulations().stream().mapToInt(RunId::seed).summaryStatistics();
    return seeds.getCount() == 0 ? "none" : seeds.getMin() + " to " + seeds.getMax();
  }

  String minutes() {
    return String.format(
        Locale.ROOT, "%.1f", runs.stream().mapToDouble(StoredRun::wallSeconds).sum() / 60);
  }

  String software() {
    return software(runs);
  }

  static String software(List<StoredRun> runs) {
    return runs.stream().map(StoredRun::software).distinct().sorted().collect(joining("; "));
  }

  String code() {
    return plan.code().substring(0, 16);
  }
}
