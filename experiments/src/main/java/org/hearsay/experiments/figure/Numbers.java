package org.hearsay.experiments.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.hearsay.experiments.plan.Estimate;

/** Numbers as text, the same in every locale. */
public final class Numbers {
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

  static String rounded(double value, int digits) {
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

  /** As in {@code 0.781 ± 0.012}: the mean has no more places than its interval. */
  public static String withInterval(Estimate estimate) {
    double half = estimate.halfWidth();
    if (!(half > 0)) {
      return brief(estimate.mean());
    }
    BigDecimal width = BigDecimal.valueOf(half).round(new MathContext(2));
    int places = Math.max(0, Math.min(width.scale(), 9));
    return BigDecimal.valueOf(estimate.mean())
            .setScale(places, RoundingMode.HALF_EVEN)
            .toPlainString()
        + " ± "
        + width.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }
}
