package org.hearsay.api;

import java.time.Duration;

/**
 * What an agent can set and read on its own radio. It needs {@link Protocol#usesRadio}.
 *
 * <p>A broadcast or unicast keeps the power, rate and priority that were set when the agent sent
 * it, however long it waits. All else that the node sends, such as acknowledgements, TCP and what
 * it forwards, has the latest that any agent of the node has set.
 */
public interface Radio {
  /**
   * Sets the power of what is sent from now on. On {@code ideal} and under {@code disk} propagation
   * it changes signal and energy, but not the range.
   */
  void setTxPower(double dBm);

  /**
   * Sets the rate of what is sent from now on. On {@code wifi} the standard must have it, and
   * unicasts follow it only under {@code rate_control: constant}. Under {@code two-ray} propagation
   * a rate above the scenario's may fall short of the range, and the run then warns.
   */
  void setRate(double bitsPerSecond);

  /**
   * Sets the access category of what is sent from now on, which is {@code BEST_EFFORT} at first.
   * Each has its own queue, so a message may overtake one of a lower priority. It acts on {@code
   * wifi} with {@code radio.ocb} or from 802.11n on, and elsewhere the run warns.
   */
  default void setPriority(Priority priority) {
    throw new UnsupportedOperationException("this radio has no priorities");
  }

  /** The power in dBm that this agent sends with: what it has set, or else the scenario's. */
  default double txPower() {
    throw new UnsupportedOperationException("this radio does not show its power");
  }

  /**
   * The rate in bit/s that this agent sends with: what it has set, or else the scenario's. Under a
   * {@code rate_control} it is the rate of broadcasts.
   */
  default double rate() {
    throw new UnsupportedOperationException("this radio does not show its rate");
  }

  /**
   * For how long since the run began this radio has been sending, receiving or sensing a signal,
   * while it was present and awake. On {@code ideal} it senses every frame that is sent in range.
   */
  Duration busyTime();

  /** The joules that this radio has used since the run began, at the currents of {@code energy}. */
  double energyUsed();
}
