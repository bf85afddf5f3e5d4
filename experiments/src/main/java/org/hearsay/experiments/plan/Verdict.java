package org.hearsay.experiments.plan;

import com.fasterxml.jackson.annotation.JsonValue;
import org.hearsay.settings.Names;

/** What the data say of a claim. Of several checks the last in this order decides. */
public enum Verdict {
  HOLDS,
  /** All seeds gave one value, which does not rule out a rare seed with quite another. */
  EQUAL_SEEDS,
  TOO_FEW_RUNS,
  /** Some seeds leave the value open, and the others are no fair sample. */
  UNDEFINED_SEEDS,
  DIFFERS;

  /** Two runs can nearly agree by chance, and so give far too narrow an interval. */
  public static final int FEWEST_RUNS = 3;

  public static Verdict of(Estimate estimate, Claim.Check check) {
    Claim.Range accepted = check.accepted();
    if (estimate.undefined() > 0 && !check.definedOnly()) {
      return UNDEFINED_SEEDS;
    }
    if (!estimate.exact() && estimate.n() < FEWEST_RUNS) {
      return TOO_FEW_RUNS;
    }
    if (accepted.contains(estimate.low()) && accepted.contains(estimate.high())) {
      return HOLDS;
    }
    if (accepted.liesAbove(estimate.high() - check.negligible())
        || accepted.liesBelow(estimate.low() + check.negligible())) {
      return DIFFERS;
    }
    // An extreme has an open end if any of its candidates has equal seeds.
    return estimate.allEqual() || Double.isInfinite(estimate.margin()) ? EQUAL_SEEDS : TOO_FEW_RUNS;
  }

  public boolean needsMoreSeeds() {
    return this == TOO_FEW_RUNS || this == EQUAL_SEEDS;
  }

  @JsonValue
  public String text() {
    return Names.choice(this).replace('-', ' ');
  }
}
