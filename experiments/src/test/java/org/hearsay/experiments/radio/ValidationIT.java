package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The 802.11 MAC against references from elsewhere. It prints what docs/validation.md quotes. */
class ValidationIT {
  private static void print(String what, double measured, double reference) {
    System.out.printf(Locale.ROOT, "validation: %s: %.4f, for %.4f%n", what, measured, reference);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "b, 2, 5, 1.6228", "b, 2, 10, 1.5168", "b, 2, 20, 1.3972", "b, 2, 50, 1.2279",
    "a, 6, 5, 4.7087", "a, 6, 10, 4.3453", "a, 6, 20, 3.9899", "a, 6, 50, 3.5071"
  })
  void saturationThroughputIsBianchis(String standard, int megabits, int stations, double model) {
    double packetSeconds = 1500 * 8 / (megabits * 1e6);
    double warmup = 2000 * packetSeconds;
    double measured = 10_000 * packetSeconds;
    JsonNode result =
        Load.run(
            Load.at(IntStream.rangeClosed(0, stations).mapToDouble(i -> i * 0.001).toArray()),
            "radio={standard: 802.11%s, rate: %sMbps}".formatted(standard, megabits),
            "protocol={senders: off, receivers: [0], sizes: [1472], first: 0s, spread: 100ms}",
            "protocol.interval=" + Math.round(stations * packetSeconds * 0.5e6) + "us",
            "ns3.ns3::WifiRemoteStationManager::MaxSsrc=65535",
            "ns3.ns3::WifiMacQueue::MaxDelay=1h",
            "warmup=" + warmup + "s",
            "duration=" + (warmup + measured) + "s");
    double throughput = Load.count(result, "got") * 1500 * 8 / measured / 1e6;
    print("802.11" + standard + ", " + stations + " stations, Mbit/s", throughput, model);
    assertThat(throughput).isCloseTo(model, withinPercentage(2));
  }

  /** 3 V; 273 mA idle and 313 mA receiving; 17.6 mW at an efficiency of 0.1 when sending. */
  @ParameterizedTest
  @CsvSource({
    "'{model: wifi}', 192, 5856", // 1,464 bytes at 2 Mbit/s
    "'{standard: 802.11a, rate: 6Mbps}', 20, 1956", // 489 symbols of 4 us
    "'{model: ideal}', 0, 5712" // 1,428 bytes
  })
  void energyIsAirtimeTimesPower(String radio, int headMicroseconds, int bodyMicroseconds) {
    JsonNode result =
        Load.run(
            "radio=" + radio,
            "energy.enabled=true",
            "protocol={ways: [broadcast], sizes: [1400], interval: 10ms, last: 10s}");
    double idle = 3 * 0.273 * 10.5;
    double sender = idle + 901 * (headMicroseconds + bodyMicroseconds) / 1e6 * 0.2818 / 16 / 0.1;
    // ns-3's PHY is receiving only from the end of the head.
    double receiver = idle + 901 * bodyMicroseconds / 1e6 * 3 * (0.313 - 0.273);
    JsonNode joules = result.at("/series/energy_by_node_j/y");
    print(radio + ", sender, J", joules.get(0).asDouble(), sender);
    print(radio + ", receiver, J", joules.get(1).asDouble(), receiver);
    assertThat(joules.get(0).asDouble()).isCloseTo(sender, within(1e-6));
    assertThat(joules.get(1).asDouble()).isCloseTo(receiver, within(1e-6));
  }

  @Test
  void aRadioThatSendsWhileItHearsIsBilledForSending() {
    JsonNode result =
        Load.run(
            "energy.enabled=true",
            "protocol={senders: off, ways: [broadcast], sizes: [1400], interval: 20ms, last: 10s}");
    assertThat(result.at("/network/drops/receiver_sending").asInt()).isEqualTo(2 * 451);
    assertThat(Hearsay.metric(result, "energy_per_node_j"))
        .isCloseTo(3 * 0.273 * 10.5 + 451 * 6048e-6 * 0.2818 / 16 / 0.1, within(1e-6));
  }

  /** Nodes 0 and 2 cannot hear each other, and 2 begins just after the head of 0's frame. */
  private static JsonNode hidden(String radio, int bytes) {
    return Load.run(
        Load.at(0, 100),
        "groups.late={mobility: {model: fixed, positions: [[200m, 0m]]}, protocol: {first: 1000.25ms}}",
        "protocol={senders: [0, 2], ways: [broadcast], interval: 20ms, last: 40990ms}",
        "protocol.sizes=[" + bytes + "]",
        "radio=" + radio,
        "duration=42s");
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 1000})
  void ofTwoHiddenSendersOnlyTheFirstCanGetThrough(int bytes) {
    JsonNode result = hidden("{rate: 2Mbps}", bytes);
    // DQPSK's bit error rate at 0 dB, with a spreading gain of 11.
    double ebN0 = 11;
    double root2 = Math.sqrt(2);
    double errorRate =
        (root2 + 1) / Math.sqrt(8 * Math.PI * root2 * ebN0) * Math.exp(-(2 - root2) * ebN0);
    double overlappedBits = (192 + (bytes + 64) * 4 - 250) * 2;
    double survival = Math.pow(1 - errorRate, overlappedBits);
    double first = Load.count(result, "got_from_0") / 2000.0;
    print("the first of two frames of " + bytes + " B survives", first, survival);
    assertThat(first).isCloseTo(survival, within(0.03));
    assertThat(Load.count(result, "got_from_2")).isZero();
  }

  @Test
  void hiddenSendersLoseAllAtAHighRateAndNothingOnIdeal() {
    assertThat(Load.count(hidden("{rate: 11Mbps}", 1000), "got")).isZero();
    assertThat(Load.count(hidden("{model: ideal}", 1000), "got")).isEqualTo(4000);
  }
}
