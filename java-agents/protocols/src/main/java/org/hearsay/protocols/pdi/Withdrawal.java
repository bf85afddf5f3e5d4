package org.hearsay.protocols.pdi;

/**
 * The news that an origin no longer supplies a value.
 *
 * @param time when the origin withdrew it, in nanoseconds of this node's clock
 */
record Withdrawal(Value value, long time) {
  /** Whether it makes a copy stale, which it does unless the value was supplied again later. */
  boolean outdates(Match match) {
    return match.supplied() <= time;
  }
}
