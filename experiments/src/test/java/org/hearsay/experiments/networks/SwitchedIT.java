package org.hearsay.experiments.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A switched network against arithmetic. It prints what docs/validation.md quotes. */
class SwitchedIT {
  private static final int HEADER_BYTES = 28;

  private static JsonNode run(String keys, String... words) {
    String[] wire = {
      "networks.wire={model: switched, " + keys + "}", "groups.peers.networks=[wire]"
    };
    return Load.run(Load.with(wire, words));
  }

  private static long dropped(JsonNode result, String cause) {
    return result.at("/ledger/frames/dropped/" + cause).asLong();
  }

  @Test
  void aPacketIsSentTwiceAndDelayedOnce() {
    JsonNode result =
        run(
            "rate: 1Mbps, delay: 40ms",
            Load.at(0, 90_000),
            "protocol.senders=[]",
            "workload={name: pings, first: 1s}");
    // The last two pings leave together. The second waits for the first, and then crosses two
    // links.
    int bytes = (105 + HEADER_BYTES) + 2 * (106 + HEADER_BYTES);
    assertThat(metric(result, "pings_wrong")).isZero();
    assertThat(metric(result, "longest_delay_s"))
        .isCloseTo(100e-6 + 0.040 + bytes * 8 / 1e6, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"5Mbps, 5Mbps, link_queue_full", "1Gbps, 5Mbps, switch_queue_full"})
  void theSlowerLinkSetsTheRateAndItsQueueOverflows(String sender, String receiver, String cause) {
    JsonNode result =
        run(
            "queue: 50",
            Load.at(0),
            "groups.peers.networks.wire.rate=" + sender,
            "groups.sink={count: 1, networks: {wire: {rate: " + receiver + "}}}",
            "protocol.senders=[]",
            "duration=11s",
            "warmup=1s",
            "background=[{from: 0, to: 1, rate: 10Mbps, size: 972B}]");
    double bitsPerSecond = result.at("/network/measured/frames_received").asLong() * 8000 / 10.0;
    System.out.println("switched: " + bitsPerSecond + " bit/s behind a link of " + receiver);
    assertThat(bitsPerSecond).isCloseTo(5e6, within(800.0));
    assertThat(result.at("/ledger/frames/dropped").fieldNames())
        .toIterable()
        .containsExactly(cause);
    assertThat(result.at("/ledger/frames/under_way").asInt()).isBetween(50, 52);
  }

  @Test
  void bothDirectionsHaveTheWholeRate() {
    JsonNode result =
        run(
            "rate: 5Mbps",
            "protocol.senders=[]",
            "background=[{from: 0, to: 1, rate: 4.8Mbps, stop: 10s}, {from: 1, to: 0, rate: 4.8Mbps, stop: 10s}]");
    assertThat(metric(result, "background_delivery_rate")).isOne();
  }

  @Test
  void aBurstKeepsWhatItsQueueHolds() {
    JsonNode result =
        run("queue: 20", "duration=1.5s", "protocol.sizes=[%s]".formatted(100 * (1472 - 16)));
    assertThat(result.at("/ledger/frames/delivered").asInt()).isEqualTo(1 + 20);
    assertThat(dropped(result, "link_queue_full")).isEqualTo(79);
    assertThat(result.at("/warnings").toString()).contains("lost_in_queue", "networks.wire.queue");
  }

  @Test
  void eachPacketIsLostByItself() {
    JsonNode result = run("loss: 0.1", "protocol={first: 0s, interval: 500us}", "duration=10s");
    double share = dropped(result, "link_loss") / 20_000.0;
    System.out.println("switched: " + share + " lost");
    assertThat(share).isCloseTo(0.1, within(3 * Math.sqrt(0.1 * 0.9 / 20_000)));
  }

  @Test
  void tcpCarriesEveryMessageOverALossyLink() {
    JsonNode result =
        run(
            "loss: 0.05, delay: 20ms",
            "protocol={ways: [stream], sizes: [50000], last: 10s}",
            "duration=60s");
    assertThat(dropped(result, "link_loss")).isPositive();
    assertThat(Load.count(result, "got")).isEqualTo(10);
  }

  @Test
  void aBroadcastReachesEveryMemberWhereverItStands() {
    JsonNode result =
        run(
            "delay: 1ms",
            Load.at(0, 5000, 90_000),
            "protocol.ways=[broadcast]",
            "energy.battery=1J");
    assertThat(Load.count(result, "got")).isEqualTo(2 * 10);
    assertThat(result.get("metrics")).as("a wire uses no energy").isEmpty();
  }
}
