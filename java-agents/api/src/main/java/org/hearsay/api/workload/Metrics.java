package org.hearsay.api.workload;

import java.util.Arrays;

/** Collects a run's results. Names are in snake case and end in their unit, as in delay_s. */
public interface Metrics {
  /** NaN stands for a value that the run does not define, and is written as null. */
  void put(String name, double value);

  /** A ratio, which is undefined if the denominator is zero. */
  default void ratio(String name, double numerator, double denominator) {
    put(name, denominator == 0 ? Double.NaN : numerator / denominator);
  }

  /** Adds a point to a curve, such as a value over time. */
  void point(String series, double x, double y);

  /**
   * Says that a metric or curve lies between 0 and 1, so that a sweep keeps its intervals there. A
   * name that ends in {@code _rate} or {@code _share} says so by itself.
   */
  default void declareShare(String name) {}

  /**
   * Reports how samples are spread, such as the delays of all queries. A sweep reads its quantiles
   * as measures, such as {@code NAME.p95} and {@code NAME.p99.9}. Without samples they are
   * undefined. It adds two curves:
   *
   * <ul>
   *   <li>{@code NAME.quantiles}: x is a whole percentage from 0 to 100, and y is the smallest
   *       sample that so many percent do not exceed.
   *   <li>{@code NAME.cumulative}: x is a sample, and y is the number of samples that do not exceed
   *       it. It has the sample at every tenth of a percent, and at every hundredth above 99.9.
   * </ul>
   */
  default void distribution(String name, double... samples) {
    double[] sorted = samples.clone();
    Arrays.sort(sorted);
    if (!Arrays.stream(sorted).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "the distribution " + name + " has a sample that is not a finite number");
    }
    if (sorted.length == 0) {
      point(name + ".cumulative", Double.NaN, 0);
    }
    int counted = 0;
    for (long hundredths = 0; hundredths <= 10_000; hundredths += hundredths < 9_990 ? 10 : 1) {
      int rank = (int) Math.max(1, (hundredths * sorted.length + 9_999) / 10_000);
      double quantile = sorted.length == 0 ? Double.NaN : sorted[rank - 1];
      if (hundredths % 100 == 0) {
        point(name + ".quantiles", hundredths / 100.0, quantile);
      }
      if (counted < Math.min(rank, sorted.length)) {
        while (counted < sorted.length && sorted[counted] <= quantile) {
          counted++;
        }
        point(name + ".cumulative", quantile, counted);
      }
    }
  }
}
