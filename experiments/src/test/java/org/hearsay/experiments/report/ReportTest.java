package org.hearsay.experiments.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.experiments.Campaigns.column;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.hearsay.experiments.Campaigns;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.experiments.sweep.Bench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** Statistics and verdicts, from results whose right values can be worked out by hand. */
class ReportTest {
  /** Student's t for 99% and four degrees of freedom, from a table. */
  private static final double T = 4.604095;

  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void makeBench() {
    bench = new Bench(folder);
  }

  private double number(String file, int row, String column) {
    return Double.parseDouble(column(bench.out().resolve(file), column).get(row));
  }

  /** Seeds differ much and points little, so only paired comparisons tell points apart. */
  private static double noisy(int ttl, int seed) {
    return 10.0 * seed + Math.min(ttl, 3);
  }

  @Test
  void intervalsAreStudentsAndDifferencesArePaired() {
    bench.run(
        "variants: {a: {protocol.ttl: 1}, b: {protocol.ttl: 3}}",
        (ttl, seed) -> 10.0 * seed + ttl + (ttl == 3 ? (seed - 3) / 8.0 : 0));
    assertThat(number("summary.csv", 0, "y_mean")).isEqualTo(31);
    assertThat(number("summary.csv", 0, "y_ci_high"))
        .isCloseTo(31 + T * Math.sqrt(250.0 / 5), within(1e-4));
    assertThat(Campaigns.rows(bench.out().resolve("differences.csv")).get(0))
        .contains(
            entry("variant", "b"),
            entry("baseline", "a"),
            entry("measure", "y"),
            entry("mean", "2"));
    assertThat(number("differences.csv", 0, "ci_high"))
        .isCloseTo(2 + T * Math.sqrt(2.5 / 5) / 8, within(1e-4));
    assertThat(column(bench.out().resolve("summary.csv"), "counters.rare_mean"))
        .containsExactly("2", "0");
  }

  @Test
  void derivedMeasuresUseTheBaselineOfTheSameSeedAndSkipUndefinedSeeds() {
    bench.run(
        """
        set: {protocol.ttl: 1}
        measures:
          saved: {measure: y, compare: reduction, baseline: {protocol.ttl: 4}}
          gain: {measure: y, compare: gain, baseline: {protocol.ttl: 4}}
          late: {curve: c, from: 30}
          each: {measure: y, per: counters.rare}
        """,
        (ttl, seed) -> ttl * (seed - 1.0));
    assertThat(Campaigns.rows(bench.out().resolve("summary.csv")).get(0))
        .contains(
            entry("saved_mean", "0.75"),
            entry("saved_ci_low", ""),
            entry("saved_n", "4"),
            entry("gain_mean", "-0.75"),
            entry("late_mean", "6"),
            entry("each_mean", "1"),
            entry("y_n", "5"));
    assertThat(column(bench.out().resolve("runs.csv"), "saved")).startsWith("", "0.75");
  }

  @Test
  void replicationsGrowUntilTheIntervalIsNarrow() {
    // With 1% shared among four looks, alternating ±1 has half-widths of 5.5, 2.5 and 1.5.
    bench.run(
        "vary: {protocol.ttl: [1, 2, 3]}\nreplications: {min: 4, max: 12, measure: y, within: 2}",
        (ttl, seed) -> List.of(0.1, 1.0, 100.0).get(ttl - 1) * (seed % 2 * 2 - 1));
    assertThat(column(bench.out().resolve("summary.csv"), "replications"))
        .containsExactly("4", "9", "12");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      between: [-10, 70] | holds
      between: [30, 40] | too few runs
      above: 70 | differs
      below: 70 | holds
      near: 500, within: 10 | differs
      between: [-1e6, 1e6], replications: 2 | too few runs
      rising: {protocol.ttl: [1, 2, 3]} | holds
      rising: {protocol.ttl: [1, 3, 2]} | differs
      falling: [{protocol.ttl: 2}, {protocol.ttl: 1}] | holds
      rising: {protocol.ttl: [3, 4]} | too few runs
      rising: {protocol.ttl: [3, 4]}, slack: 0.1 | holds
      baseline: {protocol.ttl: 1}, near: 2, within: 0.1 | holds
      baseline: {protocol.ttl: 1}, above: 2.1 | differs
      baseline: {protocol.ttl: 1}, at: {protocol.ttl: 1}, above: 0 | differs
      rising: {protocol.ttl: [3, 3]}, slack: 0 | holds
      baseline: {protocol.ttl: 1}, largest_over: {protocol.ttl: [1, 3, 2]}, above: 1.5 | holds
      baseline: {protocol.ttl: 1}, smallest_over: {protocol.ttl: [3, 2]}, above: 1.5 | differs
      baseline: {protocol.ttl: 1}, every: {protocol.ttl: [2, 3]}, above: 1.5 | differs
      largest_over: {protocol.ttl: [2, 3]}, below: 70 | too few runs
      all: [{below: 70}, {between: [30, 40]}] | too few runs
      all: [{above: 70}, {between: [30, 40]}] | differs
      """)
  void theVerdictFollowsFromTheInterval(String test, String verdict) throws IOException {
    // The file's own point has 33 ± 32.6.
    bench.run(
        "claims: {c: {text: t, measure: y, %s}}".formatted(test),
        (ttl, seed) -> noisy(ttl, seed) + ttl * (seed - 3) / 1000.0);
    assertThat(claims().at("/claims/0/outcomes/0/verdict").asText()).isEqualTo(verdict);
  }

  private JsonNode claims() throws IOException {
    return Json.read(Files.readString(bench.out().resolve("claims.json")));
  }

  @Test
  void aClaimHasAnOutcomeOnEachRadioThatItRanOn() throws IOException {
    String file =
        """
        claims:
          free: {text: t, measure: y, above: 1}
          fixed: {text: t, measure: y, above: 1, at: {radio.model: ideal}}
        """;
    bench.radio("ideal").run(file, (ttl, seed) -> 2 + seed / 100.0);
    bench.radio("wifi").run(file, (ttl, seed) -> seed / 100.0);
    assertThat(claims().at("/claims/0").findValuesAsText("radio")).containsExactly("ideal", "wifi");
    assertThat(
            claims()
                .at("/claims/0/outcomes")
                .valueStream()
                .map(outcome -> outcome.get("verdict").asText()))
        .containsExactly("holds", "differs");
    assertThat(claims().at("/claims/1").findValuesAsText("radio")).containsExactly("ideal");
  }

  @Test
  void aCurveIsAveragedOverSeedsAndARemovedFigureGoes() throws IOException {
    bench.run(
        "quick: {replications: 3}\nfigures: {f: {curve: c, x_unit: min}}", (ttl, seed) -> seed);
    assertThat(column(bench.out().resolve("figures/f-quick.csv"), "x_s"))
        .containsExactly("0", "60");
    assertThat(column(bench.out().resolve("figures/f-quick.csv"), "mean"))
        .containsExactly("2", "6");
    assertThat(bench.out().resolve("figures/f-quick.svg"))
        .content()
        .contains("Quick scale", "3 runs a point");
    Path own = Files.writeString(bench.out().resolve("figures/mine.svg"), "");
    bench.run("quick: {replications: 3}", (ttl, seed) -> seed);
    assertThat(ResultFolder.list(bench.out().resolve("figures"), ".*")).containsExactly(own);
  }

  @Test
  void aMistypedMeasureIsAnErrorAndAnUncountedCounterAWarning() {
    Report report =
        bench.run("figures: {f: {x: source, y: [yy, counters.never]}}", ReportTest::noisy);
    assertThat(report.errors()).singleElement().asString().contains("'yy'", "did you mean 'y'");
    assertThat(report.warnings()).singleElement().asString().contains("counters.never");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=cmd|' /c calc'!A1",
        "</text><script>alert(1)</script> & ]]> {{x}}",
        "@a,\"b\"\n\u0001é漢"
      })
  void namesStayText(String name) throws Exception {
    bench.run(
        """
        title: %1$s
        variants: {%1$s: {}, plain: {protocol.ttl: 1}}
        figures: {f: {title: %1$s, x: variant, y: y, y_label: %1$s, kind: bar}}
        claims: {c: {text: %1$s, measure: y, above: 0}}
        """
            .formatted(Json.write(name).strip()),
        ReportTest::noisy);
    assertThat(column(bench.out().resolve("runs.csv"), "variant").get(0))
        .isEqualTo(name.startsWith("<") ? name : "'" + name);
    Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(bench.out().resolve("figures/f.svg").toFile());
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains(name.replaceAll("\\p{Cc}", " "));
    assertThat(Report.page(bench.out())).content(UTF_8).doesNotContain("<script");
    assertThat(bench.out().resolve("claims.md"))
        .content(UTF_8)
        .hasLineCount(3)
        .doesNotContainPattern("[^\\\\]<script|cmd\\|");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -3, 1e-9, 1e15, Double.NaN})
  void everyKindOfPanelIsDrawnFromAwkwardValues(double value) throws IOException {
    bench.run(
        """
        vary: {protocol.ttl: [1, 2]}
        replications: 2
        figures:
          f:
            x: protocol.ttl
            y: y
            panels: [{}, {x_log: true, y_log: true}, {kind: bar, y_log: true}, {kind: bar, y_min: 5}, {kind: points, y_max: -9}, {kind: table},
                     {kind: box, y: d_s}, {kind: box, y: d_s, y_log: true}]
          g: {y: d_s, kind: cdf, panels: [{}, {x_log: true, y_log: true}]}
        """,
        (ttl, seed) -> value);
    assertThat(bench.out().resolve("figures/f.svg"))
        .content()
        .contains("protocol.ttl")
        .doesNotContain("NaN", "Infinity");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      measure: network.frames_sent, per: y                            | 10
      measure: y, per: network.frames_sent                            | 0.1
      measure: frames, per: y                                         | 10
      measure: network.frames_sent, per: network.measured.frames_sent | 1
      measure: network.frames_sent, per: network.frames_sent          | 1
      measure: frames                                                 | 40
      measure: d_s.p95                                                | 1.9
      """)
  void aRatioKeepsToOneWindowAndAQuantileIsAMeasure(String measure, double value) {
    bench.run(
        "measures: {frames: {measure: network.frames_sent}, m: {%s}}".formatted(measure),
        (ttl, seed) -> 2);
    assertThat(number("summary.csv", 0, "m_mean")).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"false, undefined seeds", "true, holds"})
  void undefinedSeedsGiveAVerdictOfTheirOwn(boolean definedOnly, String verdict)
      throws IOException {
    bench.run(
        "replications: 16\nclaims: {c: {text: t, measure: y, above: 0, defined_only: %s}}"
            .formatted(definedOnly),
        (ttl, seed) -> seed <= 9 ? 10 + seed : Double.NaN);
    assertThat(claims().at("/claims/0/outcomes/0/verdict").asText()).isEqualTo(verdict);
    assertThat(bench.out().resolve("claims.md")).content(UTF_8).contains("n = 9 of 16");
  }

  @Test
  void aClaimLeavesTheDifferencesAlone() throws IOException {
    String grid = "variants: {a: {protocol.ttl: 2}, b: {protocol.ttl: 3}}\n";
    bench.run(grid, ReportTest::noisy);
    String before = Files.readString(bench.out().resolve("differences.csv"));
    bench.run(
        grid
            + """
        claims:
          c: {text: t, measure: y, at: {radio.range: 70m}, rising: [{variant: a}, {variant: b}]}
          rare: {text: t, measure: y, at: {protocol.ttl: 1}, above: 0}
        """,
        ReportTest::noisy);
    assertThat(bench.out().resolve("differences.csv")).hasContent(before);
  }

  @Test
  void tablesMarkRunsThatWereMadeUnderDifferentOverrides() {
    bench.radio("ideal").set("protocol.ttl=1").run("", ReportTest::noisy);
    assertThat(Campaigns.rows(bench.out().resolve("summary.csv")).get(0)).doesNotContainKey("set");
    Report report = bench.radio("wifi").set("protocol.ttl=2").run("", ReportTest::noisy);
    assertThat(column(bench.out().resolve("summary.csv"), "set"))
        .containsExactly("protocol.ttl=1", "protocol.ttl=2");
    assertThat(report.warnings()).singleElement().asString().contains("different --set");
  }

  @ParameterizedTest
  @CsvSource({"one-column, below, 252", "two-columns, right, 516", "100mm, top-left, 284"})
  void aFigureHasTheWidthThatIsAskedFor(String width, String legend, float points)
      throws IOException {
    bench.run(
        """
        style: {width: %s, footer: false}
        vary: {protocol.ttl: [1, 2]}
        variants: {50%%_a: {}, b: {protocol.jitter: 1ms}}
        figures: {f: {x: protocol.ttl, y: y, legend_place: %s}}
        """
            .formatted(width, legend),
        ReportTest::noisy);
    try (var pdf = Loader.loadPDF(bench.out().resolve("figures/f.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(points);
    }
    assertThat(bench.out().resolve("figures/f.svg"))
        .content()
        .contains("50%_a")
        .doesNotContain("runs a point");
    assertThat(bench.out().resolve("figures/f.tex"))
        .content()
        .contains("protocol.ttl & 50\\%\\_a & b \\\\", "1 & 31 $\\pm$ 33 & 31 $\\pm$ 33 \\\\");
    assertThat(bench.out().resolve("summary.tex")).content().contains("b & 2 & 5 & 32 $\\pm$ 33");
  }
}
