package org.hearsay.protocols.common;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import org.hearsay.api.RandomStream;

/** Gives up any entry. */
final class RandomVictim implements Replacement {
  private final LongList keys = new LongArrayList();
  private final Long2IntMap places = new Long2IntOpenHashMap();
  private final RandomStream random;

  RandomVictim(RandomStream random) {
    this.random = random;
  }

  @Override
  public void added(long key) {
    places.put(key, keys.size());
    keys.add(key);
  }

  @Override
  public void used(long key) {}

  @Override
  public void removed(long key) {
    int place = places.remove(key);
    long last = keys.removeLong(keys.size() - 1);
    if (last != key) {
      keys.set(place, last);
      places.put(last, place);
    }
  }

  @Override
  public long victim() {
    return keys.getLong(random.nextInt(keys.size()));
  }
}
