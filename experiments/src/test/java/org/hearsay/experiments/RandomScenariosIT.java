package org.hearsay.experiments;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hearsay.api.RandomStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small scenarios drawn from a seed, which mix all that can happen to a message. */
class RandomScenariosIT {
  private static final int BUSY_SECONDS = 12;

  /** Longer than AODV and ARP keep anything, and than TCP takes over a bad link. */
  private static final int QUIET_SECONDS = 300;

  /** A standard, two of its rates, and its channel's width. */
  private static final List<String> MODES =
      List.of(
          "b 2 11",
          "b 11 1",
          "a 6 24",
          "g 54 6",
          "p 6 12",
          "n 6.5 39 20",
          "n 54 6 40",
          "ac 29.3 117 80",
          "ax 8.6 51.6 20");

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.rangeClosed(
        Integer.getInteger("hearsay.firstScenario", 1),
        Integer.getInteger("hearsay.randomScenarios", 4));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theLedgerBalancesAndNothingElseChangesAResult(int seed) throws IOException {
    var dice = new RandomStream(seed);
    boolean quietEnd = dice.chance(0.5);
    String[] words = draw(dice, quietEnd);
    System.out.println("scenario " + seed + ": " + String.join(" | ", words));
    JsonNode result = Load.run(words);
    assertThat(Load.count(result, "sent")).isEqualTo(result.at("/ledger/messages/total").asLong());
    assertThat(Load.count(result, "signals_unknown") + Load.count(result, "busy_beyond_now"))
        .isZero();
    if (quietEnd) {
      assertThat(result.at("/ledger/messages/under_way").asLong()).isZero();
    }
    for (String[] other :
        List.of(
            Load.with(words, "--transport=grpc"),
            Load.with(words, "radio.channel=stock", "batching=false"))) {
      JsonNode same = Load.run(other);
      for (String part :
          List.of("digest", "metrics", "counters", "network", "ledger", "warnings")) {
        assertThat(same.get(part)).as(part).isEqualTo(result.get(part));
      }
    }
  }

  private String[] draw(RandomStream dice, boolean quietEnd) throws IOException {
    int nodes = 3 + dice.nextInt(5);
    List<String> words = new ArrayList<>();
    words.add("duration=" + (BUSY_SECONDS + (quietEnd ? QUIET_SECONDS : 0)) + "s");
    words.add(Load.following(folder, trace(dice, nodes)));
    words.add("energy.enabled=true");
    words.add("routing=" + dice.pick(List.of("none", "none", "aodv", "olsr", "dsdv")));
    words.add("radio.arp=" + dice.pick(List.of("static", "static", "dynamic")));
    words.add("radio.mtu=" + dice.pick(List.of("576B", "1500B")));
    String mode = dice.pick(MODES);
    words.addAll(dice.chance(0.8) ? wifi(dice, mode.split(" ", -1)) : List.of("radio.model=ideal"));
    if (dice.chance(0.6)) {
      words.add("protocol.name=gauged");
      words.add("protocol.powers=" + some(dice, "5", "15", "25"));
      words.add(
          "protocol.rates="
              + some(dice, mode.split(" ", -1)[1] + "Mbps", mode.split(" ", -1)[2] + "Mbps"));
      if (dice.chance(0.5)) {
        words.add(
            "groups.ferry={count: 1, mobility: {model: steered}, protocol: {targets: [0m, 300m, 100m], speed: 200m/s}}");
      }
    }
    if (dice.chance(0.3)) {
      words.add(
          "background=[{from: 0, to: %s, rate: 300kbps, size: 500B, stop: %ss}]"
              .formatted(dice.pick(List.of("1", "off")), BUSY_SECONDS));
    }
    if (dice.chance(0.3)) {
      words.add("energy.battery=" + dice.pick(List.of("5J", "8J")));
    }
    words.add("protocol.senders=off");
    words.add("protocol.receivers=" + IntStream.range(0, nodes).boxed().toList());
    words.add("protocol.ways=" + some(dice, "broadcast", "unicast", "post", "stream"));
    words.add("protocol.sizes=" + some(dice, "0", "100", "1472", "1473", "9000"));
    words.add("protocol.interval=" + dice.pick(List.of("20ms", "150ms", "1s")));
    words.add("protocol.spread=" + dice.pick(List.of("0s", "1s")));
    if (dice.chance(0.2)) {
      words.add("groups.base.access_point=true");
      words.add("groups.base.mobility={model: fixed, positions: [[150m, 25m]]}");
    } else {
      words.add("protocol.nap=" + dice.pick(List.of("off", "30ms", "2s")));
    }
    words.add("protocol.last=" + BUSY_SECONDS + "s");
    return words.toArray(String[]::new);
  }

  private static List<String> wifi(RandomStream dice, String[] mode) {
    List<String> words = new ArrayList<>();
    String fading = dice.pick(List.of("{model: nakagami, m: 1.5}", "{model: shadowing, hold: 1s}"));
    words.add(
        "radio.propagation="
            + dice.pick(
                List.of(
                    "disk", "two-ray", "[{model: log-distance, exponent: 2.4}, " + fading + "]")));
    words.add("radio.rate_control=" + dice.pick(List.of("constant", "constant", "minstrel")));
    if (List.of("n", "ac", "ax").contains(mode[0])) {
      words.add("radio.channel_width=" + mode[3] + "MHz");
      words.add("radio.aggregation=" + dice.chance(0.8));
      words.add("ns3.ns3::WifiMac::BE_MaxAmsduSize=" + dice.pick(List.of(0, 0, 3839)));
    }
    words.add("radio.standard=802.11" + mode[0]);
    words.add("radio.rate=" + mode[1] + "Mbps");
    if (dice.chance(0.5)) {
      return words; // as any of ns-3's Wi-Fi attributes switches the shortcuts off
    }
    for (String attribute :
        List.of(
            "WifiMac::QosSupported=true",
            "WifiMacQueue::MaxDelay=15ms",
            "WifiMacQueue::MaxSize=6p",
            "FcfsWifiQueueScheduler::DropPolicy=DropOldest",
            "WifiRemoteStationManager::RtsCtsThreshold=500")) {
      if (dice.chance(0.4)) {
        words.add("ns3.ns3::" + attribute);
      }
    }
    return words;
  }

  private static String some(RandomStream dice, String... choices) {
    return IntStream.range(0, 3)
        .mapToObj(unused -> dice.pick(List.of(choices)))
        .collect(joining(", ", "[", "]"));
  }

  /** Nodes that cross a strip of three ranges, and of which some are away for a while. */
  private static String trace(RandomStream dice, int nodes) {
    var trace = new StringBuilder();
    for (int node = 0; node < nodes; node++) {
      trace.append(
          """
          $node_(#) set X_ %s
          $node_(#) set Y_ %s
          $ns_ at 0 "$node_(#) setdest %s 25 20"
          """
              .formatted(dice.nextInt(300), dice.nextInt(50), dice.nextInt(300))
              .replace("#", Integer.toString(node)));
      double time = 0;
      for (int turn = 2 * dice.nextInt(3); turn > 0; turn--) {
        time += 3 * dice.nextDouble();
        String state = turn % 2 == 0 ? "off" : "on";
        trace.append("$ns_ at %s \"$node_(%s) %s\"\n".formatted(time + 1, node, state));
      }
    }
    return trace.toString();
  }
}
