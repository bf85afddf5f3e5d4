package org.hearsay.experiments.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples do what they say, and groups can run different protocols. */
class ExamplesIT {
  private static final Path EXAMPLES = Hearsay.CHECKOUT.resolve("examples");
  private static final Path SOURCES = EXAMPLES.resolve("src/main/java/org/hearsay/examples");

  @TempDir Path folder;

  private static String agents(String name) {
    return "--agents=" + SOURCES.resolve(name + ".java");
  }

  @Test
  void weakestFirstReachesAsManyWithFewerFrames() {
    String[] words = {"workload.name=broadcasts", "groups.peers.count=200", "duration=10s"};
    JsonNode flooding = Hearsay.run("vehicles", Load.with(words, "protocol.name=flooding"));
    JsonNode weakest =
        Hearsay.run(
            "vehicles", Load.with(words, "protocol.name=weakest-first", agents("WeakestFirst")));

    assertThat(Hearsay.metric(weakest, "delivery_rate")).isGreaterThan(0.8);
    assertThat(weakest.at("/network/frames_sent").asInt())
        .isLessThan(flooding.at("/network/frames_sent").asInt() / 2);
    assertThat(Load.warnings(flooding)).isEmpty();
  }

  @Test
  void adaptiveBeaconsSlowDownOnlyInACrowd() {
    String[] words = {
      "protocol={name: adaptive-beacons, size: 1000B}",
      agents("AdaptiveBeacons"),
      "area={width: 200m, height: 200m}",
      "warmup=3s",
      "duration=4s"
    };

    assertThat(
            Load.count(
                Hearsay.run("vehicles", Load.with(words, "groups.peers.count=5")), "beacons_sent"))
        .isBetween(45L, 55L);
    assertThat(
            Load.count(
                Hearsay.run("vehicles", Load.with(words, "groups.peers.count=60")), "beacons_sent"))
        .isBetween(150L, 450L);
  }

  @Test
  void theFerryJoinsTheVillagesAndItsResultRunsAgain() throws IOException {
    JsonNode result = Hearsay.run(EXAMPLES.resolve("villages.yaml"), agents("Ferry"));
    Path stored = Files.writeString(folder.resolve("result.json"), result.toString());

    assertThat(Hearsay.metric(result, "delivery_rate")).isGreaterThan(0.9);
    assertThat(result.at("/series/delay_s.quantiles/y/100").asDouble()).isGreaterThan(100);
    assertThat(Hearsay.run(stored, agents("Ferry"), "--transport=grpc").get("digest"))
        .isEqualTo(result.get("digest"));
  }

  @Test
  void aResearchersProtocolKeepsANameThatHearsayShipsToo() throws IOException {
    String own =
        Files.readString(Hearsay.CHECKOUT.resolve("experiments/src/test/agents/Load.java"));
    Path source =
        Files.writeString(folder.resolve("Load.java"), own.replace("\"load\"", "\"beacons\""));
    Hearsay.Exit exit =
        Hearsay.exec(Hearsay.runArguments("vehicles", "duration=2s", "--agents=" + source));

    assertThat(Load.count(exit.json(), "sent")).isEqualTo(59);
    assertThat(exit.err()).contains("'beacons' is your Load here");
  }

  @Test
  void protocolsWhoseCodecsDifferAreRefused() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Loud.java"),
            """
        import org.hearsay.api.Codec;
        public class Loud extends org.hearsay.protocols.beacons.Beacons {
          public String name() { return "loud"; }
          public Codec<Beacon> codec() { return Codec.ofRecord(Beacon.class); }
        }
        """);
    Hearsay.Exit exit =
        Hearsay.exec(
            Hearsay.runArguments(
                "vehicles", "groups.peers.protocol.name=loud", "--agents=" + source));

    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err())
        .contains("groups.peers.protocol.name: its codec writes a message differently");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"weakest-first", "adaptive-beacons", "ferry"})
  void eachSweepIsValid(String name) {
    Hearsay.Exit exit =
        Hearsay.exec("sweep", EXAMPLES.resolve(name + ".yaml"), "--dry-run", "--out", folder);

    assertThat(exit.status()).as(exit.err()).isZero();
  }
}
