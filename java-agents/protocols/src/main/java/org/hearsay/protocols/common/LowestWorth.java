package org.hearsay.protocols.common;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.function.ToDoubleFunction;

/** Gives up the entry that a function values least. */
final class LowestWorth implements Replacement {
  private record Entry(long key, long uses, long added, long used) {}

  /** In the order of their last use. */
  private final Long2ObjectLinkedOpenHashMap<Entry> entries = new Long2ObjectLinkedOpenHashMap<>();

  private final ToDoubleFunction<Usage> worth;
  private long now;

  LowestWorth(ToDoubleFunction<Usage> worth) {
    this.worth = worth;
  }

  @Override
  public void added(long key) {
    now++;
    entries.put(key, new Entry(key, 1, now, now));
  }

  @Override
  public void used(long key) {
    Entry old = entries.get(key);
    entries.putAndMoveToLast(key, new Entry(key, old.uses() + 1, old.added(), ++now));
  }

  @Override
  public void removed(long key) {
    entries.remove(key);
  }

  @Override
  public long victim() {
    long victim = entries.firstLongKey();
    double least = Double.POSITIVE_INFINITY;
    for (Entry entry : entries.values()) {
      double value =
          worth.applyAsDouble(
              new Usage(entry.key(), entry.uses(), now - entry.added(), now - entry.used()));
      if (Double.isNaN(value)) {
        throw new IllegalStateException("the worth of the entry " + entry.key() + " is NaN");
      } else if (value < least) {
        least = value;
        victim = entry.key();
      }
    }
    return victim;
  }
}
