package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames carry as far as each model's formula says. */
class PropagationIT {
  /** From 20 dBm down to the weakest preamble that ns-3 detects. */
  private static final double BUDGET_DB = 20 + 82;

  private static final double LIGHT = 299_792_458;

  private static void assertCarries(double metres, String... settings) {
    JsonNode result =
        Load.run(
            Load.with(
                settings,
                Load.at(0, 0.99 * metres, -1.01 * metres),
                "protocol={ways: [broadcast], sizes: [1472], interval: 100ms, last: 10900ms}",
                "duration=12s"));
    assertThat(Load.count(result, "got_by_1")).isGreaterThanOrEqualTo(99);
    assertThat(Load.count(result, "got_by_2")).isZero();
    assertThat(Load.warnings(result)).isEmpty();
  }

  private static String named(String model, String keys) {
    return "radio={tx_power: 100mW, propagation: ns3::%sPropagationLossModel, %s}"
        .formatted(model, keys);
  }

  @ParameterizedTest
  @CsvSource({"b, 1", "b, 11", "a, 6", "a, 36", "a, 54", "g, 54", "p, 3", "p, 27"})
  void twoRayReachesItsRangeAtEveryRate(String standard, int megabits) {
    assertCarries(
        250,
        "radio={propagation: two-ray, range: 250m, standard: 802.11%s, rate: %sMbps}"
            .formatted(standard, megabits));
  }

  @ParameterizedTest
  @CsvSource({"off, 2.412e9", "900MHz, 9e8"})
  void friis(String frequency, double hertz) {
    double metres = LIGHT / hertz / (4 * Math.PI) * Math.pow(10, BUDGET_DB / 20);
    assertCarries(metres, named("Friis", "frequency: " + frequency));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2})
  void twoRayGround(double height) {
    assertCarries(
        height * Math.pow(10, BUDGET_DB / 40),
        named("TwoRayGround", "antenna_height: " + height + "m"));
  }

  @Test
  void logDistance() {
    assertCarries(Math.pow(10, (BUDGET_DB - 46.6777) / 30), named("LogDistance", "frequency: off"));
    double atOneMetre = 20 * Math.log10(4 * Math.PI * 9e8 / LIGHT);
    assertCarries(
        Math.pow(10, (BUDGET_DB - atOneMetre) / 30), named("LogDistance", "frequency: 900MHz"));
  }

  /** Hata's formula for a large city. */
  @Test
  void okumuraHata() {
    double height = 10;
    double mobile = 3.2 * Math.pow(Math.log10(11.75 * height), 2) - 4.97;
    double atOneKm = 69.55 + 26.16 * Math.log10(900) - 13.82 * Math.log10(height) - mobile;
    assertCarries(
        1000 * Math.pow(10, (BUDGET_DB - atOneKm) / (44.9 - 6.55 * Math.log10(height))),
        named("OkumuraHata", "frequency: 900MHz, antenna_height: 10m"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cost231",
        "ItuR1411Los",
        "ItuR1411NlosOverRooftop",
        "Kun2600Mhz",
        "ThreeGppIndoorOffice",
        "ThreeGppRma",
        "ThreeGppUma",
        "ThreeGppUmiStreetCanyon",
        "ThreeGppV2vHighway",
        "ThreeGppV2vUrban",
        "ThreeLogDistance"
      })
  void everyOtherPathLossTellsNearFromFar(String model) {
    JsonNode result =
        Load.run(
            named(model, "rate: 1Mbps"),
            "area={width: 200km, torus: true}",
            Load.at(5, 5, 199_990, 50_000),
            "protocol.ways=[broadcast]");
    assertThat(result.get("counters").fieldNames())
        .toIterable()
        .contains("got_by_1", "got_by_2")
        .doesNotContain("got_by_3");
  }
}
