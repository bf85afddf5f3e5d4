package org.hearsay.experiments.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.testkit.TestNetwork;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every scene plays the same in the test kit and on both radios. */
class ConformanceIT {
  private static final int SECONDS = 60;
  private static final List<Part> PARTS =
      Stream.of(Scene.values()).flatMap(scene -> Stream.of(scene.first, scene.second)).toList();
  private static final Path SOURCES =
      Hearsay.CHECKOUT.resolve("experiments/src/test/java/org/hearsay/experiments/contract");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> inTheTestKit() {
    TestNetwork<String> network = TestNetwork.of(new Play()).nodes(PARTS.size()).start();
    for (int node = 0; node < PARTS.size(); node += 2) {
      network.link(node, node + 1);
    }
    network.run(Duration.ofMillis(500));
    for (int second = 0; second < SECONDS; second++) {
      for (int node = 0; node < PARTS.size(); node++) {
        int toggle = PARTS.get(node).toggles.indexOf(second);
        if (toggle >= 0) {
          network.setPresent(node, toggle % 2 == 1);
        }
      }
      network.run(Duration.ofSeconds(1));
    }
    return judge(String.join("\n", network.log()));
  }

  @TestFactory
  Stream<DynamicTest> onIdeal() throws IOException {
    return onNs3("radio.model=ideal");
  }

  @TestFactory
  Stream<DynamicTest> onWifi() throws IOException {
    return onNs3("radio.model=wifi");
  }

  @TestFactory
  Stream<DynamicTest> onTheStockChannelOverGrpc() throws IOException {
    return onNs3("radio.channel=stock", "--transport=grpc");
  }

  private Stream<DynamicTest> onNs3(String... settings) throws IOException {
    var trace = new StringBuilder();
    for (int node = 0; node < PARTS.size(); node++) {
      trace.append("$node_(%s) set X_ %s\n".formatted(node, node / 2 * 1000 + node % 2 * 50));
      trace.append("$node_(%s) set Y_ 0\n".formatted(node));
      List<Integer> toggles = PARTS.get(node).toggles;
      for (int i = 0; i < toggles.size(); i++) {
        String state = i % 2 == 0 ? "off" : "on";
        trace.append("$ns_ at %s.5 \"$node_(%s) %s\"\n".formatted(toggles.get(i), node, state));
      }
    }
    Files.writeString(folder.resolve("pairs.ns2"), trace);
    Path scenario =
        Files.writeString(
            folder.resolve("play.yaml"),
            """
            duration: %ss
            protocol: {name: play}
            groups: {pairs: {mobility: {model: trace, file: pairs.ns2}}}
            """
                .formatted(SECONDS));
    Stream<String> agents =
        Stream.of("Play", "Part", "Scene").map(c -> "--agents=" + SOURCES.resolve(c + ".java"));
    String[] words =
        Stream.concat(agents, Stream.concat(Stream.of("--log"), Stream.of(settings)))
            .toArray(String[]::new);
    Hearsay.Exit exit = Hearsay.exec(Hearsay.runArguments(scenario, words));
    assertThat(exit.json().get("warnings").findValuesAsText("kind"))
        .containsExactly("power_without_reach");
    return judge(exit.err());
  }

  private static Stream<DynamicTest> judge(String log) {
    return Stream.of(Scene.values())
        .map(
            scene ->
                dynamicTest(
                    scene.name(),
                    () ->
                        assertThat(
                                List.of(
                                    seen(log, PARTS.indexOf(scene.first)),
                                    seen(log, PARTS.indexOf(scene.second))))
                            .as(scene.name())
                            .containsExactly(scene.first.sees, scene.second.sees)));
  }

  private static List<String> seen(String log, int node) {
    return Pattern.compile(" s node " + node + ": (.*)")
        .matcher(log)
        .results()
        .map(line -> line.group(1))
        .toList();
  }
}
