package org.hearsay.protocols.caching;

import java.util.List;

/**
 * What cooperative caches say to each other. A {@code way} lists the nodes that a message has yet
 * to visit after its receiver, and a {@code trail} those that it has left, the latest first.
 */
public sealed interface CacheMessage {
  /** Asks the nodes around who has an item. */
  record Query(int number, int item, List<Integer> trail) implements CacheMessage {}

  /** The last node of the trail has the item, or as a proxy would fetch it. */
  record Offer(int item, boolean cached, List<Integer> trail, List<Integer> way)
      implements CacheMessage {}

  /** Asks one node for an item. */
  record Get(int item, List<Integer> trail, List<Integer> way) implements CacheMessage {}

  /** The item, whose content follows as padding. */
  record Data(Copy copy, boolean fromOrigin, List<Integer> way) implements CacheMessage {}

  /**
   * An item as a cache holds it.
   *
   * @param issued when it left the origin, in milliseconds since the run began
   */
  record Copy(int item, int version, int bytes, long issued) {}
}
