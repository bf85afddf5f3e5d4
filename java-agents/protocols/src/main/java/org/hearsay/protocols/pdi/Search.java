package org.hearsay.protocols.pdi;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.List;
import java.util.function.Consumer;

/** One of a node's own queries, while its results come in. */
final class Search {
  private final List<Integer> keys;
  private final boolean any;

  /** With the bits of this search's keys. */
  private final Long2ObjectMap<Match> found = new Long2ObjectLinkedOpenHashMap<>();

  /** Hears of each value as it comes, whichever keys it matches. */
  private final Consumer<Value> onValue;

  Search(List<Integer> keys, boolean any, Consumer<Value> onValue) {
    this.onValue = onValue;
    this.keys = keys;
    this.any = any;
  }

  /** Takes what a response, to this query or another, says about this one's keys. */
  void offer(List<Integer> responseKeys, Match match) {
    int matched = 0;
    for (int i = 0; i < responseKeys.size(); i++) {
      int own = keys.indexOf(responseKeys.get(i));
      matched |= own >= 0 && (match.keys() >>> i & 1) == 1 ? 1 << own : 0;
    }
    if (matched != 0) {
      Match known = found.getOrDefault(match.value(), new Match(0, 0, Long.MIN_VALUE, 0));
      Match later = known.supplied() > match.supplied() ? known : match;
      found.put(
          match.value(),
          new Match(match.value(), known.keys() | matched, later.supplied(), later.timeout()));
      onValue.accept(Value.of(match.value()));
    }
  }

  /** Takes back a result, unless it was supplied anew after {@code withdrawn}. */
  void invalidate(long value, long withdrawn) {
    Match known = found.get(value);
    if (known != null && known.supplied() <= withdrawn) {
      found.remove(value);
    }
  }

  List<Value> results(long now) {
    return found.values().stream()
        .filter(match -> (any || match.keys() == Match.all(keys.size())) && match.expiry() >= now)
        .map(match -> Value.of(match.value()))
        .toList();
  }
}
