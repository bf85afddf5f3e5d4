package org.hearsay.experiments.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A result depends on scenario, seed and code, and on nothing else. */
class DeterminismIT {
  private static JsonNode pdi(String radio, String... more) {
    Stream<String> common =
        Stream.of(
            "radio.model=" + radio,
            "duration=4min",
            "warmup=30s",
            "groups.peers.count=30",
            "area={width: 600m, height: 600m}",
            "workload.query_interval=40s",
            "workload.values_per_node=6",
            "groups.peers.mobility={max_speed: 10m/s, pause: 5s}");
    return Hearsay.run(
        "pdi-file-sharing", Stream.concat(common, Stream.of(more)).toArray(String[]::new));
  }

  private static void assertSame(JsonNode actual, JsonNode expected) {
    for (String part : List.of("digest", "metrics", "network", "counters")) {
      assertThat(actual.get(part)).as(part).isEqualTo(expected.get(part));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void transportChannelAndBatchingChangeNothing(String radio) {
    JsonNode plain = pdi(radio);
    assertThat(Hearsay.metric(plain, "departures")).isPositive();
    assertThat(Hearsay.metric(plain, "hit_rate")).isPositive();
    assertThat(plain.at("/provenance/channel").asText()).isEqualTo("indexed");
    assertSame(pdi(radio), plain);
    assertSame(pdi(radio, "--transport=grpc"), plain);
    JsonNode stock = pdi(radio, "radio.channel=stock");
    assertThat(stock.at("/provenance/channel").asText()).isEqualTo("stock");
    assertSame(stock, plain);
    JsonNode alone = pdi(radio, "batching=false");
    assertThat(alone.at("/timing/batches").asLong())
        .isGreaterThan(2 * plain.at("/timing/batches").asLong());
    assertSame(alone, plain);
    assertThat(pdi(radio, "--seed=2").get("digest")).isNotEqualTo(plain.get("digest"));
  }

  @Test
  void forwardingFresherCopiesSendsMoreAndIsTheSameOverBothTransports() {
    JsonNode fresher = pdi("wifi", "protocol.forwarding=fresher");
    assertSame(pdi("wifi", "protocol.forwarding=fresher", "--transport=grpc"), fresher);
    assertThat(fresher.at("/network/frames_sent").asLong())
        .isGreaterThan(pdi("wifi").at("/network/frames_sent").asLong());
  }

  /** The queue of 802.11 loses some of the fragments, and the naps lose some on either radio. */
  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void fragmentsThatWaitForTheLastOneChangeNothing(String radio) {
    String[] words = {
      "radio.model=" + radio,
      "protocol={name: load, senders: off, receivers: [0, 1], sizes: [9000, 150000], nap: 2s}"
    };
    JsonNode waiting = Load.run(words);
    JsonNode plain = Load.run(Load.with(words, "batching=false", "radio.channel=stock"));

    assertThat(waiting.at("/ledger/messages/delivered").asLong()).isPositive();
    assertThat(waiting.at("/ledger/messages/dropped")).isNotEmpty();
    assertThat(waiting.at("/timing/batches").asLong())
        .isLessThan(waiting.at("/network/frames_received").asLong());
    assertSame(waiting, plain);
    assertThat(waiting.get("ledger")).isEqualTo(plain.get("ledger"));
  }

  @Test
  void lockStepIsTheSameOverBothTransports() {
    String[] keys = {"duration=10s", "reaction_delay=0s", "--transport=jni"};
    JsonNode jni = Hearsay.run("flooding", keys);
    keys[2] = "--transport=grpc";
    assertSame(Hearsay.run("flooding", keys), jni);

    // As where Netty cannot load its library, and so has no Unix socket.
    ProcessBuilder overTcp = Hearsay.command(Hearsay.runArguments("flooding", keys));
    overTcp
        .environment()
        .put("HEARSAY_JAVA_OPTS", "-Dio.grpc.netty.shaded.io.netty.transport.noNative=true");
    assertSame(Hearsay.start(overTcp).awaitExit().json(), jni);
  }

  @Test
  void twoRayOnATorusIsIndexedExactlyAndFadingFallsBack() {
    String[] keys = {
      "duration=20s", "area.torus=true", "radio.propagation=two-ray", "radio.channel=indexed"
    };
    JsonNode indexed = Hearsay.run("flooding", keys);
    assertThat(indexed.at("/provenance/channel").asText()).isEqualTo("indexed");
    keys[3] = "radio.channel=stock";
    assertSame(Hearsay.run("flooding", keys), indexed);
    JsonNode fading =
        Hearsay.run(
            "flooding", "duration=3s", "radio.propagation=ns3::NakagamiPropagationLossModel");
    assertThat(fading.at("/provenance/channel").asText()).isEqualTo("stock");
  }

  @Test
  void variantsSeeTheSameQueriesAndDepartures() {
    JsonNode lazy = pdi("ideal");
    JsonNode none = pdi("ideal", "protocol.invalidation=none");
    assertThat(none.at("/metrics/queries")).isEqualTo(lazy.at("/metrics/queries"));
    assertThat(none.at("/metrics/departures")).isEqualTo(lazy.at("/metrics/departures"));
    assertThat(Hearsay.metric(none, "stale_hits"))
        .isGreaterThan(Hearsay.metric(lazy, "stale_hits"));
  }

  @Test
  void aResultFileRepeatsItsRunInAnotherLocale(@TempDir Path folder) {
    JsonNode first =
        Hearsay.run("pdi-messaging", "duration=12min", "radio.model=ideal", "--out=" + folder);
    ProcessBuilder again = Hearsay.command("run", folder.resolve("result.json"), "--json");
    again.environment().put("HEARSAY_JAVA_OPTS", "-Duser.language=de -Duser.country=DE");
    assertSame(Hearsay.start(again).awaitExit().json(), first);
  }
}
