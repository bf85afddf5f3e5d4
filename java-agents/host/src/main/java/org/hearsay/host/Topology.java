package org.hearsay.host;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hearsay.api.Timer;
import org.hearsay.api.workload.Graph;

/** Follows which present nodes of one network are in range of each other. */
final class Topology implements Graph {
  interface Listener {
    void changed(int first, int second, boolean linked);
  }

  private final Stage stage;
  private final int network;
  private final Reach reach;
  private final List<Listener> listeners = new ArrayList<>();

  /** The present nodes, once their places are known if those matter. */
  private final SortedMap<Integer, SharedNode> present = new TreeMap<>();

  private final Int2ObjectMap<IntSet> neighbours = new Int2ObjectOpenHashMap<>();
  private final LongSet linkedSlots = new LongOpenHashSet();

  /** By pair, the timer for when it next comes into range or leaves it. */
  private final Long2ObjectMap<Timer> crossings = new Long2ObjectOpenHashMap<>();

  Topology(Stage stage, int network) {
    this.stage = stage;
    this.network = network;
    reach = stage.experiment.networks().get(network).reach();
    if (reach instanceof Reach.Listed listed) {
      play(
          listed.changes().get().stream()
              .sorted(Comparator.comparingLong(Reach.Change::time))
              .iterator());
    } else {
      stage.feeds.add(Feed.POSITIONS);
    }
  }

  static long pair(int first, int second) {
    return ((long) Math.min(first, second) << 32) | Math.max(first, second);
  }

  void listen(Listener listener) {
    listeners.add(listener);
  }

  @Override
  public List<Integer> neighbours(int node) {
    return List.copyOf(neighboursOf(node));
  }

  /** In ascending order. */
  private IntSet neighboursOf(int node) {
    return neighbours.computeIfAbsent(node, unused -> new IntAVLTreeSet());
  }

  private void play(Iterator<Reach.Change> changes) {
    if (changes.hasNext()) {
      Reach.Change change = changes.next();
      at(
          change.time(),
          () -> {
            setLinked(change.first(), change.second(), change.linked());
            play(changes);
          });
    }
  }

  private Timer at(long time, Runnable action) {
    return stage.agenda.after(
        Duration.ofNanos(time - stage.agenda.now()), 0, Calls.WORKLOAD, action);
  }

  void setLinked(int firstSlot, int secondSlot, boolean linked) {
    long slots = pair(firstSlot, secondSlot);
    if (linked ? linkedSlots.add(slots) : linkedSlots.remove(slots)) {
      holdersOf(firstSlot).forEach(a -> holdersOf(secondSlot).forEach(b -> refresh(a, b)));
    }
  }

  private List<SharedNode> holdersOf(int slot) {
    return present.values().stream().filter(node -> node.slot == slot).toList();
  }

  /** A node has come, gone or changed its course. */
  void update(SharedNode node) {
    boolean takesPart =
        node.isPresent()
            && (node.isLocated() || reach instanceof Reach.Listed)
            && node.plan.networks().contains(network);
    if (takesPart) {
      present.put(node.id, node);
    } else if (present.remove(node.id) == null) {
      return;
    }
    for (SharedNode other : present.values()) {
      if (other.id != node.id) {
        refresh(node, other);
      }
    }
  }

  private void refresh(SharedNode a, SharedNode b) {
    long pair = pair(a.id, b.id);
    Timer outdated = crossings.remove(pair);
    if (outdated != null) {
      outdated.cancel();
    }
    boolean linked = a.isPresent() && b.isPresent() && isInRange(a, b);
    if (setNeighbour(a.id, b.id, linked)) {
      setNeighbour(b.id, a.id, linked);
      listeners.forEach(listener -> listener.changed(a.id, b.id, linked));
    }
  }

  /** Says whether that is a change. */
  private boolean setNeighbour(int node, int other, boolean linked) {
    return linked ? neighboursOf(node).add(other) : neighboursOf(node).remove(other);
  }

  /** It also sets the timer for when that changes. */
  private boolean isInRange(SharedNode a, SharedNode b) {
    if (!(reach instanceof Reach.Disk disk)) {
      return linkedSlots.contains(pair(a.slot, b.slot));
    }
    long now = stage.agenda.now();
    Encounter next =
        Encounter.next(requireNonNull(a.motion()), requireNonNull(b.motion()), disk, now);
    boolean inRange = next.begin() <= now;
    long crossing = inRange ? next.end() : next.begin();
    if (crossing < stage.end()) {
      crossings.put(pair(a.id, b.id), at(crossing, () -> refresh(a, b)));
    }
    return inRange;
  }
}
