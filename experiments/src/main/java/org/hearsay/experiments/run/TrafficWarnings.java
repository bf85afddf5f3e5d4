package org.hearsay.experiments.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearsay.host.Book;
import org.hearsay.host.Outcome;
import org.hearsay.host.Warning;

/** Finds what is suspicious in a run's counts. */
final class TrafficWarnings {
  /** A short run may well end with most of its few frames still waiting. */
  private static final int LONG_BACKLOG = 100;

  private TrafficWarnings() {}

  static List<Warning> of(Accounts accounts) {
    List<Warning> warnings = new ArrayList<>();
    Outcome.Traffic measured = accounts.outcome().measured();
    if (measured.messagesSent() > 0 && measured.messagesReceived() == 0) {
      warnings.add(
          new Warning(
              "nothing_received",
              "none of the %s messages sent after the warm-up reached an agent; check the distances"
                      .formatted(measured.messagesSent())
                  + " against the radio, and see the drops"));
    }
    Map<String, Book> books = accounts.books();
    books.entrySet().stream()
        .filter(book -> List.of(Accounts.MESSAGES, Accounts.FRAMES).contains(book.getKey()))
        .flatMap(book -> stuckInQueues(book.getKey(), book.getValue()).stream())
        .findFirst()
        .ifPresent(warnings::add);
    books.forEach(
        (name, book) -> {
          if (book.unaccounted() != 0) {
            warnings.add(
                new Warning(
                    "ledger_unbalanced",
                    "%s of the %s %s have %s, so the drops are not exact; this is a fault of Hearsay's"
                        .formatted(
                            Math.abs(book.unaccounted()),
                            book.total(),
                            name,
                            book.unaccounted() > 0 ? "no fate" : "two fates")));
          }
        });
    return warnings;
  }

  private static Optional<Warning> stuckInQueues(String things, Book book) {
    long lost = book.dropped("mac_queue_full") + book.dropped("mac_queue_expired");
    long stuck = lost + (book.underWay() >= LONG_BACKLOG ? book.underWay() : 0);
    if (2 * stuck <= book.total()) {
      return Optional.empty();
    }
    String limits =
        lost == 0 ? "" : ", or raise ns3::WifiMacQueue::MaxSize (500 frames) and MaxDelay (500 ms)";
    long unanswered = book.dropped("mac_retry_limit");
    String advice =
        unanswered > book.delivered()
            ? "they waited behind unicasts that nobody answered, each of which is tried several times;"
                + " check that the receivers are present, awake and in range"
            : "send less, use Node.pace" + limits;
    return Optional.of(
        new Warning(
            "lost_in_queue",
            "%s of %s %s were lost or left in their sender's own queue; %s"
                .formatted(stuck, book.total(), things, advice)));
  }
}
