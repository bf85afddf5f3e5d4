package org.hearsay.protocols.predictive.workload;

import java.time.Duration;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;

/** The keys of {@code workload} for predictive caching. */
public record StandingQueriesSettings(
    @Key(value = "50", min = 1, max = 100_000, doc = "How many different queries there are.")
        int queries,
    @Key(value = "5", min = 1, doc = "How many different queries each vehicle wants answered.")
        int queriesPerVehicle,
    @Key(value = "5", doc = "How many different answers each anchor knows and broadcasts.")
        int answersPerAnchor,
    @Key(
            value = "0",
            unit = Unit.FRACTION,
            doc = "The share of the vehicles that replace every answer they send with a wrong one.")
        double liars,
    @Key(
            value = "true",
            doc =
                "Whether all lying vehicles send the same wrong answer to a query. Otherwise each sends its own.")
        boolean collusion,
    @Key(
            value = "1min",
            min = 1,
            doc =
                "How often the vehicles' estimates of the queries' frequencies are compared with the actual frequencies.")
        Duration sampleInterval,
    @Key(
            value = "5min",
            doc =
                "How long after the warm-up the estimated and the actual frequency of every query are recorded.")
        Duration snapshot) {

  public StandingQueriesSettings {
    if (Math.max(queriesPerVehicle, answersPerAnchor) > queries) {
      throw new SettingException(
          queriesPerVehicle > queries ? "queries_per_vehicle" : "answers_per_anchor",
          "cannot be more than the " + queries + " queries that there are");
    }
  }
}
