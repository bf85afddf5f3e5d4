package org.hearsay.experiments.run;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.cosim.v1.Hello;
import org.hearsay.cosim.v1.Summary;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.scenario.Ns3Scenario;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownFaultsTest {
  private static final Catalog CATALOG = new Catalog(new UserCode(List.of()));
  private static final int OLDEST = 37;
  private static final int BEYOND_NEWEST = 49;
  private static final String N = "radio={standard: 802.11n, rate: 65Mbps}; ";
  private static final String AMSDU = "ns3.ns3::WifiMac::BE_MaxAmsduSize=3839; ";
  private static final String AODV = "routing=aodv; ns3.ns3::aodv::RoutingProtocol::";
  private static final String TCP = "ns3.ns3::TcpL4Protocol::SocketType=ns3::Tcp";
  private static final String ITU =
      "radio.propagation=[{model: ns3::ItuR1411NlosOverRooftopPropagationLossModel";
  private static final String HATA =
      "radio.propagation=[{model: ns3::OkumuraHataPropagationLossModel, Environment: ";
  private static final String UMI =
      "radio.propagation=ns3::ThreeGppUmiStreetCanyonPropagationLossModel; ";
  private static final String MAST = "groups.mast={count: 1, radio: {antenna_height: ";

  private static final Summary WITH_LOSSES = withLosses();

  private static Summary withLosses() {
    var summary = Summary.newBuilder().setControlFramesSent(1);
    summary.getLedgerBuilder().getReceptionsBuilder().addDroppedBuilder().setCount(1);
    return summary.build();
  }

  private static org.hearsay.cosim.v1.Scenario open(String name, String settings) {
    Written.Section written = ScenarioFiles.open(new Written.Text(name, Origin.of("test")));
    List<String> assignments =
        Stream.of(settings.split(";")).map(String::strip).filter(s -> !s.isEmpty()).toList();
    var scenario = new Scenario(ScenarioFiles.withAssignments(written, assignments), CATALOG);
    return Ns3Scenario.of(scenario, 1).build();
  }

  /** The refusal and the warnings, each behind its kind. */
  private static String told(
      org.hearsay.cosim.v1.Scenario scenario, Hello.Builder hello, Summary summary) {
    var faults = new KnownFaults(scenario, hello.build());
    List<String> told = new ArrayList<>();
    try {
      faults.refuse();
    } catch (BadInput refusal) {
      told.add("refused " + refusal.getMessage());
    }
    faults.warnings(summary).forEach(warning -> told.add(warning.kind() + " " + warning.text()));
    return String.join("\n", told);
  }

  private static Hello.Builder release(int minor) {
    return Hello.newBuilder().setNs3Version("3." + minor);
  }

  private static IntStream releases() {
    return IntStream.rangeClosed(OLDEST, BEYOND_NEWEST);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "37 | 48 | ns3_fault .*ItuR1411 |" + ITU + "}]",
        "37 | 48 | ns3_fault .*ItuR1411 | radio.antenna_height=30m; " + ITU + ", Frequency: 9e8}]",
        "37 | 48 | ns3_fault .*ItuR1411 |" + ITU + ", RooftopLevel: 1, StreetsOrientation: 60}]",
        "37 | 43 | ns3_fault .*OkumuraHata | radio.frequency=900MHz; " + HATA + "OpenAreas}]",
        "37 | 38 | ns3_fault .*ThreeGppUmi |" + UMI + MAST + "15m}}",
        "37 | 46 | ns3_fault .*O2i |"
            + UMI
            + "ns3.ns3::ThreeGppChannelConditionModel::O2iThreshold=0.5",
        "44 | 48 | ns3_fault .*Broadcasts keep | ns3.ns3::HeConfiguration::GuardInterval=3200ns",
        "37 | 38 | ns3_fault .*Rraa | radio.rate_control=ns3::RraaWifiManager",
        "37 | 38 | ns3_fault .*Rraa | ns3.ns3::WifiNetDevice::RemoteStationManager=ns3::RraaWifiManager",
        "37 | 40 | ns3_fault .*Minstrel |" + N + "radio.rate_control=minstrel",
        "39 | 40 | ns3_fault .*BlockAckRequest |" + N,
        "37 | 40 | ns3_fault .*Inactivity |"
            + N
            + "ns3.ns3::WifiMac::BE_BlockAckInactivityTimeout=9",
        "37 | 42 | ns3_fault .*BaThreshold |"
            + N
            + "ns3.ns3::WifiDefaultAckManager::BaThreshold=0.5",
        "37 | 37 | refused .*802.11ax |"
            + AMSDU
            + "radio={standard: 802.11ax, rate: 8.6Mbps, frequency: 2.412GHz}",
        "37 | 37 | ns3_fault .*access point |"
            + N
            + AMSDU
            + "groups.base={count: 1, access_point: true}",
        "37 | 40 | ns3_fault .*missed CTS |"
            + N
            + AMSDU
            + "ns3.ns3::WifiRemoteStationManager::RtsCtsThreshold=0",
        "37 | 49 | refused .*TtlStart above NetDiameter |" + AODV + "TtlStart=36",
        "37 | 49 | ns3_fault .*TtlThreshold |" + AODV + "NetDiameter=6",
        "37 | 37 | ns3_fault .*TcpWestwood |" + TCP + "Westwood",
        "37 | 44 | ns3_fault .*TcpBbr |" + TCP + "Bbr",
        "37 | 46 | ns3_fault .*TcpLedbat |" + TCP + "Ledbat",
        "37 | 48 | ns3_fault .*TcpDctcp |" + TCP + "Dctcp"
      })
  void aFaultIsToldInTheReleasesThatHaveIt(int first, int last, String text, String settings) {
    var scenario = open("flooding", settings);
    assertThat(
            releases()
                .filter(
                    minor ->
                        told(scenario, release(minor), WITH_LOSSES)
                            .lines()
                            .anyMatch(line -> line.matches(text + ".*"))))
        .containsExactlyElementsOf(IntStream.rangeClosed(first, last).boxed().toList());
    assertThat(told(scenario, release(first).setOwnNodes(2), WITH_LOSSES))
        .as("a program's own nodes")
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "groups.peers.count=1; " + MAST + "30m}}; " + ITU + "}]",
        "radio.model=ideal; " + ITU + "}]",
        HATA + "OpenAreas}]",
        "radio.frequency=900MHz; " + HATA + "Urban}]",
        UMI + MAST + "10m}}",
        "radio.rate_control=minstrel",
        N + "radio.rate_control=minstrel; radio.aggregation=off",
        AMSDU + "radio={standard: 802.11ax, rate: 8.6Mbps, aggregation: off}",
        AMSDU + "groups.base={count: 1, access_point: true}",
        "routing=aodv",
        AODV + "TtlStart=35",
        AODV + "NetDiameter=7",
        AODV + "NetDiameter=many",
        "ns3.ns3::aodv::RoutingProtocol::TtlStart=36",
        TCP + "WestwoodPlus"
      })
  void aScenarioBesideAFaultIsLeftAlone(String settings) {
    assertNothingIsTold(open("flooding", settings), WITH_LOSSES);
  }

  @Test
  void aFaultOfRetriesNeedsUnicastsAndLosses() {
    var minstrel = open("flooding", N + "radio.rate_control=minstrel");
    assertNothingIsTold(minstrel, WITH_LOSSES.toBuilder().clearLedger().build());
    assertNothingIsTold(minstrel, WITH_LOSSES.toBuilder().clearControlFramesSent().build());
  }

  @Test
  void noShippedScenarioReachesAFault() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("scenarios"))) {
      assertThat(files)
          .isNotEmpty()
          .allSatisfy(file -> assertNothingIsTold(open(file.toString(), ""), WITH_LOSSES));
    }
  }

  private static void assertNothingIsTold(org.hearsay.cosim.v1.Scenario scenario, Summary summary) {
    releases().forEach(minor -> assertThat(told(scenario, release(minor), summary)).isEmpty());
  }

  @Test
  void theManualShowsTheTable() throws IOException {
    String rows =
        Ns3Faults.TABLE.stream()
            .map(
                fault ->
                    "| %s | %s | %s | %s | %s |\n"
                        .formatted(
                            fault.releases(),
                            fault.reach(),
                            fault.effect(),
                            fault.remedy().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                            fault.detail()))
            .collect(joining());
    assertThat(Files.readString(Path.of("../docs/ns3-faults.md"))).contains("---|\n" + rows + "\n");
  }
}
