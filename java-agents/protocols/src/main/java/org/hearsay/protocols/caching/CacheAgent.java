package org.hearsay.protocols.caching;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hearsay.api.Agent;
import org.hearsay.api.Connection;
import org.hearsay.api.Link;
import org.hearsay.api.Node;
import org.hearsay.api.RecentIds;
import org.hearsay.api.Timer;
import org.hearsay.protocols.caching.CacheMessage.Copy;
import org.hearsay.protocols.caching.CacheMessage.Data;
import org.hearsay.protocols.caching.CacheMessage.Get;
import org.hearsay.protocols.caching.CacheMessage.Offer;
import org.hearsay.protocols.caching.CacheMessage.Query;
import org.hearsay.protocols.common.BoundedCache;
import org.hearsay.protocols.common.Replacement;
import org.jspecify.annotations.Nullable;

/**
 * Cooperative caching on one node. A node that wants an item tries its own cache, then floods a
 * query over some hops and gets the item from the first node that offers it, and then asks the
 * origin. It caches what it gets.
 *
 * <p>A proxy also offers what it lacks, and is taken if nobody has the item. It fetches the item
 * from the origin, and caches it too. Nodes that only pass an item on do not cache it.
 */
public class CacheAgent implements Agent<CacheMessage>, Retriever {
  /** A longer item takes a connection, as one lost frame would lose all of a message. */
  private static final int MOST_FRAMES = 8;

  private final Node<CacheMessage> node;
  private final CooperativeCache.Settings settings;
  private final BoundedCache<Copy> cache;
  private final RecentIds seenQueries = new RecentIds(4096);
  private final Map<Integer, Fetch> fetches = new HashMap<>();
  private @Nullable Catalogue catalogue;
  private @Nullable Link<CacheMessage> uplink;
  private int origin;
  private int queries;
  private int downloads;

  public CacheAgent(
      Node<CacheMessage> node, CooperativeCache.Settings settings, Replacement replacement) {
    this.node = node;
    this.settings = settings;
    cache = new BoundedCache<>(settings.cache(), replacement);
  }

  /** An origin answers on the network that it was asked on. */
  @Override
  public void serve(Catalogue all) {
    catalogue = all;
    for (String network : node.networks()) {
      Link<CacheMessage> link = node.link(network);
      link.onMessage((sender, message) -> handle(link, message));
    }
  }

  /** Without a network in common, the first may still lead there, as through access points. */
  @Override
  public void useOrigin(int id, List<String> networks) {
    origin = id;
    uplink =
        node.link(
            node.networks().stream()
                .filter(networks::contains)
                .findFirst()
                .orElse(node.networks().get(0)));
  }

  @Override
  public void retrieve(int item, Duration patience, Consumer<Answer> user) {
    Copy copy = use(item);
    if (copy != null) {
      user.accept(new Answer(Source.LOCAL, copy.version()));
    } else {
      fetch(
          item,
          settings.hops() > 0,
          patience,
          data ->
              user.accept(
                  new Answer(
                      data.fromOrigin() ? Source.ORIGIN : Source.NEIGHBOUR,
                      data.copy().version())));
    }
  }

  /** Whether an item that has come is cached. By default each is. */
  protected boolean admits(Copy copy) {
    return true;
  }

  /** Caches an item, and gives it to all who wait for it here. */
  protected final void take(Data data) {
    Copy held = cache.peek(data.copy().item());
    if (admits(data.copy()) && (held == null || held.issued() < data.copy().issued())) {
      cache.put(data.copy().item(), data.copy());
    }
    Fetch fetch = fetches.remove(data.copy().item());
    if (fetch != null) {
      fetch.timer.cancel();
      fetch.waiting.forEach(waiter -> waiter.accept(data));
    }
  }

  private boolean has(int item) {
    Copy copy = cache.peek(item);
    if (copy != null
        && settings
            .ttl()
            .filter(ttl -> node.now().minusMillis(copy.issued()).compareTo(ttl) > 0)
            .isPresent()) {
      cache.remove(item);
    }
    return catalogue != null || cache.peek(item) != null;
  }

  private @Nullable Copy use(int item) {
    if (catalogue != null) {
      return new Copy(
          item,
          catalogue.versions().applyAsInt(item),
          catalogue.itemBytes(),
          node.now().toMillis());
    }
    return has(item) ? cache.get(item) : null;
  }

  @Override
  public void receive(int sender, CacheMessage message) {
    handle(firstLink(), message);
  }

  private void handle(Link<CacheMessage> link, CacheMessage message) {
    if (message instanceof Query query) {
      answer(link, query);
    } else if (message instanceof Offer offer) {
      passOn(link, offer, Duration.ZERO);
    } else if (message instanceof Get get) {
      passOn(link, get);
    } else if (message instanceof Data data) {
      passOn(link, data);
    }
  }

  private void answer(Link<CacheMessage> link, Query query) {
    List<Integer> trail = query.trail();
    if (!seenQueries.add(trail.get(trail.size() - 1), query.number())) {
      return;
    }
    boolean cached = has(query.item());
    if (cached || settings.proxy()) {
      passOn(
          link,
          new Offer(query.item(), cached, List.of(), trail),
          node.random().upTo(settings.jitter()));
    }
    if (!cached && trail.size() < settings.hops()) {
      link.broadcast(
          new Query(query.number(), query.item(), after(trail)),
          node.random().upTo(settings.jitter()));
    }
  }

  private void passOn(Link<CacheMessage> link, Offer offer, Duration delay) {
    Fetch fetch = fetches.get(offer.item());
    if (!offer.way().isEmpty()) {
      link.send(
          offer.way().get(0),
          new Offer(offer.item(), offer.cached(), after(offer.trail()), rest(offer.way())),
          delay);
    } else if (fetch != null) {
      fetch.consider(offer);
    }
  }

  private void passOn(Link<CacheMessage> link, Get get) {
    if (!get.way().isEmpty()) {
      link.send(get.way().get(0), new Get(get.item(), after(get.trail()), rest(get.way())));
      return;
    }
    Copy copy = use(get.item());
    if (copy != null) {
      passOn(link, new Data(copy, catalogue != null, get.trail()));
    } else if (settings.proxy()) {
      fetch(
          get.item(),
          false,
          settings.timeout().multipliedBy(4),
          data -> passOn(link, new Data(data.copy(), data.fromOrigin(), get.trail())));
    }
  }

  private void passOn(Link<CacheMessage> link, Data data) {
    if (data.way().isEmpty()) {
      take(data);
      return;
    }
    var next = new Data(data.copy(), data.fromOrigin(), rest(data.way()));
    if (data.copy().bytes() <= MOST_FRAMES * link.frameCapacity()) {
      link.send(data.way().get(0), next);
    } else {
      Connection<CacheMessage> connection = link.connect(data.way().get(0));
      connection.send(next);
      connection.close();
    }
  }

  @Override
  public void accept(Connection<CacheMessage> connection) {
    downloads++;
    connection
        .onMessage(message -> handle(firstLink(), message))
        .onClose(() -> downloads--)
        .onFailure(() -> downloads--);
  }

  private Link<CacheMessage> firstLink() {
    return node.link(node.networks().get(0));
  }

  private List<Integer> after(List<Integer> trail) {
    return Stream.concat(Stream.of(node.id()), trail.stream()).toList();
  }

  private static List<Integer> rest(List<Integer> way) {
    return way.subList(1, way.size());
  }

  @Override
  public String state() {
    return catalogue != null
        ? "origin"
        : settings.proxy() ? "proxy" : fetches.isEmpty() ? "" : "waits for an item";
  }

  /** Those who want the same item at the same time share one fetch. */
  private void fetch(int item, boolean asksNeighbours, Duration patience, Consumer<Data> waiter) {
    Fetch fetch = fetches.get(item);
    if (fetch == null) {
      fetch = new Fetch(item, asksNeighbours);
      fetches.put(item, fetch);
    }
    fetch.waiting.add(waiter);
    fetch.until = Collections.max(List.of(fetch.until, node.now().plus(patience)));
    fetch.longestTimeout = Collections.max(List.of(settings.timeout(), patience.dividedBy(2)));
  }

  private final class Fetch {
    final int item;
    final List<Consumer<Data>> waiting = new ArrayList<>();
    Duration until = Duration.ZERO;
    Timer timer;

    /** New requests keep a fetch alive, and each should see the origin asked in its time. */
    Duration longestTimeout = settings.timeout();

    private Duration timeout = settings.timeout();
    private boolean takesOffers;

    /** A proxy's offer, or one that came too late, which has not been tried. */
    private @Nullable Offer spare;

    Fetch(int item, boolean asksNeighbours) {
      this.item = item;
      takesOffers = asksNeighbours;
      if (asksNeighbours) {
        seenQueries.add(node.id(), queries);
        node.broadcast(new Query(queries++, item, List.of(node.id())));
      }
      timer =
          node.after(
              settings.hopTime().multipliedBy(asksNeighbours ? settings.hops() : 0),
              () -> get(spare));
    }

    void consider(Offer offer) {
      if (takesOffers && offer.cached()) {
        timer.cancel();
        get(offer);
      } else if (spare == null) {
        spare = offer;
      }
    }

    /** Without an offer, from the origin. */
    private void get(@Nullable Offer offer) {
      takesOffers = false;
      spare = null;
      if (offer != null) {
        passOn(firstLink(), new Get(item, List.of(), offer.trail()));
      } else if (uplink != null) {
        node.count("origin_requests");
        passOn(uplink, new Get(item, List.of(), List.of(origin)));
      }
      awaitItem();
      if (offer == null) {
        timeout = Collections.min(List.of(timeout.multipliedBy(2), longestTimeout));
      }
    }

    private void awaitItem() {
      timer =
          node.after(
              timeout,
              () -> {
                if (node.now().compareTo(until) >= 0) {
                  fetches.remove(item);
                } else if (downloads
                    > 0) { // it may be the item, and asking again would only slow it
                  awaitItem();
                } else {
                  get(spare);
                }
              });
    }
  }
}
