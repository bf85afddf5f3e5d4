package org.hearsay.host;

/**
 * A radio's totals at time {@code since}, and how they grow until the next reading. The times ahead
 * only serve to work out the present.
 */
public record RadioReading(
    long since,
    long busy,
    long busyUntil,
    double joules,
    double watts,
    long wattsUntil,
    double wattsAfter) {
  public static RadioReading steady(long since, long busy, double joules) {
    return new RadioReading(since, busy, since, joules, 0, since, 0);
  }

  long busyAt(long time) {
    return busy + Math.max(0, Math.min(time, busyUntil) - since);
  }

  double joulesAt(long time) {
    long change = Math.max(since, Math.min(time, wattsUntil));
    return joules
        + (watts * (double) (change - since) + wattsAfter * (double) (time - change)) / 1e9;
  }
}
