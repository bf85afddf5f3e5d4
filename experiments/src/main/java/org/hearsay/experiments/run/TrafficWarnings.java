package org.hearsay.experiments.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearsay.experiments.scenario.Network;
import org.hearsay.experiments.scenario.NetworkKeys;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Book;
import org.hearsay.host.Warning;

/** Finds what is suspicious in a run's counts. */
final class TrafficWarnings {
  /** A short run may well end with most of its few frames still waiting. */
  private static final int LONG_BACKLOG = 100;

  private TrafficWarnings() {}

  static List<Warning> of(Accounts accounts, Scenario scenario) {
    List<Network> networks = scenario.networks().all();
    List<Warning> warnings = new ArrayList<>();
    long sent = accounts.sum(part -> part.host().measured().messagesSent());
    if (sent > 0 && accounts.sum(part -> part.host().measured().messagesReceived()) == 0) {
      warnings.add(
          new Warning(
              "nothing_received",
              "none of the %s messages sent after the warm-up reached an agent; check %s, and see the drops"
                  .formatted(
                      sent,
                      scenario.program().isEmpty()
                          ? "the distances against the radio"
                          : "the ns-3 program's subnets, routes and distances")));
    }
    for (Network network : networks) {
      String where = networks.size() > 1 ? "on the network " + network.name() + ", " : "";
      for (Warning warning : of(accounts.only(network.number()), network)) {
        warnings.add(new Warning(warning.kind(), where + warning.text()));
      }
    }
    return warnings;
  }

  private static List<Warning> of(Accounts accounts, Network network) {
    List<Warning> warnings = new ArrayList<>();
    Map<String, Book> books = accounts.books();
    books.entrySet().stream()
        .filter(book -> List.of(Accounts.MESSAGES, Accounts.FRAMES).contains(book.getKey()))
        .flatMap(book -> stuckInQueues(book.getKey(), book.getValue(), network).stream())
        .findFirst()
        .ifPresent(warnings::add);
    Optional.ofNullable(books.get(Accounts.MESSAGES))
        .filter(book -> 2 * book.dropped("unobserved") > book.total())
        .ifPresent(
            book ->
                warnings.add(
                    new Warning(
                        "mostly_unobserved",
                        "%s of %s messages reached no agent, and Hearsay cannot see where they were lost; a broadcast needs another agent in its subnet, and LTE carries none"
                            .formatted(book.dropped("unobserved"), book.total()))));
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

  private static Optional<Warning> stuckInQueues(String things, Book book, Network network) {
    long lost =
        book.dropped("mac_queue_full")
            + book.dropped("mac_queue_expired")
            + book.dropped("queue_disc")
            + book.dropped("link_queue_full");
    long stuck = lost + (book.underWay() >= LONG_BACKLOG ? book.underWay() : 0);
    if (2 * stuck <= book.total()) {
      return Optional.empty();
    }
    String limits =
        lost == 0
                || (network.radio().isEmpty() && !(network.keys() instanceof NetworkKeys.Switched))
            ? ""
            : !network.isRadio()
                ? ", or raise " + network.key() + ".queue"
                : ", or raise ns3::WifiMacQueue::MaxSize (500 frames) and MaxDelay (500 ms)";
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
