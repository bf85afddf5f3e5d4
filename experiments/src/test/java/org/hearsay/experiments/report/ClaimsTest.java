package org.hearsay.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.plan.Scale;
import org.hearsay.experiments.sweep.Bench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Claims that add seeds until they are decided, and the pages that show them. */
class ClaimsTest {
  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void makeBench() {
    bench = new Bench(folder);
  }

  /** Half-widths with 4, 8, 16 and 32 seeds are 4.30, 1.87, 1.07 and 0.70. */
  private static double alternating(int ttl, int seed) {
    return ttl + seed % 2 * 2 - 1;
  }

  private JsonNode outcome(String keys) throws IOException {
    bench.run("set: {protocol.ttl: 1}\n" + keys, ClaimsTest::alternating);
    return Json.read(Files.readString(bench.out().resolve("claims.json")))
        .at("/claims/0/outcomes/0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          below: 5.4                                             | holds        | [4]
          below: 5.2                                             | holds        | [8]
          above: 2.8                                             | differs      | [16]
          below: 1.8                                             | holds        | [32]
          below: 1.6                                             | too few runs | [32]
          above: 1                                               | too few runs | [32]
          above: 1, negligible: 1.5                              | differs      | [16]
          below: 1, negligible: 2                                | differs      | [8]
          below: 5.4, negligible: 9                              | holds        | [4]
          all: [{below: 6}, {below: 2.5}]                        | holds        | [4, 16]
          all: [{above: 3}, {below: 1.1}]                        | differs      | [8, 8]
          every: {protocol.ttl: [1, 4]}, below: 6                | holds        | [4, 8]
          largest_over: {protocol.ttl: [1, 4]}, below: 5.9       | holds        | [16]
          below: 1.8, until_decided: {min: 4, max: 15}           | too few runs | [8]
          below: 1.8, replications: 6                            | too few runs | [6]
          """)
  void eachCheckGetsTheSeedsThatItNeeds(String test, String verdict, String seeds)
      throws IOException {
    JsonNode outcome =
        outcome(
            "until_decided: {min: 4, max: 32}\nclaims: {c: {text: t, measure: y, %s}}"
                .formatted(test));
    assertThat(outcome.get("verdict").asText()).isEqualTo(verdict);
    assertThat(outcome.findValuesAsText("n")).hasToString(seeds);
  }

  @Test
  void aLargerBudgetOrMoreStoredRunsLeaveAVerdictAsItIs() throws IOException {
    String file =
        "replications: %s\nclaims: {c: {text: t, measure: y, below: 3, until_decided: {min: 4, max: %s}}}";
    assertThat(outcome(file.formatted(1, 8))).isEqualTo(outcome(file.formatted(40, 64)));
  }

  @Test
  void theCommandLineFixesTheSeeds() throws IOException {
    bench.only("claims", 3);
    assertThat(
            outcome("claims: {c: {text: t, measure: y, below: 2, until_decided: {}}}")
                .findValuesAsText("n"))
        .containsExactly("3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          until_decided: {min: 2}                | until_decided.min
          until_decided: {min: 9, max: 8}        | must not exceed max
          until_decided: {}, replications: 4     | either this or replications
          above: 0, negligible: 1                | above or below alone
          like: c                                | like
          """)
  void aFaultyRuleIsRefused(String keys, String message) {
    assertThatThrownBy(
            () -> bench.plan("claims: {c: {text: t, measure: y, below: 2, %s}}".formatted(keys)))
        .hasMessageContaining(message);
  }

  @Test
  void aPageHasCountsCommandsChecksAndPictures() throws IOException {
    String file =
        """
        title: A | B
        set: {protocol.ttl: 1}
        vary: {protocol.ttl: [1, 2]}
        paper: {until_decided: {min: 4, max: 8}}
        findings: [It works.]
        untested: [{text: It is nice., why: That is taste.}]
        figures: {one: {x: protocol.ttl, y: y, paper: It falls., note: It rises.}}
        claims:
          chosen: {text: Chosen, measure: y, below: 6, fit: true}
          low: {text: Low, measure: y, below: 3, note: Noted.}
          high: {text: High, measure: y, above: 9}
          close: {text: Close, measure: y, above: 1}
          far: {like: low, group: Elsewhere, at: {protocol.ttl: 20, radio.model: wifi}}
        """;
    bench.radio("wifi").run(file, ClaimsTest::alternating);
    bench.scale(Scale.PAPER).only("claims", 0).run(file, ClaimsTest::alternating);
    Report report = bench.radio("ideal").run(file, (ttl, seed) -> 10 + alternating(ttl, seed) / 10);
    Path pages = folder.resolve("pages");
    MarkdownPages.write(pages, List.of(report));

    assertThat(Files.readAllLines(pages.resolve("README.md")))
        .endsWith("| [A \\| B](sweep.md) | wifi | 1 / 1 / 1 | none | 1 / 0 / 0 |");
    assertThat(Files.readAllLines(pages.resolve("sweep.md")))
        .containsSubsequence(
            "| Simulation | wifi | 1 | 1 | 1 |",
            "| Simulation | ideal | 2 | 1 | 0 |",
            "| Fit | wifi | 1 | 0 | 0 |",
            "| Fit | ideal | 0 | 1 | 0 |",
            "hearsay sweep sweep.yaml --only claims --radio ideal --scale paper",
            "hearsay sweep sweep.yaml --radio wifi --scale quick",
            "It works.",
            "![one](sweep/one-wifi-quick.svg)",
            "**Paper:** It falls.",
            "**Here:** It rises.",
            "Each value is a mean over *n* seeds with its 99% interval, or the model's exact value."
                + " ✗ marks a check that differs, and ? one that is not decided.",
            "| Claim and its checks | Holds if | wifi | ideal |",
            "| **Chosen** (a fit) |  | **holds** | **differs** |",
            "| **Low**<br>Noted. |  | **holds** | **differs** |",
            "| y | < 3 | 1.0 ± 1.9 (n\u00a0=\u00a08) | 10.10 ± 0.43 (n\u00a0=\u00a04) ✗ |",
            "| y | > 1 | 1.0 ± 1.9 (n\u00a0=\u00a08) ? | 10.10 ± 0.43 (n\u00a0=\u00a04) |",
            "## Elsewhere",
            "| **Low** |  | **differs**<br>original claim: holds |",
            "| It is nice. | That is taste. |");
    assertThat(pages.resolve("sweep/one-wifi-quick.svg"))
        .hasSameBinaryContentAs(bench.out().resolve("figures/one-wifi-quick.svg"));
  }

  @Test
  void aPagesCommandIsQuotedForTheShell() throws IOException {
    Report report = bench.set("radio.model='ideal'").run("", ClaimsTest::alternating);
    MarkdownPages.write(folder, List.of(report));
    assertThat(Files.readAllLines(folder.resolve("sweep.md")))
        .contains("hearsay sweep sweep.yaml --set 'radio.model='\\''ideal'\\'''");
  }
}
