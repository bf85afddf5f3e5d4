package org.hearsay.protocols.predictive;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hearsay.api.RandomStream;
import org.hearsay.protocols.predictive.PredictiveWire.Message;
import org.hearsay.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VehicleTest {
  private static final int ANCHOR = 0;
  private static final int QUERY = 7;
  private static final long RIGHT = 42;
  private static final long WRONG = 13;
  private static final Duration ROUND = Duration.ofSeconds(61);

  private TestNetwork<Message> network;

  private void start(int vehicles, String... settings) {
    network =
        TestNetwork.of(new PredictiveProtocol())
            .nodes(1, "role=anchor", "seed_interval=1s")
            .nodes(vehicles, settings)
            .start();
    network.agent(ANCHOR, Anchor.class).supply(QUERY, RIGHT);
  }

  private Vehicle vehicle(int node) {
    return network.agent(node, Vehicle.class);
  }

  private List<Long> ask(int node, int query) {
    List<Long> answers = new ArrayList<>();
    vehicle(node).ask(query, answers::add);
    return answers;
  }

  private void meet(int a, int b) {
    network.link(a, b).run(ROUND).unlink(a, b);
  }

  private List<Integer> pushedBy(int node) {
    network.takeSent();
    return network.run(ROUND).takeSent().stream()
        .filter(sent -> sent.sender() == node && sent.message().hasSegment())
        .map(sent -> sent.message().getSegment().getQuery())
        .distinct()
        .toList();
  }

  @Test
  void anAnchorIsTrustedAtOnce() {
    start(1);
    List<Long> answers = ask(1, QUERY);
    meet(ANCHOR, 1);
    assertThat(answers).containsExactly(RIGHT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"off", "0"})
  void twoPeersValidateByReplyOrPush(String threshold) {
    start(3, "push_threshold=" + threshold);
    List<Long> answers = ask(3, QUERY);
    meet(ANCHOR, 1);
    meet(ANCHOR, 2);
    meet(1, 3);
    assertThat(answers).isEmpty();
    assertThat(pushedBy(3)).isEmpty();
    meet(2, 3);
    assertThat(answers).containsExactly(RIGHT);
    assertThat(network.counter(Vehicle.PUSHES) > 0).isEqualTo(threshold.equals("0"));
  }

  @Test
  void withoutRepliesAndPushesOnlyAnAnchorAnswers() {
    start(3, "push_threshold=off", "replies=false");
    List<Long> answers = ask(3, QUERY);
    for (int peer = 1; peer <= 2; peer++) {
      meet(ANCHOR, peer);
      meet(peer, 3);
    }
    assertThat(network.takeSent())
        .filteredOn(sent -> sent.message().hasSegment())
        .isNotEmpty()
        .allMatch(sent -> sent.sender() == ANCHOR);
    assertThat(answers).isEmpty();
    meet(ANCHOR, 3);
    assertThat(answers).containsExactly(RIGHT);
  }

  @ParameterizedTest
  @CsvSource({"in-cache, true", "beside-cache, true", "beside-cache, false"})
  void aValidationTimesOut(String place, boolean askedFirst) {
    start(3, "unvalidated=" + place, "push_threshold=0");
    List<Long> answers = askedFirst ? ask(3, QUERY) : List.of();
    meet(ANCHOR, 1);
    meet(ANCHOR, 2);
    meet(1, 3);
    network.run(Duration.ofMinutes(5));
    meet(2, 3);
    assertThat(askedFirst ? answers : ask(3, QUERY)).isEmpty();
    assertThat(network.counter("validations_timed_out")).isEqualTo(1);
  }

  @Property(tries = 30, seed = "4")
  void aLoneLiarNeverGetsItsDataValidated(@ForAll long seed) {
    int vehicles = 6;
    start(vehicles, "push_threshold=0");
    vehicle(1).lie(value -> WRONG);
    List<List<Long>> answers =
        IntStream.rangeClosed(2, vehicles).mapToObj(node -> ask(node, QUERY)).toList();
    meet(ANCHOR, 1);
    var random = new RandomStream(seed);
    for (int round = 0; round < 200; round++) {
      int a = 1 + random.nextInt(vehicles);
      int b = round < 100 ? 1 + random.nextInt(vehicles) : random.nextInt(vehicles + 1);
      if (a != b) {
        meet(a, b);
      }
    }
    assertThat(network.takeSent())
        .filteredOn(sent -> sent.message().getSegment().getValue() == WRONG)
        .isNotEmpty()
        .allMatch(sent -> sent.sender() == 1);
    assertThat(answers).containsOnly(List.of(RIGHT));
  }

  @Test
  void twoLiarsThatAgreeAreBelievedUntilAnAnchorIsHeard() {
    start(3);
    List<Long> answers = ask(3, QUERY);
    for (int liar = 1; liar <= 2; liar++) {
      vehicle(liar).lie(value -> WRONG);
      meet(ANCHOR, liar);
      meet(liar, 3);
    }
    assertThat(answers).containsExactly(WRONG);
    meet(ANCHOR, 3);
    network.takeSent();
    assertThat(network.run(ROUND).takeSent())
        .filteredOn(sent -> sent.sender() == 3 && sent.message().hasSegment())
        .extracting(sent -> sent.message().getSegment().getValue())
        .containsOnly(RIGHT);
  }

  @Test
  void estimatesFromItsOwnQueriesAndEveryListHeard() {
    start(2);
    ask(1, 1);
    ask(2, 2);
    ask(2, QUERY);
    meet(ANCHOR, 2);
    network.link(1, 2).run(Duration.ofMinutes(2));
    assertThat(Stream.of(1, 2, QUERY, 9).map(vehicle(1)::frequency))
        .containsExactly(0.2, 0.4, 0.4, 0.0);
  }

  @ParameterizedTest
  @CsvSource({"50%, true", "51%, false", "off, false"})
  void pushesFromTheThresholdOn(String threshold, boolean pushes) {
    start(1, "push_threshold=" + threshold);
    ask(1, QUERY);
    ask(1, 8);
    meet(ANCHOR, 1);
    assertThat(pushedBy(1)).isEqualTo(pushes ? List.of(QUERY) : List.of());
  }

  /** The vehicle hears its own answer 0, then 1, the popular 2, and 3. */
  @ParameterizedTest
  @CsvSource({"none, 0", "fifo, 0 3", "priority, 0 2", "infinite, 0 1 2 3"})
  void eachCacheKeepsWhatItShould(String cache, String kept) {
    for (String place : List.of("in-cache", "beside-cache")) {
      assertThat(keptBy("cache=" + cache, "unvalidated=" + place)).as(place).isEqualTo(kept);
    }
  }

  private String keptBy(String cache, String unvalidated) {
    network =
        TestNetwork.of(new PredictiveProtocol())
            .nodes(4, "role=anchor", "seed_interval=1s")
            .nodes(2, cache, unvalidated, "cache_size=1", "push_threshold=0")
            .start();
    ask(4, 0);
    ask(5, 2);
    meet(4, 5);
    for (int anchor = 0; anchor < 4; anchor++) {
      network.agent(anchor, Anchor.class).supply(anchor, RIGHT);
      meet(anchor, 4);
    }
    return pushedBy(4).stream().map(String::valueOf).collect(joining(" "));
  }

  /** Vehicle 3 holds a valid answer 8 in its only place, and then hears of the query from peers. */
  @ParameterizedTest
  @CsvSource({"in-cache, false", "beside-cache, true"})
  void besideTheCacheAnAnswerEvictsNothingUntilItIsValid(String place, boolean kept) {
    network =
        TestNetwork.of(new PredictiveProtocol())
            .nodes(1, "role=anchor", "seed_interval=1s")
            .nodes(3, "cache=fifo", "cache_size=1", "push_threshold=0", "unvalidated=" + place)
            .nodes(1, "role=anchor", "seed_interval=1s")
            .start();
    network.agent(ANCHOR, Anchor.class).supply(QUERY, RIGHT);
    network.agent(4, Anchor.class).supply(8, RIGHT);
    meet(4, 3);
    meet(ANCHOR, 1);
    meet(1, 3);
    assertThat(pushedBy(3)).isEqualTo(kept ? List.of(8) : List.of());
    meet(ANCHOR, 2);
    meet(2, 3);
    assertThat(pushedBy(3)).containsExactly(QUERY);
  }

  @Test
  void aVoteFromBeforeTheQueryStillCounts() {
    start(3, "push_threshold=0", "unvalidated=beside-cache");
    meet(ANCHOR, 1);
    meet(ANCHOR, 2);
    meet(1, 3);
    List<Long> answers = ask(3, QUERY);
    meet(2, 3);
    assertThat(answers).containsExactly(RIGHT);
  }
}
