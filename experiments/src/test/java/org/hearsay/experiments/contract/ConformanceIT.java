package org.hearsay.experiments.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.api.Protocol;
import org.hearsay.bridge.Supervisor;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Ledgers;
import org.hearsay.experiments.Testbed;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.files.Yaml;
import org.hearsay.experiments.run.Installation;
import org.hearsay.experiments.run.ProgramLaunch;
import org.hearsay.experiments.run.Run;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Host;
import org.hearsay.host.Observer;
import org.hearsay.testkit.TestNetwork;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every scene plays the same in the test kit and on every model of network. */
class ConformanceIT {
  private static final int SECONDS = 60;
  private static final List<Part> PARTS =
      Stream.of(Scene.values()).flatMap(scene -> Stream.of(scene.first, scene.second)).toList();
  private static final Path SOURCES =
      Hearsay.CHECKOUT.resolve("experiments/src/test/java/org/hearsay/experiments/contract");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> inTheTestKit() {
    TestNetwork<String> network =
        TestNetwork.of(new Play())
            .networks("radio", Play.SIDE)
            .nodes(PARTS.size())
            .service(Play.PROMPTER, Play.SIDE, new Prompter())
            .start();
    for (int node = 0; node < PARTS.size(); node += 2) {
      network.link(node, node + 1).link(Play.SIDE, node, node + 1);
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
    return judge(String.join("\n", network.log()), Set.of());
  }

  @TestFactory
  Stream<DynamicTest> onIdeal() throws IOException {
    return judge(play(any -> "radio", "radio.model=ideal"), Set.of());
  }

  @TestFactory
  Stream<DynamicTest> onWifi() throws IOException {
    return judge(play(any -> "radio", "networks.side.model=wifi"), Scene.OF_A_FIXED_RANGE);
  }

  @TestFactory
  Stream<DynamicTest> onWifiWithAccessCategories() throws IOException {
    return judge(play(any -> "radio", "ns3.ns3::WifiMac::QosSupported=true"), Set.of());
  }

  @TestFactory
  Stream<DynamicTest> onTheStockChannelOverGrpc() throws IOException {
    return judge(play(any -> "radio", "radio.channel=stock", "--transport=grpc"), Set.of());
  }

  @TestFactory
  Stream<DynamicTest> onAFurtherWifiNetwork() throws IOException {
    return judge(play(any -> "far", "networks.far={model: wifi}"), Set.of());
  }

  @TestFactory
  Stream<DynamicTest> onARadioThatAServiceKeepsAwake() throws IOException {
    return judge(
        play(any -> "radio", "services.prompter.network=radio"), Scene.OF_A_SLEEPING_RADIO);
  }

  /** Each pair has its own switch. Those that need a radio stay on theirs. */
  @TestFactory
  Stream<DynamicTest> onSwitchedNetworks() throws IOException {
    Function<Scene, String> network =
        scene -> Scene.OF_A_RADIO.contains(scene) ? "radio" : "wire" + PARTS.indexOf(scene.first);
    String[] wires =
        Stream.of(Scene.values())
            .filter(scene -> !Scene.OF_A_RADIO.contains(scene))
            .map(scene -> "networks." + network.apply(scene) + "={model: switched, delay: 2ms}")
            .toArray(String[]::new);
    return judge(play(network, wires), Scene.OF_A_RADIO);
  }

  /** No trace can take a program's nodes away, so this does it through the host. */
  @TestFactory
  Stream<DynamicTest> onTheNodesOfAnNs3Program() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("play.yaml"),
            """
            duration: %ss
            program: {command: ['%s'], args: {layout: pairs, nodes: %s}}
            protocol: {name: play}
            services: {prompter: {protocol: {name: prompter}, network: side}}
            groups: {actors: {}}
            """
                .formatted(SECONDS, Testbed.executable(), PARTS.size()));
    var agents = new UserCode(List.of());
    var scenario = new Scenario(Yaml.read(file), catalogWithPlay(agents));
    var log = new StringBuilder();
    var run = new Run(scenario, 1);
    run.observe(
        new Observer() {
          @Override
          public void begin(Host host) {
            IntStream.range(0, PARTS.size()).forEach(node -> planAbsences(host, node));
          }

          @Override
          public void logged(long time, int node, Supplier<String> line) {
            log.append(Observer.logLine(time, node, line.get())).append('\n');
          }
        });
    var installation = Installation.current();
    var launch = ProgramLaunch.of(scenario.program().orElseThrow(), 1, Testbed::executable);
    var ending =
        run.execute(
            launch.transport(installation, System.err::println),
            new Supervisor(Optional.empty(), nanos -> {}));
    JsonNode result = Json.read(run.result(ending, "grpc", installation.code(agents), 0).toJson());
    Ledgers.assertBalanced(result);
    assertThat(result.get("ledger").findValues("unobserved")).isEmpty();
    return judge(log.toString(), Scene.OF_A_FIXED_RANGE);
  }

  /** These classes are on this process's own path, so they have to pass for shipped ones. */
  private Catalog catalogWithPlay(UserCode agents) throws IOException {
    PendingFile.write(
        folder.resolve("META-INF/services/" + Protocol.class.getName()),
        Play.class.getName() + "\n" + Prompter.class.getName());
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      return new Catalog(agents);
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  private static void planAbsences(Host host, int node) {
    List<Integer> toggles = PARTS.get(node).toggles;
    for (int i = 0; i < toggles.size(); i++) {
      boolean comes = i % 2 == 1;
      host.world(0)
          .after(
              Duration.ofSeconds(toggles.get(i)).plusMillis(500),
              () -> host.setPresent(node, comes));
    }
  }

  /** Runs all scenes on ns-3, each pair on its first network, and returns the log. */
  private String play(Function<Scene, String> network, String... settings) throws IOException {
    var groups = new StringBuilder();
    for (Scene scene : Scene.values()) {
      Files.writeString(folder.resolve(scene + ".ns2"), traceOf(scene));
      groups.append(
          "  %s: {networks: [%s, side], mobility: {model: trace, file: %1$s.ns2}}\n"
              .formatted(scene, network.apply(scene)));
    }
    Path scenario =
        Files.writeString(
            folder.resolve("play.yaml"),
            """
            duration: %ss
            protocol: {name: play}
            networks: {side: {model: ideal}}
            services: {prompter: {protocol: {name: prompter}, network: side}}
            groups:
            %s"""
                .formatted(SECONDS, groups));
    Stream<String> agents =
        Stream.of("Play", "Prompter", "Part", "Scene")
            .map(c -> "--agents=" + SOURCES.resolve(c + ".java"));
    String[] words =
        Stream.concat(agents, Stream.concat(Stream.of("--log"), Stream.of(settings)))
            .toArray(String[]::new);
    Hearsay.Exit exit = Hearsay.exec(Hearsay.runArguments(scenario, words));
    assertThat(exit.json().get("warnings").findValuesAsText("kind"))
        .contains("power_without_reach")
        .isSubsetOf("power_without_reach", "setting_without_effect");
    return exit.err();
  }

  private static String traceOf(Scene scene) {
    var trace = new StringBuilder();
    for (int node = 0; node < 2; node++) {
      trace.append(
          "$node_(%s) set X_ %s\n".formatted(node, PARTS.indexOf(scene.first) * 500 + node * 50));
      trace.append("$node_(%s) set Y_ 0\n".formatted(node));
      List<Integer> toggles = (node == 0 ? scene.first : scene.second).toggles;
      for (int i = 0; i < toggles.size(); i++) {
        String state = i % 2 == 0 ? "off" : "on";
        trace.append("$ns_ at %s.5 \"$node_(%s) %s\"\n".formatted(toggles.get(i), node, state));
      }
    }
    return trace.toString();
  }

  private static Stream<DynamicTest> judge(String log, Set<Scene> without) {
    return Stream.of(Scene.values())
        .filter(scene -> !without.contains(scene))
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
