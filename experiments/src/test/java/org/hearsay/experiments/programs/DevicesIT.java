package org.hearsay.experiments.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.experiments.Hearsay.metric;
import static org.hearsay.experiments.Testbed.args;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Hearsay.Exit;
import org.hearsay.experiments.Load;
import org.hearsay.experiments.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What agents can do on the devices of a researcher's ns-3 program, and what is counted there. */
class DevicesIT {
  private static final double IDLE_WATTS = 3 * 0.273;

  private static long count(JsonNode result, String pointer) {
    return result.at(pointer).asLong();
  }

  private static List<String> warnings(JsonNode result) {
    return result.get("warnings").findValuesAsText("kind");
  }

  @Test
  void theLedgerOfPlainWifiIsThatOfTheSameBuiltNetwork() {
    String[] load = {
      "protocol={ways: [unicast, broadcast], receivers: [1, 3], sizes: [100, 2000], interval: 300ms}",
      "energy.enabled=true"
    };
    JsonNode own = Testbed.run(load);
    JsonNode built = Load.run(Load.with(load, Load.at(0, 50, 100, 150)));

    assertThat(count(own, "/ledger/messages/dropped/mac_retry_limit")).isPositive();
    assertThat(own.get("ledger")).isEqualTo(built.get("ledger"));
    assertThat(metric(own, "energy_per_node_j"))
        .isGreaterThan(IDLE_WATTS * 10.5)
        .isCloseTo(metric(built, "energy_per_node_j"), within(0.05));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSuccessorTakesOverTheNodeButNotItsMessages(boolean spectrum) {
    JsonNode result =
        Testbed.run(
            args("nodes: 2, standard: g, spectrum: " + spectrum),
            "protocol={senders: off, ways: [unicast], receivers: [0, 1], first: 0.5s}",
            "workload={name: turnover, nodes: [1], interval: 5s}",
            "energy.enabled=true");

    assertThat(count(result, "/ledger/messages/dropped/receiver_absent")).isPositive();
    assertThat(result.at("/ledger/messages/dropped").size()).isOne();
    assertThat(result.at("/series/energy_by_node_j/y").valueStream().map(JsonNode::asDouble))
        .satisfiesExactly(
            joules -> assertThat(joules).isCloseTo(IDLE_WATTS * 10.5, within(0.05)),
            joules -> assertThat(joules).isCloseTo(IDLE_WATTS * 5, within(0.05)),
            joules -> assertThat(joules).isCloseTo(IDLE_WATTS * 5.5, within(0.05)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aNodeWhoseBatteryIsEmptyFallsSilent(boolean spectrum) {
    JsonNode result =
        Testbed.run(
            args("nodes: 2, standard: g, spectrum: " + spectrum),
            "groups={peers: {count: 1, mains_powered: true}, others: {}}",
            "energy.battery=" + IDLE_WATTS * 4.5 + "J");

    assertThat(metric(result, "first_death_s")).isCloseTo(4.5, within(0.01));
    assertThat(count(result, "/ledger/messages/delivered")).isEqualTo(4);
    assertThat(count(result, "/ledger/messages/dropped/mac_retry_limit")).isEqualTo(6);
  }

  @Test
  void sleepSavesWhatItsShareSays() {
    String[] words = {
      "duration=200s",
      "warmup=0s",
      "energy.enabled=true",
      "protocol={off_share: 50%, cycle: 10s}",
      "workload.ageing=off"
    };
    JsonNode result = Testbed.under("7ds", "nodes: 3", words).json();
    assertThat(metric(result, "energy_per_node_j"))
        .isCloseTo(100 * (IDLE_WATTS + 3 * 0.033), within(5.0));
  }

  @ParameterizedTest
  @CsvSource({
    "pdi-file-sharing, seed, workload.departures",
    "7ds, protocol.off_share=50%, protocol.off_share",
    "flooding, energy.enabled=true, energy.enabled",
    "flooding, energy.battery=5J, energy.battery"
  })
  void whatAWireCannotDoIsRefusedByItsKey(String scenario, String setting, String key) {
    Exit exit =
        Testbed.under(scenario, "layout: wire", setting.equals("seed") ? "--seed=1" : setting);
    assertThat(exit.status()).as(exit.err()).isEqualTo(2);
    assertThat(exit.err()).contains(key + ": ").doesNotContain("simulated s");
  }

  @Test
  void onAWireFramesAreUndefinedAndMessagesHaveFates() {
    JsonNode result = Testbed.run(args("layout: wire"), "protocol.ways=[unicast, broadcast]");
    assertThat(result.at("/network/frames_sent").isNull()).isTrue();
    assertThat(result.at("/ledger/messages/dropped")).isEmpty();
    assertThat(
            count(result, "/ledger/messages/delivered")
                + count(result, "/ledger/messages/broadcast"))
        .isEqualTo(10);

    JsonNode alone = Testbed.run(args("layout: routed, nodes: 2"), "protocol.ways=[broadcast]");
    assertThat(count(alone, "/ledger/messages/dropped/unobserved")).isEqualTo(10);
    assertThat(alone.get("warnings").toString())
        .contains("subnets")
        .doesNotContain("against the radio");
  }

  @Test
  void aRouterPassesUnicastsOnAndBroadcastsDrawAWarning() {
    JsonNode unicasts =
        Testbed.run(args("layout: routed"), "protocol={receivers: [3], ways: [unicast, post]}");
    assertThat(count(unicasts, "/ledger/messages/delivered")).isEqualTo(10);
    assertThat(unicasts.get("warnings")).isEmpty();
    assertThat(warnings(Testbed.run(args("layout: routed"), "protocol.ways=[broadcast]")))
        .containsExactly("broadcast_confined");
  }

  @Test
  void aBridgesCopiesDoNotCountAsLosses() {
    JsonNode result =
        Testbed.run(
            args("layout: cells, nodes: 3, spacing: 10"),
            "protocol={senders: off, receivers: [0, 1, 2], spread: 0.4s}");
    assertThat(count(result, "/ledger/messages/delivered"))
        .isPositive()
        .isEqualTo(count(result, "/ledger/messages/total"));
    assertThat(result.at("/ledger/frames/dropped").has("receiver_discarded")).isFalse();
  }

  @Test
  void eachDeviceIsALinkUnlessTheyAreJoined() {
    String[] dual = {
      args("layout: dual"), "protocol={receivers: [3], ways: [unicast, post, broadcast]}"
    };
    JsonNode wired = Testbed.run(Load.with(dual, "protocol.links=[csma]"));
    assertThat(count(wired, "/networks/csma/messages_received")).isEqualTo(10);
    assertThat(count(wired, "/networks/radio/frames_sent")).isZero();
    assertThat(wired.at("/networks/csma/frames_sent").isNull()).isTrue();

    assertThat(count(Testbed.run(dual), "/networks/csma/messages_received")).isZero();
    JsonNode joined =
        Testbed.run(Load.with(dual, "program.joined=true", "protocol.ways=[broadcast]"));
    assertThat(count(joined, "/networks/radio/messages_received")).isEqualTo(30);
  }

  @Test
  void theFramesOfNodesWithoutAgentsCount() {
    JsonNode result = Testbed.run(args("nodes: 2, beacons: 25"));
    assertThat(count(result, "/ledger/frames/broadcast")).isEqualTo(25);
    assertThat(count(result, "/network/frames_sent")).isEqualTo(35);
  }

  @Test
  void anAgentTalksWithAnApplicationOverASocket() {
    Path agent =
        Hearsay.CHECKOUT.resolve("examples/src/main/java/org/hearsay/examples/EchoClient.java");
    JsonNode result =
        Testbed.run(
            args("nodes: 1, beacons: 1"),
            "--agents=" + agent,
            "protocol={name: echo-client, server: 10.1.0.2}");
    assertThat(Load.count(result, "answers")).isEqualTo(10);
  }

  @Test
  void aSendToANodeWithoutAnAgentIsExplainedInAFewLines() {
    Exit exit = Testbed.exec(args("nodes: 2, beacons: 1"), "protocol.receivers=[2]", "--quiet");
    assertThat(exit.status()).isOne();
    assertThat(exit.err()).contains("cannot send to node 2", "Node.socket", "Load.java");
    assertThat(exit.err().lines()).hasSizeLessThan(15);
  }
}
