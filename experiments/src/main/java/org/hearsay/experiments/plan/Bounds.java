package org.hearsay.experiments.plan;

/** The values that a measure can take. An end that is not known is infinite. */
public record Bounds(double low, double high) {
  static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final Bounds SHARE = new Bounds(0, 1);

  boolean excludes(double value) {
    return value < low || value > high;
  }
}
