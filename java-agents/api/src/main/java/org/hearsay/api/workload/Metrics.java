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
   * Reports how samples are spread, such as the delays of all queries. It adds the curve {@code
   * NAME.quantiles}, whose x is a percentage from 0 to 100, and whose y is the smallest sample that
   * so many percent do not exceed. A sweep reads its points as measures, such as {@code NAME.p95}.
   * Without samples they are undefined.
   */
  default void distribution(String name, double... samples) {
    double[] sorted = samples.clone();
    Arrays.sort(sorted);
    if (!Arrays.stream(sorted).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "the distribution " + name + " has a sample that is not a finite number");
    }
    for (long percent = 0; percent <= 100; percent++) {
      int rank = (int) Math.max(1, (percent * sorted.length + 99) / 100);
      point(
          name + ".quantiles",
          (double) percent,
          sorted.length == 0 ? Double.NaN : sorted[rank - 1]);
    }
  }
}
