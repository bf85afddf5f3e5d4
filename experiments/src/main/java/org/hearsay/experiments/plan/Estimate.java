package org.hearsay.experiments.plan;

/**
 * A mean and its confidence interval. What too few runs leave open is NaN.
 *
 * @param n the replications under which the value was defined
 * @param undefined those that were run, but leave it open
 * @param exact the value does not depend on a seed
 */
public record Estimate(double mean, double low, double high, int n, int undefined, boolean exact) {
  public boolean defined() {
    return !Double.isNaN(mean);
  }

  /** In a unit that is so many base units. */
  public Estimate per(double factor) {
    return new Estimate(mean / factor, low / factor, high / factor, n, undefined, exact);
  }

  public double halfWidth() {
    return (high - low) / 2;
  }
}
