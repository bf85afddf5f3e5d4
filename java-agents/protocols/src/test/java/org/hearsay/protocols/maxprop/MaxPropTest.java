package org.hearsay.protocols.maxprop;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hearsay.protocols.dtn.Bundle;
import org.hearsay.protocols.dtn.DtnMessage;
import org.hearsay.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MaxPropTest {
  private static final int NODES = 7;

  private TestNetwork<DtnMessage> network;

  private void start(String... settings) {
    network = TestNetwork.of(new MaxProp()).nodes(NODES, settings).start();
  }

  private MaxProp.MaxPropRouter router(int node) {
    return network.agent(node, MaxProp.MaxPropRouter.class);
  }

  private void create(int id, int source, int destination) {
    router(source).send(new Bundle(id, source, destination, 1000, 0, 0, 1));
  }

  /** Each node meets the next in turn. */
  private void meet(int... nodes) {
    for (int i = 1; i < nodes.length; i++) {
      network.link(nodes[i - 1], nodes[i]).run(ofSeconds(5)).unlinkAll().run(ofSeconds(60));
    }
  }

  private List<Integer> held(int node) {
    return router(node).bundles().stream().map(Bundle::id).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"beacons", "geometry"})
  void aPathCostsTheSumOfItsLinksUnlikelihoods(String discovery) {
    start("discovery=" + discovery);

    meet(2, 1, 3); // node 1 has 1/2 for each of them
    meet(1, 0, 4, 0); // node 0 has 1/4 for node 1, and 3/4 for node 4

    assertThat(router(0).cost(4)).isEqualTo(0.25);
    assertThat(router(0).cost(1)).isEqualTo(0.75);
    assertThat(router(0).cost(3)).isBetween(0.75 + 0.5, 0.75 + 0.75);
    assertThat(router(0).cost(5)).isInfinite();
  }

  @Test
  void theCheapestDestinationGoesFirstAndTheDearestIsGivenUp() {
    start("discovery=geometry", "buffer=3000B");
    meet(1, 0, 2, 0, 3);
    List<Integer> order = new ArrayList<>();
    router(4).onTransfer(bundle -> order.add(bundle.destination()));

    List.of(1, 6, 3, 2).forEach(destination -> create(destination, 0, destination));
    assertThat(held(0)).containsExactlyInAnyOrder(1, 2, 3);
    meet(0, 4);

    assertThat(order).containsExactly(3, 2, 1);
  }

  @Test
  void aNewBundleGoesBeforeACheaperOne() {
    start("discovery=geometry", "buffer=10KB");
    meet(0, 2);
    create(1, 1, 2);
    meet(1, 0);
    create(2, 0, 6);
    List<Integer> order = new ArrayList<>();
    router(4).onTransfer(bundle -> order.add(bundle.id()));

    assertThat(router(0).threshold()).isOne();
    meet(0, 4);

    assertThat(order).containsExactly(2, 1);
  }

  @Test
  void noBundleIsNewWhereAContactCarriesMoreThanABuffer() {
    start("discovery=geometry", "buffer=1000B");
    create(1, 1, 0);
    create(2, 0, 1);
    meet(0, 1);
    create(3, 0, 6);

    assertThat(router(0).threshold()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"beacons", "geometry"})
  void anAcknowledgementClearsBuffersFarFromTheDestination(String discovery) {
    start("discovery=" + discovery);
    create(7, 0, 6);
    meet(0, 1, 2, 6);
    assertThat(List.of(held(0), held(1), held(2)))
        .containsExactly(List.of(7), List.of(7), List.of());

    meet(6, 5, 0, 1);

    assertThat(IntStream.range(0, NODES)).allMatch(node -> held(node).isEmpty());
  }

  @Test
  void aBundleDoesNotReturnToANodeOnItsPath() {
    start("discovery=geometry", "buffer=1000B");
    create(1, 0, 6);
    meet(0, 1, 2);
    meet(0, 3);
    create(2, 0, 3); // it is cheaper, and pushes the first out
    meet(0, 3);
    assertThat(held(0)).isEmpty();

    meet(2, 0);

    assertThat(router(2).bundles()).extracting(Bundle::path).containsExactly(List.of(0, 1));
    assertThat(held(0)).isEmpty();
  }

  @Test
  void aDropPolicyIsRefused() {
    assertThatThrownBy(() -> start("drop=newest")).hasMessageContaining("its own order");
  }
}
