package org.hearsay.api;

/** A velocity, in metres a second along each axis. */
public record Velocity(double x, double y) {
  public double speed() {
    return Math.sqrt(x * x + y * y);
  }
}
