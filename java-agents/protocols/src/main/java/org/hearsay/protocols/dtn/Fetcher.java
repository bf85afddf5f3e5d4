package org.hearsay.protocols.dtn;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hearsay.api.Node;
import org.hearsay.protocols.dtn.DtnMessage.Ask;
import org.hearsay.protocols.dtn.DtnMessage.Beacon;
import org.hearsay.protocols.dtn.DtnMessage.Chunk;
import org.hearsay.protocols.dtn.DtnMessage.Delivered;
import org.hearsay.protocols.dtn.DtnMessage.Gone;
import org.hearsay.protocols.dtn.DtnMessage.NoContact;
import org.hearsay.protocols.dtn.DtnMessage.Request;
import org.hearsay.protocols.dtn.DtnMessage.Summary;
import org.jspecify.annotations.Nullable;

/**
 * The side of a contact that asks, one question at a time.
 *
 * <p>The neighbour's beacons wait in the same queue as its answers, so a question that two of them
 * have passed is put again. An answer earns the next question. Any other question adds to the load,
 * and so waits for its turn under congestion.
 */
final class Fetcher {
  private sealed interface Question {}

  private record Listing(int since) implements Question {}

  private record Transfer(int number, int bundle, int offset) implements Question {}

  /** Of a chunk. All are sent again if one is lost. */
  private static final int MOST_FRAMES = 8;

  /** Room for what precedes the content, in each frame and once in a chunk. */
  private static final int FRAME_HEAD_BYTES = 16;

  private static final int CHUNK_HEAD_BYTES = 80;

  private static final int BEACONS_OF_PATIENCE = 2;

  /** A neighbour that leaves so many unanswered on a free channel may not hear this node at all. */
  private static final int MOST_REPEATS = 8;

  /** Neighbours that answer one beacon at the same instant would collide. */
  private static final Duration JITTER = Duration.ofMillis(10);

  private final Contact contact;
  private final Router router;
  private final Node<DtnMessage> node;
  private final Congestion congestion;

  private final Set<Integer> wanted = new LinkedHashSet<>();
  private @Nullable Question question;
  private long askedAt;
  private int beaconsSinceQuestion;
  private int repeats;
  private int silentRepeats;
  private int frames = MOST_FRAMES;
  private int theirVersion;
  private int knownVersion;
  private boolean fromScratch = true;
  private boolean justFromScratch;

  Fetcher(Contact contact) {
    this.contact = contact;
    router = contact.router;
    node = router.node;
    congestion = router.congestion;
  }

  /** Whether this contact can be relied on to bring the bundle. */
  boolean isFetching(int bundle) {
    return question instanceof Transfer transfer
        && transfer.bundle() == bundle
        && repeats < MOST_REPEATS
        && contact.isAlive();
  }

  void askAnew() {
    fromScratch = true;
  }

  /** The contact has ended, for one side at least. */
  void abort() {
    if (question instanceof Transfer) {
      node.count("transfers_aborted");
    }
    question = null;
  }

  void receive(DtnMessage message) {
    silentRepeats = 0;
    if (message instanceof Beacon beacon) {
      theirVersion = beacon.version();
      beaconsSinceQuestion++;
    }
    boolean answered = takeAnswer(message);
    if (question instanceof Transfer transfer && router.has(transfer.bundle())) {
      question = null;
    }
    if (answered) {
      repeats = 0;
      Question next = question == null ? nextQuestion() : question;
      if (next != null) {
        put(next, Duration.ZERO);
      }
    } else if (question == null) {
      begin(message instanceof Beacon);
    } else if (message instanceof Beacon beacon && showsLoss(beacon) && isAdmitted(question)) {
      repeat(question);
    }
  }

  /**
   * Under discovery by geometry, a beacon is what a repeated question gets in place of its answer.
   */
  private boolean showsLoss(Beacon beacon) {
    return router.isTold ? beacon.sent() > askedAt : beaconsSinceQuestion >= BEACONS_OF_PATIENCE;
  }

  /** Without beacons only time shows that a question is lost, and each repeat waits longer. */
  void tick() {
    if (question == null) {
      begin(true);
    } else if (congestion.now() - askedAt >= congestion.patience(silentRepeats)
        && isAdmitted(question)) {
      silentRepeats++;
      repeat(question);
    }
  }

  private void begin(boolean jittered) {
    Question next = nextQuestion();
    if (next != null && isAdmitted(next)) {
      repeats = 0;
      put(next, jittered ? node.random().upTo(JITTER) : Duration.ZERO);
    }
  }

  private boolean takeAnswer(DtnMessage message) {
    if (message instanceof Summary summary && new Listing(summary.since()).equals(question)) {
      note(summary);
    } else if (message instanceof Chunk chunk
        && new Transfer(chunk.transfer(), chunk.bundle().id(), chunk.offset()).equals(question)) {
      collect(chunk);
    } else if (message instanceof Gone gone
        && question instanceof Transfer transfer
        && transfer.number() == gone.transfer()) {
      question = null;
    } else if (message instanceof NoContact) {
      abort();
      wanted.clear();
      fromScratch = true;
      justFromScratch = false;
    } else {
      return false;
    }
    return true;
  }

  /** Scores and bundles take turns, so that a router that keeps reconsidering still fetches. */
  private @Nullable Question nextQuestion() {
    if (fromScratch && !justFromScratch) {
      return new Listing(0);
    }
    for (Iterator<Integer> next = wanted.iterator(); next.hasNext(); ) {
      int bundle = next.next();
      if (router.has(bundle) || contact.passed.contains(bundle)) {
        next.remove();
      } else if (!router.isFetching(bundle)) {
        // One that another neighbour is sending stays wanted, in case that transfer fails.
        return new Transfer(router.nextTransfer(), bundle, 0);
      }
    }
    if (knownVersion < theirVersion) {
      return new Listing(knownVersion);
    }
    return fromScratch ? new Listing(0) : null;
  }

  private boolean isAdmitted(Question next) {
    return next instanceof Transfer ? congestion.admitsRequest() : congestion.admitsAsk();
  }

  private void repeat(Question unanswered) {
    if (unanswered instanceof Transfer) {
      frames = congestion.isCongested() ? 1 : Math.max(1, frames / 2);
    }
    repeats += congestion.isCongested() ? 0 : 1;
    put(unanswered, node.random().upTo(JITTER));
  }

  private void put(Question next, Duration delay) {
    question = next;
    beaconsSinceQuestion = 0;
    justFromScratch = next.equals(new Listing(0));
    fromScratch &= !justFromScratch;
    long sent = congestion.now() + delay.toNanos() / 1000;
    askedAt = sent;
    if (next instanceof Transfer transfer) {
      wanted.remove(transfer.bundle());
      int length =
          Math.max(1, frames * (node.frameCapacity() - FRAME_HEAD_BYTES) - CHUNK_HEAD_BYTES);
      var request =
          new Request(
              sent,
              contact.lastSent(),
              transfer.number(),
              transfer.bundle(),
              transfer.offset(),
              length);
      contact.router.links.send(contact.neighbour, request, delay);
    } else if (next instanceof Listing listing) {
      SortedMap<Integer, Double> scores = justFromScratch ? router.scores() : new TreeMap<>();
      var ask =
          new Ask(
              sent,
              contact.lastSent(),
              listing.since(),
              List.copyOf(scores.keySet()),
              List.copyOf(scores.values()),
              justFromScratch
                  ? router.controlData.stream().map(ControlData::write).toList()
                  : List.of());
      contact.router.links.send(contact.neighbour, ask, delay);
    }
  }

  private void note(Summary summary) {
    question = null;
    knownVersion = summary.upTo();
    if (summary.since() == 0) {
      wanted.clear();
    }
    wanted.addAll(summary.bundles());
    reportArrived(summary.bundles());
  }

  private void collect(Chunk chunk) {
    long taken = congestion.now() - chunk.sent();
    if (taken > Congestion.LATE) {
      frames = (int) Math.max(1, frames * Congestion.LATE / taken);
    } else if (2 * taken < Congestion.LATE) {
      frames = Math.min(MOST_FRAMES, 2 * frames);
    }
    contact.bytes += chunk.length();
    Bundle bundle = chunk.bundle();
    int offset = chunk.offset() + chunk.length();
    if (offset < bundle.size()) {
      question = new Transfer(chunk.transfer(), bundle.id(), offset);
      return;
    }
    question = null;
    contact.passed.add(bundle.id());
    if (!router.has(bundle.id())) {
      router.take(bundle);
    }
    reportArrived(List.of(bundle.id()));
  }

  private void reportArrived(List<Integer> bundles) {
    List<Integer> arrived = bundles.stream().filter(router.arrivedHere::contains).toList();
    if (!arrived.isEmpty()) {
      contact.router.links.send(
          contact.neighbour, new Delivered(congestion.now(), arrived), Duration.ZERO);
    }
  }
}
