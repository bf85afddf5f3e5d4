package org.hearsay.protocols.pdi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hearsay.protocols.common.Replacement;

class IndexCacheTest {
  private static final long TIMEOUT = 50;

  private record Pair(int key, long value) {}

  /** The cache against a plain list in LRU order. */
  @Property(seed = "1", tries = 200)
  void keepsItsSizeItsTimeoutsAndTheLatestSupplyTime(
      @ForAll long seed, @ForAll @IntRange(max = 12) int capacity, @ForAll boolean bySlot) {
    var random = new Random(seed);
    var cache = new IndexCache(capacity, bySlot ? new SlotLru() : Replacement.lru());
    List<Pair> lru = new ArrayList<>();
    Map<Long, Long> supplied = new HashMap<>();
    for (long time = 100; time < 700; time += random.nextInt(5)) {
      long now = time;
      cache.expire(now);
      lru.removeIf(pair -> supplied.get(pair.value()) + TIMEOUT < now);
      var pair = new Pair(random.nextInt(4), random.nextInt(6));
      long when = now - random.nextInt(40);
      if (random.nextInt(10) == 0) {
        cache.invalidate(pair.value(), when);
        lru.removeIf(held -> held.value() == pair.value() && supplied.get(held.value()) <= when);
      } else {
        cache.store(pair.key(), new Match(pair.value(), 1, when, TIMEOUT));
        boolean known = lru.stream().anyMatch(held -> held.value() == pair.value());
        supplied.put(pair.value(), known ? Math.max(when, supplied.get(pair.value())) : when);
        lru.remove(pair);
        lru.add(pair);
        if (lru.size() > capacity) {
          lru.remove(0);
        }
      }
      assertThat(cache.size()).isEqualTo(lru.size()).isLessThanOrEqualTo(capacity);
      for (Pair held : lru) {
        assertThat(cache.contains(held.key(), held.value())).isTrue();
      }
      int key = random.nextInt(4);
      List<Match> found = cache.find(List.of(key), false);
      assertThat(found).hasSize((int) lru.stream().filter(held -> held.key() == key).count());
      for (Match match : found) {
        assertThat(match.supplied()).isEqualTo(supplied.get(match.valueId()));
        assertThat(now - match.supplied()).isLessThanOrEqualTo(TIMEOUT);
        lru.remove(new Pair(key, match.valueId()));
        lru.add(new Pair(key, match.valueId()));
      }
    }
  }
}
