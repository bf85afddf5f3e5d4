package org.hearsay.protocols.predictive;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import org.hearsay.api.Agent;
import org.hearsay.api.Node;
import org.hearsay.protocols.common.BoundedCache;
import org.hearsay.protocols.common.Replacement;
import org.hearsay.protocols.predictive.PredictiveSettings.Cache;
import org.hearsay.protocols.predictive.PredictiveSettings.Unvalidated;
import org.hearsay.protocols.predictive.PredictiveWire.Message;
import org.hearsay.protocols.predictive.PredictiveWire.QueryList;
import org.hearsay.protocols.predictive.PredictiveWire.Segment;
import org.jspecify.annotations.Nullable;

/**
 * A mobile device (the paper's section 3).
 *
 * <p>It broadcasts its queries, answers its neighbours' open ones by unicast, and counts all that
 * it hears to estimate how frequent each is. It pushes the answers whose frequency reaches the
 * threshold. An answer is validated by an anchor or by agreeing peers, or dropped after a timeout;
 * until then it waits beside the cache or in it, and is neither used nor passed on.
 *
 * <p>The reputation scheme that the paper builds on is reduced to that validation: every peer's
 * word has the same weight.
 */
public class Vehicle implements Agent<Message> {
  /** The counter of the answers that vehicles sent to one neighbour. */
  public static final String REPLIES = "segments_replied";

  /** The counter of the answers that vehicles broadcast. */
  public static final String PUSHES = "segments_pushed";

  protected final Node<Message> node;
  protected final PredictiveSettings settings;

  private final IntLinkedOpenHashSet ownQueries = new IntLinkedOpenHashSet();
  private final Int2ObjectMap<LongConsumer> openQueries = new Int2ObjectOpenHashMap<>();
  private final BoundedCache<Entry> ownAnswers =
      new BoundedCache<>(Integer.MAX_VALUE, Replacement.fifo());
  private final BoundedCache<Entry> besideCache =
      new BoundedCache<>(Integer.MAX_VALUE, Replacement.fifo());
  private @Nullable BoundedCache<Entry> cache;
  private final Int2IntOpenHashMap timesSeen = new Int2IntOpenHashMap();
  private long allSeen;
  private LongUnaryOperator telling = LongUnaryOperator.identity();

  public Vehicle(Node<Message> node, PredictiveSettings settings) {
    this.node = node;
    this.settings = settings;
  }

  @Override
  public void start() {
    node.every(
        node.random().upTo(settings.queryInterval()),
        settings.queryInterval(),
        this::broadcastQueries);
    node.every(node.random().upTo(settings.pushInterval()), settings.pushInterval(), this::push);
  }

  /** Adds a query for good. {@code user} gets the first validated value, perhaps at once. */
  public final void ask(int query, LongConsumer user) {
    BoundedCache<Entry> earlierStore = storeOf(query);
    if (!ownQueries.add(query)) {
      throw new IllegalArgumentException("query " + query + " was asked before");
    }
    openQueries.put(query, user);
    see(query);
    Entry cached = earlierStore.remove(query);
    if (cached != null) {
      ownAnswers.put(query, cached);
      answerUser(cached);
    }
  }

  /** Makes this a lying peer, which passes every value through {@code lie} before sending it. */
  public final void lie(LongUnaryOperator lie) {
    telling = lie;
  }

  /** The estimate: the share of this query among all that the vehicle has seen. */
  public double frequency(int query) {
    return allSeen == 0 ? 0 : (double) timesSeen.get(query) / allSeen;
  }

  /**
   * The share of this query in the lists that the vehicle has heard, or NaN before the first.
   *
   * <p>Internal: it is public only for the shipped workload.
   */
  public final double shareOfHeardQueries(int query) {
    int own = ownQueries.contains(query) ? 1 : 0;
    return (double) (timesSeen.get(query) - own) / (allSeen - ownQueries.size());
  }

  /** Whether an answer is popular enough to be pushed. */
  protected boolean worthPushing(int query) {
    return settings.pushThreshold().filter(threshold -> frequency(query) >= threshold).isPresent();
  }

  /** How much a priority cache wants to keep an answer. */
  protected double priority(int query) {
    return frequency(query);
  }

  /** What a full cache gives up. */
  protected Replacement replacement() {
    return settings.cache() == Cache.PRIORITY
        ? new LowestPriority(this::priority)
        : Replacement.fifo();
  }

  /**
   * Whether a new answer may enter the cache. A full priority cache takes only a more popular one.
   */
  protected boolean admits(int query) {
    return settings.cache() != Cache.PRIORITY
        || cache().size() < settings.cacheSize()
        || cache().values().stream().anyMatch(entry -> priority(entry.query) < priority(query));
  }

  private void broadcastQueries() {
    if (ownQueries.isEmpty()) {
      return;
    }
    QueryList.Builder list = QueryList.newBuilder();
    for (int query : ownQueries) {
      if (openQueries.containsKey(query)) {
        list.addOpen(query);
      } else {
        list.addAnswered(query);
      }
    }
    node.broadcast(Message.newBuilder().setQueries(list).build());
  }

  private void push() {
    for (BoundedCache<Entry> store : List.of(ownAnswers, cache())) {
      for (Entry entry : store.values()) {
        if (entry.validated().isPresent() && worthPushing(entry.query)) {
          node.broadcast(segment(entry), node.random().upTo(settings.jitter()));
          node.count(PUSHES);
        }
      }
    }
  }

  @Override
  public void receive(int sender, Message message) {
    if (message.hasQueries()) {
      receiveQueries(sender, message.getQueries());
    } else if (message.hasSegment()) {
      receiveSegment(sender, message.getSegment());
    }
  }

  private void receiveQueries(int neighbour, QueryList list) {
    list.getAnsweredList().forEach(this::see);
    for (int query : list.getOpenList()) {
      see(query);
      Entry entry = settings.replies() ? storeOf(query).get(query) : null;
      if (entry != null && entry.validated().isPresent()) {
        node.send(neighbour, segment(entry), node.random().upTo(settings.jitter()));
        node.count(REPLIES);
      }
    }
  }

  private void see(int query) {
    timesSeen.addTo(query, 1);
    allSeen++;
  }

  private void receiveSegment(int sender, Segment segment) {
    int query = segment.getQuery();
    Entry entry = storeOf(query).get(query);
    if (entry == null) {
      boolean own = ownQueries.contains(query);
      boolean waitsBeside = !own && settings.unvalidated() == Unvalidated.BESIDE_CACHE;
      if (!own && !waitsBeside && !admits(query)) {
        return;
      }
      entry = beginValidation(query, waitsBeside ? besideCache : storeOf(query));
    }
    if (segment.getFromAnchor()) {
      entry.trust(segment.getValue());
    } else {
      entry.vote(sender, segment.getValue(), settings.agreement());
    }
    if (entry.validated().isPresent() && besideCache.remove(query) != null && admits(query)) {
      cache().put(query, entry);
    }
    answerUser(entry);
  }

  private Entry beginValidation(int query, BoundedCache<Entry> store) {
    var entry = new Entry(query);
    store.put(query, entry);
    node.after(
        settings.validationTimeout(),
        () -> {
          if (entry.validated().isEmpty() && entry.equals(storeOf(query).peek(query))) {
            storeOf(query).remove(query);
            node.count("validations_timed_out");
          }
        });
    return entry;
  }

  private void answerUser(Entry entry) {
    if (entry.validated().isPresent() && openQueries.containsKey(entry.query)) {
      openQueries.remove(entry.query).accept(entry.validated().getAsLong());
    }
  }

  private Message segment(Entry entry) {
    long value = telling.applyAsLong(entry.validated().orElseThrow());
    return Message.newBuilder()
        .setSegment(
            Segment.newBuilder()
                .setQuery(entry.query)
                .setValue(value)
                .setSize(settings.segmentSize()))
        .build();
  }

  /** The vehicle's own answers lie outside the cache, so nothing evicts them. */
  private BoundedCache<Entry> storeOf(int query) {
    if (ownQueries.contains(query)) {
      return ownAnswers;
    }
    return besideCache.peek(query) == null ? cache() : besideCache;
  }

  /** Made on first use, so that {@link #replacement} sees a subclass's fields. */
  private BoundedCache<Entry> cache() {
    if (cache == null) {
      int capacity =
          switch (settings.cache()) {
            case NONE -> 0;
            case FIFO, PRIORITY -> settings.cacheSize();
            case INFINITE -> Integer.MAX_VALUE;
          };
      cache = new BoundedCache<>(capacity, replacement());
    }
    return cache;
  }

  @Override
  public String state() {
    if (openQueries.isEmpty()) {
      return "all answered";
    }
    return openQueries.size() == ownQueries.size() ? "none answered" : "some answered";
  }
}
