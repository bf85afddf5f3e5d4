package org.hearsay.experiments.plan;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A planned claim. It has no checks if nothing was run for it.
 *
 * @param group its heading; empty for the main list
 * @param like the claim that it repeats with other keys, or empty
 * @param fit a reading or a value was chosen because it gives the paper's result
 */
public record Claim(
    String name,
    String text,
    String paper,
    String note,
    String group,
    String like,
    boolean fit,
    List<Check> checks) {
  /**
   * A value that must lie in a range.
   *
   * @param candidates one value, or several of which the largest or smallest counts
   * @param definedOnly it speaks only of the seeds under which the value is defined
   * @param negligible unless it holds, it differs once the value cannot lie this far inside the
   *     range
   */
  public record Check(
      String label,
      List<Candidate> candidates,
      boolean smallest,
      Range accepted,
      boolean definedOnly,
      double negligible) {
    public Stream<SeedStatistic> values() {
      return candidates.stream().map(Candidate::value);
    }
  }

  /** A value, and where it was taken. */
  public record Candidate(String label, SeedStatistic value) {}

  /** The values that make a check hold. A limit itself belongs to them unless {@code strict}. */
  public record Range(@Nullable Double low, @Nullable Double high, boolean strict) {
    public boolean liesAbove(double value) {
      return low != null && (strict ? value <= low : value < low);
    }

    public boolean liesBelow(double value) {
      return high != null && (strict ? value >= high : value > high);
    }

    public boolean contains(double value) {
      return !Double.isNaN(value) && !liesAbove(value) && !liesBelow(value);
    }
  }

  public Stream<SeedStatistic> values() {
    return checks.stream().flatMap(Check::values);
  }

  public Claim notRun() {
    return new Claim(name, text, paper, note, group, like, fit, List.of());
  }
}
