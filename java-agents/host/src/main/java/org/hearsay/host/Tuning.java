package org.hearsay.host;

import org.hearsay.api.Priority;

/**
 * What an agent has set on its radio.
 *
 * @param dBm NaN if it has not
 * @param bitsPerSecond 0 if it has not
 */
public record Tuning(double dBm, double bitsPerSecond, Priority priority) {
  public static final Tuning NONE = new Tuning(Double.NaN, 0);

  public Tuning(double dBm, double bitsPerSecond) {
    this(dBm, bitsPerSecond, Priority.BEST_EFFORT);
  }
}
