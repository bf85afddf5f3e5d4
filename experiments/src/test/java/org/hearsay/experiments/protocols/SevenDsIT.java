package org.hearsay.experiments.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** 7DS on ns-3: against its model, and the torus, sleep, energy and TCP that it needs. */
class SevenDsIT {
  @TempDir Path folder;

  /** One peer that buffers nothing, at the origin, asks for the one page that node 1 has. */
  private Path pair(String radio, String sourceMobility, String sourceProtocol) throws IOException {
    return Files.writeString(
        folder.resolve("pair.yaml"),
        """
        base: 7ds
        duration: 100s
        warmup: 0s
        radio: {model: %s}
        groups:
          peers: {count: 1, mobility: {model: fixed, positions: [[10m, 10m]]}}
          source: {count: 1, mobility: %s, protocol: %s}
        protocol: {buffer: 0}
        workload: {items: 1, query_interval: 2s, origins: none, ageing: off}
        """
            .formatted(radio, sourceMobility, sourceProtocol));
  }

  private Path infostationAt(String radio, String position) throws IOException {
    return pair(radio, "{model: fixed, positions: [" + position + "]}", "{infostation: true}");
  }

  private static long frames(JsonNode result, String name) {
    return result.path("network").required(name).asLong();
  }

  private static double joules(JsonNode result, int node) {
    return result.requiredAt("/series/energy_by_node_j/y/" + node).asDouble();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "7ds, groups.peers.count=40 protocol.buffer=48 radio.range=150m workload.zipf=0.7",
    "7ds-p, protocol.buffer=80 radio.range=170m workload.items=600",
    "7ds-fis-np, protocol.buffer=40 protocol.tries=3 protocol.backoff=5s workload.zipf=1.1"
  })
  void theIdealRadioAgreesWithTheModelOffThePapersPoints(String scenario, String keys) {
    String[] words =
        (keys
                + " radio.model=ideal groups.peers.mobility.model=random-placement"
                + " workload.page_size=100B workload.ageing=50h warmup=2h duration=7h")
            .split(" ", -1);
    JsonNode simulated = Hearsay.run(scenario, words);
    Object[] arguments = Hearsay.runArguments(scenario, words);
    arguments[0] = "model";
    JsonNode model = Hearsay.exec(arguments).json();

    // The tolerance that the reproduction allows for Table 3.
    assertThat(metric(simulated, "hit_rate")).isCloseTo(metric(model, "hit_rate"), within(0.015));
    assertThat(metric(simulated, "tries_per_query"))
        .isCloseTo(metric(model, "tries_per_query"), withinPercentage(3));
    assertThat(
            Stream.of("local", "origin", "remote")
                .mapToDouble(kind -> metric(simulated, kind + "_hit_rate"))
                .sum())
        .isCloseTo(metric(simulated, "hit_rate"), within(1e-9));
    assertThat(
            simulated
                .requiredAt("/series/dataholders_by_rank/y")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .sum())
        .isCloseTo(simulated.requiredAt("/scenario/protocol/buffer").asDouble(), within(1e-6));
  }

  @Test
  void ageingEndsWhereALongWarmUpDoes() {
    String common =
        "radio.model=ideal groups.peers.count=16 radio.range=160m protocol.buffer=60 workload.items=200"
            + " workload.page_size=100B workload.initial_buffers=empty groups.peers.mobility.model=random-placement ";
    ToDoubleFunction<String> localHits =
        keys -> metric(Hearsay.run("7ds", (common + keys).split(" ", -1)), "local_hit_rate");
    // Without ageing, the short run would measure buffers that are still filling.
    double settled = localHits.applyAsDouble("workload.ageing=off warmup=25h duration=32h");
    assertThat(localHits.applyAsDouble("workload.ageing=100h warmup=1h duration=4h"))
        .isCloseTo(settled, within(0.03));
  }

  @Test
  void ageingWarnsIfTheWarmUpIsTooShortForPeersToMeet() {
    String sparse =
        "radio.model=ideal radio.range=57.5m protocol.off_share=90% protocol.buffer=64"
            + " workload.page_size=100B ";
    JsonNode hasty = Hearsay.run("7ds-p", (sparse + "warmup=20min duration=3h").split(" ", -1));
    JsonNode patient = Hearsay.run("7ds-p", (sparse + "warmup=4h duration=400min").split(" ", -1));

    assertThat(Load.warnings(hasty)).containsExactly("peers_not_aged");
    assertThat(Load.warnings(patient)).isEmpty();
    // The analytical model gives 0.535.
    assertThat(metric(patient, "hit_rate")).isCloseTo(0.535, within(0.02));
    assertThat(metric(hasty, "hit_rate")).isLessThan(0.5);
  }

  @ParameterizedTest
  @CsvSource({"wifi, indexed", "wifi, stock", "ideal, indexed", "ideal, stock"})
  void oppositeCornersOfTheTorusHearEachOther(String radio, String channel) throws IOException {
    Path scenario = infostationAt(radio, "[950m, 950m]");
    JsonNode torus = Hearsay.run(scenario, "radio.channel=" + channel);
    assertThat(metric(torus, "hit_rate")).isGreaterThan(0.9);
    assertThat(metric(torus, "downloads_completed")).isGreaterThan(30);
    assertThat(frames(torus, "bytes_sent")).isGreaterThan(20_000L * 30);
    JsonNode flat = Hearsay.run(scenario, "radio.channel=" + channel, "area.torus=false");
    assertThat(frames(flat, "frames_received")).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void aSleepingNodeHearsNothingAndUsesLessEnergy(String radio) throws IOException {
    // Both are peers. When always off, each wakes only to send its own queries.
    Path scenario = pair(radio, "{model: fixed, positions: [[60m, 10m]]}", "{}");
    String[] keys = {
      "energy.enabled=true",
      "workload.origins=one",
      "workload.items=100",
      "workload.query_interval=10s",
      "protocol.off_share=0"
    };
    JsonNode awake = Hearsay.run(scenario, keys);
    keys[keys.length - 1] = "protocol.off_share=1";
    JsonNode asleep = Hearsay.run(scenario, keys);

    assertThat(frames(awake, "frames_received")).isPositive();
    assertThat(frames(asleep, "frames_sent")).isGreaterThan(10);
    assertThat(frames(asleep, "frames_received")).isZero();
    // 100 s at 3 V: 273 mA while listening, 33 mA while asleep.
    assertThat(joules(awake, 1)).isCloseTo(81.9, withinPercentage(1));
    assertThat(joules(asleep, 1)).isBetween(9.9, 11.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void theTransmitCurrentFollowsThePower(String radio) throws IOException {
    Path scenario = infostationAt(radio, "[60m, 10m]");
    JsonNode weak = Hearsay.run(scenario, "energy.enabled=true", "radio.tx_power=20mW");
    JsonNode strong = Hearsay.run(scenario, "energy.enabled=true", "radio.tx_power=220mW");
    // 200 mW more draw 2 W at an efficiency of 0.1. Headers lengthen a page's 80 ms by up to a
    // fifth.
    double forPages = 2 * 0.08 * metric(strong, "downloads_completed");
    assertThat(joules(strong, 1) - joules(weak, 1)).isBetween(forPages, 1.2 * forPages);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void aDownloadCutByMovementEndsInTimeAndFallsSilent(String radio) throws IOException {
    // In range until 20 s. A page takes over 3 s, so one is under way then.
    Files.writeString(folder.resolve("leaving.movements"), "0 60 10 20 60 10 20.1 500 500\n");
    Path scenario = pair(radio, "{model: trace, file: leaving.movements}", "{infostation: true}");
    IntFunction<JsonNode> runFor =
        seconds ->
            Hearsay.run(
                scenario,
                "workload.page_size=800KB",
                "workload.query_interval=0.4s",
                "duration=" + seconds + "s");

    JsonNode soon = runFor.apply(26); // the connection timeout is 5 s
    assertThat(metric(soon, "downloads_completed")).isPositive();
    assertThat(metric(soon, "downloads_failed")).isPositive();
    assertThat(metric(soon, "queries_unfinished")).isZero();
    assertThat(metric(soon, "page_rate")).isLessThan(metric(soon, "hit_rate"));

    // Once TCP has given up, nothing but queries is sent.
    JsonNode later = runFor.apply(600);
    JsonNode last = runFor.apply(900);
    assertThat((double) (frames(last, "frames_sent") - frames(later, "frames_sent")))
        .isCloseTo(metric(last, "queries") - metric(later, "queries"), within(2.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void aSourceThatFallsAsleepFailsItsDownloads(String radio) {
    JsonNode result =
        Hearsay.run(
            "7ds-p",
            "radio.model=" + radio,
            "groups.peers.count=4",
            "area.width=100m",
            "area.height=100m",
            "protocol.buffer=0",
            "protocol.cycle=20s",
            "workload.page_size=300KB",
            "warmup=0s",
            "duration=1h");
    assertThat(metric(result, "downloads_failed"))
        .isPositive()
        .isLessThan(metric(result, "downloads_completed"));
    assertThat(metric(result, "queries_unfinished")).isLessThanOrEqualTo(1);
  }

  @Test
  void aSourceThatSleptThroughTheHandshakeSurvivesItsReset() {
    // It reports, sleeps through both SYNs, and is awake again when the client gives up.
    JsonNode result =
        Hearsay.run(
            "7ds-p",
            "radio.model=ideal",
            "protocol.report_window=1s",
            "protocol.cycle=6s",
            "protocol.off_share=0.85",
            "warmup=0s",
            "duration=10min");
    assertThat(metric(result, "downloads_failed")).isGreaterThan(10);
  }

  @Test
  void fewGroupsRaiseTheHitRate() {
    IntToDoubleFunction hitRate =
        groups ->
            metric(
                Hearsay.run(
                    "7ds",
                    "radio.model=ideal",
                    "protocol.buffer=16",
                    "workload.page_size=100B",
                    "workload.ageing=off",
                    "warmup=10min",
                    "duration=1h",
                    "groups.peers.mobility.model=group",
                    "groups.peers.mobility.clusters=" + groups),
                "hit_rate");
    assertThat(hitRate.applyAsDouble(1)).isGreaterThan(hitRate.applyAsDouble(64) + 0.1);
  }

  @ParameterizedTest
  @CsvSource({
    "run, protocol.tries=10, duration",
    "run, workload.origins=none, workload.origins",
    "model, workload.origins=none, workload.origins",
    "model, protocol.infostation=true, protocol.infostation"
  })
  void whatCannotBeMeasuredIsRefused(String command, String assignment, String blamed) {
    Hearsay.Exit exit = Hearsay.exec(command, "7ds", "--set", assignment);
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains(blamed + ": ");
  }

  @Test
  void theModelCommandWarnsAndGivesNoUnsettledNumber() {
    Hearsay.Exit flat = Hearsay.exec("model", "7ds", "--set", "area.torus=false");
    assertThat(flat.out()).containsPattern("hit_rate +0.8296");
    assertThat(flat.err()).contains("outside the model's assumptions", "area.torus");
    Hearsay.Exit hasty = Hearsay.exec("model", "7ds", "--max-iterations", 3);
    assertThat(hasty.status()).isEqualTo(1);
    assertThat(hasty.out()).isEmpty();
    assertThat(hasty.err()).contains("not converged");
  }
}
