package org.hearsay.host;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.hearsay.api.Link;
import org.hearsay.api.workload.Metrics;

/** Tells one service's agents of their contacts on one network, and times those. */
final class ContactWatch {
  private final HostedWorld<?> world;
  private final Map<Integer, Link.ContactHandler> handlers = new HashMap<>();

  /** By pair, when its latest contact began or ended, if that was after the warm-up. */
  private final Map<Long, Long> lastChanges = new HashMap<>();

  private final DoubleList lengths = new DoubleArrayList();
  private final DoubleList gaps = new DoubleArrayList();
  private long contacts;

  ContactWatch(HostedWorld<?> world, Topology topology) {
    this.world = world;
    topology.listen(this::changed);
  }

  void add(int node, Link.ContactHandler handler) {
    handlers.put(node, handler);
  }

  /** The node has left for good, and its contacts have ended. */
  void forget(int node) {
    handlers.remove(node);
  }

  private void changed(int first, int second, boolean begins) {
    Link.ContactHandler ofFirst = handlers.get(first);
    Link.ContactHandler ofSecond = handlers.get(second);
    if (ofFirst == null || ofSecond == null) {
      return;
    }
    world.member(first).after(Duration.ZERO, () -> ofFirst.contact(second, begins));
    world.member(second).after(Duration.ZERO, () -> ofSecond.contact(first, begins));
    if (world.measuring()) {
      long now = world.stage.agenda.now();
      Long before = lastChanges.put(Topology.pair(first, second), now);
      contacts += begins ? 1 : 0;
      if (before != null) {
        (begins ? gaps : lengths).add((double) (now - before) / 1e9);
      }
    }
  }

  /** Over all the networks that a service watches. */
  static void report(Collection<ContactWatch> all, Metrics metrics) {
    if (!all.isEmpty()) {
      metrics.put("contacts", (double) all.stream().mapToLong(watch -> watch.contacts).sum());
      report("contact_time_s", all.stream().map(watch -> watch.lengths), metrics);
      report("inter_contact_time_s", all.stream().map(watch -> watch.gaps), metrics);
    }
  }

  private static void report(String name, Stream<DoubleList> lists, Metrics metrics) {
    double[] samples = lists.flatMapToDouble(DoubleList::doubleStream).toArray();
    metrics.ratio(name, Arrays.stream(samples).sum(), samples.length);
    metrics.distribution(name, samples);
  }
}
