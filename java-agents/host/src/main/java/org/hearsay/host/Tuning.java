package org.hearsay.host;

/**
 * What an agent has set on its radio.
 *
 * @param dBm NaN if it has not
 * @param bitsPerSecond 0 if it has not
 */
public record Tuning(double dBm, double bitsPerSecond) {
  public static final Tuning NONE = new Tuning(Double.NaN, 0);
}
