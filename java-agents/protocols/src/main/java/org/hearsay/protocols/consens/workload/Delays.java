package org.hearsay.protocols.consens.workload;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.time.Duration;
import org.hearsay.api.workload.Metrics;

/**
 * How long queries waited. One that is still open at the end counts with its wait so far, or until
 * its client left.
 *
 * <p>The mean is all waiting after the warm-up, divided by the queries asked after it. What the end
 * of the run cuts off is thus made up for by the queries that were open when the warm-up ended, and
 * a short run is not biased.
 */
final class Delays {
  private final Duration warmup;
  private final DoubleList delays = new DoubleArrayList();
  private double waited;

  Delays(Duration warmup) {
    this.warmup = warmup;
  }

  void add(Duration asked, Duration ended) {
    if (asked.compareTo(warmup) >= 0) {
      delays.add(seconds(ended.minus(asked)));
      waited += seconds(ended.minus(asked));
    } else {
      waited += Math.max(0, seconds(ended.minus(warmup)));
    }
  }

  void report(Metrics metrics) {
    metrics.ratio("query_delay_s", waited, delays.size());
    double[] sorted = delays.doubleStream().sorted().toArray();
    for (int percent : new int[] {50, 95, 99}) {
      int rank = (int) Math.ceil(sorted.length * (double) percent / 100);
      metrics.put("query_delay_p" + percent + "_s", rank == 0 ? Double.NaN : sorted[rank - 1]);
    }
    metrics.put("queries", delays.size());
  }

  static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }
}
