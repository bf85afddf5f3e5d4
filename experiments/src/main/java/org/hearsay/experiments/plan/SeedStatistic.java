package org.hearsay.experiments.plan;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Quantiles.Quantile;
import org.hearsay.experiments.store.ResultId;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.experiments.store.StoredRun;

/** A number that each replication yields. It is NaN where a run is missing or leaves it open. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = SeedStatistic.Metric.class, name = "metric"),
  @JsonSubTypes.Type(value = SeedStatistic.CurveMean.class, name = "curve"),
  @JsonSubTypes.Type(value = SeedStatistic.Compared.class, name = "compared"),
  @JsonSubTypes.Type(value = SeedStatistic.Given.class, name = "given")
})
public sealed interface SeedStatistic {
  double in(RunStore store, int replication);

  /** All that it takes from runs. */
  Stream<Reading> readings();

  /** The values that it can take under any seed. */
  Bounds bounds(RunStore store);

  /** Whether all that it reads was counted from the start, and not from the end of the warm-up. */
  default boolean coversWarmup() {
    return readings().allMatch(reading -> StoredRun.coversWarmup(reading.name()));
  }

  /** The same, with the network's counts taken after the warm-up. */
  default SeedStatistic afterWarmup() {
    return this;
  }

  /** Whether it divides a count of the whole run by one after the warm-up, or the other way. */
  default boolean mixesWindows() {
    return false;
  }

  /** A value that is read from one scenario's runs. */
  sealed interface Reading extends SeedStatistic {
    ReplicationSet runs();

    String name();

    /** The names that a run offers to this kind of reading. */
    Set<String> namesIn(StoredRun run);

    default boolean isIn(StoredRun run) {
      return StoredRun.isCount(name()) || namesIn(run).contains(name());
    }

    @Override
    default Stream<Reading> readings() {
      return Stream.of(this);
    }

    @Override
    default Bounds bounds(RunStore store) {
      return runs().results().stream()
              .flatMap(id -> store.find(id).stream())
              .anyMatch(run -> run.isShare(name()) || run.isShare(Quantiles.subject(name())))
          ? Bounds.SHARE
          : Bounds.NONE;
    }
  }

  /** A metric, a counter or a network figure, or else the quantile that its name stands for. */
  record Metric(ReplicationSet runs, String name) implements Reading {
    @Override
    public SeedStatistic afterWarmup() {
      return new Metric(runs, StoredRun.afterWarmup(name));
    }

    @Override
    public double in(RunStore store, int replication) {
      ResultId id = runs.result(replication);
      return store
          .find(id)
          .map(
              run ->
                  quantileIn(run)
                      .map(quantile -> quantile.in(store, id))
                      .orElseGet(() -> run.value(name)))
          .orElse(Double.NaN);
    }

    private Optional<Quantile> quantileIn(StoredRun run) {
      return run.contents().values().containsKey(name)
          ? Optional.empty()
          : Quantile.named(name)
              .filter(quantile -> run.contents().curves().contains(quantile.curve()));
    }

    @Override
    public Set<String> namesIn(StoredRun run) {
      return quantileIn(run).isPresent() ? Set.of(name) : run.contents().values().keySet();
    }
  }

  /** The mean of a curve between two places. */
  record CurveMean(ReplicationSet runs, String name, double from, double to) implements Reading {
    @Override
    public double in(RunStore store, int replication) {
      return store.curveMean(runs.result(replication), name, from, to);
    }

    @Override
    public Set<String> namesIn(StoredRun run) {
      return run.contents().curves();
    }
  }

  /** How a value relates to its baseline. */
  enum Comparison {
    DIFFERENCE,
    RATIO,
    GAIN,
    REDUCTION
  }

  /** Two values under the same seed. */
  record Compared(Comparison comparison, SeedStatistic value, SeedStatistic baseline)
      implements SeedStatistic {
    /** Both sides then cover the same part of the run. */
    public static Compared ratio(SeedStatistic dividend, SeedStatistic divisor) {
      var ratio = new Compared(Comparison.RATIO, dividend, divisor);
      return ratio.coversWarmup() ? ratio : ratio.afterWarmup();
    }

    @Override
    public Compared afterWarmup() {
      return new Compared(comparison, value.afterWarmup(), baseline.afterWarmup());
    }

    @Override
    public boolean mixesWindows() {
      return (comparison == Comparison.RATIO && value.coversWarmup() != baseline.coversWarmup())
          || value.mixesWindows()
          || baseline.mixesWindows();
    }

    @Override
    public double in(RunStore store, int replication) {
      double own = value.in(store, replication);
      double b = baseline.in(store, replication);
      // Rounding errors around 0 would pass for a spread.
      double a = Statistics.equalButForRounding(own, b) ? b : own;
      double result =
          switch (comparison) {
            case DIFFERENCE -> a - b;
            case RATIO -> a / b;
            case GAIN -> a / b - 1;
            case REDUCTION -> 1 - a / b;
          };
      return Double.isFinite(result) ? result : Double.NaN;
    }

    @Override
    public Stream<Reading> readings() {
      return Stream.concat(value.readings(), baseline.readings());
    }

    /** A gain and a reduction have a meaning only for amounts, which are not negative. */
    @Override
    public Bounds bounds(RunStore store) {
      Bounds a = value.bounds(store);
      Bounds b = baseline.bounds(store);
      return switch (comparison) {
        case DIFFERENCE -> new Bounds(a.low() - b.high(), a.high() - b.low());
        case RATIO ->
            a.low() >= 0 && b.low() >= 0 ? new Bounds(0, Double.POSITIVE_INFINITY) : Bounds.NONE;
        case GAIN -> new Bounds(-1, Double.POSITIVE_INFINITY);
        case REDUCTION -> new Bounds(Double.NEGATIVE_INFINITY, 1);
      };
    }
  }

  /** Shares of one whole under the same seed. Plans store only the shares. */
  record SumOfShares(List<SeedStatistic> shares) implements SeedStatistic {
    @Override
    public double in(RunStore store, int replication) {
      double sum = shares.stream().mapToDouble(share -> share.in(store, replication)).sum();
      // Rounding must not take the sum out of its bounds.
      return Stack.isShare(sum) ? Math.max(0, Math.min(1, sum)) : sum;
    }

    @Override
    public Stream<Reading> readings() {
      return shares.stream().flatMap(SeedStatistic::readings);
    }

    @Override
    public Bounds bounds(RunStore store) {
      return Bounds.SHARE;
    }
  }

  /** A number that was published elsewhere. */
  record Given(double number) implements SeedStatistic {
    @Override
    public double in(RunStore store, int replication) {
      return number;
    }

    @Override
    public Stream<Reading> readings() {
      return Stream.empty();
    }

    @Override
    public Bounds bounds(RunStore store) {
      return new Bounds(number, number);
    }
  }
}
