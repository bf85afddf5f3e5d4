package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Probe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The radio is ns-3's, and behaves like a radio. */
class RadioIT {
  @TempDir Path folder;

  private JsonNode run(List<String> nodes, String... words) throws IOException {
    return Hearsay.exec(Probe.arguments(folder, nodes, words)).json();
  }

  @ParameterizedTest
  @ValueSource(strings = {"radio.model=wifi", "radio.model=ideal", "radio.propagation=two-ray"})
  void aFrameCarries114MetresAndNot116(String radio) throws IOException {
    JsonNode counters = run(List.of("0m send", "114m", "-116m"), radio).get("counters");
    assertThat(counters.path("heard_by_1").asInt()).isOne();
    assertThat(counters.has("heard_by_2")).isFalse();
  }

  @Test
  void hiddenTerminalsCollideOnlyOnWifi() throws IOException {
    List<String> line = List.of("0m send", "100m", "200m send");
    JsonNode wifi = run(line).get("network");
    assertThat(wifi.get("frames_sent").asInt()).isEqualTo(2);
    assertThat(wifi.get("frames_received").asInt()).isZero();
    assertThat(wifi.get("drops")).isNotEmpty();
    assertThat(run(line, "radio.model=ideal").at("/counters/heard_by_1").asInt()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"wifi, 1", "wifi, 2", "ideal, 2"})
  void aFramesDelayIsItsAirtime(String radio, int megabits) throws IOException {
    JsonNode result =
        run(List.of("0m send", "90m"), "radio.model=" + radio, "radio.rate=" + megabits + "Mbps");
    double reaction = 100;
    double ipPacket = 1000 + 8 + 20;
    // DIFS, the long preamble, then LLC, the MAC's head and its checksum around the packet.
    double wifi = 50 + 192 + (8 + 24 + ipPacket + 4) * 8 / megabits + 90 / 299.792458;
    double expected = reaction + (radio.equals("wifi") ? wifi : ipPacket * 8 / megabits);
    assertThat(result.at("/counters/delay_ns").asDouble() / 1000).isCloseTo(expected, within(0.01));
  }

  @Test
  void anNs3AttributeTakesEffect() throws IOException {
    JsonNode result = run(List.of("0m send", "90m"), "ns3.ns3::WifiPhy::RxGain=-120");
    assertThat(result.at("/network/frames_sent").asInt()).isOne();
    assertThat(result.at("/network/frames_received").asInt()).isZero();
  }

  @Test
  void undecodableBytesAreCountedAndDropped() throws IOException {
    JsonNode result = run(List.of("0m garble", "90m"));
    assertThat(result.at("/network/drops/undecodable").asInt()).isOne();
    assertThat(result.get("counters")).isEmpty();
  }
}
