package org.hearsay.api;

/** What a numeric {@link Key} measures. Its value arrives in the unit that the constant names. */
public enum Unit {
  NONE,
  /** From 0 to 1; may be written as a percentage. */
  FRACTION,
  METRES,
  METRES_PER_SECOND,
  BYTES,
  BITS_PER_SECOND,
  WATTS,
  VOLTS,
  AMPERES,
  HERTZ,
  JOULES,
  DECIBELS
}
