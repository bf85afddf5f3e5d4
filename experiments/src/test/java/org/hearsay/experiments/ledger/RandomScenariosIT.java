package org.hearsay.experiments.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.Hearsay.metric;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hearsay.experiments.EventLogs;
import org.hearsay.experiments.Load;
import org.hearsay.experiments.ledger.RandomScenario.Kind;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of any {@link RandomScenario}. Each run's ledger is checked as well. */
class RandomScenariosIT {
  private static final int SILENT_SECONDS = 5;

  /** Far more than any hellos need, with their way through an access point. */
  private static final int HELLO_FRAMES_A_SECOND = 10;

  private static final double IDLE_WATTS = 3 * 0.273;

  @TempDir Path folder;

  static IntStream oneOfEachKind() {
    return IntStream.rangeClosed(1, 5);
  }

  static IntStream many() {
    return IntStream.rangeClosed(
        Integer.getInteger("hearsay.firstScenario", 6),
        Integer.getInteger("hearsay.lastScenario", 45));
  }

  @Tag("slow")
  @Execution(ExecutionMode.CONCURRENT) // or they would outlast all other tests, on one core
  @ParameterizedTest
  @MethodSource("many")
  void furtherScenariosHold(int seed) throws IOException {
    aScenarioHolds(seed);
  }

  @ParameterizedTest
  @MethodSource("oneOfEachKind")
  void aScenarioHolds(int seed) throws IOException {
    var scenario = new RandomScenario(seed, folder);
    System.out.println("scenario " + seed + ": " + String.join(" | ", scenario.words()));
    if (scenario.kind == Kind.IDLE) {
      assertRadiosAgree(scenario);
      return;
    }
    JsonNode result =
        Load.run(scenario.words("output={pcap: on, events: on}", "--out=" + folder.resolve("out")));
    EventLogs.assertFatesAddUp(folder.resolve("out"), result);
    if (scenario.kind == Kind.BUNDLES) {
      assertThat(metric(result, "delivery_rate")).as("bundles delivered").isOne();
    } else if (scenario.kind == Kind.BASELINES) {
      boolean flows = result.get("metrics").has("packets");
      assertThat(flows ? metric(result, "delivery_rate") : 1 - metric(result, "failure_rate"))
          .as("success after the disturbance")
          .isOne();
    } else {
      assertThat(Load.count(result, "sent") + Load.count(result, "side.sent"))
          .isEqualTo(result.at("/ledger/messages/total").asLong());
      assertThat(Load.count(result, "busy_beyond_now")).isZero();
      assertThat(scenario.hasWires ? 0 : Load.count(result, "signals_unknown")).isZero();
    }
    if (scenario.kind == Kind.RECOVERY) {
      assertRecovered(scenario, result);
    }
    if (scenario.kind != Kind.CUT_SHORT && scenario.kind != Kind.BASELINES) {
      result
          .get("networks")
          .fieldNames()
          .forEachRemaining(
              network ->
                  assertThat(framesFrom(network, scenario.seconds - SILENT_SECONDS))
                      .as("frames at the end on " + network)
                      .isLessThanOrEqualTo(
                          scenario.sendsHellos
                              ? HELLO_FRAMES_A_SECOND
                                  * SILENT_SECONDS
                                  * scenario.nodes
                                  * scenario.cells
                              : 0));
    }
    if (scenario.alwaysOn) {
      assertThat(metric(result, "energy_per_node_j"))
          .isGreaterThanOrEqualTo(IDLE_WATTS * (scenario.seconds - scenario.warmup));
    }
    assertSame(result, Load.run(scenario.words("--transport=grpc")));
    assertSame(result, Load.run(scenario.words(scenario.stock.toArray(String[]::new))));
    if (!scenario.bystander.isEmpty() && !scenario.hasBatteries) {
      assertUndisturbed(result, Load.run(scenario.withoutBystander()));
    }
  }

  private static void assertUndisturbed(JsonNode result, JsonNode alone) {
    ((ObjectNode) alone.get("metrics")).remove("energy_per_node_j"); // of all radios
    for (String part : List.of("metrics", "counters", "networks")) {
      assertThat(result.get(part).properties()).as(part).containsAll(alone.get(part).properties());
    }
  }

  private static void assertRecovered(RandomScenario scenario, JsonNode result) {
    assertThat(metric(result, "pings_due")).isEqualTo(3 * scenario.nodes * (scenario.nodes - 1));
    assertThat(metric(result, "pings_wrong")).as("pings lost or doubled").isZero();
    assertThat(metric(result, "longest_delay_s")).isLessThan(scenario.sendsHellos ? 5 : 0.1);
    assertThat(result.at("/ledger/messages/under_way").asLong()).as("under way").isZero();
    if (scenario.hasLateFlow) {
      assertThat(metric(result, "background_delivery_rate")).as("background").isOne();
    }
  }

  private static void assertRadiosAgree(RandomScenario scenario) {
    JsonNode ideal = Load.run(scenario.words("radio.model=ideal"));
    assertThat(metric(ideal, "pings_due")).isPositive();
    for (JsonNode result :
        List.of(
            ideal,
            Load.run(scenario.words(scenario.standard())),
            Load.run(scenario.words(scenario.standard(), "radio.aggregation=false")))) {
      assertThat(result.get("counters")).isEqualTo(ideal.get("counters"));
      assertThat(metric(result, "pings_wrong")).as("pings lost or doubled").isZero();
      assertThat(metric(result, "longest_delay_s")).isLessThan(0.01);
      // Seven tries each for an agreement, an RTS or a BlockAckRequest, and answers to the rest.
      assertThat(result.at("/network/control_frames_sent").asLong())
          .isLessThanOrEqualTo(21 * Load.count(result, "sent"));
    }
  }

  private static void assertSame(JsonNode result, JsonNode other) {
    for (String part : List.of("digest", "metrics", "counters", "networks", "warnings")) {
      assertThat(other.get(part)).as(part).isEqualTo(result.get(part));
    }
  }

  /** How many frames of the capture were sent from this second on, but for 802.11's beacons. */
  private int framesFrom(String network, int second) {
    final int fileHeader = 24;
    final int recordHeader = 16;
    final byte beacon = (byte) 0x80;
    Path file =
        folder.resolve(
            network.equals("radio") ? "out/capture.pcap" : "out/capture-" + network + ".pcap");
    ByteBuffer capture =
        ByteBuffer.wrap(assertDoesNotThrow(() -> Files.readAllBytes(file)))
            .order(ByteOrder.nativeOrder());
    int frames = 0;
    for (int at = fileHeader; at < capture.limit(); at += recordHeader + capture.getInt(at + 8)) {
      frames += capture.getInt(at) >= second && capture.get(at + recordHeader) != beacon ? 1 : 0;
    }
    return frames;
  }
}
