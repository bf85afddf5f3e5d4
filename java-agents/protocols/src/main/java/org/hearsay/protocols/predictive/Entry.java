package org.hearsay.protocols.predictive;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.OptionalLong;

/** What a vehicle has heard in answer to one query: a validated value, or votes for values. */
final class Entry {
  final int query;
  private final Long2ObjectMap<IntSet> peersByValue = new Long2ObjectOpenHashMap<>();
  private OptionalLong validated = OptionalLong.empty();

  Entry(int query) {
    this.query = query;
  }

  OptionalLong validated() {
    return validated;
  }

  /** Takes an anchor's answer as valid, even in place of one that peers agreed on. */
  void trust(long value) {
    validated = OptionalLong.of(value);
    peersByValue.clear();
  }

  /** A peer counts once for a value, however often it sends it. */
  void vote(int peer, long value, int agreement) {
    if (validated.isEmpty()) {
      IntSet peers = peersByValue.computeIfAbsent(value, unused -> new IntOpenHashSet());
      peers.add(peer);
      if (peers.size() >= agreement) {
        trust(value);
      }
    }
  }
}
