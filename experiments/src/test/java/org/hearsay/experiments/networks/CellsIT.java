package org.hearsay.experiments.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Two access points, nodes 2 and 3, with a station each. A server, node 4, may be behind them. It
 * prints what docs/validation.md quotes.
 */
class CellsIT {
  private static final String[] CELLS = {
    Load.at(0, 400),
    "groups.points={access_point: true, mobility: {model: fixed, positions: [[100m, 0m], [300m, 0m]]}}"
  };
  private static final String[] WIRED =
      Load.with(
          CELLS,
          "networks.backhaul={model: switched, delay: 5ms}",
          "radio.distribution=backhaul",
          "groups.points.networks=[radio, backhaul]",
          "groups.server={count: 1, networks: [backhaul]}");

  @TempDir Path folder;

  static List<String> radios() {
    return List.of(
        "radio={model: wifi}",
        "radio={model: ideal}",
        "radio={standard: 802.11n, rate: 65Mbps, arp: dynamic}");
  }

  private static String[] everyoneSends(String[] words, int nodes, String radio, String way) {
    return Load.with(
        words,
        radio,
        "protocol={senders: off, first: 2s, spread: 1s, last: 12s, ways: [%s], receivers: %s}"
            .formatted(way, List.of(0, 1, 2, 3, 4).subList(0, nodes)),
        "duration=20s");
  }

  @ParameterizedTest
  @MethodSource("radios")
  void everyUnicastAndConnectionArrivesAnywhere(String radio) {
    for (String way : List.of("unicast", "post")) {
      for (JsonNode result :
          List.of(
              Load.run(everyoneSends(CELLS, 4, radio, way)),
              Load.run(everyoneSends(WIRED, 5, radio, way)))) {
        assertThat(Load.count(result, "got"))
            .as(way)
            .isGreaterThan(25)
            .isEqualTo(Load.count(result, "sent"));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("radios")
  void aBroadcastReachesEveryOtherNodeOnce(String radio) {
    for (int sender = 0; sender < 5; sender += 2) {
      for (String link : sender == 2 ? List.of("radio", "backhaul") : List.of("radio")) {
        JsonNode result =
            Load.run(
                Load.with(
                    WIRED,
                    radio,
                    "protocol={senders: [%s], ways: [broadcast], links: [%s]}"
                        .formatted(sender, link)));
        for (int node = 0; node < 5; node++) {
          assertThat(Load.count(result, "got_by_" + node))
              .as("from %s on %s at %s", sender, link, node)
              .isEqualTo(node == sender ? 0 : 10);
        }
      }
    }
  }

  @Test
  void accessPointsThatHearEachOtherDoNotRepeatABroadcastAtOnce() {
    JsonNode result =
        Load.run(
            Load.with(
                WIRED,
                Load.at(140, 160),
                "groups.points.mobility.positions=[[100m, 0m], [200m, 0m]]",
                "protocol={senders: [4], ways: [broadcast], sizes: [1400], interval: 50ms}"));
    // They still collide if both begin within one slot of 20 microseconds, in 4% of the cases.
    assertThat(Load.count(result, "got_by_0")).isGreaterThan(Load.count(result, "sent") * 9 / 10);
  }

  @Test
  void anIdealStationTalksOnlyThroughItsAccessPoint() {
    String point =
        "groups.point={access_point: true, mobility: {model: fixed, positions: [[%sm, 0m]]}}";
    JsonNode relayed = Load.run("radio.model=ideal", point.formatted(100));
    assertThat(Load.count(relayed, "got")).isEqualTo(10);
    assertThat(relayed.at("/network/frames_sent").asInt()).isEqualTo(20);
    JsonNode outside = Load.run("radio.model=ideal", point.formatted(500));
    assertThat(outside.at("/ledger/messages/dropped/not_associated").asInt()).isEqualTo(10);
  }

  /** Node 0 walks to the other cell and back, and so is handed over twice. */
  @ParameterizedTest
  @MethodSource("radios")
  void aStationIsReachedAgainAfterAHandover(String radio) throws IOException {
    String walk =
        Load.following(
            folder,
            """
            $node_(0) set X_ 100
            $node_(0) set Y_ 5
            $node_(1) set X_ 90
            $node_(1) set Y_ 0
            $ns_ at 2 "$node_(0) setdest 300 5 10"
            $ns_ at 25 "$node_(0) setdest 100 5 10"
            """);
    for (List<Integer> flow : List.of(List.of(4, 0), List.of(0, 4), List.of(1, 0))) {
      JsonNode result =
          Load.run(
              Load.with(
                  WIRED,
                  walk,
                  radio,
                  "duration=51s",
                  "protocol={senders: [%s], receivers: [%s], interval: 50ms, last: 50s}"
                      .formatted(flow.get(0), flow.get(1))));
      double gap = (Load.count(result, "sent") - Load.count(result, "got")) * 0.05 / 2;
      System.out.println("handover " + flow + " on " + radio + ": " + gap + " s lost in each");
      // A station misses ten beacons, 1.02 s, and then scans for 0.12 s.
      assertThat(gap)
          .isBetween(radio.contains("ideal") ? 0 : 0.6, radio.contains("ideal") ? 0.05 : 1.4);
    }
  }

  @Test
  void consensRunsWithItsServerBehindTwoCells() {
    for (String radio : List.of("wifi", "ideal")) {
      JsonNode result = Hearsay.run("consens-cells", "duration=6min", "radio.model=" + radio);
      assertThat(Load.warnings(result)).isEmpty();
      assertThat(metric(result, "queries"))
          .isGreaterThan(40)
          .isGreaterThan(4 * metric(result, "unanswered"));
      assertThat(result.at("/networks/backhaul/messages_received").asLong())
          .isPositive()
          .isEqualTo(result.at("/networks/radio/ledger/messages/delivered").asLong());
    }
  }
}
