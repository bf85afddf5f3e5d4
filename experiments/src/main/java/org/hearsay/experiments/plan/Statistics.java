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
 *
 * <p>Equal samples have no spread to make an interval from. They show only that other values are
 * not too likely: after the first, n - 1 seeds repeat a value of chance 1 - p with probability (1 -
 * p)^(n - 1), and p is ruled out where that is below the error rate.
 */
public final class Statistics {
  /** Values that differ by less than this share of their size differ only by rounding. */
  private static final double ROUNDING = 1e-12;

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
      return Estimate.exactly(value.in(store, 0));
    }
    double[] samples =
        new double[simulated.stream().mapToInt(ReplicationSet::count).min().orElseThrow()];
    int stored = 0;
    for (int i = 0; i < samples.length; i++) {
      samples[stored] = value.in(store, i);
      stored += Double.isFinite(samples[stored]) || isStored(simulated, i) ? 1 : 0;
    }
    Estimate estimate =
        of(
            Arrays.copyOf(samples, stored),
            simulated.stream().mapToInt(ReplicationSet::looks).max().orElseThrow(),
            value.bounds(store));
    // A point that is its own baseline compares alike under every seed.
    return value instanceof SeedStatistic.Compared pair && pair.value().equals(pair.baseline())
        ? new Estimate(
            estimate.mean(),
            estimate.mean(),
            estimate.mean(),
            estimate.n(),
            estimate.undefined(),
            true)
        : estimate;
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
    Bounds bounds = curve.bounds(store);
    SortedMap<Double, Estimate> estimates = new TreeMap<>();
    samples.forEach(
        (x, ys) ->
            estimates.put(
                x,
                curve.runs().analytical()
                    ? Estimate.exactly(ys.getDouble(0))
                    : of(ys.toDoubleArray(), curve.runs().looks(), bounds)));
    return estimates;
  }

  /** The distribution that this curve of quantiles belongs to. */
  public PooledDistribution pooled(SeedStatistic.CurveMean quantiles) {
    return new PooledDistribution(
        this, store, quantiles.runs(), Quantiles.subject(quantiles.name()));
  }

  /** A sample outside the bounds shows that they do not apply. */
  private Estimate of(double[] samples, int looks, Bounds bounds) {
    Estimate estimate = of(samples, looks);
    return Arrays.stream(samples).anyMatch(bounds::excludes) ? estimate : estimate.within(bounds);
  }

  public Estimate of(double[] samples, int looks) {
    double[] defined = Arrays.stream(samples).filter(Double::isFinite).toArray();
    int n = defined.length;
    int undefined = samples.length - n;
    if (n < 2) {
      return Estimate.withoutInterval(n == 0 ? Double.NaN : defined[0], n, undefined);
    }
    // From the first sample, so that equal samples give exactly their value.
    double mean = defined[0] + Arrays.stream(defined).map(x -> x - defined[0]).sum() / n;
    if (Arrays.stream(defined).allMatch(x -> equalButForRounding(x, defined[0]))) {
      double chanceOfOther = 1 - StrictMath.pow((1 - confidence) / looks, 1.0 / (n - 1));
      return new Estimate(
          mean, Bounds.NONE.low(), Bounds.NONE.high(), n, undefined, false, chanceOfOther);
    }
    double variance = Arrays.stream(defined).map(x -> (x - mean) * (x - mean)).sum() / (n - 1);
    double half =
        quantiles.computeIfAbsent(new Shape(n, looks), this::quantile) * Math.sqrt(variance / n);
    return new Estimate(mean, mean - half, mean + half, n, undefined, false);
  }

  static boolean equalButForRounding(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.min(Math.abs(a), Math.abs(b));
  }

  private double quantile(Shape shape) {
    double level = shape.looks() == 1 ? confidence : 1 - (1 - confidence) / shape.looks();
    return new TDistribution(shape.samples() - 1).inverseCumulativeProbability((1 + level) / 2);
  }
}
