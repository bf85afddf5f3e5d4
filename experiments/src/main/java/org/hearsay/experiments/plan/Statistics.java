package org.hearsay.experiments.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hearsay.experiments.store.ResultId;
import org.hearsay.experiments.store.RunStore;
import org.hipparchus.distribution.continuous.TDistribution;

/** Student-t intervals over the replications in a store. */
public final class Statistics {
  private final RunStore store;
  private final double confidence;
  private final Map<Integer, Double> quantiles = new HashMap<>();

  public Statistics(RunStore store, double confidence) {
    this.store = store;
    this.confidence = confidence;
  }

  /** Makes intervals of which this many hold at once with the same confidence (Bonferroni). */
  public Statistics simultaneous(int intervals) {
    return intervals == 1 ? this : new Statistics(store, 1 - (1 - confidence) / intervals);
  }

  /** Over the replications that all its readings have in common. */
  public Estimate of(SeedStatistic value) {
    OptionalInt replications =
        value
            .readings()
            .map(SeedStatistic.Reading::runs)
            .filter(runs -> !runs.analytical())
            .mapToInt(ReplicationSet::count)
            .min();
    if (replications.isEmpty()) {
      return exact(value.in(store, 0));
    }
    return of(
        IntStream.range(0, replications.getAsInt()).mapToDouble(i -> value.in(store, i)).toArray());
  }

  /** The whole curve, with the replications averaged at equal x. */
  public SortedMap<Double, Estimate> along(SeedStatistic.CurveMean curve) {
    SortedMap<Double, List<Double>> samples = new TreeMap<>();
    for (ResultId id : curve.runs().results()) {
      store
          .find(id)
          .ifPresent(
              run ->
                  run.curve(curve.name())
                      .forEach(
                          (x, y) ->
                              samples.computeIfAbsent(x, unused -> new ArrayList<>()).add(y)));
    }
    SortedMap<Double, Estimate> estimates = new TreeMap<>();
    samples.forEach(
        (x, ys) ->
            estimates.put(
                x,
                curve.runs().analytical()
                    ? exact(ys.get(0))
                    : of(ys.stream().mapToDouble(y -> y).toArray())));
    return estimates;
  }

  private static Estimate exact(double value) {
    return new Estimate(value, value, value, 0, true);
  }

  Estimate of(double[] samples) {
    double[] defined = Arrays.stream(samples).filter(Double::isFinite).toArray();
    int n = defined.length;
    if (n < 2) {
      return new Estimate(n == 0 ? Double.NaN : defined[0], Double.NaN, Double.NaN, n, false);
    }
    // From the first sample, so that equal samples give exactly their value and no width.
    double mean = defined[0] + Arrays.stream(defined).map(x -> x - defined[0]).sum() / n;
    double variance = Arrays.stream(defined).map(x -> (x - mean) * (x - mean)).sum() / (n - 1);
    double half = quantiles.computeIfAbsent(n, this::quantile) * Math.sqrt(variance / n);
    return new Estimate(mean, mean - half, mean + half, n, false);
  }

  private double quantile(int n) {
    return new TDistribution(n - 1).inverseCumulativeProbability((1 + confidence) / 2);
  }
}
