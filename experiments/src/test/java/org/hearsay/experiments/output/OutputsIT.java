package org.hearsay.experiments.output;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hearsay.experiments.EventLogs;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class OutputsIT {
  static final Path LABELS = Hearsay.CHECKOUT.resolve("experiments/src/test/resources/labels");

  /** What the agents there give as their state, and log. */
  static final String MARKUP = "</script><!--<img src=x onerror=\"alert(1)\"> & 'ü'";

  private static final String ALL = "output={pcap: on, netanim: on, events: on}";

  @TempDir Path folder;

  private static List<Element> netAnim(Path out, String tag) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(out.resolve("netanim.xml").toFile())
            .getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"flooding", "pdi-file-sharing"})
  void outputsAgreeWithTheResultAndChangeNothing(String scenario) throws Exception {
    JsonNode plain = Hearsay.run(scenario, "duration=15s", "warmup=0s");
    JsonNode watched =
        Hearsay.start(
                Hearsay.command(
                        Hearsay.runArguments(
                            scenario, "duration=15s", "warmup=0s", ALL, "--replay"))
                    .directory(folder.toFile()))
            .awaitExit()
            .json();
    for (String part : List.of("digest", "metrics", "network")) {
      assertThat(watched.path(part)).isEqualTo(plain.path(part));
    }
    Path out = folder.resolve("results/" + scenario + "-seed1");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "result.json",
            "replay.html",
            "netanim.xml",
            "events.jsonl",
            "capture.pcap",
            "decode",
            "wireshark");
    int sent = plain.at("/network/messages_sent").asInt();
    int received = plain.at("/network/messages_received").asInt();
    assertThat(received).isPositive();
    List<JsonNode> events = EventLogs.read(out);
    EventLogs.assertFatesAddUp(out, plain);
    assertThat(events).filteredOn(e -> e.path("event").asText().equals("send")).hasSize(sent);
    assertThat(events)
        .filteredOn(e -> e.path("event").asText().equals("receive"))
        .hasSize(received);
    int replacements = plain.at("/metrics/departures").asInt(0);
    assertThat(netAnim(out, "node"))
        .hasSize(plain.at("/scenario/groups/peers/count").asInt() + replacements);
    assertThat(netAnim(out, "wpr")).hasSize(received);
  }

  /** The last node of a line leaves, and a packet then fails on its last hop. */
  @ParameterizedTest
  @CsvSource({
    "routed, olsr, send 0 hop 1 receive 2, send 0 hop 1 drop 1",
    "gpsr, none, send 1 receive 2, send 1 send_failed 1 drop 1"
  })
  void theLogFollowsAMessageToItsFate(String protocol, String routing, String arrived, String lost)
      throws IOException {
    String line =
        IntStream.range(0, 3)
            .mapToObj(
                node ->
                    "$node_(%1$s) set X_ %2$s\n$node_(%1$s) set Y_ 0\n".formatted(node, 200 * node))
            .collect(joining("", "", "$ns_ at 15 \"$node_(2) setdest 900 0 1000\""));
    JsonNode result =
        Hearsay.run(
            "flows",
            "groups.peers.count=off",
            Load.following(folder, line),
            "warmup=0s",
            "duration=18s",
            "protocol.name=" + protocol,
            "routing=" + routing,
            "workload={pairs: off, flows: [{from: 0, to: 2}]}",
            "output.events=on",
            "--out=" + folder);

    Map<Long, List<String>> steps = new TreeMap<>();
    for (JsonNode event : EventLogs.read(folder)) {
      if (event.path("to").asInt() == 2 && !event.get("event").asText().equals("overhear")) {
        assertThat(event.get("type").asText())
            .isEqualTo(protocol.equals("gpsr") ? "Data" : "Packet");
        steps
            .computeIfAbsent(event.get("id").asLong(), id -> new ArrayList<>())
            .add(event.get("event").asText() + " " + event.get("node"));
      }
    }
    assertThat(steps.values().stream().map(own -> String.join(" ", own)))
        .containsSubsequence(arrived, lost);
    assertThat(result.at("/ledger/messages/dropped/mac_retry_limit").asInt()).isPositive();
    EventLogs.assertFatesAddUp(folder, result);
  }

  @Test
  void labelsStayText() throws Exception {
    Hearsay.run(
        LABELS.resolve("pair.yaml"),
        ALL,
        "--agents",
        LABELS.toString(),
        "--out",
        folder.toString());
    assertThat(EventLogs.read(folder))
        .anyMatch(event -> event.path("text").asText().equals(MARKUP + "\n"));
    assertThat(netAnim(folder, "nu"))
        .anyMatch(update -> update.getAttribute("descr").equals("1 " + MARKUP));
  }

  @Test
  void aFailedRunLeavesNoFile() {
    Hearsay.Exit exit =
        Hearsay.exec(
            Hearsay.runArguments(
                LABELS.resolve("pair.yaml"),
                ALL,
                "--replay",
                "protocol.broken=on",
                "--agents",
                LABELS.toString(),
                "--out",
                folder.toString()));
    assertThat(exit.status()).isOne();
    assertThat(exit.err()).contains("the agent of node 1 at 1.", "a broken state");
    assertThat(folder).isEmptyDirectory();
  }
}
