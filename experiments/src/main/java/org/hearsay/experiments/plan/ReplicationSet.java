package org.hearsay.experiments.plan;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.IntStream;
import org.hearsay.experiments.store.PredictionId;
import org.hearsay.experiments.store.ResultId;
import org.hearsay.experiments.store.RunId;

/**
 * The replications of one scenario.
 *
 * @param looks its intervals get one part in so many of the error rate, as a rule for replications
 *     could have stopped at other counts
 */
public record ReplicationSet(
    String scenario, @JsonProperty("radio") Source source, int firstSeed, int count, int looks) {
  public static ReplicationSet predicted(String scenario) {
    return new ReplicationSet(scenario, Source.MODEL, 0, 1, 1);
  }

  public boolean analytical() {
    return source == Source.MODEL;
  }

  /** Replications count from 0. The model gives the same for each. */
  public ResultId result(int replication) {
    return analytical() ? new PredictionId(scenario) : new RunId(scenario, firstSeed + replication);
  }

  public List<ResultId> results() {
    return IntStream.range(0, count).mapToObj(this::result).toList();
  }

  /** The model has none. */
  public List<RunId> simulations() {
    return IntStream.range(0, analytical() ? 0 : count)
        .mapToObj(replication -> new RunId(scenario, firstSeed + replication))
        .toList();
  }
}
