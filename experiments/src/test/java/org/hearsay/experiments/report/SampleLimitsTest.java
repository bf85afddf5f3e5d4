package org.hearsay.experiments.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hearsay.experiments.Campaigns;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.sweep.Bench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What equal samples and shares allow a statistic to say. */
class SampleLimitsTest {
  /** Four repeats of the first seed: (1 - p)^4 = 0.01. */
  private static final double CHANCE_AFTER_FIVE = 0.683772;

  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void makeBench() {
    bench = new Bench(folder);
  }

  private JsonNode outcome() throws IOException {
    return Json.read(Files.readString(bench.out().resolve("claims.json")))
        .at("/claims/0/outcomes/0");
  }

  private Map<String, String> firstRow(String file) {
    return Campaigns.rows(bench.out().resolve(file)).get(0);
  }

  @Test
  void equalSeedsSayWhatTheyRuleOutWhereverTheyShow() throws IOException {
    Report report =
        bench.run(
            """
            figures: {f: {x: source, y: y}}
            claims: {c: {text: t, measure: y, below: 0.01}}
            """,
            (ttl, seed) -> 0);
    assertThat(outcome().get("verdict").asText()).isEqualTo("equal seeds");
    assertThat(outcome().at("/checks/0/ci_high").isNull()).isTrue();
    assertThat(outcome().at("/checks/0/chance_of_other_value").asDouble())
        .isCloseTo(CHANCE_AFTER_FIVE, within(1e-6));
    assertThat(report.verdicts()).contains("0 in every run; up to 69% of seeds may differ");
    assertThat(firstRow("summary.csv"))
        .contains(entry("y_mean", "0"), entry("y_ci_low", ""), entry("y_ci_high", ""));
    for (String file : new String[] {"summary.tex", "figures/f.tex", "report.html"}) {
      assertThat(Files.readString(bench.out().resolve(file)).replace("&#x3D;", "="))
          .contains("0 (=)", "Where all runs are equal (=), up to 69% of seeds may differ.");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          measure: y, below: 0.01                                       | equal seeds | 40
          measure: y, above: 5                                          | equal seeds | 40
          measure: y, baseline: {protocol.ttl: 2}, near: 0, within: 1   | equal seeds | 40
          measure: y, rising: {protocol.ttl: [1, 2]}, slack: 0          | equal seeds | 40
          measure: y, largest_over: {protocol.ttl: [1, 3]}, below: 99   | equal seeds | 40
          measure: y, largest_over: {protocol.ttl: [1, 3]}, above: 1    | holds       | 5
          measure: y, baseline: {protocol.ttl: 1}, near: 0, within: 0   | holds       | 0
          measure: loss_rate, below: 0.01                               | equal seeds | 40
          measure: loss_rate, below: 0.4                                | holds       | 20
          measure: loss_rate, above: 0.6                                | differs     | 10
          measure: rare, below: 0.01                                    | too few runs | 40
          """)
  void equalSeedsDecideOnlyWhatTheBoundsOfAShareAllow(String test, String verdict, int seeds)
      throws IOException {
    // With 5, 10 and 20 equal seeds, up to 73%, 51% and 31% of seeds may differ.
    bench.measure(
        "set: {protocol.ttl: 1}\nuntil_decided: {min: 5, max: 40}\nclaims: {c: {text: t, %s}}"
            .formatted(test),
        (metrics, ttl, seed) -> {
          metrics.put("y", ttl == 3 ? 10 + seed % 2 : 0);
          metrics.put("loss_rate", 0);
          metrics.put("rare", seed % 10 == 0 ? 1 : 0);
        });
    assertThat(outcome().get("verdict").asText()).isEqualTo(verdict);
    assertThat(outcome().at("/checks/0/n").asInt()).isEqualTo(seeds);
  }

  @ParameterizedTest
  @CsvSource({"y, 27", "delivery_rate, 18"})
  void equalSeedsAreNoNarrowInterval(String measure, String runs) {
    // Five looks share 1%: after 12 and 18 equal seeds, up to 43% and 31% of seeds may differ.
    bench.measure(
        "replications: {min: 5, max: 27, measure: %s, within: 0.4}".formatted(measure),
        (metrics, ttl, seed) -> metrics.put(measure, 1));
    assertThat(firstRow("summary.csv")).containsEntry("replications", runs);
  }

  @Test
  void roundingErrorsAreNoSpread() {
    bench.run(
        "variants: {a: {protocol.ttl: 1}, b: {protocol.ttl: 2}}",
        (ttl, seed) -> ttl == 2 && seed % 2 == 0 ? 0.1 + 0.2 : 0.3);
    assertThat(Campaigns.column(bench.out().resolve("summary.csv"), "y_ci_low")).containsOnly("");
    assertThat(firstRow("differences.csv")).contains(entry("mean", "0"), entry("ci_low", ""));
  }

  @Test
  void theIntervalsOfSharesStayWithinZeroAndOne() {
    bench.measure(
        """
        replications: 3
        variants: {a: {protocol.ttl: 1}, b: {protocol.ttl: 2}}
        figures: {f: {curve: informed}}
        """,
        (metrics, ttl, seed) -> {
          double value = ttl == 1 ? seed % 2 : 0.5;
          metrics.put("hit_rate", value);
          metrics.put("outage", value);
          metrics.put("errors", value);
          metrics.put("data_rate", 2 * value);
          metrics.point("informed", 0, value);
          metrics.declareShare("outage");
          metrics.declareShare("informed");
        });
    Map<String, String> summary = firstRow("summary.csv");
    assertThat(summary)
        .contains(
            entry("hit_rate_ci_low", "0"),
            entry("hit_rate_ci_high", "1"),
            entry("outage_ci_low", "0"),
            entry("outage_ci_high", "1"));
    assertThat(Double.parseDouble(summary.get("errors_ci_high"))).isGreaterThan(3);
    assertThat(Double.parseDouble(summary.get("data_rate_ci_high"))).isGreaterThan(6);
    assertThat(firstRow("figures/f.csv")).contains(entry("ci_low", "0"), entry("ci_high", "1"));
    assertThat(firstRow("differences.csv"))
        .contains(entry("measure", "hit_rate"), entry("ci_low", "-1"), entry("ci_high", "1"));
    assertThat(bench.out().resolve("summary.tex")).content(UTF_8).contains("0.7 (0.0 to 1.0)");
  }

  @Test
  void equalSharesHaveTheIntervalThatOtherSeedsCouldReach() {
    bench.measure("", (metrics, ttl, seed) -> metrics.put("delivery_rate", 1));
    Map<String, String> summary = firstRow("summary.csv");
    assertThat(Double.parseDouble(summary.get("delivery_rate_ci_low")))
        .isCloseTo(1 - CHANCE_AFTER_FIVE, within(1e-6));
    assertThat(summary).containsEntry("delivery_rate_ci_high", "1");
  }
}
