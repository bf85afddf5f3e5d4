package org.hearsay.experiments.plan;

/**
 * A mean and its confidence interval. What too few runs leave open is NaN.
 *
 * @param n the replications under which the value was defined
 * @param exact the value does not depend on a seed
 */
public record Estimate(double mean, double low, double high, int n, boolean exact) {
  public boolean defined() {
    return !Double.isNaN(mean);
  }

  public double halfWidth() {
    return (high - low) / 2;
  }
}
