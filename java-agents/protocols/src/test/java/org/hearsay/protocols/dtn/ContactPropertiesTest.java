package org.hearsay.protocols.dtn;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.api.Agent;
import org.hearsay.api.Node;
import org.hearsay.protocols.dtn.DtnMessage.Chunk;
import org.hearsay.protocols.maxprop.MaxProp;
import org.hearsay.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds at any rate, crowd, loss and absence. Each case is drawn from its seed. */
class ContactPropertiesTest {
  /** Gives the test kit's nodes a queue and a rate. */
  private static final class Paced<S extends Record> extends DtnProtocol<S> {
    private final DtnProtocol<S> protocol;
    private final double bitsPerSecond;

    Paced(DtnProtocol<S> protocol, double bitsPerSecond) {
      this.protocol = protocol;
      this.bitsPerSecond = bitsPerSecond;
    }

    @Override
    public String name() {
      return protocol.name();
    }

    @Override
    public Class<S> settings() {
      return protocol.settings();
    }

    @Override
    public Agent<DtnMessage> createAgent(Node<DtnMessage> node, S settings) {
      node.pace(bitsPerSecond);
      return protocol.createAgent(node, settings);
    }
  }

  private static final List<DtnProtocol<?>> PROTOCOLS =
      List.of(new Direct(), new Epidemic(), new SprayAndWait(), new Prophet(), new MaxProp());

  /** The seeds from this one on have discovery by geometry. */
  private static final int WITH_BEACONS = 40;

  private TestNetwork<DtnMessage> network;
  private final List<Integer> arrived = new ArrayList<>();

  static IntStream seeds() {
    return IntStream.range(0, 2 * WITH_BEACONS);
  }

  private static Random random(int seed) {
    // Neighbouring seeds would begin with nearly the same number.
    return new Random(new Random(seed).nextLong());
  }

  private static double logUniform(Random random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  private void startCrowd(
      DtnProtocol<?> protocol, double rate, int nodes, int seed, String... settings) {
    String discovery = seed < WITH_BEACONS ? "discovery=beacons" : "discovery=geometry";
    String[] all = Stream.concat(Stream.of(settings), Stream.of(discovery)).toArray(String[]::new);
    network = TestNetwork.of(new Paced<>(protocol, rate)).nodes(nodes, all).seed(seed).start();
    for (int node = 0; node < nodes; node++) {
      int self = node;
      IntStream.range(0, node).forEach(other -> network.link(self, other));
      router(node)
          .onTransfer(
              bundle -> {
                if (bundle.destination() == self) {
                  arrived.add(bundle.id());
                }
              });
    }
  }

  private Router router(int node) {
    return network.agent(node, Router.class);
  }

  private void create(int id, int source, int destination, int size) {
    router(source).send(new Bundle(id, source, destination, size, 0, 0, 1));
  }

  private void runUntilArrived(int bundles, double seconds) {
    for (int second = 0; second < seconds && arrived.size() < bundles; second++) {
      network.run(ofSeconds(1)).takeSent();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aCrowdDeliversAtAnyRate(int seed) {
    Random random = random(seed);
    int nodes = 2 + random.nextInt(19);
    int bundles = 1 + random.nextInt(3);
    double rate = logUniform(random, 600, 2e6);
    int size = (int) Math.min(2e5, logUniform(random, 0.01, 20) * rate / 8) + 1;
    startCrowd(PROTOCOLS.get(seed % PROTOCOLS.size()), rate, nodes, seed);
    IntStream.range(0, bundles).forEach(id -> create(id, 0, 1 + random.nextInt(nodes - 1), size));

    // Twice what the source needs to give all to everyone, with 500 B for meeting each.
    runUntilArrived(bundles, 10 + 2 * nodes * (bundles * size + 500) * 8 / rate);

    assertThat(arrived).as("%s nodes, %s B at %s bit/s", nodes, size, rate).hasSize(bundles);
    assertThat(network.counter("transfers_aborted")).isZero();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aCrowdDeliversAndFallsSilentAfterLossAndAbsence(int seed) {
    Random random = random(seed);
    int nodes = 2 + random.nextInt(7);
    double rate = logUniform(random, 1e4, 1e6);
    startCrowd(
        List.of(new Direct(), new Epidemic(), new MaxProp()).get(seed % 3), rate, nodes, seed);
    IntStream.range(0, 3).forEach(id -> create(id, 0, nodes - 1, (int) rate / 4));

    disturb(random, nodes, 60, () -> {});
    network.lose((sender, receiver) -> false);
    IntStream.range(0, nodes).forEach(node -> network.setPresent(node, true));
    network.run(ofSeconds(150)).takeSent();

    assertThat(arrived).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(network.run(ofSeconds(10)).takeSent())
        .allMatch(sent -> seed < WITH_BEACONS && sent.message() instanceof DtnMessage.Beacon);
  }

  /** Small buffers make a relay ask again for a bundle whose copies it has passed on. */
  @ParameterizedTest
  @MethodSource("seeds")
  void sprayAndWaitNeverGainsCopies(int seed) {
    Random random = random(seed);
    int nodes = 3 + random.nextInt(4);
    int size = (int) logUniform(random, 100, 15_000);
    double rate = logUniform(random, 2e4, 1e6);
    startCrowd(new SprayAndWait(), rate, nodes, seed, "copies=64", "buffer=" + size + "B");
    IntStream.range(0, nodes).forEach(id -> create(id, id, nodes, size));
    int[] most = new int[nodes];

    disturb(
        random,
        nodes,
        120,
        () -> {
          int[] copies = new int[nodes];
          for (int node = 0; node < nodes; node++) {
            router(node).bundles().forEach(bundle -> copies[bundle.id()] += bundle.copies());
          }
          IntStream.range(0, nodes).forEach(id -> most[id] = Math.max(most[id], copies[id]));
        });

    assertThat(most).containsOnly(64);
  }

  /** Lost copies can hide gained ones in a sum, so here each hand-over has its own number. */
  @ParameterizedTest
  @MethodSource("seeds")
  void noHandOverIsTakenTwice(int seed) {
    int[] handOvers = {0};
    var numbering =
        new Direct() {
          @Override
          public Agent<DtnMessage> createAgent(Node<DtnMessage> node, DtnSettings settings) {
            return new Router(node, settings) {
              @Override
              protected boolean forwards(Bundle bundle, Peer peer) {
                return true;
              }

              @Override
              protected Split split(Bundle bundle, Peer peer) {
                return new Split(1, ++handOvers[0]);
              }
            };
          }
        };
    Random random = random(seed);
    int nodes = 3 + random.nextInt(4);
    int size = (int) logUniform(random, 100, 15_000);
    startCrowd(numbering, logUniform(random, 1e5, 1e6), nodes, seed, "buffer=" + size + "B");
    List<Integer> taken = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      router(node).onTransfer(bundle -> taken.add(bundle.copies()));
      create(node, node, nodes, size);
    }

    disturb(random, nodes, 120, () -> {});
    IntStream.range(0, nodes).forEach(node -> network.setPresent(node, true));
    network.lose((sender, receiver) -> false).run(ofSeconds(40));

    assertThat(taken).isNotEmpty().doesNotHaveDuplicates();
  }

  /** Frames are lost, nodes come and go, and each is deaf at times while the others hear it. */
  private void disturb(Random random, int nodes, int seconds, Runnable check) {
    double loss = random.nextDouble() * 0.3;
    boolean[] deaf = new boolean[nodes];
    network.lose((sender, receiver) -> deaf[receiver] || random.nextDouble() < loss);
    for (int step = 0; step < seconds * 4; step++) {
      check.run();
      int node = random.nextInt(nodes);
      if (random.nextInt(3) == 0) {
        deaf[node] = random.nextInt(3) == 0;
      } else if (random.nextInt(4) == 0) {
        network.setPresent(node, random.nextInt(4) != 0);
      }
      network.run(ofMillis(250));
    }
  }

  @Test
  void aRelayThatAloneSawTheContactEndGetsNewCopies() {
    startCrowd(new SprayAndWait(), 1e6, 2, 1, "buffer=1000B");
    create(0, 0, 2, 1000);
    network.run(ofSeconds(5)).lose((sender, receiver) -> receiver == 1);
    // It pushes out the four copies, and is itself gone before node 0 can fetch it.
    router(1).send(new Bundle(1, 1, 2, 1000, ofSeconds(6).toNanos(), 0, 1));

    network.run(ofSeconds(5)).lose((sender, receiver) -> false).run(ofSeconds(5));

    assertThat(router(0).bundles()).extracting(Bundle::copies).containsExactly(2);
    assertThat(router(1).bundles()).extracting(Bundle::copies).containsExactly(2);
  }

  /** Eleven ask at once, and their first chunks fill the queue for up to half an hour. */
  @ParameterizedTest
  @ValueSource(ints = {600, 2400, 19_200, 250_000})
  void aLongQueueGetsNoChunkTwice(int rate) {
    startCrowd(new Direct(), rate, 12, 1);
    IntStream.range(1, 12).forEach(id -> create(id, 0, id, 15_000));

    network.run(ofSeconds(2 * 11 * 15_000 * 8 / rate));

    assertThat(arrived).hasSize(11);
    assertThat(
            network.takeSent().stream()
                .mapToInt(sent -> sent.message() instanceof Chunk chunk ? chunk.length() : 0)
                .sum())
        .isEqualTo(11 * 15_000);
  }

  @Test
  void aLossyLinkIsCrossedInSmallerChunks() {
    startCrowd(new Direct(), 1e6, 2, 1);
    create(0, 0, 1, 30_000);
    int[] frames = {0};

    // No eight frames in a row arrive.
    network.lose((sender, receiver) -> sender == 0 && ++frames[0] % 7 == 0);
    runUntilArrived(1, 100);

    assertThat(arrived).hasSize(1);
  }

  @Test
  void aNeighbourThatTurnsDeafHoldsUpNoBundle() {
    startCrowd(new Direct(), 1e6, 3, 1);
    create(0, 0, 2, 1_000_000);
    network.run(ofSeconds(3)).lose((sender, receiver) -> receiver == 0);
    create(0, 1, 2, 1_000_000);

    runUntilArrived(1, 60);

    assertThat(arrived).hasSize(1);
  }
}
