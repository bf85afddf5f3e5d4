package org.hearsay.experiments.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mean over nodes is diluted neither by nodes that were replaced nor by those that are away. */
class ChurnIT {
  private static final double IDLE_WATTS = 3 * 0.273;

  /** Of presence, which reaches ns-3 a reaction delay late. */
  private static final double SLACK = 0.01;

  @TempDir Path folder;

  private static JsonNode idle(String... words) {
    return Load.run(Load.with(words, "protocol.senders=[]", "duration=10s"));
  }

  private static String replacing(String nodes) {
    return "workload={name: turnover, nodes: [%s]}".formatted(nodes);
  }

  /** Nodes 10 m apart, each with its switches, such as "2 off,5 on". */
  private String trace(String... switches) throws IOException {
    var trace = new StringBuilder();
    for (int node = 0; node < switches.length; node++) {
      trace.append("$node_(%s) set X_ %s\n$node_(%1$s) set Y_ 0\n".formatted(node, 10 * node));
      for (String change : switches[node].split(",", -1)) {
        if (!change.isEmpty()) {
          String[] parts = change.split(" ", -1);
          trace.append("$ns_ at %s \"$node_(%s) %s\"\n".formatted(parts[0], node, parts[1]));
        }
      }
    }
    return Load.following(folder, trace.toString());
  }

  @Test
  void aNodeAndItsSuccessorsUseTheEnergyOfOneNode() {
    JsonNode result = idle(replacing("0, 2, 1, 3"), "warmup=2500ms", "energy.enabled=true");
    assertThat(result.at("/series/energy_by_node_j/y")).hasSize(6);
    assertThat(metric(result, "energy_per_node_j")).isCloseTo(7.5 * IDLE_WATTS, within(1e-9));
  }

  @Test
  void aSecondReplacementOfOneNodeAddsANode() {
    JsonNode result = idle(replacing("0, 0"), "warmup=3s", "energy.enabled=true");
    assertThat(metric(result, "energy_per_node_j")).isCloseTo(7 * IDLE_WATTS, within(1e-9));
  }

  @Test
  void energyIsSharedAmongTheNodesThatWerePresentAfterTheWarmup() throws IOException {
    JsonNode result =
        idle(trace("", "1 off", "0 off,20 on", "6 off"), "warmup=2s", "energy.enabled=true");
    assertThat(metric(result, "energy_per_node_j"))
        .isCloseTo((8 + 4) * IDLE_WATTS / 2, within(SLACK));
  }

  @Test
  void aBatteryThatRanOutInTheWarmupIsNoPartOfTheMeanEnergy() {
    JsonNode result =
        idle(
            "groups.mast={mains_powered: true, mobility: {model: fixed, positions: [[9m, 0m]]}}",
            "energy.battery=1J",
            "warmup=2s");
    assertThat(metric(result, "deaths")).isEqualTo(2);
    assertThat(metric(result, "energy_per_node_j")).isCloseTo(8 * IDLE_WATTS, within(1e-9));
  }

  @Test
  void neitherAReplacedNodeNorOneThatNeverCameIsASurvivor() throws IOException {
    // Batteries last 5 s. Node 0 has one until 1 s, node 4 until 2 s, and node 5 from then on.
    JsonNode result =
        idle(
            trace("", "", "0 off,1 on", "0 off,20 on"),
            replacing("0, 4"),
            "energy.battery=" + 5 * IDLE_WATTS + "J");
    assertThat(metric(result, "deaths")).isEqualTo(3);
    assertThat(metric(result, "first_death_s")).isCloseTo(5, within(SLACK));
    assertThat(metric(result, "median_death_s")).isCloseTo(6, within(SLACK));
  }

  @ParameterizedTest
  @CsvSource({"wifi, jni", "ideal, grpc"})
  void successorsTakeOverBothEndsOfABackgroundFlow(String radio, String transport) {
    JsonNode result =
        idle(
            replacing("0, 1, 2, 3"),
            "radio.model=" + radio,
            "--transport=" + transport,
            "warmup=5s",
            "background=[{from: 0, to: 1, rate: 80kbps, stop: 9s}, {from: 1, rate: 8kbps, stop: 9s}]");
    assertThat(metric(result, "background_delivery_rate")).isOne();
    assertThat(result.at("/network/measured/frames_received").asInt()).isEqualTo(40 + 4);
  }

  @Test
  void anAbsentSourceSendsNothingButAnAbsentDestinationLosesItsDatagrams() throws IOException {
    JsonNode result =
        idle(
            trace("2 off,7 on", "9 off"),
            "radio.model=ideal",
            "background=[{from: 0, to: 1, rate: 800kbps}]");
    assertThat(metric(result, "background_delivery_rate")).isCloseTo(4.0 / 5, within(SLACK));
  }

  /** Without anchors no query is answered. */
  private JsonNode vehicles(String trace) {
    return Hearsay.run(
        "predictive",
        trace.replace("peers", "vehicles"),
        "groups.vehicles.count=off",
        "groups.anchors.count=0",
        "radio={model: ideal, range: 1m}",
        "workload={snapshot: 50s}",
        "duration=100s");
  }

  @Test
  void aVehicleThatHasLeftNeitherWaitsNorEstimates() throws IOException {
    JsonNode result = vehicles(trace("", "20 off"));
    assertThat(metric(result, "unanswered")).isEqualTo(10);
    assertThat(metric(result, "delay_with_unanswered_s")).isEqualTo((100 + 20) / 2.0);
    // The one that stays knows its own queries, and there are no others.
    assertThat(metric(result, "vehicle_error")).isCloseTo(0, within(1e-12));
    assertThat(metric(result, "vehicle_error_at_snapshot")).isCloseTo(0, within(1e-12));
  }

  @Test
  void aClientThatHasLeftNeitherWaitsNorEstimates() throws IOException {
    // Out of the server's range, the client's first query stays open.
    JsonNode result =
        Hearsay.run(
            "consens",
            trace("20 off").replace("peers", "clients"),
            "groups.clients.count=off",
            "radio.range=1m",
            "workload={query_interval: 1ms, warm_start: off}",
            "warmup=0s",
            "duration=100s");
    assertThat(metric(result, "unanswered")).isOne();
    assertThat(metric(result, "query_delay_s")).isBetween(19.9, 20.0);
    assertThat(result.at("/metrics/estimated_consistency").isNull()).isTrue();
  }
}
