package org.hearsay.protocols.dtn;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hearsay.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutersTest {
  private static final int NODES = 6;
  private static final int DESTINATION = NODES - 1;

  private TestNetwork<DtnMessage> network;
  private final List<Bundle> arrived = new ArrayList<>();
  private int transfers;

  private void start(DtnProtocol<?> protocol, String... settings) {
    network = TestNetwork.of(protocol).nodes(NODES, settings).start();
    IntStream.range(0, DESTINATION).forEach(node -> router(node).onTransfer(bundle -> transfers++));
    router(DESTINATION).onTransfer(arrived::add);
  }

  private Router router(int node) {
    return network.agent(node, Router.class);
  }

  private void create(int id, int source, int size, int expires) {
    router(source)
        .send(new Bundle(id, source, DESTINATION, size, ofSeconds(expires).toNanos(), 0, 1));
  }

  /** Each node meets the next in turn, for 5 s in every 10. */
  private void meet(int... nodes) {
    for (int i = 1; i < nodes.length; i++) {
      network.link(nodes[i - 1], nodes[i]).run(ofSeconds(5)).unlinkAll().run(ofSeconds(5));
    }
  }

  private List<Integer> held(int node) {
    return router(node).bundles().stream().map(Bundle::id).toList();
  }

  @Test
  void directDeliveryUsesNoRelay() {
    start(new Direct());
    create(7, 0, 1000, 0);

    meet(0, 1, DESTINATION);
    assertThat(arrived).isEmpty();
    meet(0, DESTINATION);

    assertThat(arrived).extracting(Bundle::hops).containsExactly(1);
    assertThat(held(0)).isEmpty();
  }

  @Test
  void epidemicGivesEachNodeOneCopyAndDeliversOnce() {
    start(new Epidemic());
    create(7, 0, 30_000, 0);

    meet(0, 1, 2, 0, 1, 2, DESTINATION, 0);

    assertThat(transfers).isEqualTo(2);
    assertThat(arrived).extracting(Bundle::hops).containsExactly(3);
    assertThat(List.of(held(0), held(1), held(2)))
        .containsExactly(List.of(), List.of(7), List.of());
  }

  @Test
  void theLastHopIsKeptForTheDestination() {
    start(new Epidemic(), "max_hops=2");
    create(7, 0, 1000, 0);

    meet(0, 1, 2, 1, DESTINATION);

    assertThat(held(2)).isEmpty();
    assertThat(arrived).extracting(Bundle::hops).containsExactly(2);
  }

  @Test
  void sprayAndWaitHalvesItsCopiesAndThenWaits() {
    start(new SprayAndWait(), "copies=5");
    create(7, 0, 1000, 0);

    meet(0, 1, 2, 3);
    meet(0, 4);

    assertThat(
            IntStream.range(0, DESTINATION)
                .map(node -> router(node).bundles().stream().mapToInt(Bundle::copies).sum()))
        .containsExactly(2, 1, 1, 0, 1);
  }

  @Test
  void neighboursThatAskAtOnceDoNotMultiplyTheCopies() {
    start(new SprayAndWait(), "copies=3");
    create(7, 0, 5_000_000, 0);

    network.link(1, 0, 2).link(3, 0, 4).run(ofSeconds(20));

    assertThat(IntStream.range(0, DESTINATION).map(node -> held(node).size()).sum()).isEqualTo(3);
  }

  @Test
  void prophetFollowsTheRfcsEquations() {
    start(new Prophet(), "gamma=1", "typical_interval=1h");

    meet(1, DESTINATION);
    network.run(ofHours(1));
    meet(1, DESTINATION);
    double twice = 0.5 + (1 - 0.01 - 0.5) * 0.7;
    meet(0, 1);

    // Each tells its new values at once, and those milliseconds of contact count too.
    assertThat(router(1).scores().get(DESTINATION)).isCloseTo(twice, within(1e-6));
    assertThat(router(0).scores().get(DESTINATION)).isCloseTo(0.5 * twice * 0.9, within(1e-6));
  }

  /** Equation 1 in small steps leaves e^-0.7 of the way to 0.99 after I_typ. */
  @Test
  void prophetsValueGrowsWhileAContactLasts() {
    start(new Prophet(), "gamma=1");

    network.link(0, 1, 2).run(ofMinutes(30));

    double expected = 0.99 - (0.99 - 0.5) * Math.exp(-0.7);
    assertThat(router(1).scores().get(0)).isCloseTo(expected, within(0.01));
    assertThat(router(1).scores().get(2)).isCloseTo(router(1).scores().get(0), within(0.001));
  }

  @Test
  void prophetLearnsAPathWhoseContactsNeverEnd() {
    start(new Prophet());
    create(7, 0, 1000, 0);

    network.link(0, 1, 2, 3, 4).run(ofSeconds(10)).link(4, DESTINATION).run(ofHours(1));

    assertThat(arrived).extracting(Bundle::hops).containsExactly(5);
  }

  @Test
  void prophetComparesValuesOfLikeAge() {
    start(new Prophet(), "gamma=0.5", "time_unit=200s", "typical_interval=100h", "beta=0");
    meet(1, DESTINATION, 0);
    create(6, 0, 1000, 0);

    // Node 0 met the destination later. Its value is now below the one that node 1 told.
    network.link(0, 1).run(ofSeconds(100));
    create(7, 0, 1000, 0);
    create(8, 1, 1000, 0);
    network.run(ofSeconds(5));

    assertThat(List.of(held(0), held(1))).containsExactly(List.of(6, 7, 8), List.of(8));
  }

  @Test
  void prophetAgesAndForgets() {
    start(new Prophet(), "gamma=0.5", "time_unit=100s");
    meet(1, DESTINATION);
    double first = router(1).scores().get(DESTINATION);

    network.run(ofSeconds(100));
    assertThat(router(1).scores().get(DESTINATION)).isCloseTo(first / 2, within(1e-12));
    network.run(ofSeconds(200));
    assertThat(router(1).scores()).isEmpty();
  }

  @Test
  void prophetForwardsOnlyToABetterCarrier() {
    start(new Prophet());
    create(7, 0, 1000, 0);

    meet(1, DESTINATION);
    meet(2, 0, 1, 3);

    assertThat(List.of(held(1), held(2), held(3)))
        .containsExactly(List.of(7), List.of(), List.of());
  }

  @Test
  void aBrokenContactAbortsItsTransferAndTheNextBeginsAnew() {
    start(new Direct(), "buffer=off");
    // 4,323 chunks, of 2 ms each in the test kit.
    create(7, 0, 50_000_000, 0);

    meet(0, DESTINATION, 0);
    assertThat(arrived).isEmpty();

    network.link(0, DESTINATION).run(ofSeconds(12));
    assertThat(arrived).hasSize(1);
    assertThat(network.counter("transfers_aborted")).isEqualTo(2);
  }

  @Test
  void aTransferIsAbortedIfItsNeighbourNeverReturns() {
    start(new Direct(), "buffer=off");
    create(7, 0, 50_000_000, 0);

    meet(0, DESTINATION);
    network.run(ofSeconds(60));

    assertThat(network.counter("transfers_aborted")).isEqualTo(1);
  }

  @Test
  void whatIsLostIsAskedForAgain() {
    start(new Epidemic());
    var random = new Random(1);
    IntStream.range(0, 20).forEach(id -> create(id, 0, 1000, 0));

    network
        .lose((sender, receiver) -> random.nextInt(4) == 0)
        .link(0, 1, DESTINATION)
        .run(ofSeconds(290));

    assertThat(arrived).extracting(Bundle::id).hasSize(20).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"oldest, 1, 2", "expiring, 0, 2", "newest, 0, 1"})
  void aFullBufferDropsByItsPolicy(String policy, int first, int second) {
    start(new Epidemic(), "buffer=2500B", "drop=" + policy);

    create(0, 0, 1000, 0);
    create(1, 0, 1000, 50);
    create(2, 0, 1000, 90);
    create(3, 0, 3000, 0);

    assertThat(held(0)).containsExactly(first, second);
    assertThat(network.counter("bundles_dropped")).isEqualTo(2);
  }

  @Test
  void fullBuffersDoNotTradeForEver() {
    start(new Epidemic(), "buffer=2000B");
    IntStream.range(0, 6).forEach(id -> create(id, id / 2, 1000, 0));

    network.link(0, 1, 2, 0).run(ofSeconds(500));

    assertThat(transfers).isBetween(2, 6 * 3);
  }

  @Test
  void anExpiredBundleIsNotDelivered() {
    start(new Epidemic());
    create(7, 0, 1000, 10);
    create(8, 0, 1000, 16);

    meet(0, 1, DESTINATION);

    assertThat(arrived).extracting(Bundle::id).containsExactly(8);
  }

  @Test
  void aBundleMadeDuringAContactPassesAtTheNextBeacon() {
    start(new Epidemic());
    network.link(0, DESTINATION).run(ofSeconds(5));

    create(7, 0, 1000, 0);
    network.run(ofMillis(1200));

    assertThat(arrived).hasSize(1);
  }
}
