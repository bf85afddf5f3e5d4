package org.hearsay.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.experiments.Campaigns.column;

import java.nio.file.Path;
import java.util.List;
import org.hearsay.experiments.sweep.Bench;
import org.hearsay.settings.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StackedBarsTest {
  private static final String FILE =
      """
      vary: {protocol.ttl: [1, 2]}
      labels: {near_rate: Nearby}
      figures: {f: {kind: stacked, x: protocol.ttl, y: [near_rate, far_rate, lost_rate]}}
      """;

  @TempDir Path folder;

  @Test
  void eachPartAndEachEdgeHasItsOwnInterval() {
    var bench = new Bench(folder);
    // The first two parts vary against each other, so their sum varies less than either.
    Report report =
        bench.measure(
            FILE,
            (metrics, ttl, seed) -> {
              metrics.put("near_rate", 0.3 + 0.03 * (seed - 3));
              metrics.put("far_rate", 0.2 * ttl - 0.02 * (seed - 3));
              metrics.put("lost_rate", 0.7 - 0.2 * ttl - 0.01 * (seed - 3));
            });
    assertThat(report.errors()).isEmpty();
    assertThat(report.warnings()).isEmpty();
    Path csv = bench.out().resolve("figures/f.csv");
    double half = 4.604095 * Math.sqrt(2.5 / 5);
    assertThat(numbers(csv, "mean"))
        .containsExactly(new double[] {0.3, 0.3, 0.2, 0.4, 0.5, 0.3}, within(1e-9));
    assertThat(numbers(csv, "top_mean"))
        .containsExactly(new double[] {0.3, 0.3, 0.5, 0.7, 1, 1}, within(1e-9));
    assertThat(numbers(csv, "ci_high")[2]).isCloseTo(0.2 + 0.02 * half, within(1e-6));
    assertThat(numbers(csv, "top_ci_high")[2]).isCloseTo(0.5 + 0.01 * half, within(1e-6));
    assertThat(bench.out().resolve("figures/f.svg")).content().contains("Nearby", "Share");
    assertThat(bench.out().resolve("figures/f.tex")).content().contains("1 & 0.300 $\\pm$ 0.098");
  }

  private static double[] numbers(Path csv, String name) {
    return column(csv, name).stream().mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.6  | false | near_rate + far_rate + lost_rate is 1.1, which is more than 1
      -0.1 | false | lost_rate is -0.1, which is no share
      NaN  | false | lost_rate is undefined
      0.4  | true  | near_rate + far_rate + lost_rate is 0.9
      """)
  void oneRunWhosePartsMakeNoWholeIsNamed(double lost, boolean drawn, String message) {
    var bench = new Bench(folder);
    Report report =
        bench.measure(
            FILE,
            (metrics, ttl, seed) -> {
              metrics.put("near_rate", 0.25);
              metrics.put("far_rate", 0.25);
              metrics.put("lost_rate", ttl == 2 && seed == 4 ? lost : 0.5);
            });
    List<String> said = drawn ? report.warnings() : report.errors();
    assertThat(said)
        .singleElement()
        .asString()
        .contains("replication 4 at protocol.ttl = 2", message);
    assertThat(bench.out().resolve("figures/f.svg").toFile().exists()).isEqualTo(drawn);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x: variant, y: a                         | at least two shares
      x: variant, y: [a, a]                    | 'a' cannot be stacked twice
      x: variant, y: [a, delay_s]              | 'delay_s' cannot be stacked
      x: variant, y: [a, b], y_log: true       | y_log
      x: variant, y: [a, b], published: {P: {}} | published
      curve: [a, b]                            | curve: cannot be stacked
      x: variant, y: [a, b]                    | 'protocol.ttl' varies too
      x: protocol.ttl, y: [a, b]               | 'variant' varies too
      """)
  void whatCannotBeStackedIsRefusedBeforeAnyRun(String keys, String message) {
    String file =
        """
        vary: {protocol.ttl: [1, 2]}
        variants: {one: {}, two: {protocol.jitter: 1ms}}
        figures: {f: {kind: stacked, %s}}
        """;
    assertThatThrownBy(() -> new Bench(folder).plan(file.formatted(keys)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
