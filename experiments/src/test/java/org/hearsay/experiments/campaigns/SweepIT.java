package org.hearsay.experiments.campaigns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.Campaigns.column;
import static org.hearsay.experiments.Campaigns.succeed;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearsay.experiments.Campaigns;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.store.ResultFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Campaigns on this machine, and what can befall them. */
class SweepIT {
  private static final String GRID = "vary: {protocol.ttl: [1, 2]}\nreplications: 2\n";

  @TempDir static Path shared;
  private static Path sweep;
  private static Path undisturbed;
  private static long undisturbedNanos;

  @TempDir Path folder;

  @BeforeAll
  static void runUndisturbed() {
    sweep = Campaigns.sweep(shared, "hops", GRID);
    undisturbed = shared.resolve("undisturbed");
    long start = System.nanoTime();
    succeed(command(sweep, undisturbed));
    undisturbedNanos = System.nanoTime() - start;
  }

  private static ProcessBuilder command(Path file, Path out) {
    return Hearsay.command("sweep", file, "--out", out, "--jobs", 2, "--timeout", "off");
  }

  private static void assertSameTables(Path out) {
    for (String table : List.of("runs.csv", "summary.csv")) {
      assertThat(out.resolve(table)).hasSameBinaryContentAs(undisturbed.resolve(table));
    }
  }

  @Test
  void aRowIsWhatTheSingleRunGives() {
    JsonNode single = Hearsay.run(shared.resolve("line.yaml"), "protocol.ttl=2", "--seed", "2");
    Path runs = undisturbed.resolve("runs.csv");
    assertThat(column(runs, "protocol.ttl")).containsExactly("1", "1", "2", "2");
    assertThat(column(runs, "seed")).containsExactly("1", "2", "1", "2");
    Map<String, String> last = Campaigns.rows(runs).get(3);
    assertThat(last.get("digest")).isEqualTo(single.path("digest").asText());
    assertThat(Double.parseDouble(last.get("delay_s")))
        .isEqualTo(Hearsay.metric(single, "delay_s"));
  }

  @Tag("slow")
  @Test
  void killedTwentyTimesItEndsWithTheSameTables() throws InterruptedException {
    Path out = folder.resolve("out");
    var random = new Random(6);
    int killed = 0;
    double latest = 0.7;
    while (killed < 20) {
      Hearsay.Running campaign = Hearsay.start(command(sweep, out));
      if (campaign.process.waitFor(
          (long) (random.nextDouble() * latest * undisturbedNanos), TimeUnit.NANOSECONDS)) {
        // It got through, so take half its runs away, and kill sooner.
        assertThat(campaign.awaitExit().status()).isZero();
        assertSameTables(out);
        ResultFolder.list(out.resolve("runs"), ".*-1\\.json").forEach(ResultFolder::delete);
        latest *= 0.7;
        continue;
      }
      List<ProcessHandle> children = campaign.process.descendants().toList();
      campaign.process.toHandle().destroyForcibly();
      if (random.nextBoolean()) {
        children.forEach(ProcessHandle::destroyForcibly);
      }
      campaign.awaitExit();
      Hearsay.await(() -> children.stream().allMatch(Campaigns::hasEnded));
      killed++;
    }
    succeed(command(sweep, out));
    assertSameTables(out);
  }

  @Test
  void onlyADamagedRunIsMadeAgain() throws IOException {
    Path out = Campaigns.copy(undisturbed, folder.resolve("out"));
    Path file = ResultFolder.list(out.resolve("runs"), ".*").get(0);
    Files.writeString(
        file, Files.readString(file).replaceFirst("\"messages\": 1", "\"messages\": 7"));
    assertThat(succeed(command(sweep, out)).err())
        .contains(file + " is damaged", "3 are stored and 1 to do");
    assertSameTables(out);
  }

  @Test
  void campaignsAtOnceShareAFolderAndItsRuns() {
    Path out = folder.resolve("out");
    Path other = Campaigns.sweep(folder, "other", "vary: {protocol.ttl: [2]}\nreplications: 3\n");
    List<Hearsay.Running> all =
        Stream.of(sweep, sweep, other).map(file -> Hearsay.start(command(file, out))).toList();
    all.stream()
        .map(Hearsay.Running::awaitExit)
        .forEach(exit -> assertThat(exit.status()).as(exit.err()).isZero());
    assertSameTables(out.resolve("campaigns/hops"));
    assertThat(column(out.resolve("campaigns/other/runs.csv"), "seed"))
        .containsExactly("1", "2", "3");
    assertThat(ResultFolder.list(out.resolve("runs"), ".*")).hasSize(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ctrl-C", "terminate", "kill"})
  void noChildOutlivesItsCampaign(String how) throws Exception {
    Path out = folder.resolve("out");
    Hearsay.Running campaign =
        Hearsay.start(Campaigns.interruptible(command(Campaigns.gatedSweep(folder, 1), out)));
    List<ProcessHandle> children = Campaigns.awaitAtGate(folder, 1, campaign);
    assertThat(children).hasSize(1).noneMatch(Campaigns::hasEnded);
    switch (how) {
      case "Ctrl-C" -> Campaigns.interrupt(campaign);
      case "terminate" -> campaign.process.toHandle().destroy();
      default -> campaign.process.toHandle().destroyForcibly();
    }
    Hearsay.Exit exit = campaign.awaitExit();
    Hearsay.await(() -> children.stream().allMatch(Campaigns::hasEnded));
    assertThat(exit.status()).isGreaterThan(128);
    assertThat(exit.err()).doesNotContain("failed", "Exception");
    assertThat(out.resolve("runs")).isEmptyDirectory();
    assertThat(out.resolve("runs.csv")).doesNotExist();
  }

  @Test
  void aReportDuringALaterRoundSaysWhatThatRoundLacks() throws IOException {
    Path file = Campaigns.gatedSweep(folder, 1);
    // Equal seeds leave the claim undecided, so it gets a second round.
    Files.writeString(
        file,
        "claims: {c: {text: t, measure: answer, below: 50, until_decided: {min: 4, max: 8}}}",
        StandardOpenOption.APPEND);
    Path out = folder.resolve("out");
    Hearsay.Running campaign =
        Hearsay.start(Hearsay.command("sweep", file, "--out", out, "--jobs", 4));
    try {
      Campaigns.awaitAtGate(folder, 4, campaign);
      Campaigns.letThrough(folder);
      Campaigns.awaitAtGate(folder, 1, campaign);
      assertThat(Hearsay.exec("report", out).err()).contains("lacks 4 of its runs");
    } finally {
      Campaigns.open(folder);
    }
    Hearsay.Exit exit = campaign.awaitExit();
    assertThat(exit.status()).as(exit.err()).isZero();
    assertThat(exit.err()).doesNotContain("lacks");
  }

  @Test
  void aFailedRunIsReportedAndChangedAgentsReuseNothing() throws Exception {
    Path source = Files.copy(Campaigns.GATED, folder.resolve("Gated.java"));
    String keys = "set: {workload.name: gated}\nreplications: 1\nvary: {workload.fail: %s}\n";
    Path out = folder.resolve("it's out");
    Hearsay.Exit exit =
        Hearsay.exec(
            "sweep",
            Campaigns.sweep(folder, "own", keys.formatted("[true, false]")),
            "--agents",
            source,
            "--out",
            out);
    assertThat(exit.status()).as(exit.err()).isEqualTo(1);
    assertThat(exit.err())
        .contains(
            "workload.fail true, seed 1 failed", "the workload was told to fail", "log: " + out);
    assertThat(column(out.resolve("runs.csv"), "answer")).containsExactly("42");
    assertThat(column(out.resolve("summary.csv"), "missing")).containsExactly("1", "0");

    Matcher repeat = Pattern.compile("repeat it with: (.*)").matcher(exit.err());
    assertThat(repeat.find()).isTrue();
    assertThat(Hearsay.start(new ProcessBuilder("bash", "-c", repeat.group(1))).awaitExit().err())
        .contains("the workload was told to fail");

    Files.writeString(source, Files.readString(source).replace("42", "43"));
    succeed(
        Hearsay.command(
            "sweep",
            Campaigns.sweep(folder, "own", keys.formatted("[false]")),
            "--agents",
            source,
            "--out",
            out));
    assertThat(column(out.resolve("runs.csv"), "answer")).containsExactly("43");
  }

  @Test
  void aTraceThatChangesMeanwhileStopsIt() throws IOException {
    Path trace = Files.writeString(folder.resolve("walk.movements"), "0 0 0 10 5 5\n");
    Path out = folder.resolve("out");
    Hearsay.Running campaign =
        Hearsay.start(
            Hearsay.command(
                "sweep",
                Campaigns.gatedSweep(folder, 2),
                "--out",
                out,
                "--jobs",
                1,
                "--set",
                "groups.peers.mobility={model: trace, file: '" + trace + "'}"));
    Campaigns.awaitAtGate(folder, 1, campaign);
    Files.writeString(trace, "0 0 0 10 9 9\n");
    Campaigns.open(folder);
    Hearsay.Exit exit = campaign.awaitExit();
    assertThat(exit.status()).isEqualTo(1);
    assertThat(exit.err()).contains("an input file changed");
    assertThat(ResultFolder.list(out.resolve("runs"), ".*")).hasSize(1);
  }

  @Test
  void aPointFromTheModelIsWhatTheModelCommandGives() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("model.yaml"),
            """
            scenario: 7ds
            set: {source: model, protocol.buffer: 8}
            figures: {ranks: {curve: dataholders_by_rank}}
            """);
    assertThat(succeed(command(file, folder)).err())
        .contains("0 runs", "evaluating the analytical model at 1 of the points");
    assertThat(column(folder.resolve("figures/ranks.csv"), "n"))
        .as("a model's curve rests on no runs")
        .containsOnly("0");
    assertThat(Double.parseDouble(column(folder.resolve("summary.csv"), "hit_rate_mean").get(0)))
        .isEqualTo(
            Hearsay.metric(
                Hearsay.exec("model", "7ds", "--set", "protocol.buffer=8", "--json").json(),
                "hit_rate"));
  }

  @Test
  void aBadPointStopsItBeforeAnythingIsWritten() {
    Path out = folder.resolve("out");
    Hearsay.Exit exit =
        Hearsay.exec(
            "sweep",
            Campaigns.sweep(folder, "bad", "vary:\n  radio.range: [50m, 115]\n"),
            "--out",
            out);
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains("bad.yaml:3: radio.range: '115' needs a unit");
    assertThat(out).doesNotExist();
  }

  @Test
  void aDryRunForecastsAndStoresNothing() {
    Path out = folder.resolve("out");
    assertThat(
            succeed(
                    Hearsay.command(
                        "sweep",
                        Campaigns.sweep(folder, "one", "replications: 1"),
                        "--dry-run",
                        "--out",
                        out))
                .out())
        .containsPattern("1 to do; expect roughly 0\\.0\\d*[1-9] core-hours");
    assertThat(out.resolve("runs")).isEmptyDirectory();
  }

  @Test
  void aMovedStudyWithANewCommentKeepsItsRunsAndAChangeSaysWhyNot() throws IOException {
    Path study = folder.resolve("study");
    Campaigns.sweep(
        study,
        "own",
        """
        agents: [Gated.java]
        set: {workload.name: gated, groups.peers.mobility: {model: trace, file: walk.movements}}
        replications: 1
        """);
    Files.copy(Campaigns.GATED, study.resolve("Gated.java"));
    Files.writeString(study.resolve("walk.movements"), "0 0 0 10 5 5\n");
    succeed(command(study.resolve("own.yaml"), study.resolve("out")));

    Path moved = Files.move(study, folder.resolve("moved"));
    ProcessBuilder again = command(moved.resolve("own.yaml"), moved.resolve("out"));
    String source = Files.readString(Campaigns.GATED);
    Files.writeString(moved.resolve("Gated.java"), "// A remark.\n" + source);
    assertThat(succeed(again).err()).contains("1 are stored and 0 to do");

    Files.writeString(moved.resolve("walk.movements"), "0 0 0 10 6 6\n");
    assertThat(succeed(again).err()).contains("not reused: an input file changed", "1 to do");
    Files.writeString(moved.resolve("Gated.java"), source.replace("42", "43"));
    assertThat(succeed(again).err()).contains("not reused: the code of the protocol or workload");
    again.command().add("--set=duration=7s");
    assertThat(succeed(again).err()).contains("not reused: they differ in duration");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      vary: {protocol.name: [flooding, pdi]}                             | needs agents that are a Broadcaster
      figures: {f: {x: source, y: delivry_rate}}                         | did you mean 'delivery_rate'
      claims: {c: {text: t, measure: latency.p95, above: 0}}             | 'latency'
      measures: {m: {measure: network.frame_sent}}                       | did you mean 'network.frames_sent'
      """)
  void whatOnlyTheCodeCanRefuseIsFoundBeforeAnyRun(String keys, String message) {
    Path out = folder.resolve("out");
    Hearsay.Exit exit =
        Hearsay.exec("sweep", Campaigns.sweep(folder, "bad", keys), "--dry-run", "--out", out);
    assertThat(exit.status()).as(exit.err()).isEqualTo(2);
    assertThat(exit.err()).contains(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void aResearchersOwnModelStandsBesideTheRuns() throws IOException {
    Files.writeString(
        folder.resolve("Hops.java"),
        """
        import org.hearsay.api.model.*;
        public class Hops implements Model {
          public String protocol() { return "flooding"; }
          public void predict(ScenarioKeys keys, Prediction prediction) {
            double others = keys.number("groups.peers.count") - 1;
            prediction.put("delivery_rate", keys.number("groups.peers.protocol.ttl") / others);
            prediction.put("range_m", keys.number("radio.range"));
          }
        }""");
    String keys =
        "agents: [Hops.java]\nset: {source: model, radio.range: 0.2km}\nvary: {protocol.ttl: [3]}";
    succeed(command(Campaigns.sweep(folder, "own", keys), folder));
    assertThat(Campaigns.rows(folder.resolve("summary.csv")).get(0))
        .containsEntry("delivery_rate_mean", "1")
        .containsEntry("range_m_mean", "200");
  }
}
