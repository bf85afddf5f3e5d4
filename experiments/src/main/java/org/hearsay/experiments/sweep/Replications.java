package org.hearsay.experiments.sweep;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Units;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Written;

/** How many runs a point gets. */
interface Replications {
  /** What stands where none are given. */
  String INHERIT = "inherit";

  Replications DEFAULT = new Fixed(5);

  /**
   * Decides from the first runs alone, and so whatever order runs have finished in.
   *
   * @param estimate of a measure over so many replications; empty while one of them is missing
   */
  int count(BiFunction<Written, Integer, Optional<Estimate>> estimate);

  int most();

  /** Its intervals get one part in so many of the error rate. */
  int looks();

  static Optional<Replications> of(Written written) {
    if (written.inline().equals(INHERIT)) {
      return Optional.empty();
    }
    return Optional.of(
        written instanceof Written.Section rule
            ? Binder.bind(UntilNarrow.class, rule, "replications")
            : Binder.bind(Fixed.class, Written.Section.of("replications", written), ""));
  }

  record Fixed(@Key(min = 1, max = Sweep.MOST_RUNS) int replications) implements Replications {
    @Override
    public int count(BiFunction<Written, Integer, Optional<Estimate>> estimate) {
      return replications;
    }

    @Override
    public int most() {
      return replications;
    }

    @Override
    public int looks() {
      return 1;
    }
  }

  /** One of the counts at which a claim is judged. */
  record Look(int most, int looks) implements Replications {
    @Override
    public int count(BiFunction<Written, Integer, Optional<Estimate>> estimate) {
      return most;
    }
  }

  record UntilNarrow(
      @Key(value = "5", min = 2, max = Sweep.MOST_RUNS) int min,
      @Key(value = "50", min = 2, max = Sweep.MOST_RUNS) int max,
      @Key Written measure,
      @Key Written within)
      implements Replications {
    public UntilNarrow {
      if (min > max) {
        throw new SettingException("min", "must not exceed max");
      }
    }

    @Override
    public int count(BiFunction<Written, Integer, Optional<Estimate>> estimate) {
      double limit = Units.number(within, "replications.within").doubleValue();
      if (limit <= 0) {
        throw new BadInput(within.origin(), "replications.within", "must be more than 0");
      }
      boolean relative = within.inline().contains("%");
      int count = min;
      while (count < max
          && estimate
              .apply(measure, count)
              .filter(e -> !(e.margin() <= limit * (relative ? Math.abs(e.mean()) : 1)))
              .isPresent()) {
        count = next(count);
      }
      return count;
    }

    @Override
    public int most() {
      return max;
    }

    private int next(int count) {
      return Math.min(max, count + (count + 1) / 2);
    }

    @Override
    public int looks() {
      return 1 + (int) IntStream.iterate(min, count -> count < max, this::next).count();
    }
  }
}
