package org.hearsay.experiments.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.hearsay.api.Position;
import org.hearsay.api.RandomStream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GPSR, and the workload flows under it and under the routing of ns-3. */
class FlowsIT {
  /** Five nodes in a line, of which only neighbours hear each other. */
  private static final String[] LINE = {
    "groups.peers={count: off, mobility: {model: fixed}}",
    Load.at(0, 200, 400, 600, 800),
    "warmup=40s",
    "duration=60s",
    "workload={pairs: off, flows: [{from: 0, to: 4}, {from: 3, to: 1}]}"
  };

  /**
   * Hellos come each second under AODV, and every two under OLSR. DSDV tells its table every 15 s.
   */
  @ParameterizedTest
  @CsvSource({
    "gpsr, none, wifi, 5, 70",
    "routed, aodv, wifi, 90, 130",
    "routed, olsr, wifi, 50, 100",
    "routed, dsdv, wifi, 5, 100",
    "routed, aodv, ideal, 90, 130"
  })
  void hopsAndRoutingFramesAreCounted(
      String protocol, String routing, String radio, int least, int most) {
    JsonNode result =
        Hearsay.run(
            "flows",
            Load.with(
                LINE, "protocol.name=" + protocol, "routing=" + routing, "radio.model=" + radio));

    assertThat(
            Stream.of("delivery_rate", "connected_rate", "hops", "path_stretch")
                .map(name -> metric(result, name)))
        .containsExactly(1.0, 1.0, 3.0, 1.0);
    assertThat(metric(result, "routing_frames")).isBetween((double) least, (double) most);
    if (radio.equals("ideal")) { // which repeats no frame
      assertThat(metric(result, "routing_frames") + 3 * metric(result, "packets"))
          .isEqualTo(result.at("/network/measured/frames_sent").asDouble());
    }
  }

  @Test
  void aPacketThatWaitsForAodvHasNoFurtherHop() {
    JsonNode result =
        Hearsay.run(
            "flows",
            Load.with(
                LINE,
                "protocol.name=routed",
                "routing=aodv",
                "radio.model=ideal",
                "warmup=0s",
                "duration=5s",
                "workload.flows=[{from: 0, to: 4}]"));

    assertThat(metric(result, "hops")).isEqualTo(4);
  }

  @Test
  void aDetourIsMeasuredAgainstTheTrueGraph() {
    // From node 0 the right-hand rule takes the long way round: 5 hops, where 4 would do.
    JsonNode result =
        Hearsay.run(
            "flows",
            Load.with(
                LINE,
                "radio={model: ideal, range: 100m}",
                "workload.flows=[{from: 0, to: 1}]",
                "groups.peers.mobility.positions=[[100m, 200m], [290m, 200m], [70m, 290m], [140m, 350m], [230m, 350m], [290m, 290m], [99m, 110m], [170m, 60m], [250m, 110m]]"));

    assertThat(metric(result, "hops")).isEqualTo(5);
    assertThat(metric(result, "path_stretch")).isEqualTo(1.25);
  }

  @Test
  void withoutAFixedRangeThereIsNoTrueGraph() {
    JsonNode result = Hearsay.run("flows", Load.with(LINE, "radio.propagation=[friis, nakagami]"));

    assertThat(metric(result, "delivery_rate")).isPositive();
    assertThat(result.at("/metrics/path_stretch").isNull()).isTrue();
  }

  /** Each of the runs has 40 layouts, which lie far apart. */
  @ParameterizedTest
  @CsvSource({"1, rng", "2, gabriel", "3, rng", "4, gabriel", "5, rng"})
  void gpsrDeliversEverythingInConnectedLayouts(int seed, String graph, @TempDir Path folder)
      throws IOException {
    final int nodes = 25;
    var random = new RandomStream(seed);
    var places = new StringJoiner(", ", "[", "]");
    var flows = new StringJoiner(", ", "[", "]");
    for (int layout = 0; layout < 40; layout++) {
      List<Position> own = new ArrayList<>(List.of(new Position(3000, 3000 + 6000 * layout)));
      while (own.size() < nodes) {
        Position near = random.pick(own);
        var next =
            new Position(
                near.x() + random.nextInt(201) - 100, near.y() + random.nextInt(201) - 100);
        long neighbours = own.stream().filter(other -> other.distanceTo(next) <= 100).count();
        if (neighbours == 1 || (neighbours > 1 && random.chance(0.05))) {
          own.add(next);
        }
      }
      own.forEach(place -> places.add("[%sm, %sm]".formatted(place.x(), place.y())));
      for (int from = 0; from < nodes; from++) {
        flows.add(
            "{from: %s, to: %s}"
                .formatted(
                    layout * nodes + from,
                    layout * nodes + (from + 1 + random.nextInt(nodes - 1)) % nodes));
      }
    }
    Path file =
        Files.writeString(
            folder.resolve("layouts.yaml"),
            """
            duration: 6s
            area: {width: 6km, height: 240km}
            radio: {model: ideal, range: 100m}
            groups: {peers: {mobility: {model: fixed, positions: %s}}}
            protocol: {name: gpsr, graph: %s}
            workload: {name: flows, flows: %s, interval: 3s, deadline: 3s}
            """
                .formatted(places, graph, flows));

    JsonNode result = Hearsay.run(file);

    assertThat(metric(result, "connected_rate")).isOne();
    assertThat(metric(result, "delivery_rate")).isOne();
    assertThat(metric(result, "packets")).isGreaterThanOrEqualTo(40 * nodes);
    assertThat(Load.count(result, "perimeter_entries")).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          workload.flows=[{from: 2, to: 2}] | is node 2, the source itself
          workload.flows=[{from: 2, to: 5}] | there is no node 5
          workload.pairs=3                  | cannot go with flows
          workload={flows: [], pairs: 21}   | is more than 5 nodes have
          """)
  void aFlowThatCannotBeIsRefusedByName(String setting, String cause) {
    Hearsay.Exit exit = Hearsay.exec(Hearsay.runArguments("flows", Load.with(LINE, setting)));

    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains(cause);
  }
}
