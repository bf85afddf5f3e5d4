package org.hearsay.experiments.radio;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links of 802.11n and later carry light traffic again, whatever became of their agreements. */
class BlockAckIT {
  private static final String N = "radio={standard: 802.11n, rate: 6.5Mbps}";
  private static final String AC = "radio={standard: 802.11ac, rate: 6.5Mbps}";
  private static final String AX = "radio={standard: 802.11ax, rate: 8.6Mbps}";

  @TempDir Path folder;

  /** Eight neighbours that all send unicasts for 3 s, and then ping each other from 5 s on. */
  private static JsonNode crowd(String radio, String... words) {
    String[] crowd = {
      radio,
      "duration=17s",
      Load.at(0, 2, 4, 6, 8, 10, 12, 14),
      "protocol={name: load, senders: off, receivers: [0, 1, 2, 3, 4, 5, 6, 7], sizes: [3000],"
          + " interval: 50ms, spread: 50ms, last: 3s}",
      "workload={name: pings, first: 5s, gap: 100ms}"
    };
    return Load.run(Load.with(crowd, words));
  }

  private static void assertEveryLinkWorks(JsonNode result) {
    assertThat(metric(result, "pings_due")).isEqualTo(3 * 8 * 7);
    assertThat(metric(result, "pings_wrong")).isZero();
    assertThat(metric(result, "longest_delay_s")).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {N, AC, AX})
  void afterAnOverloadInWhichRequestsExpire(String radio) {
    JsonNode result =
        crowd(
            radio,
            "ns3.ns3::WifiMacQueue::MaxDelay=50ms",
            IntStream.range(0, 8)
                .mapToObj(node -> "{from: " + node + ", rate: 2Mbps, stop: 3s}")
                .collect(joining(", ", "background=[", "]")));
    assertThat(result.at("/ledger/frames/dropped/mac_queue_expired").asLong()).isPositive();
    assertEveryLinkWorks(result);
  }

  /** Some releases of ns-3 report no drop when a frame's last try ends at its RTS. */
  @ParameterizedTest
  @ValueSource(strings = {"true", "false"})
  void aFrameWhoseLastRtsFailsHasAFate(String aggregation) throws IOException {
    String leaving =
        "$node_(0) set X_ 0\n$node_(0) set Y_ 0\n$node_(1) set X_ 50\n$node_(1) set Y_ 0\n$ns_ at 2 \"$node_(1) setdest 900 0 1000\"";
    JsonNode result =
        Load.run(
            N,
            "radio.aggregation=" + aggregation,
            "ns3.ns3::WifiRemoteStationManager::RtsCtsThreshold=0",
            Load.following(folder, leaving),
            "duration=8s",
            "protocol={name: load, sizes: [3000], interval: 100ms, last: 4s}");

    assertThat(result.at("/ledger/messages/delivered").asLong()).isPositive();
    assertThat(result.at("/ledger/frames/dropped")).isNotEmpty();
    assertThat(result.at("/ledger/messages/under_way").asLong()).isZero();
  }

  @Test
  void afterAFullQueueHasPushedOutFramesOfTheWindow() {
    JsonNode result =
        crowd(
            N,
            "protocol.interval=5ms",
            "ns3.ns3::WifiMacQueue::MaxSize=8p",
            "ns3.ns3::FcfsWifiQueueScheduler::DropPolicy=DropOldest");
    assertThat(result.at("/ledger/frames/dropped/mac_queue_full").asLong()).isPositive();
    assertEveryLinkWorks(result);
  }

  @ParameterizedTest
  @ValueSource(strings = {N, AC})
  void afterResponsesThatCameLate(String radio) {
    JsonNode result = crowd(radio, "ns3.ns3::QosTxop::AddBaResponseTimeout=1us");
    assertEveryLinkWorks(result);
    assertThat(Load.count(result, "got")).isEqualTo(Load.count(result, "sent"));
  }

  @ParameterizedTest
  @ValueSource(strings = {N, AC})
  void afterNapsThatCutHandshakesShort(String radio) {
    assertEveryLinkWorks(crowd(radio, "protocol.nap=5ms"));
  }

  /** Node 1 is away from 2.5 s to 22.5 s, and node 0 sends it two frames every second. */
  @ParameterizedTest
  @CsvSource({"802.11n, 6.5", "802.11ac, 6.5", "802.11ax, 8.6"})
  void anAbsentPeerCostsSevenTriesAndIsReachedAgain(String standard, String rate)
      throws IOException {
    JsonNode result =
        Load.run(
            "radio={standard: %s, rate: %sMbps}".formatted(standard, rate),
            "duration=30.5s",
            "protocol.sizes=[2000]",
            Load.following(
                folder,
                """
                $node_(0) set X_ 0
                $node_(0) set Y_ 0
                $node_(1) set X_ 50
                $node_(1) set Y_ 0
                $ns_ at 2.5 "$node_(1) off"
                $ns_ at 22.5 "$node_(1) on"
                """));
    assertThat(Load.count(result, "got")).isEqualTo(10);
    assertThat(result.at("/ledger/messages/dropped/mac_retry_limit").asLong()).isEqualTo(20);
    // One ADDBA request or BlockAckRequest for each lost message, and a few for the others.
    assertThat(result.at("/network/control_frames_sent").asLong()).isBetween(140L, 180L);
  }

  /** Half of all frames fade away, so every step of a handshake fails now and then. */
  @ParameterizedTest
  @ValueSource(strings = {N, AC})
  void underFadingWhatIsAcknowledgedArrives(String radio) {
    JsonNode result =
        Load.run(
            radio,
            "duration=62s",
            Load.at(0, 45, 45.5, 46, 46.5),
            "radio.propagation=[{model: log-distance, exponent: 2.8}, {model: nakagami}]",
            "protocol={name: gauged, senders: off, receivers: [0], sizes: [100], interval: 100ms,"
                + " spread: 100ms, last: 60s}");
    long failed = Load.count(result, "failed");
    assertThat(result.at("/network/frames_sent").asLong())
        .isGreaterThan(2 * Load.count(result, "sent"));
    assertThat(result.at("/ledger/messages/dropped").has("receiver_discarded")).isFalse();
    assertThat(result.at("/ledger/messages/under_way").asLong()).isZero();
    assertThat(Load.count(result, "got"))
        .isBetween(Load.count(result, "sent") - failed, Load.count(result, "sent"));
  }
}
