package org.hearsay.experiments.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.hearsay.experiments.sweep.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a reader sees in the files of a figure. */
class PaperFiguresTest {
  private static final int BLUE = 0xff0072b2;
  private static final int ORANGE = 0xffd55e00;
  private static final int GRID = 0xffe2e2e2;
  private static final String TWO_VARIANTS =
      """
      style: {width: one-column, footer: false, legend_place: none}
      vary: {protocol.ttl: [1, 2, 3]}
      variants: {a: {}, b: {protocol.jitter: 1ms}}
      """;

  @TempDir Path folder;

  private Path file(String name) {
    return new Bench(folder).out().resolve("figures").resolve(name);
  }

  private List<Point> pixels(String figure, int colour) throws IOException {
    BufferedImage image = ImageIO.read(file(figure + ".png").toFile());
    List<Point> found = new ArrayList<>();
    for (int x = 0; x < image.getWidth(); x++) {
      for (int y = 0; y < image.getHeight(); y++) {
        if (image.getRGB(x, y) == colour) {
          found.add(new Point(x, y));
        }
      }
    }
    return found;
  }

  /** The letters of a PDF without spaces. Each must lie on the page, in an embedded font. */
  private String letters(String figure) throws IOException {
    var letters = new StringBuilder();
    try (var pdf = Loader.loadPDF(file(figure + ".pdf").toFile())) {
      PDRectangle page = pdf.getPage(0).getMediaBox();
      assertThat(page.getWidth()).isEqualTo(252);
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition letter) {
          assertThat(letter.getFont().isEmbedded()).isTrue();
          assertThat(page.contains(letter.getEndX(), letter.getEndY())).isTrue();
          var start = letter.getTextMatrix();
          assertThat(page.contains(start.getTranslateX(), start.getTranslateY())).isTrue();
          letters.append(letter.getUnicode().strip());
        }
      }.getText(pdf);
    }
    return letters.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x: protocol.ttl, y: y",
        "x: protocol.ttl, y: y, legend_place: right",
        "x: protocol.ttl, y: y, kind: points, legend_place: top-left",
        "x: variant, y: y, kind: bar",
        "x: variant, y: d_s, kind: box, legend_place: above",
        "y: d_s, kind: cdf",
        "curve: c",
        "x: variant, y: [y, counters.rare], kind: stacked, where: {protocol.ttl: 2}"
      })
  void longTextsAreWholeAndSearchable(String keys) throws IOException {
    String words = " that were answered from the cache of a neighbour within 250 µs of the query";
    String word = "network.measured.drops.an_unbroken_name_that_is_far_wider_than_one_column_is";
    new Bench(folder)
        .run(
            """
            style: {width: one-column}
            replications: 2
            vary: {protocol.ttl: [2, 3]}
            variants: {Variant%1$s: {}, %2$s: {protocol.jitter: 1ms}}
            figures: {f: {%3$s, x_label: Across%1$s, y_label: Up%1$s, panels: [{title: Title%1$s}]}}
            """
                .formatted(words, word, keys),
            (ttl, seed) -> 0.1 * ttl + 0.01 * seed);
    String tail = words.replace(" ", "");
    assertThat(letters("f"))
        .contains("Across" + tail, "Up" + tail, "Title" + tail, "Variant" + tail, word);
    assertThat(file("f.svg")).content().contains(">Up that", "textLength");
  }

  @Test
  void aLegendInsideIsOpaqueAndGivesWayToTheData() throws IOException {
    new Bench(folder)
        .run(
            TWO_VARIANTS
                + """
                figures:
                  bare: {x: protocol.ttl, y: y}
                  free: {x: protocol.ttl, y: y, legend_place: top-left}
                  taken: {x: protocol.ttl, y: y, legend_place: top-right}
                  full: {x: protocol.ttl, y: y, kind: bar, y_max: 0.9, legend_place: top-left}
                  below: {x: protocol.ttl, y: y, kind: bar, y_max: 0.9, legend_place: below}
                """,
            (ttl, seed) -> ttl + seed / 100.0);
    assertThat(pixels("free", GRID).size()).isLessThan(pixels("bare", GRID).size() - 100);
    assertThat(new HashSet<>(pixels("taken", ORANGE)).containsAll(pixels("bare", ORANGE))).isTrue();
    assertThat(file("taken.png")).hasSameBinaryContentAs(file("free.png"));
    assertThat(file("full.png")).hasSameBinaryContentAs(file("below.png"));
  }

  @Test
  void aBoxOfEqualQuartilesShowsWhereItsValueIsAndNowhereElse() throws IOException {
    new Bench(folder)
        .run(
            TWO_VARIANTS
                + """
                figures:
                  flat: {kind: box, x: protocol.ttl, y: d_s}
                  outside: {kind: box, x: protocol.ttl, y: d_s, y_min: 1, y_max: 2}
                """,
            (ttl, seed) -> 0);
    assertThat(pixels("flat", BLUE).size()).isGreaterThan(500);
    assertThat(pixels("flat", ORANGE).size()).isGreaterThan(500);
    assertThat(pixels("outside", BLUE)).isEmpty();
  }

  @Test
  void aVariantHasOneColourInEveryFigure() throws IOException {
    new Bench(folder)
        .run(
            TWO_VARIANTS
                + """
                figures:
                  line: {where: {variant: b}, x: protocol.ttl, y: y}
                  bar: {where: {variant: b}, x: protocol.ttl, y: y, kind: bar}
                  box: {where: {variant: b}, x: protocol.ttl, y: d_s, kind: box}
                  cdf: {where: {variant: b, protocol.ttl: 1}, y: d_s, kind: cdf}
                  curve: {where: {variant: b, protocol.ttl: 1}, curve: c}
                  named: {where: {variant: b, protocol.ttl: 1}, x: variant, y: y, kind: bar}
                """,
            (ttl, seed) -> ttl + seed / 100.0);
    for (String figure : List.of("line", "bar", "box", "cdf", "curve", "named")) {
      assertThat(pixels(figure, ORANGE)).as(figure).isNotEmpty();
      assertThat(pixels(figure, BLUE)).as(figure).isEmpty();
    }
  }

  @Test
  void pointsWhoseIntervalsOverlapStayAtTheirX() throws IOException {
    new Bench(folder)
        .run(
            """
            style: {legend_place: none}
            vary: {protocol.jitter: [1ms, 2ms], protocol.ttl: [1, 2]}
            figures: {f: {kind: points, x: protocol.jitter, y: y}}
            """,
            (ttl, seed) -> ttl + seed);
    IntSummaryStatistics one = pixels("f", BLUE).stream().mapToInt(at -> at.x).summaryStatistics();
    IntSummaryStatistics two =
        pixels("f", ORANGE).stream().mapToInt(at -> at.x).summaryStatistics();
    assertThat(one.getMin()).isCloseTo(two.getMin(), within(2));
    assertThat(one.getMax()).isCloseTo(two.getMax(), within(2));
  }

  @Test
  void theSameDataGiveTheSamePdfEvenWithLettersThatTheFontLacks() throws IOException {
    String sweep = TWO_VARIANTS + "figures: {f: {x: protocol.ttl, y: y, y_label: 漢 ∀}}";
    new Bench(folder).run(sweep, (ttl, seed) -> seed);
    byte[] first = Files.readAllBytes(file("f.pdf"));
    new Bench(folder).run(sweep, (ttl, seed) -> seed);
    assertThat(file("f.pdf")).hasBinaryContent(first);
    assertThat(letters("f")).contains("protocol.ttl");
  }
}
