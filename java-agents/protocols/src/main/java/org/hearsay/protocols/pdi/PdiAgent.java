package org.hearsay.protocols.pdi;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.hearsay.api.Agent;
import org.hearsay.api.Node;
import org.hearsay.protocols.common.Replacement;
import org.hearsay.protocols.pdi.wire.Hit;
import org.hearsay.protocols.pdi.wire.Message;
import org.hearsay.protocols.pdi.wire.Query;
import org.hearsay.protocols.pdi.wire.Withdrawn;
import org.hearsay.protocols.search.Finder;

/**
 * Passive Distributed Indexing on one node, after Lindemann and Waldhorst, "Exploiting Epidemic
 * Data Dissemination for Consistent Lookup Operations in Mobile Applications".
 *
 * <p>A query is broadcast for a few hops. Nodes answer from their local index and their index
 * cache, and all that overhear a response cache its entries. Stale entries go when their value
 * times out, or when an invalidation arrives: flooded by the origin, or sent on its behalf from a
 * lazy invalidation cache.
 *
 * <p>Beyond the paper: answers and relays wait a random jitter, results are collected for a fixed
 * window, and a long response is split into frames that each stand alone.
 */
public class PdiAgent implements Agent<Message>, Lookup, Finder {
  private static final int FLOOD_TTL = 255;
  private static final int REFLOODED_WITHDRAWALS = 256;

  /** An age leaves out the time on the air, so copies of one response differ by less than this. */
  private static final long SAME_SUPPLY_NANOS = 1_000_000_000;

  private final Node<Message> node;
  private final PdiSettings settings;
  private final WireFormat wire;
  private final Sender sender;
  private final LocalIndex localIndex;
  private final IndexCache indexCache;
  private final WithdrawalCache invalidationCache;
  private final WithdrawalCache ownWithdrawals =
      new WithdrawalCache(REFLOODED_WITHDRAWALS, Replacement.fifo());
  private final List<Search> searches = new ArrayList<>();

  public PdiAgent(Node<Message> node, PdiSettings settings) {
    this(node, settings, new SlotLru());
  }

  /** An agent whose index cache evicts by {@code replacement}, in place of the paper's LRU. */
  public PdiAgent(Node<Message> node, PdiSettings settings, Replacement replacement) {
    this.node = node;
    this.settings = settings;
    wire = new WireFormat(settings);
    sender = new Sender(node, settings, wire);
    localIndex = new LocalIndex(node.id());
    indexCache = new IndexCache(settings.indexCache(), replacement);
    boolean lazy = settings.invalidation() == PdiSettings.Invalidation.LAZY;
    invalidationCache =
        new WithdrawalCache(lazy ? settings.invalidationCache() : 0, Replacement.lru());
  }

  // Decisions that a variant can override.

  /** Whether to relay a query that is new here and has hops left. */
  protected boolean forwardsQuery(Query query, int hopsLeft) {
    return true;
  }

  /** Selective forwarding: a relayed response keeps only what this node had not cached. */
  protected boolean forwardsValue(Value value, boolean wasCached) {
    return !wasCached;
  }

  /** The timeout that a value of this node carries under {@code timeout_scope: per-value}. */
  protected Optional<Duration> timeoutOf(int serial, List<Integer> keys) {
    return settings.valueTimeout();
  }

  /** Whether overhearing a value from the invalidation cache draws an invalidation. */
  protected boolean invalidatesOnBehalf(Value value, Duration sinceWithdrawal) {
    return true;
  }

  // Queries and responses (Section II), with value timeouts (Section III.B).

  @Override
  public void supply(int serial, List<Integer> keys) {
    boolean perValue = settings.timeoutScope() == PdiSettings.TimeoutScope.PER_VALUE;
    localIndex.add(serial, keys, perValue ? timeoutOf(serial, keys) : settings.valueTimeout());
    var value = new Value(node.id(), serial);
    ownWithdrawals.remove(value);
    invalidationCache.remove(value);
  }

  @Override
  public void search(List<Integer> wanted, boolean any, Consumer<List<Value>> results) {
    search(wanted, any, results, value -> {});
  }

  private void search(
      List<Integer> wanted, boolean any, Consumer<List<Value>> results, Consumer<Value> onValue) {
    List<Integer> keys = wanted.stream().distinct().toList();
    if (!isQuery(keys)) {
      throw new IllegalArgumentException("a query has from 1 to " + MOST_KEYS + " keys: " + keys);
    }
    var search = new Search(keys, any, onValue);
    searches.add(search);
    resolve(keys, any).forEach(match -> search.offer(keys, match));
    Query query = Query.newBuilder().addAllKeys(keys).setAny(any).build();
    sender.sendQuery(sender.newHeader(settings.ttl()), query, Duration.ZERO);
    node.after(
        settings.resultWindow(),
        () -> {
          searches.remove(search);
          results.accept(search.results(now()));
        });
  }

  @Override
  public void receive(int neighbour, Message message) {
    if (message.hasResponse() && isQuery(message.getResponse().getKeysList())) {
      receiveResponse(message);
    } else if (message.hasQuery() && isQuery(message.getQuery().getKeysList())) {
      receiveQuery(message);
    } else if (message.hasInvalidation()) {
      receiveInvalidation(message);
    }
  }

  /** Answers a new query with all that this node knows, and relays it while it has hops left. */
  private void receiveQuery(Message message) {
    if (!sender.markHandled(message)) {
      return;
    }
    Query query = message.getQuery();
    List<Integer> keys = query.getKeysList();
    List<Match> matches = resolve(keys, query.getAny());
    sender.sendResponse(() -> sender.newHeader(settings.ttl()), keys, matches, jitter());
    if (message.getTtl() > 1 && forwardsQuery(query, message.getTtl() - 1)) {
      sender.sendQuery(Sender.relayHeader(message), query, jitter());
    }
  }

  /** The matching values in the local index and the index cache. */
  private List<Match> resolve(List<Integer> keys, boolean any) {
    indexCache.expire(now());
    List<Match> matches = localIndex.find(keys, any, now());
    matches.addAll(indexCache.find(keys, any));
    return matches;
  }

  /** Caches the entries of any response that it overhears, and forwards them selectively. */
  private void receiveResponse(Message message) {
    long now = now();
    indexCache.expire(now);
    List<Integer> keys = message.getResponse().getKeysList();
    List<Match> accepted = new ArrayList<>(message.getResponse().getHitsCount());
    List<Match> forwarded = new ArrayList<>();
    List<Withdrawal> stale = new ArrayList<>();
    for (Hit hit : message.getResponse().getHitsList()) {
      Match match = wire.decode(hit, keys.size(), now);
      if (isInvalidated(match, stale) || hit.getOrigin() == node.id() || match.hasTimedOut(now)) {
        continue;
      }
      accepted.add(match);
      if (message.getTtl() > 1 && forwardsValue(match.value(), isCached(keys, match))) {
        forwarded.add(match);
      }
    }
    // Entries are stored only now, as storing one may evict another, which would then seem new.
    for (Match match : accepted) {
      indexCache.storeAll(keys, match);
      for (Search search : searches) {
        search.offer(keys, match);
      }
    }
    if (!forwarded.isEmpty() && sender.markHandled(message)) {
      sender.sendResponse(() -> Sender.relayHeader(message), keys, forwarded, jitter());
    }
    if (!stale.isEmpty()) {
      sender.sendInvalidation(() -> sender.newHeader(settings.invalidationTtl()), stale, jitter());
    }
  }

  private boolean isCached(List<Integer> keys, Match match) {
    return indexCache.containsAll(keys, match)
        && !(settings.forwarding() == PdiSettings.Forwarding.FRESHER
            && indexCache.isOlderThan(match, SAME_SUPPLY_NANOS));
  }

  // Invalidation by flooding, and lazy invalidation caches (Section III.C).

  @Override
  public void withdraw(int serial) {
    var withdrawal = new Withdrawal(new Value(node.id(), serial), now());
    if (localIndex.remove(serial)) {
      invalidate(withdrawal);
      if (settings.invalidation() != PdiSettings.Invalidation.NONE) {
        ownWithdrawals.store(withdrawal);
        floodAndRepeat(withdrawal, settings.refloods().orElse(0));
      }
    }
  }

  /** Starts to flood this node's withdrawals periodically, if they are repeated without limit. */
  @Override
  public void start() {
    if (settings.refloodInterval().isPresent() && settings.refloods().isEmpty()) {
      Duration interval = settings.refloodInterval().orElseThrow();
      node.every(node.random().upTo(interval), interval, () -> flood(ownWithdrawals.all()));
    }
  }

  private void floodAndRepeat(Withdrawal withdrawal, int repetitions) {
    flood(List.of(withdrawal));
    if (repetitions > 0) {
      node.after(
          settings.refloodInterval().orElseThrow(),
          () -> {
            if (ownWithdrawals.contains(withdrawal)) {
              floodAndRepeat(withdrawal, repetitions - 1);
            }
          });
    }
  }

  private void flood(List<Withdrawal> withdrawals) {
    sender.sendInvalidation(() -> sender.newHeader(FLOOD_TTL), withdrawals, Duration.ZERO);
  }

  private void receiveInvalidation(Message message) {
    if (!sender.markHandled(message)) {
      return;
    }
    List<Withdrawal> withdrawals = new ArrayList<>();
    for (Withdrawn withdrawn : message.getInvalidation().getValuesList()) {
      withdrawals.add(wire.decode(withdrawn, now()));
    }
    withdrawals.forEach(this::invalidate);
    if (message.getTtl() > 1) {
      sender.sendInvalidation(() -> Sender.relayHeader(message), withdrawals, jitter());
    }
  }

  /** Drops a value from the index cache and from open searches, and caches its withdrawal. */
  private void invalidate(Withdrawal withdrawal) {
    indexCache.invalidate(withdrawal);
    searches.forEach(search -> search.invalidate(withdrawal));
    invalidationCache.store(withdrawal);
  }

  /**
   * Whether the invalidation cache shows an overheard value to be stale. Its withdrawal is then
   * added to {@code toAnnounce}, to be sent on the origin's behalf.
   */
  private boolean isInvalidated(Match match, List<Withdrawal> toAnnounce) {
    Withdrawal withdrawal = invalidationCache.find(match);
    if (withdrawal == null) {
      return false;
    }
    if (!withdrawal.outdates(match)) {
      invalidationCache.remove(match.value());
      return false;
    }
    if (invalidatesOnBehalf(match.value(), node.now().minusNanos(withdrawal.time()))) {
      toAnnounce.add(withdrawal);
    }
    return true;
  }

  // What workloads use, beyond the paper.

  /** An item is a value with its number as its only key. */
  @Override
  public void holdItem(int item, int bytes) {
    supply(item, List.of(item));
  }

  @Override
  public void findItem(int item, IntConsumer found) {
    search(List.of(item), false, results -> {}, value -> found.accept(value.origin()));
  }

  @Override
  public List<Value> cached(int key) {
    return indexCache.peek(key, now());
  }

  private static boolean isQuery(List<Integer> keys) {
    return !keys.isEmpty() && keys.size() <= MOST_KEYS;
  }

  private Duration jitter() {
    return node.random().upTo(settings.jitter());
  }

  private long now() {
    return node.now().toNanos();
  }
}
