package org.hearsay.protocols.dtn;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hearsay.protocols.dtn.DtnMessage.Ask;
import org.hearsay.protocols.dtn.DtnMessage.Beacon;
import org.hearsay.protocols.dtn.DtnMessage.Chunk;
import org.hearsay.protocols.dtn.DtnMessage.Gone;
import org.hearsay.protocols.dtn.DtnMessage.NoContact;
import org.hearsay.protocols.dtn.DtnMessage.Request;
import org.hearsay.protocols.dtn.DtnMessage.Summary;
import org.jspecify.annotations.Nullable;

/**
 * The side of a contact that answers.
 *
 * <p>An asker that has heard nothing as new as the last answer cannot know that it was lost. Its
 * question is passed over, so that a long queue does not fill with the same chunk.
 */
final class Server {
  /** Copies that have left the buffer. Only the transfer that took them may ask for them again. */
  private record Handover(int transfer, Bundle bundle) {}

  private static final int MOST_OFFERS = 2000;

  private final Contact contact;
  private final Router router;

  private @Nullable Peer peer;
  private long toldAt;
  private long answeredAt;

  /**
   * The store's version as of the latest summary, and when the neighbour was last told a later one.
   */
  private int listedVersion;

  private long nextAnnouncement;
  private @Nullable Handover handover;

  Server(Contact contact) {
    this.contact = contact;
    router = contact.router;
  }

  boolean hasMet() {
    return peer != null;
  }

  /** Sends one beacon, if the neighbour has yet to ask for the latest offers. */
  void announce() {
    if (peer != null && router.store.version() > listedVersion && now() >= nextAnnouncement) {
      nextAnnouncement = now() + router.congestion.patience();
      beacon();
    }
  }

  private void beacon() {
    router.links.send(contact.neighbour, new Beacon(now(), router.store.version()), Duration.ZERO);
  }

  /** Without beacons, the asker would never hear anything newer than an answer that was lost. */
  private boolean passesOver(long heard) {
    if (heard < answeredAt && router.isTold) {
      beacon();
    }
    return heard < answeredAt;
  }

  void offer(Ask ask) {
    if (passesOver(ask.heard())) {
      return;
    }
    if (ask.since() == 0) {
      noteScores(ask);
    }
    answer(peer == null ? new NoContact(now()) : summary(ask.since(), aged(peer)));
  }

  void serve(Request request) {
    if (!passesOver(request.heard())) {
      answer(peer == null ? new NoContact(now()) : chunk(request, peer));
    }
  }

  private long now() {
    return router.congestion.now();
  }

  private void answer(DtnMessage message) {
    answeredAt = message.sent();
    router.links.send(contact.neighbour, message, Duration.ZERO);
  }

  private void noteScores(Ask ask) {
    SortedMap<Integer, Double> scores = new TreeMap<>();
    IntStream.range(0, Math.min(ask.nodes().size(), ask.scores().size()))
        .forEach(i -> scores.put(ask.nodes().get(i), ask.scores().get(i)));
    boolean first = peer == null;
    peer = new Peer(contact.neighbour, Collections.unmodifiableSortedMap(scores));
    toldAt = ask.sent();
    for (int i = 0; i < Math.min(ask.control().size(), router.controlData.size()); i++) {
      router.controlData.get(i).read(peer, ask.control().get(i));
    }
    if (first) {
      router.met(aged(peer));
    } else {
      router.toldAgain(aged(peer));
    }
  }

  private Peer aged(Peer told) {
    return router.aged(told, Duration.of(now() - toldAt, ChronoUnit.MICROS));
  }

  private Summary summary(int since, Peer asker) {
    int upTo = router.store.pageEnd(since, MOST_OFFERS);
    listedVersion = upTo;
    nextAnnouncement = 0;
    List<Bundle> offers =
        router.store.offeredBetween(since, upTo).stream()
            .filter(bundle -> bundle.destination() == asker.id() || router.forwards(bundle, asker))
            .toList();
    List<Integer> bundles =
        router.sendingOrder(offers, asker).stream()
            .sorted(Comparator.comparing(bundle -> bundle.destination() != asker.id()))
            .map(Bundle::id)
            .toList();
    return new Summary(now(), since, upTo, bundles);
  }

  private DtnMessage chunk(Request request, Peer asker) {
    Bundle again =
        handover != null && handover.transfer() == request.transfer() ? handover.bundle() : null;
    Bundle bundle = again != null ? again : router.store.get(request.bundle());
    if (bundle == null) {
      return new Gone(now(), request.transfer());
    }
    int length = Math.max(0, Math.min(request.length(), bundle.size() - request.offset()));
    if (again == null && request.offset() + length >= bundle.size()) {
      Router.Split split =
          bundle.destination() == asker.id()
              ? new Router.Split(bundle.copies(), bundle.copies())
              : router.split(bundle, aged(asker));
      if (split.given() <= 0) {
        return new Gone(now(), request.transfer());
      }
      if (split.kept() > 0) {
        router.store.update(bundle.with(bundle.hops(), split.kept()));
      } else {
        router.store.remove(bundle.id());
      }
      bundle = bundle.with(bundle.hops() + 1, split.given());
      bundle = router.recordsPath() ? bundle.leaving(router.node.id()) : bundle;
      handover = new Handover(request.transfer(), bundle);
      contact.passed.add(bundle.id());
    }
    contact.bytes += length;
    return new Chunk(now(), request.transfer(), bundle, request.offset(), length);
  }
}
