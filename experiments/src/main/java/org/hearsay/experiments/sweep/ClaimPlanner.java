package org.hearsay.experiments.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.api.Inline;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.experiments.plan.Claim;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.Scale;
import org.hearsay.experiments.plan.SeedStatistic;
import org.hearsay.experiments.plan.Units;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Names;
import org.hearsay.settings.Written;
import org.jspecify.annotations.Nullable;

/** Plans the claims of a sweep file. */
final class ClaimPlanner {
  private static final List<String> HEAD =
      List.of("text", "paper", "note", "group", "like", "fit", "all", "only_at");

  private record Head(
      @Key String text,
      @Key Optional<String> paper,
      @Key Optional<String> note,
      @Key Optional<String> group,
      @Key Optional<String> like,
      @Key("false") boolean fit,
      @Key List<Written.Section> all,
      @Key Optional<Scale> onlyAt) {
    static Head of(String name, Written.Section claim) {
      return Binder.bind(Head.class, claim.only(HEAD), "claims." + name);
    }
  }

  record Limits(
      @Key List<Written> between,
      @Key Optional<Written> above,
      @Key Optional<Written> below,
      @Key Optional<Written> near,
      @Key Optional<Written> within) {
    Limits {
      if (!between.isEmpty() && between.size() != 2) {
        throw new SettingException("between", "needs two numbers, as in [0.7, 0.8]");
      }
      if (near.isPresent() != within.isPresent()) {
        throw new SettingException("near", "near and within go together");
      }
    }
  }

  record Check(
      @Key Optional<String> label,
      @Key Optional<Written> experiment,
      @Key(Replications.INHERIT) Written replications,
      @Key Optional<Written.Section> untilDecided,
      @Key Map<String, Written> at,
      @Inline Sweep.Measure measure,
      @Inline Limits limits,
      @Key Optional<Written> rising,
      @Key Optional<Written> falling,
      @Key Optional<Written> slack,
      @Key Optional<Written> largestOver,
      @Key Optional<Written> smallestOver,
      @Key Optional<Written> every,
      @Key("false") boolean definedOnly,
      @Key(positive = true) Optional<Double> negligible) {
    Check {
      boolean ordered = rising.isPresent() || falling.isPresent();
      long tests =
          Stream.of(
                  !limits.between().isEmpty(),
                  limits.above().isPresent() || limits.below().isPresent(),
                  limits.near().isPresent(),
                  rising.isPresent(),
                  falling.isPresent())
              .filter(given -> given)
              .count();
      if (tests != 1) {
        throw new SettingException(
            "between", "give exactly one of between, above or below, near, rising and falling");
      }
      if (untilDecided.isPresent() && Replications.of(replications).isPresent()) {
        throw new SettingException("until_decided", "give either this or replications");
      }
      boolean oneSided = ordered || limits.above().isPresent() != limits.below().isPresent();
      if (negligible.isPresent() && !oneSided) {
        throw new SettingException(
            "negligible", "applies to rising, falling, and above or below alone");
      }
      if (slack.isPresent() && !ordered) {
        throw new SettingException("slack", "applies to rising and falling only");
      }
      if (Stream.of(ordered, largestOver.isPresent(), smallestOver.isPresent())
              .filter(given -> given)
              .count()
          > 1) {
        throw new SettingException(
            "largest_over", "give at most one of largest_over, smallest_over, rising and falling");
      }
    }
  }

  private final Sweep sweep;
  private final Planner planner;
  private final Measures measures;

  ClaimPlanner(Sweep sweep, Planner planner, Measures measures) {
    this.sweep = sweep;
    this.planner = planner;
    this.measures = measures;
  }

  static boolean runsAt(Scale scale, String name, Written.Section claim) {
    return Head.of(name, claim).onlyAt().orElse(scale) == scale;
  }

  Claim plan(String name, Written.Section written) {
    Head head = Head.of(name, written);
    Written.Section shared = written.without(HEAD);
    List<List<Claim.Check>> checks = new ArrayList<>();
    for (Written.Section own :
        head.all().isEmpty() ? List.of(Written.Section.empty(written.origin())) : head.all()) {
      Check check = Binder.bind(Check.class, shared.overriddenBy(own), "claims." + name);
      ExperimentGrid grid = planner.grid(check.experiment(), written.origin());
      List<Replications> looks = looks(name, check, grid);
      for (Assignments each : points(check.every(), "every")) {
        Assignments at = Assignments.of(check.at()).then(each);
        String label = join(label(check, own), each.describe(sweep::label));
        Function<Replications, List<Claim.Check>> under =
            rule ->
                checks(
                    check,
                    label,
                    keys ->
                        new Claim.Candidate(
                            keys.describe(sweep::label),
                            measures.of(
                                check.measure(), measures.place(grid, at.then(keys), rule))));
        List<List<Claim.Check>> byLook = looks.stream().map(under).toList();
        IntStream.range(0, byLook.get(0).size())
            .forEach(step -> checks.add(byLook.stream().map(steps -> steps.get(step)).toList()));
      }
    }
    return new Claim(
        name,
        head.text(),
        head.paper().orElse(""),
        head.note().orElse(""),
        head.group().orElse(""),
        head.like().orElse(""),
        head.fit(),
        UntilDecided.settle(checks, measures::verdict));
  }

  /** The command line wins over the claim, and the claim over its experiment. */
  private List<Replications> looks(String name, Check check, ExperimentGrid grid) {
    Optional<UntilDecided> rule = check.untilDecided().or(grid::untilDecided).map(UntilDecided::of);
    return planner
        .givenReplications(Plan.CLAIM + name)
        .or(() -> Replications.of(check.replications()))
        .map(List::of)
        .or(() -> rule.map(UntilDecided::looks))
        .orElseGet(() -> List.of(grid.replications()));
  }

  /** Names the keys of {@code at} that set this check apart from the claim's others. */
  private String label(Check check, Written.Section own) {
    String place =
        own.get("at")
            .map(keys -> Assignments.of(keys.asSection("at").entries()).describe(sweep::label))
            .orElse("");
    return check.label().orElseGet(() -> join(measureLabel(check.measure()), place));
  }

  private static String join(String label, String detail) {
    return detail.isEmpty() ? label : label + ", " + detail;
  }

  private String measureLabel(Sweep.Measure measure) {
    String label =
        sweep.label(measure.measure().map(Written::inline).or(measure::curve).orElseThrow())
            + measure.per().map(per -> " per " + sweep.label(per.inline())).orElse("");
    if (measure.baseline().isEmpty()) {
      return label;
    }
    Map<String, Written> baseline = measure.baseline().get().entries();
    return "%s (%s against %s)"
        .formatted(
            label,
            Names.choice(measure.compare().orElse(SeedStatistic.Comparison.DIFFERENCE)),
            baseline.size() == 1 ? Assignments.of(baseline).describe(sweep::label) : "a baseline");
  }

  private static List<Claim.Check> checks(
      Check check, String label, Function<Assignments, Claim.Candidate> candidate) {
    Optional<Written> order = check.rising().or(check::falling);
    if (order.isEmpty()) {
      List<Assignments> points =
          points(check.largestOver().or(check::smallestOver), "largest_over");
      return List.of(
          new Claim.Check(
              label,
              points.stream().map(candidate).toList(),
              check.smallestOver().isPresent(),
              range(check.limits()),
              check.definedOnly(),
              check.negligible().orElse(0.0)));
    }
    boolean rising = check.rising().isPresent();
    String key = rising ? "rising" : "falling";
    List<Claim.Candidate> chain = points(order, key).stream().map(candidate).toList();
    if (chain.size() < 2) {
      throw new BadInput(order.get().origin(), key, "needs at least two points");
    }
    BigDecimal slack =
        check.slack().map(given -> Units.number(given, "slack")).orElse(BigDecimal.ZERO);
    boolean strict = check.slack().isEmpty();
    Claim.Range step =
        rising
            ? new Claim.Range(slack.negate().doubleValue(), null, strict)
            : new Claim.Range(null, slack.doubleValue(), strict);
    List<Claim.Check> steps = new ArrayList<>();
    for (int i = 1; i < chain.size(); i++) {
      Claim.Candidate from = chain.get(i - 1);
      Claim.Candidate to = chain.get(i);
      var change =
          new SeedStatistic.Compared(SeedStatistic.Comparison.DIFFERENCE, to.value(), from.value());
      steps.add(
          new Claim.Check(
              "%s, change from %s to %s"
                  .formatted(label, from.label(), lessCommonWords(to.label(), from.label())),
              List.of(new Claim.Candidate("", change)),
              false,
              step,
              check.definedOnly(),
              check.negligible().orElse(0.0)));
    }
    return steps;
  }

  /** "Range 230m" after "Range 115m" is just "230m". */
  private static String lessCommonWords(String label, String earlier) {
    int lastWord = label.lastIndexOf(' ') + 1;
    return earlier.lastIndexOf(' ') + 1 == lastWord
            && earlier.startsWith(label.substring(0, lastWord))
        ? label.substring(lastWord)
        : label;
  }

  private static Claim.Range range(Limits limits) {
    if (limits.near().isEmpty() && limits.between().isEmpty()) {
      return checked(
          new Claim.Range(limit(limits.above(), "above"), limit(limits.below(), "below"), true),
          limits.above().or(limits::below).orElseThrow());
    }
    if (limits.near().isEmpty()) {
      List<Double> ends =
          limits.between().stream().map(end -> Units.number(end, "between").doubleValue()).toList();
      return checked(new Claim.Range(ends.get(0), ends.get(1), false), limits.between().get(0));
    }
    BigDecimal near = Units.number(limits.near().get(), "near");
    BigDecimal within = Units.number(limits.within().orElseThrow(), "within");
    return checked(
        new Claim.Range(near.subtract(within).doubleValue(), near.add(within).doubleValue(), false),
        limits.near().get());
  }

  private static @Nullable Double limit(Optional<Written> written, String key) {
    return written.map(given -> Units.number(given, key).doubleValue()).orElse(null);
  }

  private static Claim.Range checked(Claim.Range range, Written written) {
    if (range.low() != null && range.liesBelow(range.low())) {
      throw new BadInput(
          written.origin(), "", "no value lies between " + range.low() + " and " + range.high());
    }
    return range;
  }

  /** A grid or a list. If none is given, it is the one point that changes no key. */
  private static List<Assignments> points(Optional<Written> written, String key) {
    if (written.isEmpty()) {
      return List.of(Assignments.NONE);
    }
    return written.get() instanceof Written.Section grid
        ? Assignments.grid(Assignments.flatten(grid.entries()))
        : Assignments.oneOrMany(written.get(), key).stream()
            .map(point -> Assignments.of(point.asSection(key).entries()))
            .toList();
  }
}
