package org.hearsay.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.sweep.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What lets a figure be laid beside a paper's: its marks, its spot checks and its data. */
class PublishedValuesTest {
  private static final String GRID = "replications: 4\nvary: {protocol.ttl: [1, 2, 3]}\n";

  @TempDir Path folder;

  /** The sample's standard error is 1 / sqrt(3). */
  private static double alternating(int ttl, int seed) {
    return ttl + seed % 2 * 2 - 1;
  }

  /** The small CSV file of the figure f. */
  private List<String> data(Report report) throws IOException {
    MarkdownPages.write(folder, List.of(report));
    try (var files = Files.newDirectoryStream(folder.resolve("sweep"), "f*.csv")) {
      return Files.readAllLines(files.iterator().next());
    }
  }

  private Path file(String name) {
    return new Bench(folder).out().resolve("figures").resolve(name);
  }

  @Test
  void aFigureHasItsOwnConfidenceAndTheClaimsKeepTheirs() throws IOException {
    Report report =
        new Bench(folder)
            .run(
                GRID
                    + """
                    set: {protocol.ttl: 1}
                    style: {confidence: 95%}
                    figures: {f: {x: protocol.ttl, y: y}}
                    claims: {c: {text: t, measure: y, below: 3}}
                    """,
                PublishedValuesTest::alternating);
    // Student's t with three degrees of freedom is 3.1824 at 95%, and 5.8409 at 99%.
    assertThat(data(report)).contains("1,y,1,y,1,-0.83739,2.8374,4");
    assertThat(file("f.svg")).content().contains("95% intervals");
    assertThat(folder.resolve("sweep.md")).content().contains("| y | < 3 | 1.0 ± 3.4");
  }

  @Test
  void aLevelIsDrawnAtItsHeightInTheAxisUnit() throws IOException {
    Report report =
        new Bench(folder)
            .run(
                GRID
                    + """
                    style: {footer: false, legend_place: none}
                    figures:
                      f: {x: protocol.ttl, y: y, y_unit: "%", published: {Bound: 0.9}}
                      low: {x: protocol.ttl, y: y, y_unit: "%", y_min: 0, y_max: 100, published: {Bound: 0.1}}
                      middle: {x: protocol.ttl, y: y, y_unit: "%", y_min: 0, y_max: 100, published: {Bound: 0.5}}
                      high: {x: protocol.ttl, y: y, y_unit: "%", y_min: 0, y_max: 100, published: {Bound: 0.7}}
                    """,
                (ttl, seed) -> 0.2);
    int low = rowOfLevel("low");
    assertThat((low - rowOfLevel("middle")) / (double) (low - rowOfLevel("high")))
        .isBetween(0.66, 0.673);
    assertThat(file("f.svg")).as("the axis reaches the level").content().contains(">80<");
    assertThat(data(report)).contains("1,Bound,,y,0.9,,,0");
  }

  /** The first row of pixels with many black dashes. */
  private int rowOfLevel(String figure) throws IOException {
    BufferedImage image = ImageIO.read(file(figure + ".png").toFile());
    return IntStream.range(0, image.getHeight())
        .filter(
            y ->
                IntStream.range(image.getWidth() / 4, image.getWidth() - 1)
                        .filter(x -> isBlack(image, x, y) && !isBlack(image, x + 1, y))
                        .count()
                    > 15)
        .findFirst()
        .orElseThrow();
  }

  private static boolean isBlack(BufferedImage image, int x, int y) {
    return image.getRGB(x, y) == 0xff000000;
  }

  @Test
  void aSpotCheckRunsTheChosenPointsAgainWithItsKeys() throws IOException {
    String file =
        GRID
            + """
            variants: {a: {}, b: {protocol.jitter: 1ms}}
            figures:
              f:
                x: protocol.ttl
                y: y
                spot_checks: {label: On air, set: {radio.model: wifi}, at: [{protocol.ttl: 1, variant: a}, {protocol.ttl: 3}]}
            """;
    var bench = new Bench(folder).radio("ideal");
    assertThat(bench.plan(file).simulations()).hasSize((6 + 3) * 4);
    assertThat(data(bench.run(file, (ttl, seed) -> ttl + seed)))
        .filteredOn(line -> line.contains("On air"))
        .map(line -> line.replaceAll("(,[^,]*){3}$", ""))
        .containsExactly(
            "1,\"a, On air\",1,y,3.5", "1,\"a, On air\",3,y,5.5", "1,\"b, On air\",3,y,5.5");
    assertThat(file("f-ideal.svg")).content().containsOnlyOnce("On air");

    Figure.Panel onWifi = bench.radio("wifi").plan(file).figures().get(0).panels().get(0);
    assertThat(onWifi.series()).as("a point is no check of itself").hasSize(2);
    assertThat(onWifi.spotChecks()).isEmpty();
  }

  @Test
  void theSmallDataOfALongCurveKeepsBothEnds() throws IOException {
    Report report =
        new Bench(folder)
            .measure(
                "replications: 1\nset: {protocol.ttl: 1}\nfigures: {f: {curve: c}}",
                (metrics, ttl, seed) ->
                    IntStream.rangeClosed(1, 1000).forEach(x -> metrics.point("c", x, x / 3.0)));
    assertThat(data(report)).hasSize(101).contains("1,c,1,c,0.33333,,,1", "1,c,1000,c,333.33,,,1");
    assertThat(Files.readAllLines(file("f.csv"))).hasSize(1001);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          published: {P: high}                                                          | figures.f.published
          published: {P: [1, 2]}                                                        | figures.f.published
          published: {P: 1}, kind: table                                                | a value for each x
          published: {P: 0}, y_log: true                                                | logarithmic
          confidence: 20%                                                               | figures.f.confidence
          spot_checks: {label: l, at: [{protocol.ttl: 1}]}                              | spot_checks.set
          spot_checks: {label: l, set: {protocol.jitter: 1ms}}                          | spot_checks.at
          spot_checks: {label: l, set: {protocol.jitter: 1ms}, at: [{protocol.ttl: 9}]} | no value '9'
          spot_checks: {label: l, set: {protocol.jiter: 1ms}, at: [{protocol.ttl: 1}]}  | jiter
          spot_checks: {label: l, set: {protocol.ttl: 2}, at: [{protocol.ttl: 1}]}      | along x
          spot_checks: {label: l}, kind: bar                                            | line or points
          """)
  void aFaultyKeyIsRefused(String keys, String message) {
    assertThatThrownBy(
            () ->
                new Bench(folder)
                    .plan(GRID + "figures: {f: {x: protocol.ttl, y: y, %s}}".formatted(keys)))
        .hasMessageContaining(message);
  }
}
