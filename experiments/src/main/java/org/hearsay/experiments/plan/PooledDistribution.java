package org.hearsay.experiments.plan;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hearsay.experiments.store.RunStore;

/** The samples of all replications of a point, taken together. */
public final class PooledDistribution {
  /** A CDF leaves out a value that adds less than this share to the last one shown. */
  private static final double FINEST_STEP = 0.002;

  private final Statistics statistics;
  private final ReplicationSet replications;
  private final List<Samples> runs;
  private final Samples pool;

  PooledDistribution(
      Statistics statistics, RunStore store, ReplicationSet replications, String name) {
    this.statistics = statistics;
    this.replications = replications;
    runs =
        replications.results().stream()
            .map(run -> Samples.of(store, run, name))
            .filter(samples -> samples.size() > 0)
            .toList();
    pool = Samples.pooled(runs);
  }

  /** A sample, which has no interval. */
  public Estimate quantile(double percent) {
    return plain(pool.quantile(percent));
  }

  /** For values that occurred, the share of the samples that do not exceed them. */
  public SortedMap<Double, Estimate> cdf() {
    SortedMap<Double, Estimate> shares = new TreeMap<>();
    double shown = Double.NEGATIVE_INFINITY;
    for (double value : pool.counts().keySet()) {
      double share = pool.upTo(value) / pool.size();
      if (share == 1 || share - shown >= FINEST_STEP) {
        // All runs have the same share at the two ends, so no spread could show there.
        boolean plain = share == 0 || share == 1 || replications.analytical();
        shares.put(value, plain ? plain(share) : withInterval(value, share));
        shown = share;
      }
    }
    return shares;
  }

  private Estimate plain(double value) {
    return replications.analytical()
        ? Estimate.exactly(value)
        : Estimate.withoutInterval(value, runs.size(), 0);
  }

  /**
   * The samples of one run are not independent, so the interval is that of a ratio of two sums over
   * the runs (the delta method).
   */
  private Estimate withInterval(double value, double share) {
    double meanSize = pool.size() / runs.size();
    double[] linearised =
        runs.stream()
            .mapToDouble(run -> share + (run.upTo(value) - share * run.size()) / meanSize)
            .toArray();
    Estimate around = statistics.of(linearised, replications.looks());
    Estimate estimate =
        new Estimate(
            share, around.low(), around.high(), around.n(), 0, false, around.chanceOfOther());
    // A seed with another share may also have more samples, so equal runs bound nothing here.
    return estimate.allEqual() ? estimate : estimate.within(Bounds.SHARE);
  }
}
