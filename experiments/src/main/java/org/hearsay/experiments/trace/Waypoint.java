package org.hearsay.experiments.trace;

/** A place, at a time in nanoseconds. */
record Waypoint(long time, double x, double y) {
  /** Where a straight course from here to a later waypoint is at {@code when}. */
  Waypoint towards(Waypoint next, long when) {
    double done = (double) (when - time) / (double) (next.time - time);
    return new Waypoint(when, x + (next.x - x) * done, y + (next.y - y) * done);
  }

  Waypoint at(long when) {
    return new Waypoint(when, x, y);
  }

  boolean isKnown() {
    return !Double.isNaN(x + y);
  }

  boolean samePlace(Waypoint other) {
    return x == other.x && y == other.y;
  }
}
