package org.hearsay.protocols.common;

import java.util.function.ToDoubleFunction;
import org.hearsay.api.RandomStream;

/** Chooses what a full cache gives up. Each cache needs its own. */
public interface Replacement {
  void added(long key);

  /** The entry was read or written again. */
  void used(long key);

  /** The entry has left the cache, as the victim or otherwise. */
  void removed(long key);

  /** One of the keys that the cache holds. Asked before a new one is added. */
  long victim();

  /** Gives up the entry that was used longest ago. */
  static Replacement lru() {
    return new QueueReplacement(true);
  }

  /** Gives up the entry that came first. */
  static Replacement fifo() {
    return new QueueReplacement(false);
  }

  /**
   * Gives up the entry with the fewest uses since it came, and of those the one used longest ago.
   */
  static Replacement lfu() {
    return lowest(usage -> (double) usage.uses());
  }

  /** Gives up any entry, each as likely as the others. */
  static Replacement random(RandomStream random) {
    return new RandomVictim(random);
  }

  /**
   * Gives up the entry of the least worth, and of those the one used longest ago. It asks for the
   * worth of every entry each time.
   */
  static Replacement lowest(ToDoubleFunction<Usage> worth) {
    return new LowestWorth(worth);
  }

  /**
   * What a cache has seen of one entry. Time is counted in the cache's additions and uses.
   *
   * @param uses since it came, which counts as one
   * @param age the time since it came
   * @param idle the time since it was last used
   */
  record Usage(long key, long uses, long age, long idle) {}
}
