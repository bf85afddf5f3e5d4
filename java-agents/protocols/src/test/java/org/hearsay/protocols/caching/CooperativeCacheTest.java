package org.hearsay.protocols.caching;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.api.Node;
import org.hearsay.api.RandomStream;
import org.hearsay.protocols.caching.Retriever.Answer;
import org.hearsay.protocols.caching.Retriever.Source;
import org.hearsay.protocols.common.Replacement;
import org.hearsay.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Node 0 is the origin. It is on a wire with all others, which are in a line on the radio. */
class CooperativeCacheTest {
  private static final int NODES = 5;

  private TestNetwork<CacheMessage> network;
  private int version;

  private void start(int itemBytes, List<String> ofLast, String... settings) {
    start(new CooperativeCache(), itemBytes, ofLast, settings);
  }

  private void start(
      CooperativeCache protocol, int itemBytes, List<String> ofLast, String... settings) {
    network =
        TestNetwork.of(protocol)
            .networks("wire")
            .nodes(1)
            .networks("radio", "wire")
            .nodes(NODES - 2, settings)
            .nodes(1, Stream.concat(Stream.of(settings), ofLast.stream()).toArray(String[]::new))
            .start();
    network.linkAll("wire").link(1, 2, 3, 4);
    agent(0).serve(new Retriever.Catalogue(100, itemBytes, item -> version));
    IntStream.range(1, NODES).forEach(node -> agent(node).useOrigin(0, List.of("wire")));
  }

  private Retriever agent(int node) {
    return network.agent(node, Retriever.class);
  }

  private List<Answer> answers(int node, int item, int seconds) {
    List<Answer> answers = new ArrayList<>();
    agent(node).retrieve(item, ofSeconds(seconds), answers::add);
    network.run(ofSeconds(seconds));
    return answers;
  }

  private Source ask(int node, int item) {
    List<Answer> answers = answers(node, item, 2);
    assertThat(answers).hasSize(1);
    return answers.get(0).source();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1000, 100_000})
  void aNodeTriesItselfThenItsNeighboursThenTheOrigin(int bytes) {
    start(bytes, List.of(), "hops=2");

    assertThat(List.of(ask(1, 7), ask(1, 7), ask(4, 7), ask(3, 8), ask(1, 8), ask(2, 8)))
        .containsExactly(
            Source.ORIGIN,
            Source.LOCAL,
            Source.ORIGIN,
            Source.ORIGIN,
            Source.NEIGHBOUR,
            Source.NEIGHBOUR);
  }

  @Test
  void withoutHopsTheRadioIsSilent() {
    start(1000, List.of(), "hops=0");

    assertThat(List.of(ask(1, 7), ask(2, 7))).containsOnly(Source.ORIGIN);
    assertThat(network.takeSent("radio")).isEmpty();
  }

  @Test
  void aProxyFetchesForANodeThatCannotReachTheOrigin() {
    start(1000, List.of("proxy=true"), "cache=1");
    network.unlink("wire", 0, 3);

    assertThat(List.of(ask(3, 7), ask(4, 7))).containsExactly(Source.ORIGIN, Source.LOCAL);
  }

  @Test
  void anOfferThatComesLateIsTakenIfTheOriginDoesNotAnswer() {
    start(1000, List.of("proxy=true"), "hop_time=1ms", "jitter=0s");
    network.unlink("wire", 0, 3);

    assertThat(ask(3, 7)).isEqualTo(Source.ORIGIN);
  }

  @Test
  void anItemThatWasWantedThroughALongOutageComesSoonAfterIt() {
    start(1000, List.of(), "hops=0");
    network.setPresent(0, false);
    for (int second = 0; second < 300; second++) {
      agent(1).retrieve(7, ofSeconds(10), answer -> {});
      network.run(ofSeconds(1));
    }
    network.setPresent(0, true);

    assertThat(answers(1, 7, 10)).hasSize(1);
  }

  @Test
  void onlyANodeThatOverhearsCachesWhatPassesBy() {
    start(3000, List.of("overhear=true"), "hops=1");
    network.link(1, 4).link(1, 3);
    ask(1, 7);
    ask(2, 7);

    assertThat(List.of(ask(4, 7), ask(3, 7))).containsExactly(Source.LOCAL, Source.NEIGHBOUR);
  }

  @Test
  void aCopyIsStaleUntilItsTtlEnds() {
    start(1000, List.of(), "ttl=5s");
    ask(1, 7);
    version++;

    assertThat(answers(2, 7, 4)).containsExactly(new Answer(Source.NEIGHBOUR, 0));
    assertThat(answers(2, 7, 1)).containsExactly(new Answer(Source.ORIGIN, 1));
  }

  @Test
  void lossOnlyDelaysAnAnswerAndThenAllIsSilent() {
    start(1000, List.of(), "hops=3");
    var random = new RandomStream(1);
    network.lose((sender, receiver) -> random.chance(0.2));

    for (int request = 0; request < 100; request++) {
      assertThat(answers(1 + random.nextInt(NODES - 1), random.nextInt(30), 2000)).hasSize(1);
    }
    network.takeSent();
    assertThat(network.run(ofSeconds(2000)).takeSent()).isEmpty();
  }

  @Test
  void aNodeStopsAskingAnOriginThatIsGone() {
    start(1000, List.of());
    network.setPresent(0, false);

    assertThat(answers(1, 7, 10)).isEmpty();
    network.takeSent();
    assertThat(network.run(ofSeconds(100)).takeSent()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"lru, 1", "fifo, 1", "lfu, 2"})
  void aPolicyChoosesTheVictim(String policy, int victim) {
    start(1000, List.of(), "hops=0", "cache=2", "policy=" + policy);
    List.of(1, 1, 1, 2, 2, 3).forEach(item -> ask(1, item));

    assertThat(List.of(ask(1, 3 - victim), ask(1, victim)))
        .containsExactly(Source.LOCAL, Source.ORIGIN);
  }

  @Test
  void aNewPolicyIsOneMethod() {
    var youngestFirst =
        new CooperativeCache() {
          @Override
          protected Replacement createReplacement(Node<CacheMessage> node, Settings settings) {
            return Replacement.lowest(usage -> (double) usage.age());
          }
        };
    start(youngestFirst, 1000, List.of(), "hops=0", "cache=2");
    List.of(1, 2, 3).forEach(item -> ask(1, item));

    assertThat(List.of(ask(1, 1), ask(1, 2))).containsExactly(Source.LOCAL, Source.ORIGIN);
  }
}
