package org.hearsay.protocols.pdi;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.hearsay.protocols.common.Replacement;
import org.jspecify.annotations.Nullable;

/**
 * The (key, value) entries that a node has overheard, in bounded number.
 *
 * <p>A value has one supply time for all its entries, and they time out together. The replacement
 * knows an entry by its slot. Times are in nanoseconds.
 */
final class IndexCache {
  private static final class CachedValue {
    final long id;
    @Nullable Entry first;
    long supplied = Long.MIN_VALUE;
    long timeout;
    long checkAt = Long.MAX_VALUE;

    CachedValue(long id) {
      this.id = id;
    }

    long expiry() {
      return timeout == 0 ? Long.MAX_VALUE : supplied + timeout;
    }

    @Nullable Entry under(int key) {
      Entry entry = first;
      while (entry != null && entry.key != key) {
        entry = entry.sibling;
      }
      return entry;
    }

    void unlink(Entry gone) {
      if (first == gone) {
        first = gone.sibling;
      }
      for (Entry entry = first; entry != null; entry = entry.sibling) {
        if (entry.sibling == gone) {
          entry.sibling = gone.sibling;
        }
      }
    }
  }

  private static final class Entry {
    final int key;
    final CachedValue value;
    final int slot;
    int placeUnderKey;
    @Nullable Entry sibling;

    Entry(int key, CachedValue value, int slot) {
      this.key = key;
      this.value = value;
      this.slot = slot;
    }
  }

  private record ExpiryCheck(long time, long id) implements Comparable<ExpiryCheck> {
    @Override
    public int compareTo(ExpiryCheck other) {
      return time != other.time ? Long.compare(time, other.time) : Long.compare(id, other.id);
    }
  }

  private final int capacity;
  private final Replacement replacement;
  private final Long2ObjectMap<CachedValue> values = new Long2ObjectOpenHashMap<>();
  private final Int2ObjectMap<List<Entry>> byKey = new Int2ObjectOpenHashMap<>();
  private final List<@Nullable Entry> slots = new ArrayList<>();
  private final IntArrayList freeSlots = new IntArrayList();
  private final PriorityQueue<ExpiryCheck> checks = new PriorityQueue<>();
  private long nextCheck = Long.MAX_VALUE;

  IndexCache(int capacity, Replacement replacement) {
    this.capacity = capacity;
    this.replacement = replacement;
  }

  int size() {
    return slots.size() - freeSlots.size();
  }

  boolean contains(int key, long value) {
    CachedValue held = values.get(value);
    return held != null && held.under(key) != null;
  }

  /** Whether the value is cached under each of the query's keys that it matches. */
  boolean containsAll(List<Integer> keys, Match match) {
    for (int i = 0; i < keys.size(); i++) {
      if (match.hasKey(i) && !contains(keys.get(i), match.valueId())) {
        return false;
      }
    }
    return true;
  }

  /** Whether the value is cached with a supply time more than {@code margin} before this one. */
  boolean isOlderThan(Match match, long margin) {
    CachedValue held = values.get(match.valueId());
    return held != null && held.supplied < match.supplied() - margin;
  }

  /** Stores the value under each of the query's keys that it matches. */
  void storeAll(List<Integer> keys, Match match) {
    for (int i = 0; i < keys.size(); i++) {
      if (match.hasKey(i)) {
        store(keys.get(i), match);
      }
    }
  }

  /** Adds an entry or refreshes it. A value's supply time never goes back. */
  void store(int key, Match match) {
    CachedValue held = values.get(match.valueId());
    Entry entry = held == null ? null : held.under(key);
    if (entry != null) {
      replacement.used(entry.slot);
    } else if (capacity > 0) {
      entry = add(key, held == null ? new CachedValue(match.valueId()) : held);
    } else {
      return;
    }
    if (match.supplied() > entry.value.supplied) {
      entry.value.supplied = match.supplied();
      entry.value.timeout = match.timeout();
      planCheck(entry.value);
    }
  }

  private Entry add(int key, CachedValue value) {
    if (size() == capacity) {
      long victim = replacement.victim();
      Entry evicted = victim >= 0 && victim < slots.size() ? slots.get((int) victim) : null;
      if (evicted == null) {
        throw new IllegalStateException(
            "the replacement chose " + victim + ", which is not cached");
      }
      remove(evicted);
    }
    if (freeSlots.isEmpty()) {
      freeSlots.add(slots.size());
      slots.add(null);
    }
    var entry = new Entry(key, value, freeSlots.popInt());
    slots.set(entry.slot, entry);
    List<Entry> underKey = byKey.computeIfAbsent(key, unused -> new ArrayList<>(2));
    entry.placeUnderKey = underKey.size();
    underKey.add(entry);
    entry.sibling = value.first;
    value.first = entry;
    values.put(value.id, value);
    replacement.added(entry.slot);
    return entry;
  }

  private void remove(Entry entry) {
    List<Entry> underKey = byKey.get(entry.key);
    Entry last = underKey.remove(underKey.size() - 1);
    if (last != entry) {
      last.placeUnderKey = entry.placeUnderKey;
      underKey.set(last.placeUnderKey, last);
    } else if (underKey.isEmpty()) {
      byKey.remove(entry.key);
    }
    entry.value.unlink(entry);
    if (entry.value.first == null) {
      values.remove(entry.value.id);
    }
    slots.set(entry.slot, null);
    freeSlots.add(entry.slot);
    replacement.removed(entry.slot);
  }

  void invalidate(Withdrawal withdrawal) {
    invalidate(withdrawal.value().id(), withdrawal.time());
  }

  /** Drops all entries of a value, unless it was supplied anew after {@code withdrawn}. */
  void invalidate(long value, long withdrawn) {
    CachedValue held = values.get(value);
    while (held != null && held.supplied <= withdrawn && held.first != null) {
      remove(held.first);
    }
  }

  /** Queues a check for the value's timeout, unless an earlier one is queued and will renew it. */
  private void planCheck(CachedValue value) {
    if (value.expiry() < value.checkAt) {
      value.checkAt = value.expiry();
      checks.add(new ExpiryCheck(value.checkAt, value.id));
      nextCheck = Math.min(nextCheck, value.checkAt);
      if (checks.size() > 4L * capacity) {
        checks.removeIf(check -> heldFor(check) == null);
      }
    }
  }

  private @Nullable CachedValue heldFor(ExpiryCheck check) {
    CachedValue held = values.get(check.id());
    return held != null && held.checkAt == check.time() ? held : null;
  }

  /** Drops the values whose age exceeds their timeout. Call it before any other method. */
  void expire(long now) {
    if (nextCheck >= now) {
      return;
    }
    while (!checks.isEmpty() && checks.element().time() < now) {
      CachedValue held = heldFor(checks.remove());
      if (held != null && held.expiry() < now) {
        invalidate(held.id, Long.MAX_VALUE);
      } else if (held != null) {
        held.checkAt = Long.MAX_VALUE;
        planCheck(held);
      }
    }
    nextCheck = checks.isEmpty() ? Long.MAX_VALUE : checks.element().time();
  }

  /** The values that match a query. Their entries count as used. */
  List<Match> find(List<Integer> keys, boolean any) {
    List<Match> found = new ArrayList<>();
    for (int first = 0; first < (any ? keys.size() : 1); first++) {
      for (Entry entry : byKey.getOrDefault((int) keys.get(first), List.of())) {
        CachedValue value = entry.value;
        int matched = 0;
        for (int i = 0; i < keys.size(); i++) {
          matched |= value.under(keys.get(i)) == null ? 0 : 1 << i;
        }
        if (Match.answers(matched, keys.size(), any, first)) {
          use(value, keys);
          found.add(new Match(value.id, matched, value.supplied, value.timeout));
        }
      }
    }
    return found;
  }

  private void use(CachedValue value, List<Integer> keys) {
    for (int key : keys) {
      Entry entry = value.under(key);
      if (entry != null) {
        replacement.used(entry.slot);
      }
    }
  }

  /** The values under a key. This counts as no use, and needs no call of {@link #expire}. */
  List<Value> peek(int key, long now) {
    return byKey.getOrDefault(key, List.of()).stream()
        .filter(entry -> entry.value.expiry() >= now)
        .map(entry -> Value.of(entry.value.id))
        .toList();
  }
}
