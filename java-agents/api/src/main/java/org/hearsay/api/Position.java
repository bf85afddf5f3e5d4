package org.hearsay.api;

/** A place, in metres. */
public record Position(double x, double y) {
  /** The length of the straight line to another place. It does not wrap round a torus. */
  public double distanceTo(Position other) {
    return StrictMath.hypot(x - other.x, y - other.y);
  }
}
