package org.hearsay.experiments.plan;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hearsay.experiments.store.ResultId;
import org.hearsay.experiments.store.RunStore;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Student-t intervals over the replications in a store.
 *
 * <p>A rule that stops at a narrow interval favours samples whose spread is small by chance. So the
 * error rate is shared out among all counts at which it could have stopped (Bonferroni).
 */
public final class Statistics {
  private record Shape(int samples, int looks) {}

  private final RunStore store;
  private final double confidence;
  private final Map<Shape, Double> quantiles = new HashMap<>();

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
    List<ReplicationSet> simulated =
        value
            .readings()
            .map(SeedStatistic.Reading::runs)
            .filter(runs -> !runs.analytical())
            .toList();
    if (simulated.isEmpty()) {
      return exact(value.in(store, 0));
    }
    double[] samples =
        new double[simulated.stream().mapToInt(ReplicationSet::count).min().orElseThrow()];
    int stored = 0;
    for (int i = 0; i < samples.length; i++) {
      samples[stored] = value.in(store, i);
      stored += Double.isFinite(samples[stored]) || isStored(simulated, i) ? 1 : 0;
    }
    return of(
        Arrays.copyOf(samples, stored),
        simulated.stream().mapToInt(ReplicationSet::looks).max().orElseThrow());
  }

  private boolean isStored(List<ReplicationSet> all, int replication) {
    return all.stream().allMatch(runs -> store.has(runs.result(replication)));
  }

  /** The whole curve, with the replications averaged at equal x. */
  public SortedMap<Double, Estimate> along(SeedStatistic.CurveMean curve) {
    SortedMap<Double, DoubleArrayList> samples = new TreeMap<>();
    for (ResultId id : curve.runs().results()) {
      store
          .curve(id, curve.name())
          .forEach(
              (x, y) ->
                  samples.computeIfAbsent(x, unused -> new DoubleArrayList()).add((double) y));
    }
    SortedMap<Double, Estimate> estimates = new TreeMap<>();
    samples.forEach(
        (x, ys) ->
            estimates.put(
                x,
                curve.runs().analytical()
                    ? exact(ys.getDouble(0))
                    : of(ys.toDoubleArray(), curve.runs().looks())));
    return estimates;
  }

  private static Estimate exact(double value) {
    return new Estimate(value, value, value, 0, 0, true);
  }

  public Estimate of(double[] samples, int looks) {
    double[] defined = Arrays.stream(samples).filter(Double::isFinite).toArray();
    int n = defined.length;
    if (n < 2) {
      return new Estimate(
          n == 0 ? Double.NaN : defined[0], Double.NaN, Double.NaN, n, samples.length - n, false);
    }
    // From the first sample, so that equal samples give exactly their value and no width.
    double mean = defined[0] + Arrays.stream(defined).map(x -> x - defined[0]).sum() / n;
    double variance = Arrays.stream(defined).map(x -> (x - mean) * (x - mean)).sum() / (n - 1);
    double half =
        quantiles.computeIfAbsent(new Shape(n, looks), this::quantile) * Math.sqrt(variance / n);
    return new Estimate(mean, mean - half, mean + half, n, samples.length - n, false);
  }

  private double quantile(Shape shape) {
    double level = shape.looks() == 1 ? confidence : 1 - (1 - confidence) / shape.looks();
    return new TDistribution(shape.samples() - 1).inverseCumulativeProbability((1 + level) / 2);
  }
}
