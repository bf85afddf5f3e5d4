package org.hearsay.experiments.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hearsay.experiments.plan.Claim;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.Statistics;
import org.hearsay.experiments.store.RunStore;

/** A plan, with the outcome of each claim that it has run, by the claim's name. */
record JudgedPlan(Plan plan, Map<String, JudgedClaim.Outcome> outcomes) {
  static JudgedPlan of(Plan plan, RunStore store) {
    var statistics = new Statistics(store, plan.confidence());
    Map<String, JudgedClaim.Outcome> outcomes = new LinkedHashMap<>();
    for (Claim claim : plan.claims()) {
      if (!claim.checks().isEmpty()) {
        outcomes.put(claim.name(), JudgedClaim.Outcome.of(plan, claim, statistics));
      }
    }
    return new JudgedPlan(plan, outcomes);
  }

  Optional<JudgedClaim.Outcome> outcome(String claim) {
    return Optional.ofNullable(outcomes.get(claim));
  }
}
