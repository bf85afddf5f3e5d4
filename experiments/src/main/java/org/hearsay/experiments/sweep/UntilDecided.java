package org.hearsay.experiments.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.experiments.plan.Verdict;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Written;

/**
 * Doubles the seeds of a claim's checks until the claim has a verdict, or they would exceed {@code
 * max}.
 *
 * <p>Look k gets 1 / (k (k + 1)) of the error rate. These shares sum to less than 1 however many
 * looks there are, so the budget can be raised later, and that changes no verdict already reached.
 */
record UntilDecided(
    @Key(value = "5", min = Verdict.FEWEST_RUNS, max = Sweep.MOST_RUNS) int min,
    @Key(value = "80", min = Verdict.FEWEST_RUNS, max = Sweep.MOST_RUNS) int max) {
  UntilDecided {
    if (min > max) {
      throw new SettingException("min", "must not exceed max");
    }
  }

  static UntilDecided of(Written.Section written) {
    return Binder.bind(UntilDecided.class, written, "until_decided");
  }

  List<Replications> looks() {
    List<Replications> looks = new ArrayList<>();
    for (int count = min, look = 1; count <= max; count *= 2, look++) {
      looks.add(new Replications.Look(count, look * (look + 1)));
    }
    return looks;
  }

  /**
   * Each check of a claim at its last look. All go on in step, so the order in which runs finish
   * does not matter.
   *
   * @param checks each at every look that it may get
   * @param verdict empty while one of a check's runs is missing
   */
  static <C> List<C> settle(List<List<C>> checks, Function<C, Optional<Verdict>> verdict) {
    List<C> latest = new ArrayList<>(checks.stream().map(looks -> looks.get(0)).toList());
    int most = checks.stream().mapToInt(List::size).max().orElseThrow();
    for (int look = 1; look < most; look++) {
      List<Verdict> verdicts = latest.stream().map(verdict).flatMap(Optional::stream).toList();
      if (verdicts.size() < latest.size() || verdicts.contains(Verdict.DIFFERS)) {
        break;
      }
      for (int i = 0; i < latest.size(); i++) {
        if (verdicts.get(i).needsMoreSeeds() && look < checks.get(i).size()) {
          latest.set(i, checks.get(i).get(look));
        }
      }
    }
    return latest;
  }
}
