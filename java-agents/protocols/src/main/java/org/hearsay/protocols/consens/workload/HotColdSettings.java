package org.hearsay.protocols.consens.workload;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;

/** The keys of {@code workload} for ConSens. */
public record HotColdSettings(
    @Key(
            value = "100s",
            min = 0.001,
            max = 1e6,
            doc =
                "The mean time that a client waits after an answer before it makes its next query.")
        Duration queryInterval,
    @Key(
            value = "10s",
            min = 0.001,
            max = 1e7,
            doc = "The mean time between two updates in the whole database.")
        Duration updateInterval,
    @Key(value = "1000", min = 2, max = 1e7, doc = "How many items the server's database has.")
        int items,
    @Key(
            value = "5%",
            unit = Unit.FRACTION,
            doc =
                "The share of the items that are hot. These draw `hot_queries` of the queries and `hot_updates` of the updates.")
        double hotItems,
    @Key(
            value = "80%",
            unit = Unit.FRACTION,
            doc = "The share of the queries that ask for a hot item.")
        double hotQueries,
    @Key(
            value = "33%",
            unit = Unit.FRACTION,
            doc = "The share of the updates that change a hot item.")
        double hotUpdates,
    @Key(
            value = "off",
            min = 1,
            max = 5000,
            doc =
                "Each client starts with the cache and the consistency estimate that it would have after up to this many queries. `off` disables this, so that clients start empty.")
        Optional<Integer> warmStart,
    @Key(
            value = "off",
            min = 1,
            doc =
                "How often each client's estimate of its consistency is recorded, for a series over time. `off` disables these series.")
        Optional<Duration> sampleInterval,
    @Key(
            doc =
                "The changes of `target_consistency` during the run. At the time `at`, the clients of `group` take the new `target`.")
        List<TargetChange> targetChanges) {

  /** From a time on, a group of clients has another target. */
  public record TargetChange(
      @Key(doc = "The time of the change.") Duration at,
      @Key(value = "clients", doc = "The group whose clients change.") String group,
      @Key(unit = Unit.FRACTION, positive = true, doc = "The new target consistency.")
          double target) {}

  public HotColdSettings {
    long hot = Math.round(hotItems * items);
    if (hot == 0 || hot == items) {
      throw new SettingException(
          "hot_items",
          "makes %s of the %s items hot; at least one must be hot and one cold"
              .formatted(hot, items));
    }
  }

  int drawQuery(RandomStream random) {
    return draw(random, hotQueries);
  }

  int drawUpdate(RandomStream random) {
    return draw(random, hotUpdates);
  }

  private int draw(RandomStream random, double hotShare) {
    int hot = (int) Math.round(hotItems * items);
    return random.chance(hotShare) ? random.nextInt(hot) : hot + random.nextInt(items - hot);
  }
}
