package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an agent reads and sets on its radio, against arithmetic. */
class AgentRadioIT {
  private static final String[] GAUGED = {"protocol.name=gauged", "workload.name=survey"};
  private static final String PATH_LOSS = "radio.propagation=[" + FadingIT.PATH_LOSS + "]";
  private static final double IDLE_WATTS = 3 * 0.273;

  @TempDir Path folder;

  private static JsonNode run(String... words) {
    return Load.run(Load.with(GAUGED, words));
  }

  private static String log(String... words) {
    Hearsay.Exit exit = Hearsay.exec(Load.arguments(Load.with(Load.with(GAUGED, words), "--log")));
    assertThat(Load.count(exit.json(), "signals_unknown")).isZero();
    return exit.err();
  }

  @Test
  void aSignalIsThePathLossAndTheNoise() {
    assertThat(log(FadingIT.RADIO, PATH_LOSS)).contains("100 B, -77.65 dBm, 16.32 dB");
    // Free space at 5.18 GHz takes 80.71 dB over 50 m.
    assertThat(log(FadingIT.RADIO, "radio.model=ideal")).contains("100 B, -60.71 dBm, 33.29 dB");
  }

  @Test
  void framesOfAnAggregateHaveTheirSignal() {
    String log =
        log(
            FadingIT.RADIO,
            PATH_LOSS,
            "radio={standard: 802.11n, rate: 13Mbps}",
            "protocol={interval: 20us, last: 1001ms}",
            "duration=1100ms");

    assertThat(log.lines())
        .hasSize(51)
        .allMatch(line -> line.endsWith("100 B, -77.65 dBm, 16.32 dB"));
  }

  /**
   * The messages come faster than the radio sends them, so each is queued behind another's setting.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"wifi, broadcast", "wifi, unicast", "ideal, unicast"})
  void eachMessageKeepsItsPowerAndRate(String model, String way) {
    JsonNode result =
        run(
            FadingIT.RADIO,
            PATH_LOSS,
            "radio.model=" + model,
            Load.at(0, 1),
            "duration=2s",
            "protocol={ways: ["
                + way
                + "], sizes: [1436], interval: 1us, last: 1000029us, powers: [0, 10, 30], rates: [6Mbps, 54Mbps]}");

    boolean wifi = model.equals("wifi");
    for (int dbm : List.of(0, 10, 30)) {
      assertThat(Load.count(result, "at_" + (dbm - 47) + "_dbm")).isEqualTo(10);
    }
    // 1,500 bytes are 501 and 56 symbols after a head of 20 us. Acknowledgements take 44 and 28 us.
    double pair =
        wifi
            ? 2024 + 244 + (way.equals("unicast") ? 44 + 28 : 0)
            : 1464 * 8 / 6.0 + 1464 * 8 / 54.0;
    // A PHY needs 4 us to notice a frame.
    assertThat(Hearsay.metric(result, "busy_s_0") * 1e6)
        .isCloseTo(15 * pair, within(wifi ? 30 * 4.1 : 0.1));
  }

  @Test
  void aRaisedPowerReachesBeyondWhatTheIndexWasMadeFor() {
    JsonNode result =
        run(
            FadingIT.RADIO,
            PATH_LOSS,
            Load.at(0, 1000),
            "protocol={ways: [broadcast], powers: [20, 60]}");

    assertThat(Load.count(result, "got")).isEqualTo(Load.count(result, "at_-77_dbm")).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"wifi, 4448", "ideal, 4112"})
  void backgroundTrafficKeepsABystanderBusyAndReachesNoAgent(String model, int airtime) {
    JsonNode result =
        run(
            "radio.model=" + model,
            "protocol.senders=[]",
            Load.at(0, 50, 100, 500),
            "background=[{from: 0, to: 1, rate: 80kbps, size: 1000B, stop: 10s}]",
            "energy.enabled=true");

    double acknowledgement = model.equals("wifi") ? 248 : 0;
    assertThat(Hearsay.metric(result, "busy_s_2") * 1e6)
        .isCloseTo(100 * (airtime + acknowledgement), within(100 * 8.1));
    assertThat(Hearsay.metric(result, "busy_s_3")).isZero();
    assertThat(Hearsay.metric(result, "background_delivery_rate")).isOne();
    assertThat(Load.count(result, "got")).isZero();
    for (int node = 0; node < 4; node++) {
      assertThat(Hearsay.metric(result, "joules_" + node))
          .isCloseTo(result.at("/series/energy_by_node_j/y/" + node).asDouble(), within(1e-9));
    }
  }

  @Test
  void aReadingInTheMiddleOfAFrameHoldsNothingOfItsRest() {
    JsonNode result =
        run(
            "radio={model: ideal, rate: 1kbps}",
            "protocol={sizes: [972], interval: 1h}",
            "duration=3s",
            "reaction_delay=0s");

    assertThat(Hearsay.metric(result, "busy_s_1")).isEqualTo(2);
    assertThat(Hearsay.metric(result, "joules_1"))
        .isCloseTo(IDLE_WATTS + 2 * 3 * 0.313, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "radio.model=wifi",
        "radio.model=ideal",
        "radio={standard: 802.11ac, rate: 6.5Mbps}",
        "radio.arp=dynamic",
        "routing=olsr"
      })
  void aSenderHearsOnceOfEachUnicastThatItsNodeGaveUp(String setting) {
    JsonNode result =
        run(
            setting,
            Load.at(0, 50, 500),
            "protocol={receivers: [1, 2], sizes: [100, 3000], first: 10s, last: 30s}",
            "duration=40s");

    assertThat(Load.count(result, "failed"))
        .isPositive()
        .isEqualTo(Load.count(result, "failed_100_to_2") + Load.count(result, "failed_3000_to_2"))
        .isEqualTo(Load.count(result, "sent") - Load.count(result, "got"));
  }

  @Tag("slow")
  @Test
  void aFullQueueIsToldToo() {
    JsonNode result =
        run("protocol={interval: 1us, last: 1000599us}", "ns3.ns3::WifiMacQueue::MaxDelay=5s");

    assertThat(Load.count(result, "failed"))
        .isEqualTo(result.at("/network/drops/mac_queue_full").asLong())
        .isBetween(99L, 100L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void aNodeDiesWhenItsBatteryIsEmptyAndAnAbsenceCostsNothing(String model) throws IOException {
    String trace =
        """
        $node_(0) set X_ 0
        $node_(0) set Y_ 0
        $node_(1) set X_ 1000
        $node_(1) set Y_ 0
        $node_(2) set X_ 2000
        $node_(2) set Y_ 0
        $ns_ at 1 "$node_(1) off"
        $ns_ at 3 "$node_(1) on"
        $ns_ at 1 "$node_(2) off"
        $ns_ at 20 "$node_(2) on"
        $ns_ at 6 "$node_(0) off"
        $ns_ at 7 "$node_(0) on"
        """;
    JsonNode result =
        Load.run(
            "radio.model=" + model,
            Load.following(folder, trace),
            "energy.battery=" + 5 * IDLE_WATTS + "J",
            "warmup=1s",
            "groups.mast={mains_powered: true, mobility: {model: fixed, positions: [[50m, 0m]]}}",
            "protocol={senders: [3], receivers: [0], sizes: [0]}",
            "reaction_delay=0s");

    assertThat(Hearsay.metric(result, "first_death_s")).isBetween(4.99, 5.0);
    assertThat(Hearsay.metric(result, "median_death_s")).isCloseTo(7, within(1e-8));
    assertThat(Hearsay.metric(result, "deaths")).isEqualTo(2);
    assertThat(Load.count(result, "got")).isEqualTo(4);
    assertThat(result.at("/series/energy_by_node_j/y/0").asDouble())
        .isCloseTo(4 * IDLE_WATTS, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void aSteeredNodeComesIntoRangeOnTime(String model) {
    JsonNode result =
        run(
            "radio.model=" + model,
            "groups.peers.mobility={model: steered, positions: [[1000m, 0m]]}",
            "groups.peers.protocol={targets: [0m], speed: 200m/s}",
            "groups.kiosk.mobility={model: fixed, positions: [[0m, 0m]]}",
            "duration=5.9s",
            "protocol.interval=100ms");

    // It sets out at 1 s, and is within 115 m from 5.425 s on.
    assertThat(Load.count(result, "got")).isEqualTo(4);
    assertThat(result.at("/series/places/x/6").asDouble()).isCloseTo(600.02, within(1e-6));
    assertThat(Hearsay.metric(result, "speed_0")).isCloseTo(200, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "protocol.targets=[5m] | groups.peers.mobility.model: must be steered",
        "protocol.rates=[6Mbps] | radio.standard: 802.11b has no rate of 6Mbps"
      })
  void whatAnAgentCannotHaveNamesTheKey(String setting, String message) {
    Hearsay.Exit exit = Hearsay.exec(Load.arguments(Load.with(GAUGED, setting)));

    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains(message);
  }

  @Test
  void lookingAtTheRadioChangesNothingOnTheAir() {
    String[] load = {
      "radio={standard: 802.11n, rate: 13Mbps}",
      Load.at(0, 50, 100),
      "duration=3s",
      "protocol={senders: off, ways: [unicast, broadcast, stream], interval: 1ms}"
    };

    assertThat(run(load).get("ledger")).isEqualTo(Load.run(load).get("ledger"));
  }
}
