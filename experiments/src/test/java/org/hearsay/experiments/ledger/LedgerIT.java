package org.hearsay.experiments.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each loss has its right cause. That the books balance is checked for every run of every test. */
class LedgerIT {
  private static final String[] FLOOD = {"protocol.interval=0.4ms", "duration=3s"};

  @TempDir Path folder;

  private static long messages(JsonNode result, String fate) {
    return result.at("/ledger/messages/" + fate).asLong();
  }

  @ParameterizedTest
  @CsvSource({
    "ns3.ns3::WifiMacQueue::MaxDelay=1h, mac_queue_full",
    "ns3.ns3::WifiMacQueue::MaxDelay=1ms, mac_queue_expired",
    "ns3.ns3::WifiMac::QosSupported=true, mac_queue_full",
    "ns3.ns3::FcfsWifiQueueScheduler::DropPolicy=DropOldest, mac_queue_full",
  })
  void aSaturatedSenderLosesMessagesInItsQueue(String setting, String cause) {
    JsonNode result = Load.run(Load.with(FLOOD, setting));
    assertThat(messages(result, "total")).isEqualTo(5000);
    assertThat(messages(result, "delivered")).isEqualTo(Load.count(result, "got")).isPositive();
    assertThat(messages(result, "dropped/" + cause)).isGreaterThan(1000);
    assertThat(result.at("/network/drops/queued_at_end").asLong())
        .isPositive()
        .isEqualTo(result.at("/ledger/frames/under_way").asLong());
    assertThat(Load.warnings(result)).containsExactly("lost_in_queue");
  }

  @ParameterizedTest
  @CsvSource({
    "radio.model=wifi, mac_retry_limit",
    "radio.model=ideal, out_of_range",
    "radio.arp=dynamic, arp_unresolved",
    "routing=aodv, no_route"
  })
  void aReceiverOutOfRangeGetsNothing(String setting, String cause) {
    JsonNode result = Load.run(Load.at(0, 500), setting, "protocol.last=10s", "duration=60s");
    assertThat(result.at("/ledger/messages/dropped")).hasToString("{\"" + cause + "\":10}");
    assertThat(Load.warnings(result)).containsExactly("nothing_received");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void aNodeThatLeavesLosesItsQueueAndFallsSilent(String radio) throws IOException {
    String trace =
        """
        $node_(0) set X_ 0
        $node_(0) set Y_ 0
        $node_(1) set X_ 50
        $node_(1) set Y_ 0
        $ns_ at 1.1 "$node_(0) off"
        """;
    JsonNode result =
        Load.run(
            Load.following(folder, trace),
            "radio.model=" + radio,
            "protocol={ways: [broadcast], sizes: [1400], interval: 1ms, last: 1099ms}",
            "warmup=1.11s");
    assertThat(messages(result, "total")).isEqualTo(100);
    // A frame takes about 6 ms, and the node stays for 100.
    assertThat(messages(result, "broadcast")).isBetween(15L, 18L);
    assertThat(messages(result, "dropped/sender_absent"))
        .isEqualTo(100 - messages(result, "broadcast"));
    assertThat(result.at("/network/measured/frames_sent").asLong()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void measuredCountsLeaveOutTheWarmUp(String radio) {
    JsonNode network = Load.run("warmup=6.5s", "radio.model=" + radio).get("network");
    for (String count : new String[] {"frames_sent", "frames_received", "messages_received"}) {
      assertThat(network.get(count).asInt()).as(count).isEqualTo(10);
      assertThat(network.get("measured").get(count).asInt()).as(count).isEqualTo(4);
    }
    assertThat(network.at("/measured/bytes_sent").asInt() * 10)
        .isEqualTo(network.get("bytes_sent").asInt() * 4);
  }

  @ParameterizedTest
  @CsvSource({"broadcast, broadcast", "unicast, delivered", "post, delivered"})
  void messagesThroughAnAccessPointAreCountedOnce(String way, String fate) {
    JsonNode result =
        Load.run(
            "groups.base={access_point: true, mobility: {model: fixed, positions: [[25m, 0m]]}}",
            "protocol.ways=[" + way + "]");
    assertThat(messages(result, fate)).isEqualTo(10);
    assertThat(Load.count(result, "got_by_1")).isEqualTo(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"static", "dynamic"})
  void aBusyStationCanWalkOutOfItsCell(String arp) throws IOException {
    String trace =
        """
        $node_(0) set X_ 0
        $node_(0) set Y_ 0
        $node_(1) set X_ 10
        $node_(1) set Y_ 0
        $ns_ at 1 "$node_(0) setdest 900 0 100"
        """;
    JsonNode result =
        Load.run(
            Load.following(folder, trace),
            "groups.base={access_point: true, mobility: {model: fixed, positions: [[5m, 0m]]}}",
            "protocol={interval: 2ms, last: 5s}",
            "radio.arp=" + arp);
    assertThat(result.at("/ledger/frames/dropped/not_associated").asLong()).isPositive();
    assertThat(messages(result, "under_way")).isZero();
  }

  @Test
  void macFragmentsMakeOneFrameUnlessNs3WouldMixThemUp() {
    String[] split = {
      "ns3.ns3::WifiRemoteStationManager::FragmentationThreshold=400", "protocol.sizes=[1400]"
    };
    JsonNode result = Load.run(split);
    assertThat(result.at("/network/frames_sent").asInt()).isEqualTo(40);
    assertThat(result.at("/ledger/frames/delivered").asInt()).isEqualTo(10);
    String[] crossed = {Load.at(0, 50, 60), "protocol.receivers=[1, 2]", "protocol.interval=2ms"};
    Hearsay.Exit refused = Hearsay.exec(Load.arguments(Load.with(split, crossed)));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("FragmentationThreshold", "radio.mtu");
  }
}
