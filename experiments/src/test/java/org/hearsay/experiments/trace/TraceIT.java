package org.hearsay.experiments.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.files.Json;
import org.hearsay.host.Hashes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Traces as ns-3 plays them. */
class TraceIT {
  /** Node 1 drives past node 0, in range from 9 s to 11 s. Node 2 stands by, and is off a while. */
  private static final String TRACE =
      """
      $ns_ at 0 "$node_(1) setdest 0 -2000 100"
      $ns_ at 4 "$node_(2) off"
      $ns_ at 6 "$node_(2) on"
      $node_(0) set X_ -1000; $node_(0) set Y_ -2000
      $node_(1) set X_ -2000; $node_(1) set Y_ -2000
      $node_(2) set X_ -1000; $node_(2) set Y_ -2010
      """;

  @TempDir Path folder;
  private Path trace;
  private Path scenario;

  @BeforeEach
  void write() throws IOException {
    trace = Files.writeString(folder.resolve("a trace.txt"), TRACE);
    scenario =
        Files.writeString(
            folder.resolve("scenario.yaml"),
            """
            duration: 15s
            radio: {range: 100m}
            groups: {cars: {mobility: {model: trace, file: a trace.txt}}}
            protocol: {name: flooding, ttl: 1}
            workload: {name: broadcasts, interval: 50ms}
            """);
  }

  @Test
  void ns3HasTheNodesWhereTheTraceSays() throws IOException {
    assertThat(Hearsay.exec("trace", trace, "--at", "5", "--json").json())
        .isEqualTo(
            Json.read(
                """
                {"format": "ns-2",
                 "nodes": [{"node": 0, "id": "0", "present": true, "x": -1000.0, "y": -2000.0},
                           {"node": 1, "id": "1", "present": true, "x": -1500.0, "y": -2000.0},
                           {"node": 2, "id": "2", "present": false, "x": -1000.0, "y": -2010.0}]}
                """));
    JsonNode summary = Hearsay.exec("trace", trace, "--json").json();
    assertThat(summary.path("nodes").asInt()).isEqualTo(3);
    assertThat(summary.path("end_s").asDouble()).isEqualTo(20);
    assertThat(summary.path("top_speed_m_per_s").asDouble()).isEqualTo(100);
  }

  @Test
  void nodesHearEachOtherOnlyWhileNearAndPresent() throws IOException {
    JsonNode result = Hearsay.run(scenario, "output.events=on", "--out", folder.toString());
    List<Double> passing = new ArrayList<>();
    List<Double> standing = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("events.jsonl"))) {
      JsonNode event = Json.read(line);
      if (event.get("event").asText().equals("receive")) {
        boolean car = event.path("from").asInt() == 1 || event.path("node").asInt() == 1;
        (car ? passing : standing).add(event.path("time").asDouble());
      }
    }
    assertThat(passing).isNotEmpty().allMatch(time -> time >= 9 && time < 11.01);
    assertThat(standing).anyMatch(t -> t < 4).anyMatch(t -> t > 6).noneMatch(t -> t > 4 && t < 6);
    assertThat(result.at("/provenance/inputs").path("groups.cars.mobility.file").asText())
        .isEqualTo(Hashes.hex(TRACE.getBytes(UTF_8)));
    assertThat(Hearsay.run(scenario, "radio.channel=stock", "--transport", "grpc").path("digest"))
        .isEqualTo(result.path("digest"));
  }

  @Test
  void aScenarioThatTheTraceCannotFillIsBadInput() throws IOException {
    assertRefused(Hearsay.exec("run", scenario, "--set", "groups.cars.count=4"), "the 3 nodes");
    Files.writeString(trace, "0 99 0 9 0 9\n50 late 1 1\n");
    assertRefused(Hearsay.exec("run", scenario), "mobility.start: no node of the trace is present");
    Files.writeString(trace, TRACE + "$node_(0) fly\n");
    assertRefused(Hearsay.exec("run", scenario), "a trace.txt:7: ");
  }

  @Test
  void aBundleFindsTheHostThatTheOneMeans() throws IOException {
    Files.writeString(trace, "0 CONN p4 p1 up\n0 CONN p0 p2 up\n");

    assertThat(Hearsay.exec("trace", trace, "--json").json().path("ids"))
        .isEqualTo(Json.read("[\"p0\", \"p1\", \"p2\", \"3\", \"p4\"]"));
    assertThat(Hearsay.exec("trace", trace).out()).contains("p4 is node 4");
    JsonNode result =
        Hearsay.run(
            scenario,
            "protocol={name: direct}",
            "workload={name: bundles, size: 1KB, messages: [{at: 5s, from: 1, to: 4}]}");
    assertThat(result.at("/metrics/delivery_rate").asDouble()).isEqualTo(1);
  }

  @Test
  void anOfferWorksInAShellAndInAScenario() throws IOException {
    Files.writeString(trace, "when (ms),node1,node2\n0,1,2\n9000,2,3\n");
    String message = Hearsay.exec("trace", trace).err();
    String flags = message.replaceFirst("(?s).*?\n  (--.*?)    for .*", "$1");
    String keys = message.replaceFirst("(?s).*as in \\{(.*)}.*", "$1");

    assertThat(flags).isEqualTo("--columns \"time(ms),a,b\" --scan-period 9s");
    ProcessBuilder shell = Hearsay.command("trace", trace, "--json");
    shell.command().addAll(0, List.of("bash", "-c", "\"$@\" " + flags, "bash"));
    assertThat(Hearsay.start(shell).awaitExit().json().path("end_s").asDouble()).isEqualTo(9);
    String mobility = "groups.cars.mobility={model: trace, file: %s, %s}".formatted(trace, keys);
    assertThat(Hearsay.exec("run", scenario, "--set", mobility).status()).isZero();
  }

  @Test
  void aSmallHeapStillGivesAMessage() throws IOException {
    ProcessBuilder command = Hearsay.command("trace", trace);
    command.environment().put("HEARSAY_JAVA_OPTS", "-Xmx128m");
    Files.writeString(trace, "0 ".repeat(9 << 20));
    assertRefused(Hearsay.start(command).awaitExit(), "the line is longer than the limit");
    command.environment().put("HEARSAY_JAVA_OPTS", "-Xmx64m");
    Files.writeString(trace, "$node_(0) off\n".repeat(1_500_000));
    assertRefused(Hearsay.start(command).awaitExit(), "raise that with HEARSAY_JAVA_OPTS");
  }

  private static void assertRefused(Hearsay.Exit exit, String cause) {
    assertThat(exit.err()).contains(cause).doesNotContain("\tat ");
    assertThat(exit.status()).isEqualTo(2);
  }
}
