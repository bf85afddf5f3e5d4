package org.hearsay.experiments.plan;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hearsay.experiments.store.ResultId;
import org.hearsay.experiments.store.RunStore;

/**
 * The samples of a distribution, from one run or from several.
 *
 * @param counts for values that occurred, how many samples do not exceed them
 */
record Samples(NavigableMap<Double, Double> counts) {
  /** A run that has stored only its percentiles counts as a hundred samples. */
  static Samples of(RunStore store, ResultId run, String distribution) {
    NavigableMap<Double, Double> counts = store.curve(run, distribution + Quantiles.COUNTS);
    if (counts.isEmpty()) {
      store
          .curve(run, distribution + Quantiles.CURVE)
          .forEach((percent, value) -> counts.put(value, percent));
    }
    return new Samples(counts);
  }

  static Samples pooled(List<Samples> runs) {
    NavigableMap<Double, Double> counts = new TreeMap<>();
    for (Samples run : runs) {
      double below = 0;
      for (Map.Entry<Double, Double> step : run.counts().entrySet()) {
        counts.merge(step.getKey(), step.getValue() - below, Double::sum);
        below = step.getValue();
      }
    }
    double sum = 0;
    for (Map.Entry<Double, Double> step : counts.entrySet()) {
      sum += step.getValue();
      step.setValue(sum);
    }
    return new Samples(counts);
  }

  double size() {
    return upTo(Double.POSITIVE_INFINITY);
  }

  double upTo(double value) {
    Map.Entry<Double, Double> step = counts.floorEntry(value);
    return step == null ? 0 : step.getValue();
  }

  /** The smallest sample that so many percent do not exceed, or NaN if there is none. */
  double quantile(double percent) {
    // In whole hundredths of a percent, as 99.9 has no exact binary form.
    double rank = Math.rint(percent * 100) * size() / 10_000;
    return counts.entrySet().stream()
        .filter(step -> step.getValue() >= rank)
        .mapToDouble(Map.Entry::getKey)
        .findFirst()
        .orElse(Double.NaN);
  }
}
