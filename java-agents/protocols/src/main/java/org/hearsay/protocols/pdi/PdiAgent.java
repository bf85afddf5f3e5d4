package org.hearsay.protocols.pdi;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.hearsay.api.Agent;
import org.hearsay.api.Node;
import org.hearsay.protocols.common.BoundedCache;
import org.hearsay.protocols.common.Replacement;
import org.hearsay.protocols.pdi.Sender.Withdrawal;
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

  private final Node<Message> node;
  private final PdiSettings settings;
  private final Sender sender;
  private final LocalIndex localIndex;
  private final IndexCache indexCache;
  private final BoundedCache<Withdrawal> invalidationCache;
  private final BoundedCache<Withdrawal> ownWithdrawals =
      new BoundedCache<>(REFLOODED_WITHDRAWALS, Replacement.fifo());
  private final List<Search> searches = new ArrayList<>();
  private final boolean perValueTimeouts;
  private final long globalTimeout;

  public PdiAgent(Node<Message> node, PdiSettings settings) {
    this(node, settings, new SlotLru());
  }

  public PdiAgent(Node<Message> node, PdiSettings settings, Replacement replacement) {
    this.node = node;
    this.settings = settings;
    sender = new Sender(node, settings);
    localIndex = new LocalIndex(node.id());
    indexCache = new IndexCache(settings.indexCache(), replacement);
    boolean lazy = settings.invalidation() == PdiSettings.Invalidation.LAZY;
    invalidationCache =
        new BoundedCache<>(lazy ? settings.invalidationCache() : 0, Replacement.lru());
    perValueTimeouts = settings.timeoutScope() == PdiSettings.TimeoutScope.PER_VALUE;
    globalTimeout = nanos(settings.valueTimeout());
  }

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

  @Override
  public void start() {
    settings
        .refloodInterval()
        .filter(interval -> settings.refloods().isEmpty())
        .ifPresent(
            interval ->
                node.every(
                    node.random().upTo(interval),
                    interval,
                    () -> flood(List.copyOf(ownWithdrawals.values()))));
  }

  @Override
  public void supply(int serial, List<Integer> keys) {
    localIndex.add(serial, keys, perValueTimeouts ? nanos(timeoutOf(serial, keys)) : globalTimeout);
    ownWithdrawals.remove(Value.id(node.id(), serial));
    invalidationCache.remove(Value.id(node.id(), serial));
  }

  @Override
  public void withdraw(int serial) {
    var withdrawal = new Withdrawal(Value.id(node.id(), serial), now());
    if (localIndex.remove(serial)) {
      invalidate(withdrawal);
      if (settings.invalidation() != PdiSettings.Invalidation.NONE) {
        ownWithdrawals.put(withdrawal.value(), withdrawal);
        floodAndRepeat(withdrawal, settings.refloods().orElse(0));
      }
    }
  }

  private void floodAndRepeat(Withdrawal withdrawal, int repetitions) {
    flood(List.of(withdrawal));
    if (repetitions > 0) {
      node.after(
          settings.refloodInterval().orElseThrow(),
          () -> {
            if (withdrawal.equals(ownWithdrawals.peek(withdrawal.value()))) {
              floodAndRepeat(withdrawal, repetitions - 1);
            }
          });
    }
  }

  private void flood(List<Withdrawal> withdrawals) {
    sender.invalidation(() -> sender.fresh(FLOOD_TTL), withdrawals, Duration.ZERO);
  }

  @Override
  public void search(List<Integer> wanted, boolean any, Consumer<List<Value>> results) {
    search(wanted, any, results, value -> {});
  }

  /** An item is a value with its number as its only key. */
  @Override
  public void holdItem(int item, int bytes) {
    supply(item, List.of(item));
  }

  @Override
  public void findItem(int item, IntConsumer found) {
    search(List.of(item), false, results -> {}, value -> found.accept(value.origin()));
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
    sender.query(sender.fresh(settings.ttl()), query, Duration.ZERO);
    node.after(
        settings.resultWindow(),
        () -> {
          searches.remove(search);
          results.accept(search.results(now()));
        });
  }

  private static boolean isQuery(List<Integer> keys) {
    return !keys.isEmpty() && keys.size() <= MOST_KEYS;
  }

  private List<Match> resolve(List<Integer> keys, boolean any) {
    indexCache.expire(now());
    List<Match> matches = localIndex.find(keys, any, now());
    matches.addAll(indexCache.find(keys, any));
    return matches;
  }

  @Override
  public List<Value> cached(int key) {
    return indexCache.peek(key, now());
  }

  @Override
  public void receive(int neighbour, Message message) {
    if (message.hasResponse() && isQuery(message.getResponse().getKeysList())) {
      overhear(message);
    } else if (message.hasQuery() && isQuery(message.getQuery().getKeysList())) {
      answer(message);
    } else if (message.hasInvalidation()) {
      receiveInvalidation(message);
    }
  }

  private void answer(Message message) {
    if (!sender.claim(message)) {
      return;
    }
    Query query = message.getQuery();
    List<Match> matches = resolve(query.getKeysList(), query.getAny());
    sender.response(
        () -> sender.fresh(settings.ttl()),
        query.getKeysList(),
        matches,
        perValueTimeouts,
        jitter());
    if (message.getTtl() > 1 && forwardsQuery(query, message.getTtl() - 1)) {
      sender.query(Sender.relayed(message), query, jitter());
    }
  }

  private void overhear(Message message) {
    long now = now();
    indexCache.expire(now);
    List<Integer> keys = message.getResponse().getKeysList();
    List<Match> accepted = new ArrayList<>(message.getResponse().getHitsCount());
    List<Match> forwarded = new ArrayList<>();
    List<Withdrawal> stale = new ArrayList<>();
    for (Hit hit : message.getResponse().getHitsList()) {
      Match match = read(hit, keys.size(), now);
      if (!isInvalidated(match, stale) && hit.getOrigin() != node.id() && match.expiry() >= now) {
        accepted.add(match);
        if (message.getTtl() > 1 && forwardsValue(Value.of(match.value()), isCached(keys, match))) {
          forwarded.add(match);
        }
      }
    }
    // Only now, as storing one entry may evict another that the relay had.
    for (Match match : accepted) {
      keep(keys, match);
    }
    if (!forwarded.isEmpty() && sender.claim(message)) {
      sender.response(() -> Sender.relayed(message), keys, forwarded, perValueTimeouts, jitter());
    }
    if (!stale.isEmpty()) {
      sender.invalidation(() -> sender.fresh(settings.invalidationTtl()), stale, jitter());
    }
  }

  /** The supply time is the local time less the age, so no clocks need to agree. */
  private Match read(Hit hit, int keyCount, long now) {
    return new Match(
        Value.id(hit.getOrigin(), hit.getSerial()),
        hit.getMatched() == 0 ? Match.all(keyCount) : hit.getMatched(),
        now - hit.getAgeMs() * Sender.MILLISECOND,
        perValueTimeouts ? hit.getTimeoutMs() * Sender.MILLISECOND : globalTimeout);
  }

  /** Lazy invalidation: a value supplied anew since its withdrawal wins; any other is stale. */
  private boolean isInvalidated(Match match, List<Withdrawal> toAnnounce) {
    Withdrawal withdrawal = invalidationCache.get(match.value());
    if (withdrawal == null) {
      return false;
    }
    if (match.supplied() > withdrawal.time()) {
      invalidationCache.remove(match.value());
      return false;
    }
    if (invalidatesOnBehalf(Value.of(match.value()), node.now().minusNanos(withdrawal.time()))) {
      toAnnounce.add(withdrawal);
    }
    return true;
  }

  private boolean isCached(List<Integer> keys, Match match) {
    for (int i = 0; i < keys.size(); i++) {
      if ((match.keys() >>> i & 1) == 1 && !indexCache.contains(keys.get(i), match.value())) {
        return false;
      }
    }
    return true;
  }

  private void keep(List<Integer> keys, Match match) {
    for (int i = 0; i < keys.size(); i++) {
      if ((match.keys() >>> i & 1) == 1) {
        indexCache.store(keys.get(i), match);
      }
    }
    for (Search search : searches) {
      search.offer(keys, match);
    }
  }

  private void receiveInvalidation(Message message) {
    if (!sender.claim(message)) {
      return;
    }
    List<Withdrawal> withdrawals = new ArrayList<>();
    for (Withdrawn value : message.getInvalidation().getValuesList()) {
      long time = now() - value.getAgeMs() * Sender.MILLISECOND;
      withdrawals.add(new Withdrawal(Value.id(value.getOrigin(), value.getSerial()), time));
    }
    withdrawals.forEach(this::invalidate);
    if (message.getTtl() > 1) {
      sender.invalidation(() -> Sender.relayed(message), withdrawals, jitter());
    }
  }

  /** Drops a value from the cache and from results already received, and remembers to. */
  private void invalidate(Withdrawal withdrawal) {
    indexCache.invalidate(withdrawal.value(), withdrawal.time());
    searches.forEach(search -> search.invalidate(withdrawal.value(), withdrawal.time()));
    Withdrawal known = invalidationCache.get(withdrawal.value());
    if (known == null || known.time() < withdrawal.time()) {
      invalidationCache.put(withdrawal.value(), withdrawal);
    }
  }

  private Duration jitter() {
    return node.random().upTo(settings.jitter());
  }

  private long now() {
    return node.now().toNanos();
  }

  private static long nanos(Optional<Duration> timeout) {
    return timeout.orElse(Duration.ZERO).toNanos();
  }
}
