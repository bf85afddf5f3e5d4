package org.hearsay.experiments.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.files.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class OutputsIT {
  static final Path LABELS = Hearsay.CHECKOUT.resolve("experiments/src/test/resources/labels");

  /** What the agents there give as their state, and log. */
  static final String MARKUP = "</script><!--<img src=x onerror=\"alert(1)\"> & 'ü'";

  private static final String ALL = "output={pcap: on, netanim: on, events: on}";

  @TempDir Path folder;

  private List<JsonNode> events(Path out) throws IOException {
    List<JsonNode> events = new ArrayList<>();
    for (String line : Files.readAllLines(out.resolve("events.jsonl"))) {
      events.add(Json.read(line));
    }
    return events;
  }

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
    List<JsonNode> events = events(out);
    assertThat(events.stream().map(event -> event.path("time").asDouble())).isSorted();
    assertThat(events).filteredOn(e -> e.path("event").asText().equals("send")).hasSize(sent);
    assertThat(events)
        .filteredOn(e -> e.path("event").asText().equals("receive"))
        .hasSize(received);
    int replacements = plain.at("/metrics/departures").asInt(0);
    assertThat(netAnim(out, "node"))
        .hasSize(plain.at("/scenario/groups/peers/count").asInt() + replacements);
    assertThat(netAnim(out, "wpr")).hasSize(received);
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
    assertThat(events(folder)).anyMatch(event -> event.path("text").asText().equals(MARKUP + "\n"));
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
