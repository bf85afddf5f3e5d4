package org.hearsay.protocols.pdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hearsay.protocols.pdi.wire.Message;
import org.hearsay.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdiTest {
  private static final int K = 7;
  private static final int NOTEBOOK = 0;
  private static final int PHONE = 1;
  private static final int OTHER_PHONE = 2;
  private static final int PDA = 3;
  private static final Value V = new Value(NOTEBOOK, 0);
  private static final Duration SETTLE = Duration.ofSeconds(3);

  private TestNetwork<Message> network = TestNetwork.of(new Pdi()).start();

  private void start(int nodes, String... settings) {
    network = TestNetwork.of(new Pdi()).nodes(nodes, settings).start();
    node(NOTEBOOK).supply(0, List.of(K));
  }

  private Lookup node(int id) {
    return network.agent(id, Lookup.class);
  }

  private List<Value> search(int id, boolean any, Integer... keys) {
    List<Value> results = new ArrayList<>();
    node(id).search(List.of(keys), any, results::addAll);
    network.run(SETTLE);
    return results;
  }

  private List<Value> search(int id) {
    return search(id, false, K);
  }

  private List<String> air() {
    return network.takeSent().stream()
        .map(sent -> sent.sender() + " " + sent.message().getKindCase())
        .toList();
  }

  @Test
  void figure1EntriesSpreadByOverhearingAndMovement() {
    start(4, "ttl=1");
    network.link(PHONE, NOTEBOOK, OTHER_PHONE);
    // (a) and (b): the notebook answers the phone, and the other phone overhears.
    assertThat(search(PHONE)).containsExactly(V);
    assertThat(air()).containsExactly("1 QUERY", "0 RESPONSE");
    assertThat(node(PHONE).cached(K)).containsExactly(V);
    assertThat(node(OTHER_PHONE).cached(K)).containsExactly(V);
    assertThat(node(PDA).cached(K)).isEmpty();
    // (c) and (d): the other phone moves, and answers the PDA on the notebook's behalf.
    network.unlinkAll().link(OTHER_PHONE, PDA);
    assertThat(search(PDA)).containsExactly(V);
    assertThat(air()).containsExactly("3 QUERY", "2 RESPONSE");
  }

  @Test
  void figure2InvalidationsSpreadLazily() {
    start(4, "ttl=1", "invalidation=lazy");
    network.link(NOTEBOOK, PDA);
    search(PDA);
    air();
    // (a) and (b): the notebook withdraws the value; the phone relays that, and remembers it.
    network.unlinkAll().link(NOTEBOOK, PHONE);
    node(NOTEBOOK).withdraw(0);
    network.run(SETTLE);
    assertThat(air()).containsExactly("0 INVALIDATION", "1 INVALIDATION");
    assertThat(node(PDA).cached(K)).containsExactly(V);
    // (c) and (d): the phone moves, overhears the PDA's stale response, and invalidates it.
    network.unlinkAll().link(OTHER_PHONE, PDA, PHONE);
    List<Value> results = search(OTHER_PHONE);
    assertThat(air()).containsExactly("2 QUERY", "3 RESPONSE", "1 INVALIDATION", "3 INVALIDATION");
    assertThat(results).as("the result is taken back").isEmpty();
    assertThat(Stream.of(PHONE, OTHER_PHONE, PDA)).allMatch(id -> node(id).cached(K).isEmpty());
  }

  @Test
  void aQueryTravelsItsTtlAndNoFurther() {
    start(6);
    network.link(0, 1, 2, 3, 4, 5);
    assertThat(search(5)).isEmpty();
    assertThat(search(4)).containsExactly(V);
  }

  @ParameterizedTest
  @CsvSource({"uncached, 1", "fresher, 0 1"})
  void aRelayLeavesOutWhatItHadCachedUnlessItForwardsFresherCopies(
      String forwarding, String serials) {
    start(3, "jitter=0s", "forwarding=" + forwarding);
    network.link(0, 1);
    search(1);
    node(0).supply(1, List.of(K));
    network.link(1, 2).takeSent();
    assertThat(search(2)).containsExactlyInAnyOrder(V, new Value(0, 1));
    assertThat(network.takeSent())
        .filteredOn(sent -> sent.sender() == 1 && sent.message().getSource() == 0)
        .flatMap(sent -> sent.message().getResponse().getHitsList())
        .map(hit -> Integer.toString(hit.getSerial()))
        .containsExactlyInAnyOrder(serials.split(" "));
  }

  @Test
  void aCopyOfTheSameSupplyIsNotFresher() {
    start(4, "forwarding=fresher");
    network.link(0, 1, 2);
    search(1);
    network.unlinkAll().link(1, 2, 3).takeSent();
    search(3);
    assertThat(network.takeSent())
        .filteredOn(sent -> sent.message().hasResponse() && sent.message().getSource() == 1)
        .map(sent -> sent.sender())
        .containsExactly(1);
  }

  @Test
  void theBitVectorSaysWhichKeysAValueMatches() {
    start(2);
    node(0).supply(1, List.of(K, 8));
    node(0).supply(2, List.of(8));
    network.link(0, 1);
    assertThat(search(1, true, K, 8, 9)).map(Value::serial).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(node(1).cached(8)).map(Value::serial).containsExactlyInAnyOrder(1, 2);
    assertThat(node(1).cached(9)).isEmpty();
    assertThat(search(1, false, K, 8)).map(Value::serial).containsExactly(1);
    network.unlinkAll();
    assertThat(search(1, false, K, 8)).as("from the cache").map(Value::serial).containsExactly(1);
  }

  @Test
  void aCacheHitRefreshesLru() {
    start(2, "index_cache=2");
    node(0).supply(1, List.of(8));
    node(0).supply(2, List.of(9));
    network.link(0, 1);
    search(1);
    search(1, false, 8);
    network.unlinkAll();
    search(1);
    network.link(0, 1);
    search(1, false, 9);
    assertThat(node(1).cached(K)).containsExactly(V);
    assertThat(node(1).cached(8)).isEmpty();
  }

  @Test
  void aValueKeepsItsAgeFromCacheToCache() {
    start(3, "value_timeout=100s");
    network.link(0, 1);
    search(1);
    network.unlinkAll().run(Duration.ofSeconds(90)).link(1, 2);
    assertThat(search(2)).containsExactly(V);
    network.run(Duration.ofSeconds(5));
    assertThat(search(2)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"global, 1", "per-value, 0"})
  void thePerValueTimeoutIsTheOrigins(String scope, int left) {
    network =
        TestNetwork.of(new Pdi())
            .nodes(1, "value_timeout=10s", "timeout_scope=" + scope)
            .nodes(1, "value_timeout=100s", "timeout_scope=" + scope)
            .start()
            .link(0, 1);
    node(0).supply(0, List.of(K));
    assertThat(search(1)).containsExactly(V);
    network.run(Duration.ofSeconds(20));
    assertThat(node(1).cached(K)).hasSize(left);
  }

  @ParameterizedTest
  @CsvSource({"off, 1", "60s, 0"})
  void onlyARepeatedFloodReachesANodeThatWasAway(String interval, int left) {
    start(2, "invalidation=flood", "reflood_interval=" + interval);
    network.link(0, 1);
    search(1);
    network.unlinkAll();
    node(0).withdraw(0);
    network.run(SETTLE).link(0, 1).run(Duration.ofSeconds(61));
    assertThat(node(1).cached(K)).hasSize(left);
  }

  @Test
  void aValueSuppliedAnewBeatsItsInvalidation() {
    start(2, "invalidation=lazy");
    network.link(0, 1);
    node(0).withdraw(0);
    network.run(SETTLE);
    node(0).supply(0, List.of(K));
    assertThat(search(1)).containsExactly(V);
  }

  @Test
  void aLongResponseIsFramesThatStandAlone() {
    start(2, "ttl=1");
    IntStream.range(1, 1000).forEach(serial -> node(0).supply(serial, List.of(K)));
    var frames = new AtomicInteger();
    network.link(0, 1).lose((sender, receiver) -> sender == 0 && frames.incrementAndGet() == 1);
    List<Value> results = search(1);
    List<Message> responses = network.takeSent().stream().skip(1).map(s -> s.message()).toList();
    assertThat(responses).hasSizeGreaterThan(3).allMatch(m -> m.getSerializedSize() <= 1472);
    assertThat(results).hasSize(1000 - responses.get(0).getResponse().getHitsCount());
  }

  @Property(seed = "1", tries = 30)
  void noResultOutlivesItsTimeoutUnderRandomContacts(@ForAll long seed) {
    var random = new Random(seed);
    start(6, "value_timeout=20s", "index_cache=3");
    Duration lastContact = Duration.ZERO;
    for (int step = 0; step < 60; step++) {
      network.unlinkAll().link(1 + random.nextInt(2), 3 + random.nextInt(3)).link(1, 2);
      if (random.nextInt(12) == 0) {
        network.link(NOTEBOOK, 1);
        lastContact = network.now();
      }
      if (!search(1 + random.nextInt(5)).isEmpty()) {
        assertThat(network.now().minus(SETTLE).minus(lastContact))
            .isLessThan(Duration.ofSeconds(20));
      }
    }
  }

  private List<Long> secondsOfFloods() {
    return network.run(Duration.ofMinutes(10)).takeSent().stream()
        .map(sent -> sent.time().toSeconds())
        .toList();
  }

  @Test
  void limitedRefloodsFollowEachWithdrawalAndThenStop() {
    start(1, "invalidation=flood", "reflood_interval=60s", "refloods=2");
    network.run(Duration.ofSeconds(7));
    node(0).withdraw(0);
    assertThat(secondsOfFloods()).containsExactly(7L, 67L, 127L);
  }

  @Test
  void aValueSuppliedAnewIsNotRefloodedAsWithdrawn() {
    start(1, "invalidation=flood", "reflood_interval=60s", "refloods=1");
    node(0).withdraw(0);
    node(0).supply(0, List.of(K));
    assertThat(secondsOfFloods()).containsExactly(0L);
  }

  @Test
  void refloodsNeedAnInterval() {
    assertThatThrownBy(() -> start(1, "refloods=1")).hasMessageContaining("reflood_interval");
  }

  @Test
  void namesTakeRoomOnTheAirAndInFrames() {
    start(2, "ttl=1", "invalidation=flood", "key_size=8B", "value_size=600B");
    IntStream.range(1, 3).forEach(serial -> node(0).supply(serial, List.of(K)));
    network.link(0, 1);
    assertThat(search(1)).hasSize(3);
    node(0).withdraw(0);
    assertThat(network.run(SETTLE).takeSent())
        .extracting(sent -> new Pdi().codec().padding(sent.message()))
        .containsExactly(8, 1208, 608, 600, 600);
  }
}
