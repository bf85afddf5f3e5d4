package org.hearsay.protocols.sevends.workload;

import java.util.Arrays;
import java.util.BitSet;
import org.hipparchus.distribution.continuous.TDistribution;

/** A confidence interval from one run, whose successive outcomes are not independent. */
final class BatchMeans {
  private BatchMeans() {}

  /**
   * Half the width of the 99% interval of the share of successes. It is NaN with too few trials,
   * and if all batches are equal, as they then have no spread to make an interval from.
   */
  static double halfWidth99(BitSet successes, int trials, int batches) {
    if (trials < batches) {
      return Double.NaN;
    }
    double[] means = new double[batches];
    for (int batch = 0; batch < batches; batch++) {
      int from = (int) ((long) trials * batch / batches);
      int to = (int) ((long) trials * (batch + 1) / batches);
      means[batch] = (double) successes.get(from, to).cardinality() / (to - from);
    }
    if (Arrays.stream(means).distinct().count() == 1) {
      return Double.NaN;
    }
    double mean = Arrays.stream(means).sum() / batches;
    double variance = Arrays.stream(means).map(m -> (m - mean) * (m - mean)).sum() / (batches - 1);
    return new TDistribution(batches - 1).inverseCumulativeProbability(0.995)
        * Math.sqrt(variance / batches);
  }
}
