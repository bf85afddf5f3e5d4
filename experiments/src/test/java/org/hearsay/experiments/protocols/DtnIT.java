package org.hearsay.experiments.protocols;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Contact traces, and the delay-tolerant baselines on them. */
class DtnIT {
  private static final int NODES = 12;

  /** Contacts and bundles begin only at its multiples, so each bundle has time for many hops. */
  private static final int SLOT = 30;

  private static final int SLOTS = 30;
  private static final int LIFETIME_SLOTS = 12;

  private record Link(int a, int b, int slot) {}

  private record Message(int from, int to, int slot) {}

  @TempDir Path folder;

  private String on(String contacts) throws IOException {
    return "groups.peers={count: off, mobility: {model: trace, file: %s}}"
        .formatted(Files.writeString(folder.resolve("contacts"), contacts));
  }

  /** The slot in which a message can first be at its destination, or -1. */
  private static int earliestArrival(Message message, List<Link> links) {
    boolean[] has = new boolean[NODES];
    has[message.from()] = true;
    for (int slot = message.slot(); slot < message.slot() + LIFETIME_SLOTS; slot++) {
      for (int hop = 0; hop < NODES; hop++) {
        for (Link link : links) {
          if (link.slot() == slot && (has[link.a()] || has[link.b()])) {
            has[link.a()] = true;
            has[link.b()] = true;
          }
        }
      }
      if (has[message.to()]) {
        return slot;
      }
    }
    return -1;
  }

  private static int other(int node, Random random) {
    return (node + 1 + random.nextInt(NODES - 1)) % NODES;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ideal", "wifi"})
  void epidemicDeliversWhatEarliestArrivalSearchFinds(String radio) throws IOException {
    var random = new Random(1);
    List<Link> links =
        IntStream.range(0, SLOTS * 3 / 2)
            .mapToObj(i -> new Link(i % NODES, other(i % NODES, random), random.nextInt(SLOTS)))
            .toList();
    List<Message> messages =
        IntStream.range(0, 60)
            .mapToObj(i -> new Message(i % NODES, other(i % NODES, random), random.nextInt(SLOTS)))
            .toList();
    double[] reachable =
        messages.stream()
            .filter(message -> earliestArrival(message, links) >= 0)
            .mapToDouble(message -> (earliestArrival(message, links) - message.slot()) * SLOT)
            .sorted()
            .toArray();

    JsonNode result =
        Hearsay.run(
            "dtn",
            "radio.model=" + radio,
            "duration=" + SLOTS * SLOT + "s",
            "workload.ttl=" + LIFETIME_SLOTS * SLOT + "s",
            on(
                links.stream()
                    .map(
                        link ->
                            "%s,%s,%s,%s\n"
                                .formatted(
                                    link.a(),
                                    link.b(),
                                    link.slot() * SLOT,
                                    (link.slot() + 1) * SLOT))
                    .collect(joining("", "a,b,start,end\n", ""))),
            messages.stream()
                .map(
                    message ->
                        "{at: %ss, from: %s, to: %s}"
                            .formatted(message.slot() * SLOT, message.from(), message.to()))
                .collect(joining(",", "workload.messages=[", "]")));

    assertThat(reachable.length).isBetween(15, 45);
    assertThat(Hearsay.metric(result, "delivery_rate")).isEqualTo(reachable.length / 60.0);
    assertThat(Hearsay.metric(result, "delay_s") - Arrays.stream(reachable).average().orElseThrow())
        .isBetween(0.0, 4.0);
  }

  @ParameterizedTest
  @CsvSource({
    "direct, ideal",
    "epidemic, wifi",
    "spray-and-wait, wifi",
    "prophet, ideal",
    "maxprop, wifi"
  })
  void aRunOnContactsIsTheSameEveryWay(String router, String radio) throws IOException {
    var random = new Random(2);
    String contacts =
        IntStream.range(0, 150)
            .mapToObj(
                i ->
                    "%s,%s,%s,%s\n"
                        .formatted(
                            i % NODES,
                            other(i % NODES, random),
                            random.nextDouble() * 200,
                            random.nextDouble() * 20))
            .collect(joining("", "a,b,start,duration\n", ""));
    String[] words = {
      on(contacts),
      "duration=200s",
      "radio.model=" + radio,
      "protocol={name: %s, buffer: 60KB}".formatted(router),
      "workload={name: bundles, size: 15KB, interval: 8s}"
    };

    JsonNode result = Hearsay.run("dtn", words);
    JsonNode other =
        Hearsay.run(
            "dtn", Load.with(words, "--transport=grpc", "batching=false", "radio.channel=stock"));

    assertThat(Hearsay.metric(result, "delivery_rate")).isGreaterThan(0.1);
    assertThat(other.get("digest")).isEqualTo(result.get("digest"));
  }

  /** All stay in range of each other, for twice the time that the source needs to serve all. */
  @ParameterizedTest
  @CsvSource({
    "epidemic, ideal, 250000, 12, 100000",
    "epidemic, ideal, 19200, 2, 10000",
    "spray-and-wait, ideal, 2400, 6, 12000",
    "maxprop, ideal, 9600, 8, 12000",
    "prophet, ideal, 9600, 12, 20000",
    "epidemic, wifi, 1000000, 16, 50000"
  })
  void aCrowdDelivers(String router, String radio, int rate, int nodes, int size) {
    JsonNode result =
        Hearsay.run(
            "dtn",
            "duration=%ss".formatted(10 + 2L * nodes * size * 8 / rate),
            "area={width: 40m, height: 40m}",
            "radio.model=" + radio,
            "radio.rate=" + rate + "bps",
            "groups.peers.count=" + nodes,
            "protocol.name=" + router,
            "workload.size=" + size + "B",
            "workload.messages=[{at: 5s, from: 0, to: 1}]");

    assertThat(Hearsay.metric(result, "delivery_rate")).isEqualTo(1);
    assertThat(result.path("counters").path("transfers_aborted").asInt()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ideal", "wifi"})
  void prophetCrossesALineOfLastingContacts(String radio) throws IOException {
    JsonNode result =
        Hearsay.run(
            "dtn",
            on("a,b,start,end\n0,1,0,900\n1,2,20,900\n2,3,40,900\n3,4,60,900\n"),
            "duration=900s",
            "radio.model=" + radio,
            "protocol.name=prophet",
            "workload.messages=[{at: 70s, from: 0, to: 4}]");

    assertThat(Hearsay.metric(result, "hops")).isEqualTo(4);
  }

  /** Two senders fill the air for a receiver each. */
  @Test
  void linkedNodesContendAndOthersDoNot() throws IOException {
    List<Double> delays = new ArrayList<>();
    for (String more : List.of("", "0,2,0,99\n0,3,0,99\n1,2,0,99\n1,3,0,99\n")) {
      delays.add(
          Hearsay.metric(
              Hearsay.run(
                  "dtn",
                  on("a,b,start,end\n0,1,0,99\n2,3,0,99\n" + more),
                  "duration=90s",
                  "protocol.name=direct",
                  "workload.size=4MB",
                  "workload.messages=[{at: 5s, from: 0, to: 1}, {at: 5s, from: 2, to: 3}]"),
              "delay_s"));
    }

    // 32 Mbit at the 1.6 Mbit/s that 802.11b leaves of 2.
    assertThat(delays.get(0)).isCloseTo(20, within(2.0));
    assertThat(delays.get(1)).isCloseTo(40, within(4.0));
  }

  @ParameterizedTest
  @CsvSource({"located, disk, protocol needs positions", "beacons, friis, needs distances"})
  void whatNeedsPlacesIsRefused(String protocol, String propagation, String cause)
      throws IOException {
    Path trace = Files.writeString(folder.resolve("contacts"), "0 CONN 0 1 up\n");
    Path file =
        Files.writeString(
            folder.resolve("own.yaml"),
            "duration: 9s\ngroups: {all: {mobility: {model: trace, file: %s}}}\nprotocol: {name: %s}\nradio: {propagation: %s}"
                .formatted(trace, protocol, propagation));

    Path source =
        Files.writeString(
            folder.resolve("Located.java"),
            """
        public class Located extends org.hearsay.protocols.dtn.Direct {
          public String name() { return "located"; }
          public boolean usesPositions() { return true; }
        }
        """);

    Hearsay.Exit exit = Hearsay.exec("run", file, "--agents", source);

    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains(cause, "contacts and no places");
  }

  /** Only the two trams reach each other, on their second radio. */
  @Test
  void aBundleCrossesASecondNetwork() {
    String[] words = {
      "duration=20s",
      "radio={model: ideal, range: 10m}",
      "networks.far={model: ideal, range: 1000m, rate: 80Mbps}",
      "groups.peers={count: off, mobility: {model: fixed, positions: [[0m, 0m], [910m, 0m]]}}",
      "groups.trams={networks: [radio, far], mobility: {model: fixed, positions: [[5m, 0m], [905m, 0m]]}}",
      "workload={size: 500KB, max_size: 1MB, messages: [{at: 5s, from: 0, to: 1}]}"
    };
    JsonNode result = Hearsay.run("dtn", Load.with(words, "protocol.links=[far]"));

    assertThat(Hearsay.metric(result, "delivery_rate")).isOne();
    assertThat(result.at("/networks/far/bytes_sent").asLong()).isBetween(520_000L, 1_100_000L);
    assertThat(Hearsay.metric(Hearsay.run("dtn", words), "delivery_rate")).isZero();
  }
}
