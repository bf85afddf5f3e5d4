package org.hearsay.protocols.consens.workload;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.protocols.consens.Answer.Source.DOWNLOADED;
import static org.hearsay.protocols.consens.Answer.Source.LAZY;
import static org.hearsay.protocols.consens.Answer.Source.OPPORTUNISTIC;
import static org.hearsay.protocols.consens.Answer.Source.VALIDATED;

import java.util.SortedMap;
import java.util.TreeMap;
import org.hearsay.protocols.consens.Answer;
import org.hearsay.protocols.consens.ConsensSettings;
import org.junit.jupiter.api.Test;

class WaitsTest {
  private final SortedMap<Integer, Long> secondsByClient = new TreeMap<>();
  private Waits waits;
  private int clients;

  /** IRs come every 20 s, and an item takes 8 s. */
  private void serve(ConsensSettings.Reports reports, boolean mdt) {
    var server =
        new ConsensSettings(
            ConsensSettings.Role.SERVER,
            reports,
            1,
            mdt,
            100,
            100,
            ConsensSettings.Overhearing.ALL,
            ofSeconds(40),
            ofSeconds(20),
            10,
            4,
            1000,
            1000);
    waits = new Waits(server, (time, client) -> secondsByClient.put(client, time.toSeconds()));
  }

  private void ask(int second, int item, Answer.Source source) {
    waits.advanceTo(ofSeconds(second));
    waits.add(ofSeconds(second), clients++, item, source);
  }

  private Iterable<Long> answers() {
    waits.advanceTo(ofSeconds(1000));
    return secondsByClient.values();
  }

  @Test
  void onlyACopyThatMustBeValidatedWaitsForTheNextIr() {
    serve(ConsensSettings.Reports.IR, false);
    ask(21, 1, OPPORTUNISTIC);
    ask(22, 1, LAZY);
    ask(23, 1, VALIDATED);
    assertThat(answers()).containsExactly(21L, 22L, 40L);
  }

  @Test
  void aUirValidatesACopyButBringsNoItem() {
    serve(ConsensSettings.Reports.UIR, false);
    ask(21, 1, VALIDATED);
    ask(21, 2, DOWNLOADED);
    assertThat(answers()).containsExactly(24L, 48L);
  }

  @Test
  void aBatchHoldsEachItemOnceAndWaitsForTheBatchBeforeIt() {
    serve(ConsensSettings.Reports.IR, false);
    askForTwoBatches();
    assertThat(answers()).containsExactly(44L, 44L, 44L, 44L, 44L, 44L, 52L);
  }

  @Test
  void withMdtAnItemIsUsableAsItArrives() {
    serve(ConsensSettings.Reports.IR, true);
    askForTwoBatches();
    assertThat(answers()).containsExactly(28L, 36L, 28L, 44L, 52L, 44L, 60L);
  }

  /** Items 1 to 3 are on the air from 20 s to 44 s. Two of them are asked for again meanwhile. */
  private void askForTwoBatches() {
    ask(1, 1, DOWNLOADED);
    ask(2, 2, DOWNLOADED);
    ask(3, 1, DOWNLOADED);
    ask(4, 3, DOWNLOADED);
    ask(30, 1, DOWNLOADED);
    ask(31, 3, DOWNLOADED);
    ask(32, 4, DOWNLOADED);
  }
}
