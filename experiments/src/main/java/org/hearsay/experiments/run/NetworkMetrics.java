package org.hearsay.experiments.run;

import java.util.List;
import org.hearsay.cosim.v1.Summary;
import org.hearsay.host.Measurements;

/** The metrics that come from ns-3, and from no workload. */
final class NetworkMetrics {
  private static final String ENERGY_BY_NODE = "energy_by_node_j";

  private static final String ENERGY = "energy_per_node_j";
  private static final String DEATHS = "deaths";
  private static final String FIRST_DEATH = "first_death_s";
  private static final String MEDIAN_DEATH = "median_death_s";
  private static final String BACKGROUND = "background_delivery_rate";

  static final List<String> NAMES =
      List.of(ENERGY, ENERGY_BY_NODE, DEATHS, FIRST_DEATH, MEDIAN_DEATH, BACKGROUND);

  private NetworkMetrics() {}

  static Measurements of(Summary summary) {
    var metrics = new Measurements();
    summary.getJoulesList().stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .ifPresent(joules -> metrics.put(ENERGY, joules));
    for (int node = 0; node < summary.getJoulesCount(); node++) {
      metrics.point(ENERGY_BY_NODE, node, summary.getJoules(node));
    }
    if (summary.getDeathsCount() > 0) {
      addDeaths(summary.getDeathsList(), metrics);
    }
    if (summary.getBackgroundSent() > 0) {
      metrics.ratio(
          BACKGROUND,
          (double) summary.getBackgroundReceived(),
          (double) summary.getBackgroundSent());
    }
    return metrics;
  }

  /**
   * A survivor's death is not known, so it sorts last and leaves a median that needs it undefined.
   */
  private static void addDeaths(List<Long> deaths, Measurements metrics) {
    double[] seconds =
        deaths.stream().mapToDouble(time -> time < 0 ? Double.NaN : time / 1e9).sorted().toArray();
    long dead = deaths.stream().filter(time -> time >= 0).count();
    metrics.put(DEATHS, (double) dead);
    metrics.put(FIRST_DEATH, seconds[0]);
    metrics.put(
        MEDIAN_DEATH, (seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2);
  }
}
