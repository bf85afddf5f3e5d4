package org.hearsay.protocols.pdi;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The values that a node supplies itself. */
final class LocalIndex {
  private record Supplied(int serial, Set<Integer> keys, long timeout) {}

  private final Int2ObjectMap<Supplied> bySerial = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<List<Supplied>> byKey = new Int2ObjectOpenHashMap<>();
  private final int origin;

  LocalIndex(int origin) {
    this.origin = origin;
  }

  void add(int serial, List<Integer> keys, Optional<Duration> timeout) {
    remove(serial);
    var value =
        new Supplied(serial, new LinkedHashSet<>(keys), timeout.orElse(Duration.ZERO).toNanos());
    bySerial.put(serial, value);
    for (int key : value.keys()) {
      byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }
  }

  /** Returns whether the value had any key, as only then can another node have cached it. */
  boolean remove(int serial) {
    Supplied removed = bySerial.remove(serial);
    if (removed == null) {
      return false;
    }
    for (int key : removed.keys()) {
      byKey.get(key).remove(removed);
    }
    return !removed.keys().isEmpty();
  }

  List<Match> find(List<Integer> keys, boolean any, long now) {
    List<Match> found = new ArrayList<>();
    for (int first = 0; first < (any ? keys.size() : 1); first++) {
      for (Supplied value : byKey.getOrDefault((int) keys.get(first), List.of())) {
        int matched = 0;
        for (int i = 0; i < keys.size(); i++) {
          matched |= value.keys().contains(keys.get(i)) ? 1 << i : 0;
        }
        if (Match.answers(matched, keys.size(), any, first)) {
          found.add(new Match(Value.id(origin, value.serial()), matched, now, value.timeout()));
        }
      }
    }
    return found;
  }
}
