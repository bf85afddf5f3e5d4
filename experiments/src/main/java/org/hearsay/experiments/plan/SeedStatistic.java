package org.hearsay.experiments.plan;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Set;
import java.util.stream.Stream;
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

  /** A value that is read from one scenario's runs. */
  sealed interface Reading extends SeedStatistic {
    ReplicationSet runs();

    String name();

    double of(StoredRun run);

    /** The names that a run offers to this kind of reading. */
    Set<String> namesIn(StoredRun run);

    default boolean isIn(StoredRun run) {
      return StoredRun.isCount(name()) || namesIn(run).contains(name());
    }

    @Override
    default double in(RunStore store, int replication) {
      return store.find(runs().result(replication)).map(this::of).orElse(Double.NaN);
    }

    @Override
    default Stream<Reading> readings() {
      return Stream.of(this);
    }
  }

  /** A metric, a counter or a network figure. */
  record Metric(ReplicationSet runs, String name) implements Reading {
    @Override
    public double of(StoredRun run) {
      return run.value(name);
    }

    @Override
    public Set<String> namesIn(StoredRun run) {
      return run.values().keySet();
    }
  }

  /** The mean of a curve between two places. */
  record CurveMean(ReplicationSet runs, String name, double from, double to) implements Reading {
    @Override
    public double of(StoredRun run) {
      return run.curve(name).subMap(from, true, to, true).values().stream()
          .mapToDouble(Double::doubleValue)
          .average()
          .orElse(Double.NaN);
    }

    @Override
    public Set<String> namesIn(StoredRun run) {
      return run.curves().keySet();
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
    @Override
    public double in(RunStore store, int replication) {
      double a = value.in(store, replication);
      double b = baseline.in(store, replication);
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
  }
}
