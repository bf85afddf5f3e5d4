package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.hearsay.experiments.Load;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where {@code radio.range} says how far a frame carries, it does, or the run warns. */
class FixedRangeIT {
  private static final int FRAMES = 100;

  /** Node 1 stands just within the range, and node 2 just beyond it. */
  private static JsonNode run(String... words) {
    return Load.run(
        Load.with(
            new String[] {
              "radio={standard: 802.11a, rate: 6Mbps, propagation: two-ray, range: 250m}",
              Load.at(0, 247, -253),
              "protocol={ways: [broadcast], sizes: [1472], interval: 100ms, last: 10900ms}",
              "duration=12s"
            },
            words));
  }

  private static void assertKept(JsonNode result) {
    assertThat(Load.count(result, "got_by_1")).isGreaterThanOrEqualTo(FRAMES - 1);
    assertThat(Load.count(result, "got_by_2")).isZero();
    assertThat(Load.warnings(result)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"6, 12", "54, 6"})
  void anAgentsRateThatNeedsNoStrongerSignalKeepsTheRange(int radio, int agent) {
    assertKept(
        run("radio.rate=" + radio + "Mbps", "protocol={name: gauged, rates: [" + agent + "Mbps]}"));
  }

  @ParameterizedTest
  @CsvSource({
    "802.11a, 6, ideal",
    "802.11a, 6, minstrel",
    "802.11a, 54, aarf",
    "802.11n, 6.5, ideal"
  })
  void rateControlKeepsTheRange(String standard, String megabits, String control) {
    assertKept(
        run(
            "radio={standard: %s, rate: %sMbps, rate_control: %s}"
                .formatted(standard, megabits, control),
            "protocol.ways=[unicast]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          two-ray | protocol={name: gauged, rates: [54Mbps]}                         | a rate
          two-ray | protocol={name: gauged, powers: [0]}                             | its power
          two-ray | ns3.ns3::WifiRemoteStationManager::NonUnicastMode=OfdmRate54Mbps | NonUnicastMode
          disk    | protocol={name: gauged, powers: [-90]}                           | too weak
          """)
  void whatLosesTheRangeIsNamed(String propagation, String setting, String cause) {
    JsonNode result = run("radio.propagation=" + propagation, setting);

    assertThat(Load.count(result, "got")).isZero();
    assertThat(Load.warnings(result)).containsExactly("range_not_kept", "nothing_received");
    assertThat(result.at("/warnings/0/text").asText()).contains(propagation, cause);
  }
}
