package org.hearsay.protocols.dtn;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hearsay.api.Node;
import org.hearsay.protocols.dtn.DtnMessage.Ask;
import org.hearsay.protocols.dtn.DtnMessage.Beacon;
import org.hearsay.protocols.dtn.DtnMessage.Chunk;
import org.hearsay.protocols.dtn.DtnMessage.Delivered;
import org.hearsay.protocols.dtn.DtnMessage.Gone;
import org.hearsay.protocols.dtn.DtnMessage.Request;
import org.hearsay.protocols.dtn.DtnMessage.Stranger;
import org.hearsay.protocols.dtn.DtnMessage.Summary;
import org.jspecify.annotations.Nullable;

/**
 * A router's dealings with one neighbour, for as long as it is one.
 *
 * <p>The side that wants something asks, one question at a time. The neighbour's beacons wait in
 * the same queue as its answers, so a question that two of them have passed was lost. That needs no
 * timeout, and fits any rate.
 */
final class Contact {
  /** Eight full frames. All of a chunk is sent again if one is lost. */
  private static final int CHUNK_BYTES = 11_500;

  private static final int MOST_OFFERS = 2000;
  private static final int BEACONS_OF_PATIENCE = 2;

  /** Neighbours that answer one beacon at the same instant would collide. */
  private static final Duration JITTER = Duration.ofMillis(10);

  private final Router router;
  private final Node<DtnMessage> node;
  private final int id;

  /** Bundles that have passed between the two, either way. */
  private final Set<Integer> passed = new HashSet<>();

  // Fetching.
  private final Set<Integer> wanted = new LinkedHashSet<>();
  private @Nullable DtnMessage question;
  private int beaconsSinceQuestion;
  private int theirVersion;
  private int knownVersion;
  private boolean fromScratch = true;

  // Serving.
  private @Nullable Peer peer;

  private @Nullable Bundle lastHandedOver;

  Contact(Router router, int id) {
    this.router = router;
    this.id = id;
    node = router.node;
  }

  boolean isFetching(int bundle) {
    return question instanceof Request request && request.bundle() == bundle;
  }

  boolean isTransferring() {
    return question instanceof Request;
  }

  void askAnew() {
    fromScratch = true;
  }

  void receive(DtnMessage message) {
    if (message instanceof Beacon beacon) {
      theirVersion = beacon.version();
      if (question != null && ++beaconsSinceQuestion >= BEACONS_OF_PATIENCE) {
        ask(question, node.random().upTo(JITTER));
      }
    } else if (message instanceof Ask ask) {
      offer(ask);
    } else if (message instanceof Summary summary) {
      note(summary);
    } else if (message instanceof Request request) {
      node.send(id, serve(request));
    } else if (message instanceof Chunk chunk) {
      collect(chunk);
    } else if (message instanceof Gone gone && isFetching(gone.bundle())) {
      question = null;
    } else if (message instanceof Stranger) {
      question = null;
      askAnew();
    } else if (message instanceof Delivered arrived) {
      router.delivered.addAll(arrived.bundles());
      arrived.bundles().forEach(router.store::remove);
    }
    if (question == null) {
      goOn(message instanceof Beacon);
    }
  }

  private void ask(DtnMessage next, Duration delay) {
    question = next;
    beaconsSinceQuestion = 0;
    node.send(id, next, delay);
  }

  /** A bundle that another neighbour is sending stays wanted, in case that transfer fails. */
  private void goOn(boolean afterBeacon) {
    Duration delay = afterBeacon ? node.random().upTo(JITTER) : Duration.ZERO;
    if (fromScratch) {
      fromScratch = false;
      ask(askSince(0), delay);
      return;
    }
    for (Iterator<Integer> next = wanted.iterator(); next.hasNext(); ) {
      int bundle = next.next();
      if (!router.isFetching(bundle)) {
        next.remove();
        if (!router.has(bundle) && !passed.contains(bundle)) {
          ask(new Request(bundle, 0), delay);
          return;
        }
      }
    }
    if (knownVersion < theirVersion) {
      ask(askSince(knownVersion), delay);
    }
  }

  private Ask askSince(int version) {
    SortedMap<Integer, Double> scores = version == 0 ? router.scores() : new TreeMap<>();
    return new Ask(version, List.copyOf(scores.keySet()), List.copyOf(scores.values()));
  }

  private void note(Summary summary) {
    if (!(question instanceof Ask ask) || ask.since() != summary.since()) {
      return;
    }
    question = null;
    knownVersion = summary.upTo();
    if (summary.since() == 0) {
      wanted.clear();
    }
    wanted.addAll(summary.bundles());
    List<Integer> arrived =
        summary.bundles().stream().filter(router.arrivedHere::contains).toList();
    if (!arrived.isEmpty()) {
      node.send(id, new Delivered(arrived));
    }
  }

  private void collect(Chunk chunk) {
    Bundle bundle = chunk.bundle();
    if (!new Request(bundle.id(), chunk.offset()).equals(question)) {
      return;
    }
    int offset = chunk.offset() + chunk.length();
    if (offset < bundle.size()) {
      ask(new Request(bundle.id(), offset), Duration.ZERO);
      return;
    }
    question = null;
    passed.add(bundle.id());
    if (!router.has(bundle.id())) {
      router.take(bundle);
    }
    if (router.arrivedHere.contains(bundle.id())) {
      node.send(id, new Delivered(List.of(bundle.id())));
    }
  }

  private void offer(Ask ask) {
    if (ask.since() == 0) {
      SortedMap<Integer, Double> scores = new TreeMap<>();
      IntStream.range(0, Math.min(ask.nodes().size(), ask.scores().size()))
          .forEach(i -> scores.put(ask.nodes().get(i), ask.scores().get(i)));
      boolean first = peer == null;
      peer = new Peer(id, Collections.unmodifiableSortedMap(scores));
      if (first) {
        router.met(peer);
      }
    }
    Peer asker = peer;
    if (asker == null) {
      node.send(id, new Stranger());
      return;
    }
    int upTo = router.store.pageEnd(ask.since(), MOST_OFFERS);
    List<Integer> bundles =
        router.store.offeredBetween(ask.since(), upTo).stream()
            .filter(bundle -> bundle.destination() == id || router.forwards(bundle, asker))
            .sorted(Comparator.comparing(bundle -> bundle.destination() != id))
            .map(Bundle::id)
            .toList();
    node.send(id, new Summary(ask.since(), upTo, bundles));
  }

  private DtnMessage serve(Request request) {
    Bundle again =
        lastHandedOver != null && lastHandedOver.id() == request.bundle() ? lastHandedOver : null;
    Bundle bundle = again != null ? again : router.store.get(request.bundle());
    if (peer == null) {
      return new Stranger();
    }
    if (bundle == null) {
      return new Gone(request.bundle());
    }
    int length = Math.max(0, Math.min(CHUNK_BYTES, bundle.size() - request.offset()));
    if (again == null && request.offset() + length >= bundle.size()) {
      Router.Split split =
          bundle.destination() == id
              ? new Router.Split(bundle.copies(), bundle.copies())
              : router.split(bundle, peer);
      if (split.given() <= 0) {
        return new Gone(request.bundle());
      }
      if (split.kept() > 0) {
        router.store.update(bundle.with(bundle.hops(), split.kept()));
      } else {
        router.store.remove(bundle.id());
      }
      bundle = bundle.with(bundle.hops() + 1, split.given());
      lastHandedOver = bundle;
      passed.add(bundle.id());
    }
    return new Chunk(bundle, request.offset(), length);
  }
}
