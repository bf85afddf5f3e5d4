package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A setting acts or is refused, and nothing but settings changes a result. */
class SettingsIT {
  private static final String[] SATURATED = {"protocol.interval=0.5ms", "duration=11s"};

  /** A frame of 164 bytes and its acknowledgement of 14, at 2 Mbit/s, each with its preamble. */
  private static final double AIR_MICROSECONDS = 192 + 164 * 4 + 192 + 14 * 4;

  @ParameterizedTest
  @CsvSource({
    "Txop::MinCw=31, 10, 20, 2, 31",
    "Txop::MinCw=127, 10, 20, 2, 127",
    "Txop::Aifsn=40, 10, 20, 40, 31",
    "WifiPhy::Slot=50us, 10, 50, 2, 31",
    "WifiPhy::Sifs=200us, 200, 20, 2, 31"
  })
  void contentionFollowsItsAttributes(String attribute, int sifs, int slot, int aifsn, int window) {
    JsonNode result = Load.run(Load.with(SATURATED, "ns3.ns3::" + attribute));
    double cycle = AIR_MICROSECONDS + 2 * sifs + slot * (aifsn + window / 2.0);
    assertThat((double) Load.count(result, "got")).isCloseTo(10e6 / cycle, withinPercentage(1.5));
    assertThat(Load.warnings(result)).doesNotContain("setting_without_effect");
  }

  @Test
  void theRetryLimitHasOneNameInEveryRelease() {
    JsonNode result = Load.run(Load.at(0, 500), "ns3.ns3::WifiRemoteStationManager::MaxSsrc=3");
    assertThat(result.at("/network/frames_sent").asLong()).isEqualTo(3 * 10);
  }

  @ParameterizedTest
  @CsvSource({
    "802.11n, 65, HtConfiguration::ShortGuardIntervalSupported=true",
    "802.11ax, 86, HeConfiguration::GuardInterval=3200ns"
  })
  void anAgentThatUsesItsRadioKeepsTheGuardInterval(String standard, int rate, String attribute) {
    String[] words = {
      "radio={standard: %s, rate: %sMbps}".formatted(standard, rate),
      "duration=1.2s",
      "protocol={name: load, senders: [0], sizes: [1400], interval: 100us}"
    };
    long usual = Load.count(Load.run(words), "got");
    String[] changed = Load.with(words, "ns3.ns3::" + attribute);
    long plain = Load.count(Load.run(changed), "got");

    assertThat(plain).isNotCloseTo(usual, withinPercentage(5));
    assertThat(Load.count(Load.run(Load.with(changed, "protocol.name=gauged")), "got"))
        .isEqualTo(plain);
  }

  @Test
  void aRateManagerChoosesTheRate() {
    String manager = "ns3.ns3::WifiNetDevice::RemoteStationManager=ns3::ArfWifiManager";
    assertThat(Load.count(Load.run(Load.with(SATURATED, manager)), "got"))
        .isGreaterThan((long) (10e6 / AIR_MICROSECONDS));
  }

  @ParameterizedTest
  @CsvSource({
    "ns3.ns3::WifiRadioEnergyModel::IdleCurrentA=0.1, energy.idle_current",
    "ns3.ns3::WifiPhy::Frequency=2437, radio.frequency",
    "ns3.ns3::WifiNetDevice::Mtu=600, radio.mtu",
    "ns3.ns3::WifiNetDevice::RemoteStationManager=ns3::Node, no rate manager",
    "energy.idle_current=500A, idle_current",
    "radio.range=30km, radio.tx_power",
    "radio.propagation=ns3::OhBuildingsPropagationLossModel, needs buildings"
  })
  void whatCannotActIsRefused(String setting, String advice) {
    Hearsay.Exit exit = Hearsay.exec(Load.arguments(setting, "energy.enabled=true"));
    assertThat(exit.status()).as(exit.err()).isEqualTo(2);
    assertThat(exit.err()).contains(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "ns3.ns3::ApWifiMac::BeaconInterval=204800us, routing=none",
    "ns3.ns3::aodv::RoutingProtocol::HelloInterval=2s, routing=none",
    "ns3.ns3::ArpCache::WaitReplyTimeout=2s, radio.arp=static",
    "ns3.ns3::Txop::MinCw=63, radio.model=ideal",
    "radio.antenna_height=9m, radio.propagation=disk"
  })
  void aKeyThatNothingReadsIsWarnedOf(String setting, String context) {
    JsonNode warnings = Load.run(setting, context).get("warnings");
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0).get("text").asText())
        .contains(setting.split("=", -1)[0], "no effect");
  }

  @ParameterizedTest
  @CsvSource({"wifi, 600, 1500", "ideal, 600, 1500", "ideal, 2296, 1500"})
  void tcpFillsPacketsToTheMtu(String radio, int mtu, int usual) {
    double ratio = (double) segments(radio, mtu) / segments(radio, usual);
    assertThat(ratio).isCloseTo((usual - 52.0) / (mtu - 52), withinPercentage(5));
  }

  private static long segments(String radio, int mtu) {
    JsonNode result =
        Load.run(
            "radio={model: %s, mtu: %sB}".formatted(radio, mtu),
            "protocol={ways: [post], sizes: [1000000], interval: 1h}");
    assertThat(Load.count(result, "got")).isOne();
    return result.at("/ledger/frames/total").asLong();
  }

  @Test
  void theRangeLeavesANamedModelsPowerAlone() {
    String[] friis = {"radio.propagation=ns3::FriisPropagationLossModel", Load.at(0, 500, 540)};
    for (String range : new String[] {"10m", "5km"}) {
      JsonNode result =
          Load.run(Load.with(friis, "radio.range=" + range, "protocol.ways=[broadcast]"));
      assertThat(result.get("counters").fieldNames())
          .toIterable()
          .contains("got_by_1")
          .doesNotContain("got_by_2");
      assertThat(Load.warnings(result)).containsExactly("setting_without_effect");
    }
  }

  private static Hearsay.Exit runWith(String variable, Object value) {
    ProcessBuilder command = Hearsay.command(Load.arguments(SATURATED));
    command.environment().put(variable, value.toString());
    return Hearsay.start(command).awaitExit();
  }

  @ParameterizedTest
  @CsvSource({
    "NS_ATTRIBUTE_DEFAULT, ns3::WifiRemoteStationManager::RtsCtsThreshold=1",
    "NS_GLOBAL_VALUE, SimulatorImplementationType=ns3::Node"
  })
  void ns3sVariablesAreIgnored(String variable, String value) {
    Hearsay.Exit exit = runWith(variable, value);
    assertThat(exit.err()).contains("ignoring " + variable);
    assertThat(exit.json().get("digest")).isEqualTo(Load.run(SATURATED).get("digest"));
  }

  @Test
  void aLibraryOnThePathIsPartOfTheCode(@TempDir Path folder) throws IOException {
    JsonNode usual = runWith("LD_LIBRARY_PATH", folder).json().get("provenance");
    assertThat(usual.get("foreign_libraries")).isEmpty();
    Path wifi =
        Files.readAllLines(Hearsay.HOME.resolve("native/ns3-libraries.txt")).stream()
            .map(Path::of)
            .filter(library -> library.getFileName().toString().contains("wifi"))
            .findFirst()
            .orElseThrow();
    Path copy = Files.copy(wifi, folder.resolve(wifi.getFileName()));
    JsonNode foreign = runWith("LD_LIBRARY_PATH", folder).json();
    assertThat(foreign.at("/provenance/foreign_libraries/0").asText()).isEqualTo(copy.toString());
    assertThat(foreign.at("/provenance/code")).isNotEqualTo(usual.get("code"));
    assertThat(Load.warnings(foreign)).contains("foreign_ns3");
  }
}
