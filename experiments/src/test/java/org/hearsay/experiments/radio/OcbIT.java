package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** 802.11p's access categories, and a receiver's sensitivity and noise, against arithmetic. */
class OcbIT {
  private static final String[] OCB = {
    "radio={standard: 802.11p, rate: 6Mbps, ocb: true}",
    "protocol={name: gauged, ways: [broadcast]}"
  };

  /** SIFS is 32 us and a slot 13 us. The frame has 169 B with its QoS header, and takes 272 us. */
  @ParameterizedTest
  @CsvSource({"voice, 2, 3", "video, 3, 7", "best-effort, 6, 15", "background, 9, 15"})
  void aSaturatedSenderWaitsAsItsCategorySays(String priority, int aifsn, int window) {
    JsonNode result =
        Load.run(
            Load.with(
                OCB,
                "protocol={priorities: [%s], sizes: [103], first: 0s, interval: 300us}"
                    .formatted(priority),
                "duration=2s"));

    assertThat(2e6 / Load.count(result, "got"))
        .isCloseTo(272 + 32 + 13 * (aifsn + window / 2.0), withinPercentage(0.6));
    assertThat(Load.warnings(result)).doesNotContain("setting_without_effect");
  }

  @Test
  void aWaitingMessageKeepsItsPriorityAndIsOvertaken() {
    String[] words = {
      "protocol={priorities: [background, voice], powers: [10, 20], interval: 1us, last: 1000009us}",
      "radio={tx_power: 20dBm, propagation: [friis]}",
      "--log"
    };
    Hearsay.Exit exit = Hearsay.exec(Load.arguments(Load.with(OCB, words)));

    assertThat(Load.count(exit.json(), "got")).isEqualTo(10);
    assertThat(
            exit.err()
                .lines()
                .filter(line -> line.contains("100 B"))
                .map(line -> line.contains("-61.")))
        .as("whether each came with the power of voice")
        .containsExactly(true, true, true, true, true, false, false, false, false, false);
  }

  @Test
  void waitingFramesMayNotDifferInBothPriorityAndRate() {
    Hearsay.Exit exit =
        Hearsay.exec(
            Load.arguments(
                Load.with(
                    OCB,
                    "protocol={priorities: [video, voice], rates: [3Mbps, 12Mbps], interval: 1us, last: 1001ms}")));

    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains("differ in both priority and rate");
  }

  @Test
  void aPriorityWithoutCategoriesDrawsAWarning() {
    JsonNode result = Load.run(Load.with(OCB, "radio.ocb=false", "protocol.priorities=[voice]"));

    assertThat(Load.count(result, "got")).isEqualTo(10);
    assertThat(Load.warnings(result)).containsExactly("setting_without_effect");
  }

  /** Thermal noise in 10 MHz is -103.98 dBm. */
  @Test
  void sensitivityAndNoiseFigureSetRangeAndRatio() {
    double metres = Math.pow(10, (20 - 46.68 + 90) / 30);
    Hearsay.Exit exit =
        Hearsay.exec(
            Load.arguments(
                Load.with(
                    OCB,
                    "radio={sensitivity: -90dBm, noise_figure: 2dB, tx_power: 20dBm}",
                    "radio.propagation=[" + FadingIT.PATH_LOSS + "]",
                    Load.at(0, 0.999 * metres, 1.001 * metres),
                    "--log")));

    assertThat(Load.count(exit.json(), "got"))
        .isEqualTo(Load.count(exit.json(), "got_by_1"))
        .isEqualTo(10);
    assertThat(exit.err()).contains("-89.99 dBm, 11.99 dB");
  }
}
