package org.hearsay.experiments.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Estimate;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  public static final String EQUAL_MARK = "=";
  private static final int DIGITS = 4;

  private Numbers() {}

  /** Every digit, for files. An undefined value is empty. */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "";
  }

  /** A few digits, for readers. */
  public static String brief(double value) {
    return rounded(value, DIGITS);
  }

  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    BigDecimal number = BigDecimal.valueOf(value);
    int whole = number.precision() - number.scale();
    return number
        .round(new MathContext(Math.max(digits, whole)))
        .stripTrailingZeros()
        .toPlainString();
  }

  /**
   * As in {@code 0.781 ± 0.012}, or {@code 0.96 (0.88 to 1.00)} if the interval is not even. The
   * mean has no more places than its interval. Equal runs give {@code 11 (=)}.
   */
  public static String withInterval(Estimate estimate) {
    if (estimate.allEqual()) {
      return brief(estimate.mean()) + " (" + EQUAL_MARK + ")";
    }
    double half = estimate.halfWidth();
    if (!(half > 0)) {
      return brief(estimate.mean());
    }
    if (Double.isInfinite(half)) {
      return brief(estimate.mean()) + " (" + ends(estimate) + ")";
    }
    BigDecimal width = BigDecimal.valueOf(half).round(new MathContext(2));
    int places = Math.max(0, Math.min(width.scale(), 9));
    String mean = fixed(estimate.mean(), places);
    return estimate.margin() - half > half / 50
        ? "%s (%s to %s)"
            .formatted(mean, fixed(estimate.low(), places), fixed(estimate.high(), places))
        : mean + " ± " + fixed(width.doubleValue(), places);
  }

  /** A value that all runs gave, with what that rules out. */
  public static String ofEqualRuns(Estimate estimate) {
    return brief(estimate.mean())
        + " in every run; "
        + mayDiffer(estimate.chanceOfOther())
        + (Double.isFinite(estimate.margin()) ? ", so the mean is " + ends(estimate) : "");
  }

  /** Explains how equal runs show, if any of these values comes from such runs. */
  public static Optional<String> equalRunsNote(Stream<Estimate> values, String sign) {
    return values
        .filter(Estimate::allEqual)
        .map(Estimate::chanceOfOther)
        .max(Comparator.naturalOrder())
        .map(chance -> "Where all runs are equal (%s), %s.".formatted(sign, mayDiffer(chance)));
  }

  private static String mayDiffer(double chance) {
    BigDecimal percent =
        BigDecimal.valueOf(chance).movePointRight(2).round(new MathContext(2, RoundingMode.UP));
    return "up to " + percent.stripTrailingZeros().toPlainString() + "% of seeds may differ";
  }

  private static String ends(Estimate estimate) {
    if (Double.isFinite(estimate.low()) && Double.isFinite(estimate.high())) {
      return brief(estimate.low()) + " to " + brief(estimate.high());
    }
    return Double.isFinite(estimate.low())
        ? "at least " + brief(estimate.low())
        : "at most " + brief(estimate.high());
  }

  private static String fixed(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }
}
