package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** OLSR and DSDV, and rate control. */
class RoutingIT {
  @TempDir Path folder;

  /** Node 1 is the only way from 0 to 2, and is away from 60 to 120 s. */
  @ParameterizedTest
  @CsvSource({"olsr, wifi", "olsr, ideal", "dsdv, wifi", "dsdv, ideal"})
  void aRouteEndsWithItsRelayAndComesBackWithIt(String routing, String model) throws IOException {
    String trace =
        """
        $node_(0) set X_ 0
        $node_(0) set Y_ 0
        $node_(1) set X_ 100
        $node_(1) set Y_ 0
        $node_(2) set X_ 200
        $node_(2) set Y_ 0
        $ns_ at 59.5 "$node_(1) off"
        $ns_ at 120 "$node_(1) on"
        """;
    String[] words = {
      "routing=" + routing,
      "radio.model=" + model,
      Load.following(folder, trace),
      "protocol={receivers: [2], first: 30s, last: 219s}",
      "duration=260s"
    };
    JsonNode whole = Load.run(words);

    assertThat(Load.count(whole, "got")).isBetween(30L + 50, 30L + 100 + 5);
    assertThat(whole.at("/ledger/messages/dropped/no_route").asInt()).isPositive();
    assertThat(whole.at("/ledger/messages/under_way").asInt()).isZero();
    assertThat(Load.count(Load.run(Load.with(words, "warmup=170s")), "got")).isEqualTo(50);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "a, 6, ideal",
    "a, 6, minstrel",
    "g, 6, aarf",
    "p, 3, minstrel",
    "n, 6.5, minstrel",
    "ac, 6.5, ideal",
    "ax, 8.6, ideal",
    "a, 6, ns3::ArfWifiManager"
  })
  void rateControlCarriesMoreThanTheBasicRate(String standard, double megabits, String control) {
    JsonNode result =
        Load.run(
            "radio={standard: 802.11%s, rate: %sMbps, rate_control: '%s'}"
                .formatted(standard, megabits, control),
            "protocol={sizes: [1472], first: 0s, interval: 300us}",
            "warmup=1s",
            "duration=2s");

    assertThat(Load.count(result, "got") * 1472 * 8 / 1e6).isGreaterThan(2.5 * megabits);
  }

  @Tag("slow")
  @Test
  void aggregationSavesTheGapsBetweenFrames() {
    String[] words = {
      "radio={standard: 802.11n, rate: 65Mbps}",
      "protocol={sizes: [1472], interval: 150us}",
      "duration=2s"
    };
    JsonNode alone = Load.run(Load.with(words, "radio.aggregation=off"));
    JsonNode joined =
        Load.run(
            Load.with(words, "radio.aggregation=off", "ns3.ns3::WifiMac::BE_MaxAmsduSize=7935"));

    // A frame of 228 us, SIFS, an acknowledgement of 28 us, AIFS and half a window of slots.
    assertThat((double) Load.count(alone, "got"))
        .isCloseTo(1e6 / (228 + 16 + 28 + 43 + 7.5 * 9), withinPercentage(2));
    assertThat(Load.count(joined, "got")).isGreaterThan(4000);
    assertThat(Load.count(Load.run(words), "got")).isGreaterThan(Load.count(joined, "got"));
  }
}
