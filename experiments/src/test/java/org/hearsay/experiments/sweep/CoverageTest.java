package org.hearsay.experiments.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hearsay.experiments.files.Yaml;
import org.hearsay.experiments.plan.Claim;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Statistics;
import org.hearsay.experiments.plan.Verdict;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.settings.Origin;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The intervals at which a rule for replications stops, over many simulated campaigns. */
class CoverageTest {
  private static final int CAMPAIGNS = 40_000;

  private static double coverage(String rule, double confidence, boolean countingLooks) {
    Replications replications = Replications.of(Yaml.value(rule, Origin.of("test"))).orElseThrow();
    var statistics = new Statistics(new RunStore(Path.of("unused"), warning -> {}), confidence);
    int looks = countingLooks ? replications.looks() : 1;
    var random = new Random(14);
    int covered = 0;
    for (int campaign = 0; campaign < CAMPAIGNS; campaign++) {
      double[] runs =
          DoubleStream.generate(random::nextGaussian).limit(replications.most()).toArray();
      int count =
          replications.count(
              (measure, first) -> Optional.of(statistics.of(Arrays.copyOf(runs, first), looks)));
      Estimate last = statistics.of(Arrays.copyOf(runs, count), looks);
      covered += last.low() <= 0 && 0 <= last.high() ? 1 : 0;
    }
    return (double) covered / CAMPAIGNS;
  }

  @ParameterizedTest
  @CsvSource({"5, 1, 0.99", "5, 0.7, 0.99", "2, 1.5, 0.99", "3, 0.8, 0.95"})
  void theyCoverTheTruthAsOftenAsTheySay(int min, double within, double confidence) {
    String rule = "{min: %s, max: 50, measure: y, within: %s}".formatted(min, within);
    assertThat(coverage(rule, confidence, true)).isGreaterThanOrEqualTo(confidence);
    assertThat(coverage(rule, confidence, false)).as("plain intervals").isLessThan(confidence);
  }

  @ParameterizedTest
  @CsvSource({"0.02", "0.1", "0.3"})
  void aRareEventIsNotRuledOutByTheSeedsThatMissIt(double chance) {
    var statistics = new Statistics(new RunStore(Path.of("unused"), warning -> {}), 0.99);
    var check = new Claim.Check("", List.of(), false, new Claim.Range(null, 0.01, true), false, 0);
    var random = new Random(24);
    for (int campaign = 0; campaign < 1000; campaign++) {
      double[] runs = random.doubles(80).map(draw -> draw < chance ? 1 : 0).toArray();
      Function<Replications, Verdict> verdict =
          look -> Verdict.of(statistics.of(Arrays.copyOf(runs, look.most()), look.looks()), check);
      Replications last =
          UntilDecided.settle(
                  List.of(new UntilDecided(5, 80).looks()), verdict.andThen(Optional::of))
              .get(0);
      assertThat(verdict.apply(last)).isNotEqualTo(Verdict.HOLDS);
    }
  }

  /** The truth is 0 and the claim "above 0", so either verdict is an interval that missed. */
  private static double wrongVerdicts(UntilDecided rule, boolean sharingTheErrorRate) {
    var statistics = new Statistics(new RunStore(Path.of("unused"), warning -> {}), 0.99);
    var check = new Claim.Check("", List.of(), false, new Claim.Range(0.0, null, true), false, 0);
    var random = new Random(18);
    int decided = 0;
    for (int campaign = 0; campaign < CAMPAIGNS; campaign++) {
      double[] runs = DoubleStream.generate(random::nextGaussian).limit(rule.max()).toArray();
      Function<Replications, Verdict> verdict =
          look ->
              Verdict.of(
                  statistics.of(
                      Arrays.copyOf(runs, look.most()), sharingTheErrorRate ? look.looks() : 1),
                  check);
      Replications last =
          UntilDecided.settle(List.of(rule.looks()), verdict.andThen(Optional::of)).get(0);
      decided += verdict.apply(last) == Verdict.TOO_FEW_RUNS ? 0 : 1;
    }
    return (double) decided / CAMPAIGNS;
  }

  @ParameterizedTest
  @CsvSource({"3, 24", "5, 160"})
  void aTruthOnTheLimitIsDecidedNoMoreOftenThanTheErrorRate(int min, int max) {
    assertThat(wrongVerdicts(new UntilDecided(min, max), true)).isLessThan(0.01);
    assertThat(wrongVerdicts(new UntilDecided(min, max), false))
        .as("plain intervals")
        .isGreaterThan(0.02);
  }
}
