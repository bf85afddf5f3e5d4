package org.hearsay.protocols.pdi.workload;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hearsay.api.RandomStream;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.pdi.Lookup;
import org.hearsay.protocols.pdi.Value;

/** Knows what is really supplied, and judges each query's results when they are delivered. */
final class GroundTruth {
  /** The most popular key. A replay follows its first supplier's values. */
  private static final int WATCHED_KEY = 0;

  private final World world;
  private final Map<Value, List<Integer>> supplied = new HashMap<>();
  private final Map<Integer, Set<Value>> byKey = new HashMap<>();
  private final Map<Integer, Set<Value>> bySlot = new HashMap<>();
  private int watchedSlot = -1;
  private long queries;
  private long matching;
  private long freshHits;
  private long staleHits;
  private long departures;

  GroundTruth(World world) {
    this.world = world;
    world.participants().forEach(member -> member.agent(Lookup.class));
  }

  void supply(Member member, int serial, List<Integer> keys) {
    var value = new Value(member.id(), serial);
    supplied.put(value, keys);
    valuesOf(member).add(value);
    keys.forEach(key -> byKey.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(value));
    if (watchedSlot < 0 && keys.contains(WATCHED_KEY)) {
      watchedSlot = member.slot();
    }
    member.agent(Lookup.class).supply(serial, keys);
  }

  void withdraw(Member member, int serial) {
    var value = new Value(member.id(), serial);
    valuesOf(member).remove(value);
    forget(value);
    member.agent(Lookup.class).withdraw(serial);
  }

  /** The values that the node supplies, or that the node which it replaced did. */
  private Set<Value> valuesOf(Member member) {
    return bySlot.computeIfAbsent(member.slot(), unused -> new LinkedHashSet<>());
  }

  private void forget(Value value) {
    for (int key : requireNonNull(supplied.remove(value))) {
      requireNonNull(byKey.get(key)).remove(value);
    }
  }

  /** Silent departures as a Poisson process; at once a new node enters. */
  void churn(double departuresPerNode) {
    double expected = departuresPerNode * world.participants().size();
    if (expected == 0) {
      return;
    }
    RandomStream random = world.random("churn");
    var mean = Duration.ofNanos((long) (world.duration().toNanos() / expected));
    world.repeat(
        () -> random.exponential(mean),
        () -> {
          List<Member> present =
              world.participants().stream()
                  .filter(Member::isPresent)
                  .sorted(comparingInt(Member::id))
                  .toList();
          if (!present.isEmpty()) {
            world.replace(random.pick(present));
            departures++;
          }
        });
  }

  void search(Member member, List<Integer> keys, boolean any) {
    boolean measured = world.measuring();
    member
        .agent(Lookup.class)
        .search(
            keys,
            any,
            results -> {
              if (measured) {
                judge(keys, any, results);
              }
            });
  }

  private void judge(List<Integer> keys, boolean any, List<Value> results) {
    Set<Value> current = new LinkedHashSet<>(under(keys.get(0)));
    for (int key : keys.subList(1, keys.size())) {
      if (any) {
        current.addAll(under(key));
      } else {
        current.retainAll(under(key));
      }
    }
    current.removeIf(value -> !origin(value).isPresent());
    Set<Value> distinct = new LinkedHashSet<>(results);
    long fresh = distinct.stream().filter(current::contains).count();
    queries++;
    matching += current.size();
    freshHits += fresh;
    staleHits += distinct.size() - fresh;
  }

  private Set<Value> under(int key) {
    return byKey.getOrDefault(key, Set.of());
  }

  private Member origin(Value value) {
    return world.members().get(value.origin());
  }

  String state(Member member) {
    if (member.slot() == watchedSlot) {
      return "origin";
    }
    List<Value> copies =
        member.agent(Lookup.class).cached(WATCHED_KEY).stream()
            .filter(value -> origin(value).slot() == watchedSlot)
            .toList();
    if (copies.isEmpty()) {
      return "";
    }
    boolean fresh = copies.stream().allMatch(v -> supplied.containsKey(v) && origin(v).isPresent());
    return fresh ? "fresh copy" : "stale copy";
  }

  void report(Metrics metrics) {
    metrics.ratio("hit_rate", (double) freshHits, (double) matching);
    metrics.ratio("stale_hit_rate", (double) staleHits, (double) (staleHits + freshHits));
    metrics.put("stale_hits", (double) staleHits);
    metrics.put("fresh_hits", (double) freshHits);
    metrics.put("queries", (double) queries);
    metrics.put("departures", (double) departures);
  }

  /** A driver that leaves only the behaviour of one node to the workload. */
  Driver driver(Consumer<Member> onEnter) {
    return new Driver() {
      @Override
      public void enter(Member member) {
        valuesOf(member).forEach(GroundTruth.this::forget);
        valuesOf(member).clear();
        onEnter.accept(member);
      }

      @Override
      public void report(Metrics metrics) {
        GroundTruth.this.report(metrics);
      }

      @Override
      public String state(Member member) {
        return GroundTruth.this.state(member);
      }
    };
  }
}
