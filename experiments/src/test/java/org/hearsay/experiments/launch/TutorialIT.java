package org.hearsay.experiments.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hearsay.experiments.Hearsay;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what the tutorial and the README tell a newcomer to do, with the pages' own text. */
@Tag("slow")
class TutorialIT {
  /** A fenced block, with the name of its file if the sentence before it gives one. */
  private static final Pattern BLOCK =
      Pattern.compile("(?:as\\s`([^`]+)`:\n\n)?```(\\w*)\n(.*?)```", Pattern.DOTALL);

  @TempDir Path folder;

  @Test
  void theTutorialLeadsToItsFigure() throws IOException {
    // The block marked "bash" builds Hearsay, which the test's own build has done.
    var script = new StringBuilder();
    for (MatchResult block : blocks("docs/tutorial.md")) {
      if (block.group(1) != null) {
        script.append("cat >%s <<'END'\n%sEND\n".formatted(block.group(1), block.group(3)));
      } else if (block.group(2).equals("sh")) {
        script.append(block.group(3));
      }
    }
    Hearsay.Exit exit = shell(script.toString());
    assertThat(exit.err()).contains("20 are stored and 4 to do").doesNotContain("warning");

    Path results = folder.resolve("gossip-study/results");
    assertThat(results.resolve("walkers-seed1/replay.html")).isNotEmptyFile();
    assertThat(results.resolve("study/report.html")).content().contains("data:image/svg+xml");
    assertThat(results.resolve("study/figures/gossip.pdf")).isNotEmptyFile();
    assertThat(Files.readAllLines(results.resolve("study/runs.csv"))).hasSize(1 + 24);

    List<Point> delivery = points(results.resolve("study/figures/gossip.csv"), "delivery_rate");
    assertThat(delivery).extracting(Point::mean).hasSize(4).isSorted();
    assertThat(delivery.get(0).mean()).isCloseTo(0.28, within(0.1));
    assertThat(delivery.get(2).mean()).isCloseTo(0.88, within(0.1));
    assertThat(delivery.get(1).mean())
        .isStrictlyBetween(delivery.get(1).low(), delivery.get(1).high());

    // Other releases of ns-3 give other numbers than the page shows.
    if (Files.readString(results.resolve("walkers-seed1/result.json")).contains("\"3.37\"")) {
      List<String> shown =
          blocks("docs/tutorial.md").stream()
              .filter(block -> block.group(2).isEmpty())
              .flatMap(block -> block.group(3).replaceAll(" +", " ").lines())
              .toList();
      assertThat(exit.out().replaceAll(" +", " ").lines()).containsSubsequence(shown);
    }
  }

  @Test
  void theReadmesRumourSpreadsThroughTheTown() throws IOException {
    List<MatchResult> blocks = blocks("README.md");
    Files.writeString(folder.resolve("Rumour.java"), textWith("class Rumour", blocks));
    Hearsay.Exit exit =
        shell(textWith("--agents Rumour.java", blocks).replace("./hearsay", "hearsay"));

    // In a minute, node 0 alone would send about 40 frames, and all 80 nodes about 3,200.
    var sent = Pattern.compile("network.frames_sent +(\\d+)").matcher(exit.out());
    assertThat(sent.find()).as(exit.out()).isTrue();
    assertThat(Integer.parseInt(sent.group(1))).isBetween(2500, 3400);
    assertThat(folder.resolve("results/town-seed1/replay.html"))
        .content()
        .contains("has heard", "has not heard");
  }

  private record Point(double mean, double low, double high) {}

  private static List<Point> points(Path figure, String measure) throws IOException {
    List<String> rows = Files.readAllLines(figure);
    int mean = List.of(rows.get(0).split(",", -1)).indexOf("mean");
    assertThat(rows.get(0)).contains("mean,ci_low,ci_high");
    return rows.stream()
        .filter(row -> row.contains("," + measure + ","))
        .map(row -> row.split(",", -1))
        .map(
            cells ->
                new Point(
                    Double.parseDouble(cells[mean]),
                    Double.parseDouble(cells[mean + 1]),
                    Double.parseDouble(cells[mean + 2])))
        .toList();
  }

  private static List<MatchResult> blocks(String page) throws IOException {
    return BLOCK.matcher(Files.readString(Hearsay.CHECKOUT.resolve(page))).results().toList();
  }

  private static String textWith(String words, List<MatchResult> blocks) {
    return blocks.stream()
        .map(block -> block.group(3))
        .filter(text -> text.contains(words))
        .findFirst()
        .orElseThrow();
  }

  private Hearsay.Exit shell(String script) {
    var shell = new ProcessBuilder("bash", "-e", "-c", script).directory(folder.toFile());
    shell.environment().merge("PATH", Hearsay.HOME.resolve("bin") + ":", (old, own) -> own + old);
    Hearsay.Exit exit = Hearsay.start(shell).awaitExit();
    assertThat(exit.status()).as(exit.err()).isZero();
    return exit;
  }
}
