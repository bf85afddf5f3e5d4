package org.hearsay.experiments.plan;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * What the stored runs say of a check.
 *
 * @param extreme the candidate whose mean counts
 */
public record Judgement(Estimate estimate, Claim.Candidate extreme, Verdict verdict) {
  public static Judgement of(Claim.Check check, Statistics statistics) {
    Statistics joint = statistics.simultaneous(check.candidates().size());
    List<Estimate> all =
        check.candidates().stream().map(candidate -> joint.of(candidate.value())).toList();
    DoubleBinaryOperator extreme = check.smallest() ? Math::min : Math::max;
    // NaN spreads, as it should: an extreme is unknown while any candidate is.
    double mean = all.stream().mapToDouble(Estimate::mean).reduce(extreme).orElseThrow();
    int chosen = all.stream().map(Estimate::mean).toList().indexOf(mean);
    var estimate =
        new Estimate(
            mean,
            all.stream().mapToDouble(Estimate::low).reduce(extreme).orElseThrow(),
            all.stream().mapToDouble(Estimate::high).reduce(extreme).orElseThrow(),
            all.stream().filter(one -> !one.exact()).mapToInt(Estimate::n).min().orElse(0),
            all.stream().mapToInt(Estimate::undefined).max().orElseThrow(),
            all.stream().allMatch(Estimate::exact),
            all.get(chosen).chanceOfOther());
    return new Judgement(estimate, check.candidates().get(chosen), Verdict.of(estimate, check));
  }
}
