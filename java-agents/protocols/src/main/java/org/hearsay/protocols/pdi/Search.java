package org.hearsay.protocols.pdi;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.List;
import java.util.function.Consumer;

/** One of a node's own queries, while its results come in. */
final class Search {
  private final List<Integer> keys;
  private final boolean any;

  /** The results so far, by value. Their key bits refer to this search's keys. */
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
      matched |= own >= 0 && match.hasKey(i) ? 1 << own : 0;
    }
    if (matched != 0) {
      Match known = found.getOrDefault(match.valueId(), new Match(0, 0, Long.MIN_VALUE, 0));
      Match later = known.supplied() > match.supplied() ? known : match;
      found.put(
          match.valueId(),
          new Match(match.valueId(), known.keyBits() | matched, later.supplied(), later.timeout()));
      onValue.accept(match.value());
    }
  }

  /** Takes back a result, unless it was supplied again after the withdrawal. */
  void invalidate(Withdrawal withdrawal) {
    Match known = found.get(withdrawal.value().id());
    if (known != null && withdrawal.outdates(known)) {
      found.remove(known.valueId());
    }
  }

  List<Value> results(long now) {
    return found.values().stream()
        .filter(
            match -> (any || match.keyBits() == Match.all(keys.size())) && !match.hasTimedOut(now))
        .map(Match::value)
        .toList();
  }
}
