package org.hearsay.protocols.dtn;

import java.util.HashSet;
import java.util.Set;
import org.hearsay.api.Timer;
import org.hearsay.protocols.dtn.DtnMessage.Ask;
import org.hearsay.protocols.dtn.DtnMessage.Delivered;
import org.hearsay.protocols.dtn.DtnMessage.Request;

/** A router's dealings with one neighbour, for as long as it is one. */
final class Contact {
  final Router router;
  final int neighbour;
  final Fetcher fetcher;
  final Server server;

  /** Bundles that have passed between the two, either way. */
  final Set<Integer> passed = new HashSet<>();

  /** Of bundles' content, either way. */
  long bytes;

  /** Calls {@link #tick}, if there are no beacons. */
  Timer ticks = () -> {};

  /** When the neighbour's latest message was sent, and when it came, in microseconds. */
  private long lastSent;

  private long lastCame;

  Contact(Router router, int neighbour) {
    this.router = router;
    this.neighbour = neighbour;
    fetcher = new Fetcher(this);
    server = new Server(this);
  }

  void receive(DtnMessage message) {
    lastSent = Math.max(lastSent, message.sent());
    lastCame = router.congestion.now();
    if (message instanceof Ask ask) {
      server.offer(ask);
    } else if (message instanceof Request request) {
      server.serve(request);
    } else if (message instanceof Delivered arrived) {
      arrived.bundles().forEach(router::confirm);
    }
    fetcher.receive(message);
  }

  /** Does in each interval what the neighbour's beacon would set off. */
  void tick() {
    server.announce();
    fetcher.tick();
  }

  long lastSent() {
    return lastSent;
  }

  long silence() {
    return router.congestion.now() - lastCame;
  }

  /** A contact that is not alive may yet go on, if its messages were only held up. */
  boolean isAlive() {
    return router.isTold || silence() <= router.congestion.patience();
  }
}
