package org.hearsay.experiments.execution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hearsay.experiments.plan.Units;
import org.hearsay.experiments.store.RunId;
import org.hearsay.experiments.sweep.Scenarios;

/** Estimates what runs will cost, from a {@link Pilot} of a few of them. */
final class Forecast {
  private static final int SAMPLES = 8;

  private Forecast() {}

  /** The processor seconds of all these runs; empty if no sample could be run. */
  static OptionalDouble estimate(
      List<RunId> runs, Scenarios scenarios, RunCommands commands, int jobs) {
    List<RunId> bySize =
        runs.stream()
            .sorted(Comparator.comparingDouble(run -> size(scenarios.get(run.scenario()))))
            .toList();
    int count = Math.min(SAMPLES, runs.size());
    // The middle run of each equal share of the list stands for that share.
    List<RunId> samples =
        IntStream.range(0, count)
            .mapToObj(i -> bySize.get((2 * i + 1) * runs.size() / (2 * count)))
            .toList();
    List<Double> seconds = new ArrayList<>();
    for (int first = 0; first < count; first += jobs) {
      List<Process> started =
          samples.subList(first, Math.min(count, first + jobs)).stream()
              .map(
                  run ->
                      Processes.start(
                          commands
                              .child(run, "--pilot")
                              .redirectError(ProcessBuilder.Redirect.DISCARD)))
              .toList();
      started.stream()
          .map(Processes::await)
          .map(output -> output.text().strip())
          .filter(text -> text.matches("[0-9.E]+"))
          .forEach(text -> seconds.add(Double.valueOf(text)));
    }
    return seconds.stream().mapToDouble(each -> each * runs.size()).average();
  }

  /** Only there to order runs: traffic and receivers both grow with the nodes. */
  private static double size(Scenarios.Checked scenario) {
    double nodes =
        scenario.keys().entrySet().stream()
            .filter(key -> key.getKey().matches("groups\\.[^.]*\\.count"))
            .mapToDouble(key -> Units.inBase(key.getValue(), "").orElse(0.0))
            .sum();
    return (1 + nodes * nodes)
        * scenario.value("duration").flatMap(time -> Units.inBase(time, "s")).orElse(1.0);
  }
}
