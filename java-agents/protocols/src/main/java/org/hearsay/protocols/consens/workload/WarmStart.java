package org.hearsay.protocols.consens.workload;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.protocols.consens.ConsensClient;
import org.hearsay.protocols.consens.Rehearsal;

/**
 * Draws the past that a {@link Rehearsal} plays.
 *
 * <p>Clients join at random times in its first half. If all joined at once, they would spend their
 * allowance of stale answers in step, and a short run would see one phase of that cycle.
 */
final class WarmStart {
  /** More than this would take minutes. */
  private static final double MOST_UPDATES = 1e9;

  /** In place of a client, for the turn that ends the past. */
  private static final int END = -1;

  private record Turn(Duration time, int client) {}

  private WarmStart() {}

  static void play(Cell cell, HotColdSettings settings, int queries, RandomStream random) {
    // A request waits half an interval for the IR, and about as long again for the item.
    Duration past =
        settings.queryInterval().plus(cell.settings().broadcastInterval()).multipliedBy(queries);
    if (past.dividedBy(settings.updateInterval()) > MOST_UPDATES) {
      throw new SettingException(
          "workload.warm_start",
          "would have to play %s updates; lower it, or switch it off"
              .formatted(past.dividedBy(settings.updateInterval())));
    }
    List<ConsensClient> clients = cell.agents(any -> true);
    var turns =
        new PriorityQueue<Turn>(Comparator.comparing(Turn::time).thenComparing(Turn::client));
    turns.add(new Turn(past, END));
    for (int client = 0; client < clients.size(); client++) {
      turns.add(new Turn(random.upTo(past.dividedBy(2)), client));
    }
    var waits =
        new Waits(
            cell.settings(),
            (answered, client) ->
                turns.add(
                    new Turn(answered.plus(random.exponential(settings.queryInterval())), client)));
    var rehearsal = new Rehearsal(clients);
    Duration nextUpdate = Duration.ZERO;
    while (true) {
      waits.advanceTo(turns.element().time());
      Turn turn = turns.remove();
      while (nextUpdate.compareTo(turn.time()) < 0) {
        rehearsal.update(settings.drawUpdate(random));
        nextUpdate = nextUpdate.plus(random.exponential(settings.updateInterval()));
      }
      if (turn.client() == END) {
        break;
      }
      int item = settings.drawQuery(random);
      waits.add(
          turn.time(), turn.client(), item, rehearsal.query(clients.get(turn.client()), item));
    }
    rehearsal.finish();
  }
}
