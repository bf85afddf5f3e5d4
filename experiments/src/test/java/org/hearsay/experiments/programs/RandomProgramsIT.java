package org.hearsay.experiments.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.Testbed.args;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hearsay.experiments.Load;
import org.hearsay.experiments.Testbed;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Load, sleep, churn and batteries together, on networks that an ns-3 program has built. */
class RandomProgramsIT {
  static IntStream many() {
    return IntStream.rangeClosed(
        Integer.getInteger("hearsay.firstScenario", 3),
        Integer.getInteger("hearsay.lastScenario", 14));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("many")
  void furtherScenariosHold(int seed) {
    aScenarioHolds(seed);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aScenarioHolds(int seed) {
    var random = new Random(new SplittableRandom(seed).nextLong());
    String layout = pick(random, "line", "crowd", "crowd", "crowd", "cells", "dual", "routed");
    boolean adHoc = layout.equals("line") || layout.equals("crowd");
    boolean spectrum = random.nextInt(4) == 0;
    boolean aodv = adHoc && random.nextInt(3) == 0;
    boolean arp = spectrum || random.nextBoolean();
    int nodes = 3 + random.nextInt(6);
    List<String> words = new ArrayList<>(List.of("--seed=" + seed, "duration=20s"));
    words.add(
        args(
            "layout: %s, nodes: %s, spacing: %s, speed: 10, standard: %s, spectrum: %s, aodv: %s, arp: %s, beacons: %s"
                .formatted(
                    layout,
                    nodes,
                    layout.equals("cells") ? 10 : 60,
                    pick(random, spectrum ? "g" : "b", "g", "n"),
                    spectrum,
                    aodv,
                    arp,
                    pick(random, 0, 0, 50))));
    words.add(
        "protocol={senders: off, receivers: [0, 1, 2], ways: %s, sizes: %s, interval: %s, spread: 1s, last: 8s}"
            .formatted(
                pick(
                    random,
                    "[unicast]",
                    "[unicast, broadcast]",
                    "[unicast, broadcast, post, stream]"),
                pick(random, "[100]", "[0, 1400, 5000]"),
                pick(random, "10ms", "100ms", "500ms")));
    if (layout.equals("dual")) {
      words.add("protocol.links=[radio, csma]");
    }
    if (adHoc) {
      words.add(pick(random, "protocol.nap=off", "protocol.nap=300ms"));
      words.add(pick(random, "energy.enabled=true", "energy.battery=6J"));
      words.add(
          "workload={name: turnover, interval: 2s, nodes: %s}"
              .formatted(pick(random, "[]", "[1, 2, " + nodes + "]")));
    }
    System.out.println("scenario " + seed + ": " + String.join(" | ", words));
    JsonNode result = Testbed.run(words.toArray(String[]::new));

    assertThat(Load.count(result, "sent"))
        .isPositive()
        .isEqualTo(result.at("/ledger/messages/total").asLong());
    assertThat(result.at("/ledger/frames/dropped/unobserved").asLong()).as("frames").isZero();
    assertThat(result.at("/ledger/receptions/dropped/unobserved").asLong())
        .as("receptions")
        .isZero();
    if (adHoc && !aodv && !arp) { // nothing else holds packets out of sight
      assertThat(result.at("/ledger/messages/dropped/unobserved").asLong()).as("messages").isZero();
    }
    words.add("batching=false");
    JsonNode single = Testbed.run(words.toArray(String[]::new));
    for (String part : List.of("digest", "metrics", "counters", "ledger", "networks")) {
      assertThat(single.get(part)).as(part).isEqualTo(result.get(part));
    }
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
