package org.hearsay.protocols.search.workload;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.time.Duration;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hearsay.api.Key;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.common.Zipf;
import org.hearsay.protocols.search.Finder;

/**
 * Nodes look for items that others hold. A query is a hit if its node learns in time of a present
 * node that has the item. Holders and queries depend on the seed alone.
 */
public final class ContentSearch implements Workload<ContentSearch.Settings> {
  public record Settings(
      @Key(
              value = "1000",
              doc = "How many different items the nodes can search for.",
              min = 1,
              max = 1e7)
          int items,
      @Key(
              value = "0.9",
              doc = "The exponent of the Zipf distribution from which a query's item is drawn.",
              max = 10)
          double zipf,
      @Key(
              value = "1",
              doc = "How many randomly chosen nodes hold each item from the start.",
              min = 1)
          int origins,
      @Key(
              value = "1KB",
              doc =
                  "The size of an item. It matters only to a protocol that also downloads what it finds, as `7ds` does.",
              unit = Unit.BYTES,
              max = 16e6)
          int itemSize,
      @Key(value = "60s", doc = "The mean time between two queries of one node.", positive = true)
          Duration queryInterval,
      @Key(
              value = "2s",
              doc = "A query counts as a hit only if it is answered within this time.",
              positive = true)
          Duration deadline) {}

  @Override
  public String name() {
    return "content-search";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public boolean handlesChurn() {
    return true;
  }

  @Override
  public Driver start(World world, Settings settings) {
    world.participants().forEach(member -> member.agent(Finder.class));
    if (settings.origins() >= world.participants().size()) {
      throw new SettingException(
          "workload.origins", "must be fewer than the nodes, or nobody has to search");
    }
    return new Run(world, settings);
  }

  private static final class Run implements Driver {
    private final World world;
    private final Settings settings;
    private final Zipf popularity;
    private final Map<Integer, BitSet> itemsBySlot = new LinkedHashMap<>();
    private final DoubleList delays = new DoubleArrayList();
    private long queries;

    Run(World world, Settings settings) {
      this.world = world;
      this.settings = settings;
      popularity = new Zipf(settings.items(), settings.zipf());
      world.participants().forEach(member -> itemsBySlot.put(member.slot(), new BitSet()));
      List<BitSet> itemsByOrigin = List.copyOf(itemsBySlot.values());
      RandomStream random = world.random("origins");
      for (int item = 0; item < settings.items(); item++) {
        for (int dealt = 0; dealt < settings.origins(); ) {
          BitSet own = random.pick(itemsByOrigin);
          dealt += own.get(item) ? 0 : 1;
          own.set(item);
        }
      }
    }

    @Override
    public void enter(Member member) {
      BitSet own = requireNonNull(itemsBySlot.get(member.slot()));
      own.stream().forEach(item -> member.agent(Finder.class).holdItem(item, settings.itemSize()));
      RandomStream times = member.random("times");
      RandomStream items = member.random("items");
      member.repeat(
          () -> times.exponential(settings.queryInterval()),
          () -> {
            int item = popularity.draw(items);
            if (!own.get(item)) {
              query(member, item);
            }
          });
    }

    private void query(Member member, int item) {
      Duration asked = world.now();
      Duration deadline = asked.plus(settings.deadline());
      boolean measured = world.measuring() && deadline.compareTo(world.duration()) < 0;
      queries += measured ? 1 : 0;
      var open = new AtomicBoolean(measured);
      member
          .agent(Finder.class)
          .findItem(
              item,
              holder -> {
                if (world.now().compareTo(deadline) <= 0
                    && world.members().get(holder).isPresent()
                    && open.getAndSet(false)) {
                  delays.add((double) world.now().minus(asked).toNanos() / 1e9);
                }
              });
    }

    @Override
    public void report(Metrics metrics) {
      metrics.ratio("hit_rate", delays.size(), (double) queries);
      metrics.ratio("delay_s", delays.doubleStream().sum(), delays.size());
      metrics.distribution("delay_s", delays.toDoubleArray());
      metrics.put("queries", (double) queries);
    }
  }
}
