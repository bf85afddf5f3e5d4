package org.hearsay.experiments.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several protocols on the same nodes. */
class ServicesIT {
  private static final String[] PDI = {
    "duration=10min",
    "warmup=1min",
    "groups.peers.count=30",
    "area={width: 500m, height: 500m}",
    "workload.departures=1"
  };
  private static final String SAFETY = "services.safety.protocol={name: beacons, interval: 500ms}";

  @Test
  void aServiceOnItsOwnNetworkLeavesPdiAsItIsAndOnTheSameRadioDoesNot() {
    JsonNode alone = Hearsay.run("pdi-file-sharing", PDI);
    JsonNode apart =
        Hearsay.run(
            "pdi-file-sharing",
            Load.with(
                PDI,
                SAFETY,
                "networks.its={standard: 802.11p, rate: 6Mbps}",
                "groups.peers.networks=[radio, its]",
                "services.safety.network=its"));
    assertThat(metric(alone, "departures")).isGreaterThan(10);
    assertThat(apart.get("metrics")).isEqualTo(alone.get("metrics"));
    assertThat(apart.at("/networks/radio")).isEqualTo(alone.at("/networks/radio"));
    assertThat(Load.count(apart, "safety.beacons_sent")).isCloseTo(30 * 2 * 540, within(60L));
    JsonNode together = Hearsay.run("pdi-file-sharing", Load.with(PDI, SAFETY));
    assertThat(together.at("/networks/radio/frames_sent").asLong())
        .isGreaterThan(30 * 2 * 590 + alone.at("/network/frames_sent").asLong() / 2);
    assertThat(metric(together, "queries")).isEqualTo(metric(alone, "queries"));
  }

  @Test
  void aRadioSleepsOnlyWhileAllItsAgentsDo() {
    String[] napping = {
      "radio.model=ideal",
      "energy.enabled=true",
      "duration=2000s",
      "protocol={senders: [], nap: 1s}"
    };
    String service = "services.side.protocol={name: load, senders: [], nap: %s}";
    double awake = 2000 * 3 * 0.273;
    double asleep = 2000 * 3 * 0.033;
    assertThat(metric(Load.run(Load.with(napping, service.formatted("off"))), "energy_per_node_j"))
        .isCloseTo(awake, within(1e-6));
    assertThat(metric(Load.run(Load.with(napping, service.formatted("1s"))), "energy_per_node_j"))
        .as("each sleeps half of the time, by its own random stream")
        .isCloseTo(0.75 * awake + 0.25 * asleep, within(0.03 * awake));
  }

  @Test
  void anAgentsTuningLeavesTheMessagesOfAnotherServiceAlone() {
    JsonNode result =
        Load.run(
            "protocol={name: gauged, powers: [0]}",
            "services.side.protocol={name: gauged, senders: [0], first: 1.5s}");
    assertThat(Load.count(result, "at_0_dbm")).isEqualTo(10);
    assertThat(Load.count(result, "side.at_12_dbm")).isEqualTo(9);
  }

  @Test
  void aUnicastToANodeWithoutTheServiceHasAFate() {
    JsonNode result =
        Load.run(
            "groups.plain={mobility: {model: fixed, positions: [[9m, 0m]]}}",
            "protocol.senders=[]",
            "services.side={groups: peers, protocol: {name: load, senders: [0], receivers: [2], ways: [unicast, post, broadcast]}}");
    long broadcasts = result.at("/ledger/messages/broadcast").asLong();
    assertThat(Load.count(result, "side.got")).isPositive().isEqualTo(broadcasts);
    assertThat(result.at("/ledger/messages/dropped/no_agent").asLong()).isEqualTo(10 - broadcasts);
  }

  /** The service runs on the second group, so its nodes do not count from 0. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          flooding     | {name: broadcasts, source: 3}                        | delivery_rate | 1
          epidemic     | {name: bundles, interval: 2s, cooldown: 20s}         | delivery_rate | 1
          flooded-search | {name: content-search, query_interval: 5s}         | hit_rate      | 1
          pdi          | {name: messaging, poll_interval: 5s, departures: 0}  | hit_rate      | 1
          pdi          | {name: file-sharing, query_interval: 2s, departures: 0, expiry: false} | hit_rate   | 1
          7ds          | {name: web-browsing, query_interval: 5s, ageing: off} | hit_rate     | 1
          """)
  void aShippedWorkloadRunsOnSomeGroupsAlone(
      String protocol, String workload, String measure, double value) {
    JsonNode result =
        Load.run(
            "duration=2min",
            "radio.model=ideal",
            "groups.users={mobility: {model: fixed, positions: [[0m, 9m], [9m, 9m], [9m, 19m], [19m, 9m]]}}",
            "services.side={groups: [users], protocol: {name: %s}, workload: %s}"
                .formatted(protocol, workload));
    assertThat(metric(result, "side." + measure)).isCloseTo(value, within(0.02));
  }

  @Test
  void aWorkloadFollowsTheChurnOfAnotherOrRefusesIt() {
    String[] churn = {
      "duration=100s",
      "radio.model=ideal",
      "protocol.senders=[]",
      "workload={name: turnover, nodes: [0, 1, 2, 3]}"
    };
    JsonNode result =
        Load.run(
            Load.with(
                churn,
                "warmup=5s",
                "area={width: 50m, height: 50m}",
                "services.side={protocol: {name: epidemic}, workload: {name: bundles, interval: 2s, cooldown: 10s}}"));
    assertThat(metric(result, "side.bundles")).isGreaterThan(30);
    assertThat(metric(result, "side.delivery_rate")).isOne();
    Hearsay.Exit exit =
        Hearsay.exec(
            Load.arguments(
                Load.with(
                    churn,
                    "services.side={protocol: {name: 7ds}, workload: {name: web-browsing}}")));
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err())
        .contains(
            "services.side.workload.name: cannot follow nodes that another workload replaces");
  }

  @Test
  void theManualsExampleRuns(@TempDir Path folder) throws IOException {
    String page = Files.readString(Hearsay.CHECKOUT.resolve("docs/networks.md"));
    Path town = Files.writeString(folder.resolve("town.yaml"), page.split("```(yaml)?", -1)[1]);
    JsonNode result = Hearsay.run(town);
    assertThat(Load.warnings(result)).isEmpty();
    assertThat(metric(result, "hit_rate")).isPositive();
    assertThat(metric(result, "news.delivery_rate")).isCloseTo(0.99, within(0.005));
    assertThat(Load.count(result, "safety.beacons_sent")).isCloseTo(20 * 10 * 300, within(100L));
  }

  @Test
  void aWorkloadCanWrapAShippedOne() {
    String[] brief = {
      "duration=3min", "warmup=0s", "radio.model=ideal", "workload.items=50", "--agents=" + Load.JAR
    };
    JsonNode wrapped =
        Hearsay.run("search", Load.with(brief, "workload={name: wrapper, weight: 3}"));
    assertThat(((ObjectNode) wrapped.get("metrics")).remove("weighted_items").asInt())
        .isEqualTo(150);
    assertThat(wrapped.get("metrics")).isEqualTo(Hearsay.run("search", brief).get("metrics"));
  }
}
