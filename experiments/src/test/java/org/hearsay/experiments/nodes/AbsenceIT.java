package org.hearsay.experiments.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Routing, 7DS's sleep cycle and workloads go on as before when a node comes back. */
class AbsenceIT {
  @TempDir Path folder;

  /** Four neighbours, each of which is away for the first {@code away} seconds of every period. */
  private String trace(double period, double away, int seconds) throws IOException {
    var trace = new StringBuilder();
    for (int node = 0; node < 4; node++) {
      trace.append("$node_(%s) set X_ %s\n$node_(%1$s) set Y_ 0\n".formatted(node, 10 * node));
      for (double time = 1 + node; time + away < seconds; time += period) {
        trace.append("$ns_ at %s \"$node_(%s) off\"\n".formatted(time, node));
        trace.append("$ns_ at %s \"$node_(%s) on\"\n".formatted(time + away, node));
      }
    }
    return Load.following(folder, trace.toString());
  }

  private JsonNode sevenDs(String trace, String... words) {
    return Hearsay.run(
        "7ds",
        Load.with(
            words,
            trace,
            "groups.peers.count=off",
            "warmup=0s",
            "duration=4000s",
            "workload={ageing: off, page_size: 1KB}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void aodvSaysHelloAgain(String radio) throws IOException {
    JsonNode result =
        Load.run(
            trace(1000, 5, 100),
            "radio.model=" + radio,
            "routing=aodv",
            "protocol.senders=[]",
            "warmup=20s",
            "duration=120s");
    assertThat(result.at("/network/measured/frames_sent").asInt()).isBetween(396, 404);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void sevenDsSleepsItsShareAfterAnAbsence(String radio) throws IOException {
    JsonNode result =
        sevenDs(
            trace(4000, 100.3, 4000),
            "radio.model=" + radio,
            "protocol.off_share=50%",
            "energy.enabled=true");
    for (JsonNode joules : result.at("/series/energy_by_node_j/y")) {
      assertThat(joules.asDouble())
          .isCloseTo((4000 - 100.3) * 3 * (0.273 + 0.033) / 2, withinPercentage(1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"wifi", "ideal"})
  void aReturnFiresNoRequest(String radio) throws IOException {
    JsonNode result = sevenDs(trace(20, 15, 4000), "radio.model=" + radio);
    // Four nodes are there a quarter of the time, and ask once a minute: 67, give or take 8.
    assertThat(Hearsay.metric(result, "queries")).isBetween(43.0, 91.0);
  }
}
