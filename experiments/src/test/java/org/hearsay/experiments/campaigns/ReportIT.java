package org.hearsay.experiments.campaigns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.experiments.Campaigns.FORMAT_1;
import static org.hearsay.experiments.Campaigns.column;
import static org.hearsay.experiments.Campaigns.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.hearsay.experiments.Campaigns;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.figure.Numbers;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.output.Browser;
import org.hearsay.experiments.store.ResultFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A sweep file and a result folder of format 1, which every version must open. Never regenerate
 * them.
 */
class ReportIT {
  private static final Path STORED = FORMAT_1.resolve("results");

  @TempDir static Path shared;
  private static Path reported;

  @TempDir Path folder;

  @BeforeAll
  static void reportFromPlansAndRunsAlone() throws IOException {
    reported = Campaigns.copy(STORED, shared.resolve("results"));
    Stream.of("runs.csv", "summary.csv", "claims.json")
        .map(reported::resolve)
        .forEach(ResultFolder::delete);
    assertThat(succeed(Hearsay.command("report", reported)).err()).isEmpty();
  }

  @Test
  void theStoredFolderGivesItsTablesAndFigures() throws IOException {
    assertThat(reported.resolve("runs.csv")).hasSameBinaryContentAs(STORED.resolve("runs.csv"));
    assertSameButForCorrectedIntervals(reported, STORED, "summary.csv");
    // Its one verdict rested on three equal runs.
    assertThat(withoutIntervals(reported))
        .isEqualTo(withoutIntervals(STORED).replace("\"holds\"", "\"equal seeds\""));
    try (var pdf = Loader.loadPDF(reported.resolve("figures/1.pdf").toFile())) {
      assertThat(pdf.getNumberOfPages()).isOne();
    }
    var png = ImageIO.read(reported.resolve("figures/1.png").toFile());
    assertThat(
            Arrays.stream(
                    png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
                .distinct()
                .boxed()
                .toList())
        .as("the first two series' colours")
        .contains(0xff0072b2, 0xffd55e00);
  }

  @Test
  void aStoredFolderWithAModelCurvesAndTwoRadiosGivesItsTables() throws IOException {
    Path stored = FORMAT_1.resolveSibling("with-model/results");
    Path copy = Campaigns.copy(stored, folder.resolve("results"));
    List<String> files =
        List.of(
            "runs.csv",
            "summary.csv",
            "claims.json",
            "figures/hits-wifi-quick.csv",
            "figures/ranks-ideal-quick.csv");
    files.stream().map(copy::resolve).forEach(ResultFolder::delete);
    succeed(Hearsay.command("report", copy, "--markdown", folder.resolve("pages")));
    assertThat(folder.resolve("pages/sweep.md")).content().contains("(sweep/hits-wifi-quick.svg)");
    for (String file : files) {
      if (file.equals("summary.csv") || file.contains("hits")) {
        assertSameButForCorrectedIntervals(copy, stored, file);
      } else {
        assertThat(copy.resolve(file)).hasSameBinaryContentAs(stored.resolve(file));
      }
    }
  }

  private static String withoutIntervals(Path results) throws IOException {
    return Files.readString(results.resolve("claims.json"))
        .replaceAll(" *\"(ci_low|ci_high|chance_of_other_value)\".*\n", "");
  }

  /** The stored tables give equal runs an interval of no width, and let shares leave 0 to 1. */
  private static void assertSameButForCorrectedIntervals(Path made, Path stored, String file) {
    List<Map<String, String>> rows = Campaigns.rows(made.resolve(file));
    List<Map<String, String>> storedRows = Campaigns.rows(stored.resolve(file));
    assertThat(rows).hasSameSizeAs(storedRows);
    for (int i = 0; i < rows.size(); i++) {
      Map<String, String> old = storedRows.get(i);
      Map<String, String> row = rows.get(i);
      assertThat(row.keySet()).containsExactlyElementsOf(old.keySet());
      old.forEach(
          (column, cell) -> {
            String prefix = column.replaceFirst("ci_(low|high)$", "");
            if (prefix.equals(column) || cell.isEmpty()) {
              assertThat(row).containsEntry(column, cell);
              return;
            }
            boolean share = old.getOrDefault("measure", prefix).matches(".*_rate_?");
            double end = Double.parseDouble(cell);
            double mean = Double.parseDouble(old.getOrDefault(prefix + "mean", ""));
            if (Math.abs(end - mean) < 1e-15) {
              // Three equal runs leave a chance of 0.9 for another value.
              double bound = column.endsWith("low") ? 0 : 1;
              String now = row.getOrDefault(column, "");
              assertThat(now.isEmpty() ? Double.NaN : Double.parseDouble(now))
                  .isCloseTo(share ? mean + 0.9 * (bound - mean) : Double.NaN, within(1e-9));
            } else {
              assertThat(row)
                  .containsEntry(
                      column, share ? Numbers.exact(Math.max(0, Math.min(1, end))) : cell);
            }
          });
    }
  }

  @Test
  void reproduceRunsTheClaimsAloneAndAFigureJoinsThem() throws IOException {
    List<Object> words = List.of("--radio", "ideal", "--replications", 1, "--out", folder);
    Function<String, Hearsay.Exit> reproduce =
        part ->
            succeed(
                Hearsay.command(
                    Stream.concat(
                            Stream.of("reproduce", FORMAT_1.resolve("sweep.yaml"), part),
                            words.stream())
                        .toArray()));
    Hearsay.Exit claims = reproduce.apply("claims");
    assertThat(claims.err()).contains("3 to do");
    assertThat(claims.out()).contains("too few runs  reach [ideal]: 1");
    assertThat(folder.resolve("figures")).doesNotExist();

    assertThat(reproduce.apply("fig1").err()).contains("3 are stored and 1 to do");
    assertThat(column(folder.resolve("figures/1-ideal.csv"), "mean")).startsWith("0", "1", "0");
    assertThat(
            Json.read(Files.readString(folder.resolve("claims.json")))
                .at("/claims/0/outcomes/0/checks/0/mean")
                .asDouble())
        .isOne();
  }

  @Test
  void aClaimAboutAModelCountsOnceAndNotAsSimulation() throws IOException {
    Path file = folder.resolve("model.yaml");
    Files.writeString(
        file,
        """
        scenario: 7ds
        claims: {c: {text: t, measure: hit_rate, at: {source: model}, above: 0.5}}
        """);
    Path out = folder.resolve("out");
    for (String radio : List.of("wifi", "ideal")) {
      succeed(Hearsay.command("sweep", file, "--radio", radio, "--out", out));
    }
    succeed(Hearsay.command("report", out, "--markdown", folder));
    assertThat(Files.readAllLines(folder.resolve("model.md")))
        .filteredOn(line -> line.matches("\\| (Simulation|Analytical model|Fit) .*"))
        .containsExactly("| Analytical model | none | 1 | 0 | 0 |");
    assertThat(folder.resolve("README.md")).content().endsWith("| none | 1 / 0 / 0 | none |\n");
  }

  @Test
  void aLaterFormatAndAnEmptyFolderAreRefused() throws IOException {
    assertThat(Hearsay.exec("report", folder).status()).isEqualTo(2);
    Path later = Campaigns.copy(STORED, folder.resolve("later"));
    Files.writeString(later.resolve("folder.json"), "{\"format\": 2}");
    Hearsay.Exit exit = Hearsay.exec("report", later);
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains("has format 2");
  }

  @Test
  void thePageStandsAloneInABrowserAndNamesStayText() throws IOException {
    Path alone = Files.copy(reported.resolve("report.html"), folder.resolve("alone.html"));
    try (var browser = new Browser()) {
      browser.open(alone);
      assertThat(browser.driver.getTitle())
          .isEqualTo("A row of four <script>document.title = \"run\"</script>");
      assertThat(browser.texts("#claims td"))
          .startsWith("A flood reaches <i>everyone</i> in range");
      assertThat(browser.texts("#claims td .verdict"))
          .containsExactly("equal seeds", "too few runs", "too few runs");
      assertThat(
              browser.driver.executeScript(
                  "return [...document.images].map(image => image.naturalWidth > 300)"))
          .isEqualTo(List.of(true, true));
      assertThat(browser.find("#checks table").isDisplayed()).isFalse();
      browser.find("#results summary").click();
      assertThat(browser.texts("#results td")).contains("=One hop, \"<b>near</b>\" & $(true)");
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void aStoredRatioOfTwoWindowsDrawsAWarning() throws IOException {
    Path copy = Campaigns.copy(STORED, folder.resolve("results"));
    Path plan = copy.resolve("plans/sweep/plan.json");
    Files.writeString(plan, Files.readString(plan).replace("\"warmup\": \"0s", "\"warmup\": \"1s"));
    assertThat(succeed(Hearsay.command("report", copy)).err()).contains("after the warm-up");
  }
}
