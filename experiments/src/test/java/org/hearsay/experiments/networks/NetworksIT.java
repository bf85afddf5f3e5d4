package org.hearsay.experiments.networks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nodes on two networks, each of which has its own settings and accounts. */
class NetworksIT {
  private static final double IDLE_WATTS = 3 * 0.273;
  private static final String BOTH = "groups.peers.networks=[radio, far]";

  @TempDir Path folder;

  private static long count(JsonNode result, String network, String name) {
    return result.at("/networks/" + network + "/" + name).asLong();
  }

  private static String saturating(String... networks) {
    return Stream.of(networks)
        .map("{from: 0, to: 1, rate: 20Mbps, size: 1400B, network: %s}"::formatted)
        .collect(joining(", ", "background=[", "]"));
  }

  @Test
  void twoRadiosLeaveEachOthersThroughputAsItIs() {
    String[] idle = {"networks.far={rate: 11Mbps}", "protocol.senders=[]", "duration=5s"};
    JsonNode both = Load.run(Load.with(idle, BOTH, saturating("radio", "far")));
    for (String network : new String[] {"radio", "far"}) {
      JsonNode alone =
          Load.run(Load.with(idle, "groups.peers.networks=" + network, saturating(network)));
      System.out.println(
          network + ": " + count(both, network, "frames_received") * 1400 * 8 / 5e6 + " Mbit/s");
      assertThat(both.get("networks").get(network)).isEqualTo(alone.get("networks").get(network));
    }
    assertThat(count(both, "far", "frames_received"))
        .isGreaterThan(3 * count(both, "radio", "frames_received"));
  }

  @Test
  void eachNetworkHasItsOwnRangeAndRouting() {
    String[] chain = {
      Load.at(0, 100, 200),
      BOTH,
      "routing=aodv",
      "protocol={receivers: [2], first: 2s}",
      "networks.far={standard: 802.11n, rate: 65Mbps}"
    };
    assertThat(Load.count(Load.run(chain), "got")).isEqualTo(9);
    JsonNode unrouted = Load.run(Load.with(chain, "protocol.links=[far]"));
    assertThat(Load.count(unrouted, "got")).isZero();
    assertThat(count(unrouted, "far", "ledger/messages/total")).isEqualTo(9);
    assertThat(count(unrouted, "radio", "ledger/messages/total")).isZero();
    assertThat(
            Load.count(
                Load.run(Load.with(chain, "protocol.links=[far]", "networks.far.range=250m")),
                "got"))
        .isEqualTo(9);
  }

  @Test
  void aBatteryFeedsAllRadiosAndAWiredNodeIsNoPartOfTheMean() {
    JsonNode result =
        Load.run(
            "groups.peers.networks=[radio, far, wire]",
            "networks={far: {model: ideal, energy: {idle_current: 546mA}}, wire: {model: switched}}",
            "groups.server={count: 1, networks: wire}",
            "protocol.senders=[]",
            "energy.battery=" + 3 * IDLE_WATTS * 4 + "J");
    assertThat(metric(result, "deaths")).isEqualTo(2);
    assertThat(metric(result, "median_death_s")).isCloseTo(4, within(1e-8));
    assertThat(metric(result, "energy_per_node_j")).isCloseTo(12 * IDLE_WATTS, within(1e-7));
    assertThat(result.at("/networks/far/energy_per_node_j").asDouble())
        .isCloseTo(8 * IDLE_WATTS, within(1e-7));
  }

  @Test
  void aBatteryEndsExactlyWhileBothRadiosAreBusy() {
    JsonNode result =
        Load.run(
            BOTH,
            "networks.far={model: ideal}",
            "protocol={senders: off, ways: [broadcast], links: [radio, far], sizes: [1400], interval: 3ms, spread: 3ms}",
            "energy.battery=9J");
    assertThat(metric(result, "deaths")).isEqualTo(2);
    assertThat(metric(result, "energy_per_node_j")).isCloseTo(9, within(1e-7));
  }

  @Test
  void aUnicastToANodeThatIsNotOnTheNetworkHasNoRoute() {
    JsonNode result =
        Load.run(
            "networks.far={}",
            BOTH,
            "groups.other={count: 1, networks: far}",
            "protocol={name: gauged, receivers: [2]}");
    assertThat(result.at("/networks/radio/ledger/messages/dropped/no_route").asInt()).isEqualTo(10);
    assertThat(Load.count(result, "failed")).isEqualTo(10);
  }

  @Test
  void aProtocolWhoseNodesShareNoNetworkDrawsAWarning() {
    JsonNode result =
        Load.run("networks={far: {}, spare: {}}", "groups.other={count: 2, networks: far}");
    assertThat(Load.warnings(result))
        .containsExactly("setting_without_effect", "no_shared_network");
    assertThat(result.get("warnings").toString())
        .contains("network spare", "on peers and on other");
  }

  @Test
  void aLinkThatTheGroupLacksIsRefusedWithNodeAndTime() throws IOException {
    Path agent =
        Files.writeString(
            folder.resolve("Astray.java"),
            """
            import org.hearsay.api.*;
            public class Astray implements Protocol<Astray.None, Integer> {
              public record None() {}
              public String name() { return "astray"; }
              public Class<None> settings() { return None.class; }
              public Codec<Integer> codec() { return Codec.of(byte[]::new, bytes -> bytes.length); }
              public Agent<Integer> createAgent(Node<Integer> node, None none) {
                return new Agent<>() {
                  public void start() {
                    node.after(java.time.Duration.ofMillis(2500 - node.id() * 1000), () -> node.link("far"));
                  }
                };
              }
            }
            """);
    Hearsay.Exit exit = Hearsay.exec(Load.arguments("--agents=" + agent, "protocol.name=astray"));
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err())
        .contains("groups.peers.networks", "node 1 at 1.5 s", "'far'", "only on: radio");
  }

  @Test
  void contactsHoldForTheRadioOfTheirGroupAlone() throws IOException {
    Path contacts =
        Files.writeString(folder.resolve("contacts.txt"), "0 CONN 0 1 up\n4.5 CONN 0 1 down\n");
    String[] words = {
      "groups.peers={networks: [radio, wire], mobility: {model: trace, file: " + contacts + "}}",
      "groups.server={count: 1, networks: wire}",
      "networks.wire={model: switched}",
      "protocol.ways=[broadcast]"
    };
    assertThat(Load.count(Load.run(words), "got")).isEqualTo(4);
    assertThat(Load.count(Load.run(Load.with(words, "protocol.links=[wire]")), "got"))
        .isEqualTo(2 * 10);
  }

  @Test
  void eachNetworkHasItsCaptureAndAResultRunsAgain() throws IOException {
    JsonNode result =
        Load.run(
            "groups.peers.networks={wire: {rate: 1Mbps}, radio: {}}",
            "networks.wire={model: switched}",
            "services.side={protocol: {name: load}, groups: {peers: {sizes: [7]}}, network: radio}",
            "output={pcap: on, events: on}",
            "--out=" + folder);
    assertThat(folder.resolve("capture-wire.pcap")).hasSize(24 + 10 * (16 + 28 + 100));
    assertThat(Files.size(folder.resolve("capture.pcap"))).isGreaterThan(24);
    assertThat(folder.resolve("events.jsonl"))
        .content()
        .contains(
            "\"bytes\":100,\"network\":\"wire\"}",
            "\"bytes\":7,\"network\":\"radio\",\"service\":\"side\"}");
    JsonNode again =
        Hearsay.run(
            folder.resolve("result.json"),
            "--agents=" + Load.JAR,
            "output={pcap: off, events: off}");
    assertThat(again.get("digest")).isEqualTo(result.get("digest"));
  }

  @Test
  void linkSurveysTheNetworkThatItIsGiven() {
    JsonNode survey =
        Hearsay.exec(
                "link",
                "flooding",
                "--json",
                "--at=100m,250m,350m",
                "--frames=20",
                "--out=" + folder,
                "--set=networks.far={range: 300m}",
                "--set=" + BOTH,
                "--network=far")
            .json();
    assertThat(survey.findValues("delivery"))
        .extracting(JsonNode::asDouble)
        .containsExactly(1.0, 1.0, 0.0);
  }

  @Test
  void aSweepVariesAndMeasuresNetworksAndServices() throws IOException {
    Path sweep =
        Files.writeString(
            folder.resolve("wires.yaml"),
            """
            scenario: flooding
            replications: 2
            set:
              duration: 6s
              groups.peers: {count: 4, networks: [radio, wire]}
              networks.wire: {model: switched}
              services.side: {protocol: {name: flooding}, workload: {name: broadcasts}, network: wire}
            vary:
              networks.wire.loss: [0, 1]
              groups.peers.networks.wire.rate: [1Mbps]
            figures:
              lost: {x: networks.wire.loss, y: [side.delivery_rate, networks.wire.frames_sent]}
            """);
    Hearsay.Exit exit = Hearsay.exec("sweep", sweep, "--quiet", "--out=" + folder.resolve("out"));
    assertThat(exit.status()).as(exit.err()).isZero();
    var runs = Files.readAllLines(folder.resolve("out/runs.csv"));
    var columns = List.of(runs.get(0).split(",", -1));
    assertThat(columns).contains("networks.radio.frames_sent", "networks.wire.drops.link_loss");
    assertThat(
            runs.stream()
                .skip(1)
                .map(
                    row ->
                        Double.valueOf(row.split(",", -1)[columns.indexOf("side.delivery_rate")])))
        .containsExactly(1.0, 1.0, 0.0, 0.0);
  }
}
