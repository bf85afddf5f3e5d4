package org.hearsay.host;

import java.time.Duration;
import org.hearsay.api.Radio;

/** One node's radio as its agent sees it. */
final class HostedRadio implements Radio {
  private static final int MOST_DBM = 100;
  private static final double MOST_BITS_PER_SECOND = 1e18;

  private final Host<?> host;
  private final HostedNode<?> node;
  Tuning tuning = Tuning.NONE;
  Reading reading = Reading.steady(0, 0, 0);

  HostedRadio(Host<?> host, HostedNode<?> node) {
    this.host = host;
    this.node = node;
  }

  @Override
  public void setTxPower(double dBm) {
    if (!(Math.abs(dBm) <= MOST_DBM)) {
      throw new IllegalArgumentException("a power must be from -100 to 100 dBm, not " + dBm);
    }
    tune(new Tuning(dBm, tuning.bitsPerSecond()));
  }

  @Override
  public void setRate(double bitsPerSecond) {
    if (!(bitsPerSecond >= 1 && bitsPerSecond <= MOST_BITS_PER_SECOND)) {
      throw new IllegalArgumentException(
          "a rate must be from 1 to 1e18 bit/s, not " + bitsPerSecond);
    }
    tune(new Tuning(tuning.dBm(), bitsPerSecond));
  }

  private void tune(Tuning wanted) {
    if (!wanted.equals(tuning)) {
      host.network.tune(node.actionTime(Duration.ZERO), node.id(), wanted);
      tuning = wanted;
    }
  }

  @Override
  public Duration busyTime() {
    return Duration.ofNanos(reading.busyAt(host.agenda.now()));
  }

  @Override
  public double energyUsed() {
    return reading.joulesAt(host.agenda.now());
  }
}
