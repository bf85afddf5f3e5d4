package org.hearsay.protocols.routing;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hearsay.api.Position;
import org.hearsay.api.RandomStream;
import org.hearsay.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GpsrTest {
  private static final double RANGE = 100;

  private TestNetwork<Gpsr.Message> network;
  private List<Position> places;
  private final Map<Integer, Integer> hops = new HashMap<>();

  private void start(List<Position> all, String... settings) {
    places = all;
    network = TestNetwork.of(new Gpsr()).nodes(all.size(), settings).start();
    for (int node = 0; node < all.size(); node++) {
      network.place(node, all.get(node));
      network.agent(node, Carrier.class).onArrival((packet, taken) -> hops.put(packet.id(), taken));
      for (int other = 0; other < node; other++) {
        if (all.get(node).distanceTo(all.get(other)) <= RANGE) {
          network.link(node, other);
        }
      }
    }
  }

  private void send(int id, int from, int to) {
    network
        .agent(from, Carrier.class)
        .carry(new Carrier.Packet(id, to, 0), Optional.of(places.get(to)));
  }

  private static List<Position> at(double... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> new Position(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }

  /** Node 0 is the closest to node 1 on its side of a void. */
  private static final List<Position> VOID = at(0, 0, 200, 0, -30, 90, 40, 150, 130, 150, 200, 90);

  @Test
  void aPacketGoesRoundAVoidThatStopsGreedyForwarding() {
    start(VOID);
    send(0, 0, 1);
    network.run(ofSeconds(3));
    assertThat(hops).containsExactly(Map.entry(0, 5));

    start(VOID, "perimeter=false");
    send(1, 0, 1);
    network.run(ofSeconds(3));
    assertThat(hops).doesNotContainKey(1);
    assertThat(network.counter("dropped_without_route")).isOne();
  }

  @Test
  void aPacketThatCannotArriveIsDroppedAfterOneTourOfTheFace() {
    start(at(0, 0, 500, 0, -80, 40, -80, -40));
    network.run(ofSeconds(3));
    send(0, 0, 1);
    for (int millis = 1; millis < 100; millis++) { // the source creeps towards the destination
      network.run(Duration.ofMillis(1)).place(0, new Position(millis / 1000.0, 0));
    }

    assertThat(network.counter("dropped_without_route")).isOne();
    assertThat(network.takeSent())
        .filteredOn(sent -> sent.message() instanceof Gpsr.Data)
        .hasSizeBetween(3, 4);
  }

  @Test
  void aNeighbourThatTheMacCannotReachIsReplacedAtOnce() {
    start(at(0, 0, 160, 0, 90, 0, 80, 40));
    network.run(ofSeconds(3)).unlink(0, 2);
    send(0, 0, 1);
    network.run(Duration.ofMillis(10));

    assertThat(hops).containsExactly(Map.entry(0, 2));
  }

  @Test
  void aNodeThatSendsPacketsNeedsNoBeacons() {
    start(at(0, 0, 50, 0, -50, 0));
    network.run(ofSeconds(3)).takeSent();
    for (int id = 0; id < 40; id++) {
      send(id, 0, 1);
      network.run(Duration.ofMillis(500));
    }
    assertThat(network.takeSent())
        .noneMatch(sent -> sent.sender() == 0 && sent.message() instanceof Gpsr.Beacon);

    send(99, 2, 0); // node 2 has only overheard node 0
    network.run(Duration.ofMillis(5));
    assertThat(hops).containsKey(99);
  }

  /**
   * Layouts grow like corals, so they are connected and full of voids. Every third is on a grid,
   * with nodes in line and on one spot.
   */
  @ParameterizedTest
  @ValueSource(strings = {"rng", "gabriel"})
  void everyPacketArrivesInConnectedLayouts(String graph) {
    long entries = 0;
    for (int seed = 0; seed < 300; seed++) {
      var random = new RandomStream(seed);
      List<Position> all = new ArrayList<>(at(0, 0));
      for (int count = 5 + random.nextInt(75); all.size() < count; ) {
        Position near = random.pick(all);
        double angle = 2 * Math.PI * random.nextDouble();
        double far = RANGE * (0.6 + 0.39 * random.nextDouble());
        var next =
            seed % 3 == 0
                ? new Position(
                    near.x() + 70 * (random.nextInt(3) - 1),
                    near.y() + 70 * (random.nextInt(3) - 1))
                : new Position(near.x() + far * Math.cos(angle), near.y() + far * Math.sin(angle));
        if (all.stream().filter(other -> other.distanceTo(next) <= RANGE).count() <= 1 + seed % 2
            || random.chance(0.02)) {
          all.add(next);
        }
      }
      hops.clear();
      start(all, "graph=" + graph);
      for (int id = 0; id < 40; id++) {
        int from = random.nextInt(all.size());
        send(id, from, (from + 1 + random.nextInt(all.size() - 1)) % all.size());
      }
      network.run(ofSeconds(3));

      assertThat(hops).as("layout %s", seed).hasSize(40);
      entries += network.counter("perimeter_entries");
    }
    assertThat(entries).as("voids").isGreaterThan(1000);
  }
}
