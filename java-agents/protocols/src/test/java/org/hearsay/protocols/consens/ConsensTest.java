package org.hearsay.protocols.consens;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.protocols.consens.Answer.Source.DOWNLOADED;
import static org.hearsay.protocols.consens.Answer.Source.LAZY;
import static org.hearsay.protocols.consens.Answer.Source.OPPORTUNISTIC;
import static org.hearsay.protocols.consens.Answer.Source.VALIDATED;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.api.Node;
import org.hearsay.protocols.common.Replacement;
import org.hearsay.protocols.consens.ConsensWire.Message;
import org.hearsay.protocols.consens.TestCell.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsensTest {
  /** 40 KB and 28 fragment heads at 384 kbit/s. */
  private static final double ITEM_SECONDS = 0.843;

  @Test
  void walksThroughFigure2() {
    var cell = new TestCell(1, "target_consistency=0.9", "consistency_window=10");
    ConsensClient client = cell.client(1);
    int i = 1, j = 2, k = 3, l = 4;
    List.of(0, i, j, k, l).forEach(cell::fetch);
    // The figure starts with one stale answer in the window, which leaves it with query k.
    cell.server.update(0);
    cell.passIr();
    assertThat(cell.fetch(0).answer().source()).isEqualTo(LAZY);
    IntStream.range(0, 7).forEach(unused -> cell.fetch(l));
    cell.passIr();
    assertThat(client.currentConsistency()).isEqualTo(0.9);

    cell.server.update(i);
    assertThat(cell.fetch(i).answer()).isEqualTo(new Answer(0, OPPORTUNISTIC));
    assertThat(client.currentConsistency()).isEqualTo(0.9);
    cell.passIr();
    assertThat(client.currentConsistency()).isEqualTo(0.8);

    assertThat(cell.fetch(j).answer().source()).isEqualTo(VALIDATED);
    assertThat(client.currentConsistency()).isEqualTo(0.8);
    assertThat(cell.fetch(k).answer().source()).isEqualTo(VALIDATED);
    assertThat(client.currentConsistency()).isEqualTo(0.9);

    assertThat(cell.fetch(l).answer().source()).isEqualTo(OPPORTUNISTIC);
    cell.passIr();
    assertThat(client.currentConsistency()).isEqualTo(0.9);
  }

  @ParameterizedTest
  @CsvSource({"ir, 40", "uir, 24"})
  void aTargetOfOneWaitsForTheNextReport(String reports, double second) {
    var cell = new TestCell(1, "reports=" + reports);
    cell.fetch(7);
    Outcome outcome = cell.fetch(7);
    assertThat(outcome.answer().source()).isEqualTo(VALIDATED);
    assertThat(outcome.time()).isCloseTo(second, within(0.01));
  }

  @Test
  void anInvalidCopyIsUsedOnce() {
    var cell = new TestCell(1, "target_consistency=0.5");
    cell.fetch(7);
    cell.server.update(7);
    cell.passIr();
    assertThat(cell.fetch(7).answer()).isEqualTo(new Answer(0, LAZY));
    assertThat(cell.network.counter(ConsensClient.REQUESTS)).isEqualTo(1);
    assertThat(cell.fetch(7).answer()).isEqualTo(new Answer(1, DOWNLOADED));
  }

  @Test
  void anUpdateAfterAnAccessDoesNotMakeItStale() {
    var cell = new TestCell(1, "target_consistency=0.5");
    cell.fetch(7);
    cell.fetch(7);
    cell.runTo(30).server.update(7);
    cell.passIr();
    assertThat(cell.client(1).currentConsistency()).isEqualTo(1);
  }

  @Test
  void aNewTargetHoldsAtOnce() {
    var cell = new TestCell(1);
    cell.fetch(7);
    cell.client(1).setTarget(0.8);
    assertThat(cell.fetch(7).answer().source()).isEqualTo(OPPORTUNISTIC);
  }

  @ParameterizedTest
  @CsvSource({"false, 2", "true, 1"})
  void mdtAnswersBeforeTheBatchIsIn(boolean mdt, int itemsWaitedFor) {
    var cell = new TestCell(3, "mdt=" + mdt);
    List<Outcome> first = cell.ask(1, 7);
    List<Outcome> second = cell.ask(2, 8);
    List<Outcome> sameAsFirst = cell.ask(3, 7);
    cell.runTo(30);
    assertThat(first.get(0).time()).isCloseTo(20 + itemsWaitedFor * ITEM_SECONDS, within(0.01));
    assertThat(second.get(0).time()).isCloseTo(20 + 2 * ITEM_SECONDS, within(0.01));
    assertThat(sameAsFirst).isEqualTo(first);
    assertThat(cell.network.counter("items_broadcast")).isEqualTo(2);
  }

  @Test
  void aReportGoesAheadOfQueuedItems() {
    var cell = new TestCell(8, "reports=uir");
    IntStream.rangeClosed(1, 8).forEach(node -> cell.ask(node, node));
    cell.runTo(19).network.takeSent();
    String order =
        cell.runTo(27).network.takeSent().stream()
            .map(sent -> sent.message().hasReport() ? "R" : "d")
            .collect(joining());
    assertThat(order).isEqualTo("RdddddRddd");
  }

  @ParameterizedTest
  @CsvSource({
    "uir, all, VALIDATED, VALIDATED",
    "uir, held, VALIDATED, DOWNLOADED",
    "uir, none, DOWNLOADED, DOWNLOADED",
    "ir, all, DOWNLOADED, DOWNLOADED"
  })
  void overhearsUnderUir(
      String reports, String overhearing, Answer.Source held, Answer.Source other) {
    var cell = new TestCell(3, "reports=" + reports, "overhearing=" + overhearing);
    cell.fetch(7);
    cell.server.update(7);
    cell.runTo(41).ask(2, 7);
    cell.ask(3, 8);
    cell.runTo(70);
    assertThat(cell.fetch(7).answer()).isEqualTo(new Answer(1, held));
    assertThat(cell.fetch(8).answer().source()).isEqualTo(other);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1.1", "0, 20.3, 20.4"})
  void asksAgainAfterALostRequestOrFragment(int sender, double from, double to) {
    var cell = new TestCell(1);
    cell.network.lose(
        (source, receiver) -> source == sender && cell.now() >= from && cell.now() < to);
    assertThat(cell.fetch(7).time()).isCloseTo(60 + ITEM_SECONDS, within(0.01));
    assertThat(cell.network.counter(ConsensClient.REPEATED_REQUESTS)).isEqualTo(1);
  }

  @Test
  void theNextReportEndsABatchWhoseLastItemWasLost() {
    var cell = new TestCell(2, "reports=uir");
    List<Outcome> first = cell.ask(1, 7);
    cell.ask(2, 8);
    cell.runTo(21).network.unlink(0, 1);
    cell.runTo(23).network.link(0, 1);
    cell.runTo(30);
    assertThat(first.get(0).time()).isCloseTo(24, within(0.01));
  }

  @Test
  void trustsNoUirAfterAMissedIr() {
    var cell = new TestCell(1, "reports=uir");
    cell.fetch(7);
    cell.runTo(39).network.unlink(0, 1);
    cell.runTo(41).network.link(0, 1);
    Outcome outcome = cell.fetch(7);
    assertThat(outcome.answer().source()).isEqualTo(VALIDATED);
    assertThat(outcome.time()).isCloseTo(60, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"219, VALIDATED", "221, DOWNLOADED"})
  void dropsItsCacheAfterMoreThanTheWindow(double back, Answer.Source source) {
    var cell = new TestCell(1);
    cell.fetch(7);
    cell.network.unlink(0, 1);
    cell.runTo(back).network.link(0, 1);
    assertThat(cell.fetch(7).answer().source()).isEqualTo(source);
  }

  @Test
  void givesNoEarlyAnswerThatNoReportCouldJudge() {
    var cell = new TestCell(1, "target_consistency=0.5");
    cell.fetch(7);
    cell.network.unlink(0, 1);
    assertThat(cell.runTo(200).ask(1, 7)).hasSize(1);
    assertThat(cell.runTo(230).ask(1, 7)).isEmpty();
  }

  @Test
  void aVariantReplacesTheReplacement() {
    var fifo =
        new ConsensProtocol() {
          @Override
          protected ConsensClient createClient(Node<Message> node, ConsensSettings settings) {
            return new ConsensClient(node, settings) {
              @Override
              protected Replacement replacement() {
                return Replacement.fifo();
              }
            };
          }
        };
    assertThat(sourceOfTheOldestButLatestUsed(fifo)).isEqualTo(DOWNLOADED);
    assertThat(sourceOfTheOldestButLatestUsed(new ConsensProtocol())).isEqualTo(VALIDATED);
  }

  private static Answer.Source sourceOfTheOldestButLatestUsed(ConsensProtocol protocol) {
    var cell = new TestCell(protocol, 1, "cache=2");
    List.of(1, 2, 1, 3).forEach(cell::fetch);
    return cell.fetch(1).answer().source();
  }

  @Test
  void aRehearsalLeavesValidInvalidAndSpentCopies() {
    var cell = new TestCell(1, "target_consistency=0.5");
    var rehearsal = new Rehearsal(List.of(cell.client(1)));
    rehearsal.update(1);
    List.of(1, 2, 3).forEach(item -> rehearsal.query(cell.client(1), item));
    List.of(2, 3).forEach(rehearsal::update);
    assertThat(rehearsal.query(cell.client(1), 3)).isEqualTo(LAZY);
    rehearsal.finish();
    assertThat(cell.client(1).currentConsistency()).isEqualTo(0.99);
    assertThat(Stream.of(1, 2, 3).map(item -> cell.fetch(item).answer()))
        .containsExactly(
            new Answer(0, OPPORTUNISTIC), new Answer(-1, LAZY), new Answer(0, DOWNLOADED));
  }
}
