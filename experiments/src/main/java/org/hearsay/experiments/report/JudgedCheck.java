package org.hearsay.experiments.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hearsay.experiments.figure.Numbers;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.plan.Claim;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Judgement;
import org.hearsay.experiments.plan.SeedStatistic;
import org.hearsay.experiments.plan.Statistics;
import org.hearsay.experiments.plan.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A check, with what came out.
 *
 * @param sides the two means that a comparison is of, or nothing
 */
record JudgedCheck(
    String label,
    Claim.Range accepted,
    double negligible,
    Estimate estimate,
    List<Double> sides,
    Verdict verdict) {
  static JudgedCheck of(Claim.Check check, Statistics statistics) {
    Judgement judgement = Judgement.of(check, statistics);
    Estimate estimate = judgement.estimate();
    Claim.Candidate chosen = judgement.extreme();
    String where =
        chosen.label().isEmpty()
            ? ""
            : (check.smallest() ? ", smallest" : ", largest")
                + (estimate.defined() ? " at " + chosen.label() : "");
    List<Double> sides =
        chosen.value() instanceof SeedStatistic.Compared pair && estimate.defined()
            ? Stream.of(pair.value(), pair.baseline())
                .map(side -> statistics.of(side).mean())
                .toList()
            : List.of();
    return new JudgedCheck(
        check.label() + where,
        check.accepted(),
        check.negligible(),
        estimate,
        sides,
        judgement.verdict());
  }

  boolean meanAccepted() {
    return accepted.contains(estimate.mean());
  }

  String ours() {
    if (!estimate.defined()) {
      return "no value";
    }
    return estimate.allEqual() ? Numbers.ofEqualRuns(estimate) : Numbers.withInterval(estimate);
  }

  String oursWithRuns() {
    return ours() + (estimate.exact() ? "" : " (n = " + runs() + ")");
  }

  /** As in "16", or "9 of 16" if the others leave the value open. */
  String runs() {
    return estimate.n()
        + (estimate.undefined() > 0 ? " of " + (estimate.n() + estimate.undefined()) : "");
  }

  /** As in "0.62 against 0.45". */
  String against() {
    return sides.stream().map(Numbers::brief).collect(joining(" against "));
  }

  String criterion() {
    return range()
        + (negligible > 0 ? "; less than " + Numbers.exact(negligible) + " is no effect" : "");
  }

  private String range() {
    Double low = accepted.low();
    Double high = accepted.high();
    if (low != null && high != null) {
      return Numbers.exact(low) + " to " + Numbers.exact(high);
    }
    return low != null
        ? (accepted.strict() ? "> " : "≥ ") + Numbers.exact(low)
        : (accepted.strict() ? "< " : "≤ ") + Numbers.exact(requireNonNull(high));
  }

  Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("label", label);
    json.put("mean", Json.number(estimate.mean()));
    json.put("ci_low", Json.number(estimate.low()));
    json.put("ci_high", Json.number(estimate.high()));
    json.put("n", estimate.n());
    if (estimate.undefined() > 0) {
      json.put("undefined", estimate.undefined());
    }
    json.put("exact", estimate.exact());
    if (estimate.allEqual()) {
      json.put("chance_of_other_value", estimate.chanceOfOther());
    }
    json.put("compared", sides.stream().map(Json::number).toList());
    json.put("accepted", accepted);
    if (negligible > 0) {
      json.put("negligible", negligible);
    }
    json.put("mean_accepted", meanAccepted());
    json.put("verdict", verdict);
    return json;
  }
}
