package org.hearsay.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hearsay.experiments.Campaigns;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.experiments.sweep.Bench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CDFs, boxes and quantiles, from samples whose right values can be counted. */
class DistributionsTest {
  private static final String FIGURES =
      "replications: 3\nfigures: {cdf: {kind: cdf, y: d_s}, box: {kind: box, x: source, y: d_s}}";

  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void makeBench() {
    bench = new Bench(folder);
  }

  private List<String> column(String file, String name) {
    return Campaigns.column(bench.out().resolve(file), name);
  }

  private static double[] onesAndNines(int ones, int nines) {
    return IntStream.range(0, ones + nines).mapToDouble(i -> i < ones ? 1 : 9).toArray();
  }

  @Test
  void everySampleCountsOnceAndNoOtherValueShows() {
    bench.measure(
        FIGURES,
        (metrics, ttl, seed) ->
            metrics.distribution("d_s", seed == 1 ? onesAndNines(70, 10) : onesAndNines(1, 9)));
    assertThat(column("figures/cdf.csv", "value_s")).containsExactly("1", "9");
    assertThat(column("figures/cdf.csv", "mean")).containsExactly("0.72", "1");
    assertThat(column("figures/cdf.csv", "ci_low")).containsExactly("0", "");
    assertThat(column("figures/cdf.csv", "ci_high")).containsExactly("1", "");
    assertThat(bench.out().resolve("figures/cdf.tex")).content().contains("72 & 1 ", "73 & 9 ");
    assertThat(column("figures/box.csv", "mean")).containsExactly("1", "1", "1", "9", "9");
    assertThat(column("figures/box.csv", "measure")).startsWith("d_s.p5", "d_s.p25");
  }

  @Test
  void theBandIsTheIntervalOfTheRunsShares() {
    bench.measure(
        FIGURES,
        (metrics, ttl, seed) -> metrics.distribution("d_s", onesAndNines(48 + seed, 52 - seed)));
    // Shares of 0.49, 0.5 and 0.51; t is 9.9248 for two degrees of freedom.
    assertThat(Double.parseDouble(column("figures/cdf.csv", "ci_high").get(0)))
        .isCloseTo(0.5 + 9.9248 * 0.01 / Math.sqrt(3), within(1e-6));
  }

  @Test
  void aStoredPlanAndRunsWithPercentilesAloneArePooledToo() throws IOException {
    // Even from 0 to 100, 200 and 300, so that the share up to 100 is (1 + 1/2 + 1/3) / 3.
    bench.run(FIGURES, (ttl, seed) -> 100 * seed);
    Path plan = bench.out().resolve("plans/sweep/plan.json");
    Files.writeString(plan, Files.readString(plan).replace("value_s", "percent"));
    try (var results = new ResultFolder(bench.out(), warning -> {})) {
      assertThat(Report.write(results).errors()).isEmpty();
    }
    int place = column("figures/cdf.csv", "value").indexOf("100");
    assertThat(column("figures/cdf.csv", "mean").get(place)).isEqualTo("0.61");
    assertThat(column("figures/box.csv", "mean")).containsExactly("9", "42", "82", "150", "255");
  }

  @ParameterizedTest
  @CsvSource({
    "d_s.p2.5, 500",
    "d_s.p50, 10000",
    "d_s.p99.9, 19980",
    "d_s.p99.99, 19998",
    "d_s.p95, -1",
    "own.p95, -2",
    "own.mean, -3"
  })
  void aNameIsAMetricIfThereIsOneAndElseAQuantile(String name, String value) {
    Report report =
        bench.measure(
            "replications: 1\nmeasures: {m: {measure: %s}}".formatted(name),
            (metrics, ttl, seed) -> {
              metrics.distribution(
                  "d_s", IntStream.rangeClosed(1, 20_000).asDoubleStream().toArray());
              metrics.put("d_s.p95", -1);
              metrics.put("own.p95", -2);
              metrics.put("own.mean", -3);
            });
    assertThat(report.errors()).isEmpty();
    assertThat(column("summary.csv", "m_mean")).containsExactly(value);
  }

  @Test
  void noSamplesLeaveAQuantileUndefinedAndOneThatWasNotStoredIsAnError() {
    Report report =
        bench.measure(
            "measures: {tail: {measure: d_s.p99.9}, fine: {measure: d_s.p50.25}}",
            (metrics, ttl, seed) -> metrics.distribution("d_s"));
    assertThat(column("summary.csv", "tail_n")).containsExactly("0");
    assertThat(report.errors()).singleElement().asString().contains("'d_s.p50.25'");
  }
}
