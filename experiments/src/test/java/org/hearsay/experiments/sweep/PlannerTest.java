package org.hearsay.experiments.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.experiments.files.Yaml;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.Scale;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.experiments.store.RunId;
import org.hearsay.settings.BadInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerTest {
  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void makeBench() {
    bench = new Bench(folder);
  }

  private List<String> values(Plan plan, String key) {
    return plan.points().stream().map(point -> bench.value(point, key)).toList();
  }

  static Stream<String> papers() {
    return ScenarioFiles.shippedNames("papers").stream();
  }

  @ParameterizedTest
  @MethodSource("papers")
  void everyPaperPlansAtBothScales(String paper) {
    for (Scale scale : Scale.values()) {
      Plan plan =
          bench
              .radio("wifi")
              .scale(scale)
              .plan(Yaml.shipped("papers/" + paper + ".yaml").orElseThrow());
      assertThat(plan.figures()).isNotEmpty();
      assertThat(plan.claims()).isNotEmpty();
    }
  }

  @Test
  void theLastKeyChangesFastestAndVariantsLieSideBySide() {
    Plan plan =
        bench.plan(
            """
        vary: {radio: {range: [0.1km, 50 m]}, protocol.ttl: [1, 2]}
        variants: {a: {}, b: {protocol.jitter: 1ms}}
        seed: 7
        replications: 2
        """);
    assertThat(
            plan.points().stream()
                .map(
                    p ->
                        p.keys().get("radio.range").text()
                            + "/"
                            + p.keys().get("protocol.ttl").text()
                            + p.variant()))
        .containsExactly(
            "100/1a", "100/1b", "100/2a", "100/2b", "50/1a", "50/1b", "50/2a", "50/2b");
    assertThat(plan.simulations())
        .hasSize(16)
        .extracting(RunId::seed)
        .containsOnly(7, 8)
        .isSorted();
  }

  @Test
  void laterKeysWin() {
    String file =
        """
        set: {protocol: {ttl: 1}}
        quick: {set: {protocol.ttl: 2}, replications: 2}
        experiments:
          inherits: {set: {protocol: {jitter: 1ms}}}
          own: {set: {protocol.ttl: 3, radio.model: ideal}, replications: 4}
          scaled: {set: {protocol.ttl: 3}, quick: {set: {protocol.ttl: 4}}}
          variant: {variants: {v: {protocol.ttl: 5}}}
          point: {variants: {v: {protocol.ttl: 5}}, vary: {protocol.ttl: [6, 7]}, quick: {vary: {protocol.ttl: [8]}}}
        """;
    Plan quick = bench.radio("wifi").plan(file);
    assertThat(values(quick, "protocol.ttl")).containsExactly("2", "3", "4", "5", "8");
    assertThat(values(quick, "radio.model"))
        .containsExactly("wifi", "ideal", "wifi", "wifi", "wifi");
    assertThat(quick.points())
        .extracting(point -> point.runs().count())
        .containsExactly(2, 4, 2, 2, 2);
    assertThat(values(bench.scale(Scale.PAPER).plan(file), "protocol.ttl"))
        .containsExactly("1", "3", "3", "5", "6", "7");
    assertThat(values(bench.set("protocol.ttl=9").plan(file), "protocol.ttl"))
        .containsExactly("9", "9", "9", "5", "6", "7");
  }

  @Test
  void partsShareRunsAndCanBeAskedForAlone() {
    String file =
        """
        replications: 2
        experiments:
          a: {vary: {protocol.ttl: [1, 2]}}
          b: {vary: {protocol.ttl: [2, 3, 4]}}
        figures:
          "3": {experiment: a, x: protocol.ttl, y: y}
        claims:
          shares: {text: t, measure: y, at: {protocol.ttl: 4}, above: 0}
          costly: {text: t, measure: y, at: {protocol.ttl: 5}, above: 0, only_at: paper}
        """;
    assertThat(bench.plan(file).simulations()).hasSize(4 * 2);
    assertThat(values(bench.only("Fig. 3", 0).plan(file), "protocol.ttl"))
        .containsExactly("1", "2");
    Plan claims = bench.only("claims", 7).plan(file);
    assertThat(values(claims, "protocol.ttl")).containsExactly("4", "5");
    assertThat(claims.simulations()).hasSize(2 * 7);
  }

  @Test
  void aChangedInputFileReusesNoRun() throws IOException {
    String file = "set: {groups.peers.mobility: {model: trace, file: walk.movements}}";
    Files.writeString(folder.resolve("walk.movements"), "0 0 0 10 5 5\n0 9 9 10 5 5\n");
    List<RunId> before = bench.plan(file).simulations();
    Files.writeString(folder.resolve("walk.movements"), "0 0 0 10 5 6\n0 9 9 10 5 5\n");
    assertThat(new Bench(folder).plan(file).simulations())
        .hasSize(5)
        .doesNotContainAnyElementsOf(before);
  }

  @Test
  void aTraceIsReadOnceForAllPoints() throws IOException {
    String file = "set: {groups.peers.mobility: {model: trace, file: walk.movements}}\n";
    Path trace = Files.writeString(folder.resolve("walk.movements"), "0 0 0 10 5 5\n");
    bench.plan(file);
    Files.delete(trace);
    assertThat(bench.plan(file + "vary: {protocol.ttl: [1, 2]}").points()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileAsWindowsSavesItGivesTheSameRuns(String encoding) throws IOException {
    List<RunId> clean =
        bench.plan("vary:\n  radio.range: [50m, 1000m]\nreplications: 10\n").simulations();
    String saved =
        "\ufeffScenario: line.yaml  \r\nVARY:\r\n  Radio.Range: [50 m, 1e3M]\t\r\nreplications: 1e1\r\n";
    Path file =
        Files.write(folder.resolve("saved.yaml"), saved.getBytes(Charset.forName(encoding)));
    assertThat(bench.plan(Yaml.read(file)).simulations()).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      replicas: 3 | did you mean 'replications'
      format: 2 | reads sweep files of format 1
      replications: 0 | at least 1
      replications: off | cannot be switched off
      replications: 2,5 | decimal point
      replications: {min: 9, max: 3, measure: y, within: 1} | must not exceed max
      vary: {protocol.ttl: 3} | expected a list
      vary: {protocol.ttl: []} | needs at least one value
      vary: {protocol.tll: [1]} | did you mean 'ttl'
      vary: {protocol.jitter: [0,5ms, 1ms]} | decimal comma
      vary: {protocol.ttl: [1], protocol: {ttl: [2]}} | is given twice
      vary: {radio.range: [1km, 1000m]} | are the same scenario
      vary: {source: [modle]} | did you mean 'model'
      measures: {a: {measure: a}} | is defined through itself
      measures: {a: {measure: y, compare: gain}} | needs a baseline
      measures: {a: {measure: y, baseline: {variant: b}}} | unknown value 'b'
      figures: {../a: {x: protocol.ttl, y: y}} | letters, digits
      figures: {a: {x: protocol.ttl, y: y}} | unknown value 'protocol.ttl'
      figures: {a: {x: source, y: y, where: {protocol.ttl: 1}}} | is not varied
      figures: {a: {x: source, y: y, y_unit: ms}} | cannot show plain numbers in ms
      figures: {a: {x: source, y: network.bytes_sent, y_unit: ms}} | cannot show values in B in ms
      claims: {a: {text: t, measure: y}} | exactly one of
      claims: {a: {text: t, measure: y, between: [2, 1]}} | no value lies between
      claims: {a: {text: t, measure: y, rising: {protocol.ttl: [1]}}} | at least two points
      claims: {a: {text: t, measure: y, above: 0, at: {protocol.ttl: 0}}} | at least 1
      """)
  void aFaultIsNamedWithItsLine(String line, String message) {
    assertThatThrownBy(() -> bench.plan(line))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("sweep.yaml:2", message);
  }

  @Test
  void anOversizedSweepIsRefusedBeforeItIsExpanded() {
    String many = IntStream.rangeClosed(1, 1000).boxed().toList().toString();
    assertThatThrownBy(
            () -> bench.plan("vary: {a: %1$s, b: %1$s, c: %1$s, d: %1$s}".formatted(many)))
        .hasMessageContaining("limit of 20000 points");
    assertThatThrownBy(() -> bench.plan("replications: 101\nvary: {a: %s}".formatted(many)))
        .hasMessageContaining("101000 runs, and the limit is 100000");
  }
}
