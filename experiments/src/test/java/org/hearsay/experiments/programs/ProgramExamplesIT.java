package org.hearsay.experiments.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hearsay.experiments.Campaigns;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.hearsay.experiments.Testbed;
import org.hearsay.experiments.store.ResultFolder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped ns-3 programs, and the shipped systems on a program's nodes. */
@Tag("slow")
class ProgramExamplesIT {
  private static final Path EXAMPLES = Hearsay.CHECKOUT.resolve("examples/programs");

  @TempDir Path folder;

  @Test
  void pdiRunsWithChurnBesideFlowMonitor() {
    JsonNode result = Hearsay.run(EXAMPLES.resolve("campus.yaml"));
    assertThat(result.get("warnings")).isEmpty();
    assertThat(metric(result, "hit_rate")).isBetween(0.2, 0.9);
    assertThat(metric(result, "departures")).isPositive();
    assertThat(metric(result, "program.camera_delivery_rate")).isGreaterThan(0.99);
    // 1,024 bytes at 2 Mbit/s.
    assertThat(metric(result, "program.camera_delay_s")).isBetween(0.0041, 0.01);
  }

  @Tag("long")
  @Test
  void pdiOnAHandBuiltCopyAgreesWithTheScenariosOwnNetwork() throws IOException {
    Path sweep =
        Files.writeString(
            folder.resolve("copy.yaml"),
            """
            scenario: pdi-file-sharing
            set: {duration: 25min}
            variants:
              built: {}
              copy: {program: {source: '%s', args: {camera: 0}}}
            replications: 5
            """
                .formatted(EXAMPLES.resolve("campus.cc")));
    Campaigns.succeed(Hearsay.command("sweep", sweep, "--out", folder.resolve("out")));
    List<Map<String, String>> rows = Campaigns.rows(folder.resolve("out/summary.csv"));
    ToDoubleFunction<Map<String, String>> mean =
        row -> Double.parseDouble(row.get("hit_rate_mean"));
    ToDoubleFunction<Map<String, String>> margin =
        row -> Double.parseDouble(row.get("hit_rate_ci_high")) - mean.applyAsDouble(row);
    // The two move by different random numbers, so this is the interval of their difference.
    assertThat(mean.applyAsDouble(rows.get(1)))
        .isCloseTo(
            mean.applyAsDouble(rows.get(0)),
            within(
                Math.hypot(margin.applyAsDouble(rows.get(0)), margin.applyAsDouble(rows.get(1)))));
  }

  @Test
  void consensServesTwoCellsFromAWire() {
    JsonNode result = Hearsay.run(EXAMPLES.resolve("cells.yaml"));
    assertThat(result.get("warnings")).isEmpty();
    assertThat(metric(result, "queries")).isGreaterThan(80);
    assertThat(metric(result, "query_delay_s"))
        .isCloseTo(10, within(2.0)); // half a report's interval
    assertThat(result.at("/ledger/messages/dropped")).isEmpty();
    assertThat(result.at("/networks/backhaul/frames_sent").isNull()).isTrue();
  }

  @Test
  void anAgentReachesAnApplicationOverLte() {
    String agent =
        "--agents=" + EXAMPLES.resolve("../src/main/java/org/hearsay/examples/EchoClient.java");
    JsonNode near = Hearsay.run(EXAMPLES.resolve("lte.yaml"), agent);
    JsonNode far = Hearsay.run(EXAMPLES.resolve("lte.yaml"), agent, "program.args.delay=60ms");
    assertThat(Load.count(near, "answers")).isEqualTo(27);
    assertThat(metric(near, "program.requests")).isEqualTo(27);
    assertThat((Load.count(far, "round_trip_ns") - Load.count(near, "round_trip_ns")) / 27e9)
        .isCloseTo(0.1, within(0.002));
  }

  @Test
  void overLteUnicastsArriveWholeAndBroadcastsAreUnobserved() {
    String[] load = {
      "program.source=" + EXAMPLES.resolve("lte.cc"), "duration=5.5s", "protocol.sizes=[3000]"
    };
    JsonNode unicasts = Testbed.run(load);
    assertThat(unicasts.at("/ledger/messages/delivered").asInt()).isEqualTo(5);
    JsonNode broadcasts = Testbed.run(Load.with(load, "protocol.ways=[broadcast]"));
    assertThat(broadcasts.at("/ledger/messages/broadcast").asInt()).isZero();
    assertThat(broadcasts.get("warnings").findValuesAsText("kind")).contains("nothing_received");
  }

  @Test
  void sevenDsAndPredictiveCachingRunAsShipped() {
    JsonNode browsing =
        Testbed.under("7ds-energy-off", "layout: crowd, nodes: 10, spacing: 100, range: 230")
            .json();
    assertThat(metric(browsing, "hit_rate")).isPositive();
    JsonNode driving =
        Testbed.under(
                "predictive",
                "layout: crowd, nodes: 20, spacing: 60, speed: 5, aodv: true",
                "duration=3min",
                "groups={vehicles: {count: 12}, anchors: {count: 8}}")
            .json();
    assertThat(driving.at("/ledger/messages/delivered").asInt()).isPositive();
    assertThat(metric(driving, "segments_per_node")).isPositive();
  }

  @Tag("long")
  @Test
  void newWritesAProgramForPdiToo() {
    newWritesAProgramThatRunsAndSweeps("pdi");
  }

  @ParameterizedTest
  @ValueSource(strings = "none")
  void newWritesAProgramThatRunsAndSweeps(String from) {
    Path study = folder.resolve("study");
    Campaigns.succeed(withHome(Hearsay.command("new", study, "--program", "--from", from)));
    JsonNode result = Hearsay.run(study.resolve("scenario.yaml"), "--agents=" + study);
    assertThat(result.get("warnings")).isEmpty();
    assertThat(result.at("/network/messages_received").asInt()).isPositive();
    assertThat(metric(result, "program.gap_m")).isPositive();
    Campaigns.succeed(
        Hearsay.command(
            "sweep",
            study.resolve("sweep.yaml"),
            "--replications=1",
            "--out",
            folder.resolve("out")));
    assertThat(ResultFolder.list(folder.resolve("out/figures"), "heard.*\\.svg")).hasSize(1);
  }

  /** The command fills the user's Maven repository. */
  private ProcessBuilder withHome(ProcessBuilder command) {
    command.environment().put("HEARSAY_JAVA_OPTS", "-Duser.home=" + folder);
    return command;
  }
}
