package org.hearsay.experiments.networks;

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
import org.junit.jupiter.params.provider.ValueSource;

/**
 * After many departures a successor gets the objects of an earlier node, and is new all the same.
 */
class SuccessorsIT {
  private static final int DEPARTURES = 400;
  private static final String[] CHURN = {
    Load.at(0, 20, 40),
    "duration=240s",
    "workload={name: pings, departures: [200s], further: %s, first: 230s}".formatted(DEPARTURES - 1)
  };

  @TempDir Path folder;

  /** Everyone keeps sending to the first three nodes, long after they have left. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "radio={model: wifi}",
        "radio={model: ideal, arp: dynamic}",
        "routing=aodv",
        "groups.point={access_point: true, mobility: {model: fixed, positions: [[9m, 9m]]}}",
        "groups.peers.networks=wire"
      })
  void aSuccessorGetsNothingThatIsMeantForAnother(String network) {
    JsonNode result =
        Load.run(
            Load.with(
                CHURN,
                "networks.wire={model: switched}",
                network,
                "protocol={senders: off, receivers: [0, 1, 2], ways: [unicast, unicast, post], first: 100ms, interval: 700ms, last: 190s}"));
    assertThat(metric(result, "pings_due")).isEqualTo(18);
    assertThat(metric(result, "pings_wrong")).isZero();
    long firstNodes = 0;
    for (int node = 0; node < 3; node++) {
      firstNodes += Load.count(result, "got_by_" + node);
    }
    assertThat(Load.count(result, "sent")).isGreaterThan(500);
    assertThat(Load.count(result, "got")).isEqualTo(firstNodes + 18);
  }

  @Test
  void aSuccessorHasAFullBatteryAndIsAwake() throws IOException {
    String[] words =
        Load.with(
            CHURN,
            "energy.battery=60J",
            "protocol={name: gauged, senders: [], nap: 50ms, powers: [3], first: 0s, last: 199s}");
    JsonNode result = Load.run(Load.with(words, "output.pcap=on", "--out=" + folder));
    assertThat(metric(result, "deaths")).isZero();
    assertThat(metric(result, "pings_wrong")).isZero();
    assertThat(result.at("/series/energy_by_node_j/y")).hasSize(3 + DEPARTURES);
    double half = 3 * (0.273 + 0.033) / 2;
    assertThat(metric(result, "energy_per_node_j"))
        .isCloseTo(200 * half + 40 * 3 * 0.273, within(4.0));
    var tshark =
        new ProcessBuilder(
            "tshark", "-r", folder + "/capture.pcap", "-Y", "udp", "-T", "fields", "-e", "ip.src");
    assertThat(Hearsay.start(tshark).awaitExit().out().lines())
        .as("the addresses of earlier nodes")
        .isNotEmpty()
        .allMatch(address -> address.startsWith("10.0.0."));
    assertThat(Load.run(Load.with(words, "--transport=grpc", "radio.channel=stock")).get("digest"))
        .isEqualTo(result.get("digest"));
  }
}
