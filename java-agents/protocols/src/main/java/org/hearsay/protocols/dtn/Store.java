package org.hearsay.protocols.dtn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hearsay.api.Node;
import org.jspecify.annotations.Nullable;

/** One node's buffer. Each bundle has the version at which it was last put on offer. */
final class Store {
  private record Held(Bundle bundle, int version) {}

  private final Node<?> node;
  private final long capacity;
  private final Function<List<Bundle>, Bundle> victim;

  /** In the order of their coming. */
  private final Map<Integer, Held> held = new LinkedHashMap<>();

  private long bytes;
  private long nextExpiry = Long.MAX_VALUE;
  private int version;

  Store(Node<?> node, long capacity, Function<List<Bundle>, Bundle> victim) {
    this.node = node;
    this.capacity = capacity;
    this.victim = victim;
  }

  /** It changes nothing, so that a replay may ask. */
  boolean isEmpty() {
    return held.values().stream().allMatch(entry -> entry.bundle().end() <= node.now().toNanos());
  }

  int version() {
    return version;
  }

  @Nullable Bundle get(int id) {
    expire();
    Held entry = held.get(id);
    return entry == null ? null : entry.bundle();
  }

  List<Bundle> all() {
    expire();
    return held.values().stream().map(Held::bundle).toList();
  }

  /** Those put on offer after {@code since}, up to and including {@code upTo}. */
  List<Bundle> offeredBetween(int since, int upTo) {
    expire();
    return held.values().stream()
        .filter(entry -> entry.version() > since && entry.version() <= upTo)
        .map(Held::bundle)
        .toList();
  }

  /**
   * The latest version up to which at most {@code count} bundles were put on offer after {@code
   * since}.
   */
  int pageEnd(int since, int count) {
    return held.values().stream()
            .mapToInt(Held::version)
            .filter(own -> own > since)
            .sorted()
            .skip(count)
            .findFirst()
            .orElse(version + 1)
        - 1;
  }

  void add(Bundle bundle) {
    expire();
    held.put(bundle.id(), new Held(bundle, ++version));
    bytes += bundle.size();
    nextExpiry = Math.min(nextExpiry, bundle.end());
    while (bytes > capacity) {
      Bundle dropped = bundle.size() > capacity ? bundle : victim.apply(all());
      if (!remove(dropped.id())) {
        throw new IllegalStateException("the victim " + dropped + " is not in the buffer");
      }
      node.count("bundles_dropped");
    }
  }

  /** Changes a bundle that is held, in its place. */
  void update(Bundle bundle) {
    held.computeIfPresent(bundle.id(), (id, entry) -> new Held(bundle, entry.version()));
  }

  boolean remove(int id) {
    Held entry = held.remove(id);
    bytes -= entry == null ? 0 : entry.bundle().size();
    return entry != null;
  }

  void offerAllAnew() {
    held.replaceAll((id, entry) -> new Held(entry.bundle(), ++version));
  }

  private void expire() {
    long now = node.now().toNanos();
    if (now < nextExpiry) {
      return;
    }
    nextExpiry = Long.MAX_VALUE;
    for (Held entry : List.copyOf(held.values())) {
      if (entry.bundle().end() <= now) {
        remove(entry.bundle().id());
        node.count("bundles_expired");
      } else {
        nextExpiry = Math.min(nextExpiry, entry.bundle().end());
      }
    }
  }
}
