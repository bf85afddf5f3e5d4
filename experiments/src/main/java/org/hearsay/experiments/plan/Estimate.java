package org.hearsay.experiments.plan;

/**
 * A mean and its confidence interval. What too few runs leave open is NaN, and an end that equal
 * runs leave open is infinite.
 *
 * @param n the replications under which the value was defined
 * @param undefined those that were run, but leave it open
 * @param exact the value does not depend on a seed
 * @param chanceOfOther if all runs gave one value, the most that the chance of a seed with another
 *     value can be; else 0
 */
public record Estimate(
    double mean,
    double low,
    double high,
    int n,
    int undefined,
    boolean exact,
    double chanceOfOther) {
  public Estimate(double mean, double low, double high, int n, int undefined, boolean exact) {
    this(mean, low, high, n, undefined, exact, 0);
  }

  public static Estimate exactly(double value) {
    return new Estimate(value, value, value, 0, 0, true);
  }

  static Estimate withoutInterval(double value, int n, int undefined) {
    return new Estimate(value, Double.NaN, Double.NaN, n, undefined, false);
  }

  public boolean defined() {
    return !Double.isNaN(mean);
  }

  /** Whether several runs all gave the same value. */
  public boolean allEqual() {
    return chanceOfOther > 0;
  }

  /** Whether it has an interval that comes from the differences between its runs. */
  public boolean hasSpread() {
    return !allEqual() && halfWidth() > 0;
  }

  /** In a unit that is so many base units. */
  public Estimate per(double factor) {
    return new Estimate(
        mean / factor, low / factor, high / factor, n, undefined, exact, chanceOfOther);
  }

  /** The interval of a measure that never leaves these bounds. */
  Estimate within(Bounds bounds) {
    // At worst, every seed that differs from equal runs lies on a bound.
    double from = allEqual() ? mean + chanceOfOther * (bounds.low() - mean) : low;
    double to = allEqual() ? mean + chanceOfOther * (bounds.high() - mean) : high;
    return new Estimate(
        mean,
        Math.max(from, bounds.low()),
        Math.min(to, bounds.high()),
        n,
        undefined,
        exact,
        chanceOfOther);
  }

  public double halfWidth() {
    return (high - low) / 2;
  }

  /** From the mean to the farther end of the interval. */
  public double margin() {
    return Math.max(mean - low, high - mean);
  }
}
