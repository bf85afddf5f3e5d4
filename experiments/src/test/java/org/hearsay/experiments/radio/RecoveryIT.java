package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A link that was bad for a while works again once it is good. See also {@link BlockAckIT}. */
class RecoveryIT {
  @TempDir Path folder;

  /** Node 1 is away from 0.5 s to 7.5 s, and node 0 sends to it every second until 20 s. */
  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void arpAsksAgainForANeighbourThatWasAway(String radio) throws IOException {
    String[] words = {
      "radio={model: %s, arp: dynamic}".formatted(radio),
      "duration=20.5s",
      Load.following(
          folder,
          """
          $node_(0) set X_ 0
          $node_(0) set Y_ 0
          $node_(1) set X_ 50
          $node_(1) set Y_ 0
          $ns_ at 0.5 "$node_(1) off"
          $ns_ at 7.5 "$node_(1) on"
          """)
    };
    assertThat(Load.count(Load.run(words), "got")).isGreaterThanOrEqualTo(13);
    assertThat(Load.count(Load.run(Load.with(words, "ns3.ns3::ArpCache::DeadTimeout=100s")), "got"))
        .isZero();
  }

  /**
   * At first the stations hear their strong access point well, and it hears few of their frames.
   */
  @Test
  void aStationWhoseAcknowledgementsWereLostIsAssociated() throws IOException {
    var trace = new StringBuilder();
    for (int node = 0; node < 8; node++) {
      trace.append(
          """
          $node_(%1$s) set X_ 100
          $node_(%1$s) set Y_ %1$s
          $ns_ at 10 "$node_(%1$s) setdest 5 %1$s 100"
          """
              .formatted(node));
    }
    JsonNode result =
        Load.run(
            Load.following(folder, trace.toString()),
            "groups.base={access_point: true, radio: {tx_power: 35dBm},"
                + " mobility: {model: fixed, positions: [[0m, 0m]]}}",
            "radio={standard: 802.11a, rate: 6Mbps, tx_power: 11dBm}",
            "radio.propagation=[{model: log-distance, exponent: 2.5}, {model: nakagami}]",
            "duration=27s",
            "protocol.senders=[]",
            "workload={name: pings, first: 15s, gap: 100ms}");
    assertThat(metric(result, "pings_due")).isEqualTo(3 * 8 * 7);
    assertThat(metric(result, "pings_wrong")).isZero();
  }
}
