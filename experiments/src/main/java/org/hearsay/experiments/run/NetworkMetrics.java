package org.hearsay.experiments.run;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import org.hearsay.bridge.Conversation;
import org.hearsay.cosim.v1.Summary;
import org.hearsay.experiments.scenario.Network;
import org.hearsay.experiments.scenario.Population;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Measurements;
import org.hearsay.host.Presence;

/** The metrics that come from ns-3, and from no workload. */
final class NetworkMetrics {
  private static final String ENERGY_BY_NODE = "energy_by_node_j";

  static final String ENERGY = "energy_per_node_j";
  private static final String DEATHS = "deaths";
  private static final String FIRST_DEATH = "first_death_s";
  private static final String MEDIAN_DEATH = "median_death_s";
  private static final String BACKGROUND = "background_delivery_rate";

  static final List<String> NAMES =
      List.of(ENERGY, ENERGY_BY_NODE, DEATHS, FIRST_DEATH, MEDIAN_DEATH, BACKGROUND);

  private NetworkMetrics() {}

  static Measurements of(Scenario scenario, Conversation.Ending ending) {
    Summary summary = ending.summary();
    List<Presence> nodes = ending.outcome().nodes();
    var metrics = new Measurements();
    List<Network> networks = scenario.networks().all();
    double[] joules = joules(networks, ending);
    energyPerNode(networks, scenario, ending).ifPresent(mean -> metrics.put(ENERGY, mean));
    for (int node = 0; node < joules.length; node++) {
      metrics.point(ENERGY_BY_NODE, node, joules[node]);
    }
    if (summary.getDeathsCount() > 0) {
      addDeaths(summary.getDeathsList(), withBatteries(nodes, scenario), metrics);
    }
    if (summary.getBackgroundSent() > 0) {
      metrics.ratio(
          BACKGROUND,
          (double) summary.getBackgroundReceived(),
          (double) summary.getBackgroundSent());
    }
    summary
        .getMeasuresList()
        .forEach(own -> metrics.put("program." + own.getName(), own.getValue()));
    return metrics;
  }

  /** What each node's radios on these networks have used. Empty if that was not measured. */
  private static double[] joules(List<Network> networks, Conversation.Ending ending) {
    List<Accounts.Part> parts = Accounts.of(ending.summary(), ending.outcome()).parts();
    double[] sums = new double[0];
    for (Network network : networks) {
      Summary own = parts.get(network.number()).summary();
      sums = Arrays.copyOf(sums, Math.max(sums.length, own.getJoulesCount()));
      for (int node = 0; node < own.getJoulesCount(); node++) {
        sums[node] += own.getJoules(node);
      }
    }
    return sums;
  }

  /** The mean over the nodes that have a radio on any of these networks. */
  static OptionalDouble energyPerNode(
      List<Network> networks, Scenario scenario, Conversation.Ending ending) {
    double[] joules = joules(networks, ending);
    IntPredicate hasRadio = scenario.hasRadioOn(networks);
    long nodes =
        ending.outcome().nodes().stream()
            .filter(node -> node.countsAfter(scenario.settings().warmup()))
            .filter(node -> hasRadio.test(node.slot()))
            .count();
    return joules.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(nodes == 0 ? Double.NaN : Arrays.stream(joules).sum() / nodes);
  }

  private static List<Presence> withBatteries(List<Presence> nodes, Scenario scenario) {
    Set<String> groups =
        scenario.populations().stream()
            .filter(group -> group.message().getBatteryJoules() > 0)
            .map(Population::name)
            .collect(toSet());
    return nodes.stream().filter(node -> groups.contains(node.group())).toList();
  }

  /**
   * A survivor's death is not known, so it sorts last and leaves a median that needs it undefined.
   * A node that was replaced, or that never came, is no survivor.
   */
  private static void addDeaths(List<Long> deaths, List<Presence> nodes, Measurements metrics) {
    List<Double> seconds = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      // ns-3 does not learn of a node that enters within the last reaction delay.
      if (i < deaths.size() && deaths.get(i) >= 0) {
        seconds.add(deaths.get(i) / 1e9);
      } else if (nodes.get(i).countsAfter(Duration.ZERO)) {
        seconds.add(Double.NaN);
      }
    }
    Collections.sort(seconds);
    int count = seconds.size();
    metrics.put(DEATHS, (double) deaths.stream().filter(time -> time >= 0).count());
    metrics.put(FIRST_DEATH, count == 0 ? Double.NaN : seconds.get(0));
    metrics.put(
        MEDIAN_DEATH,
        count == 0 ? Double.NaN : (seconds.get((count - 1) / 2) + seconds.get(count / 2)) / 2);
  }
}
