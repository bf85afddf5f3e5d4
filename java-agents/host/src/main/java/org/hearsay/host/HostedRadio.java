package org.hearsay.host;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import org.hearsay.api.Priority;
import org.hearsay.api.Radio;

/** One node's radio as one agent sees it. */
final class HostedRadio implements Radio {
  private static final int MOST_DBM = 100;
  private static final double MOST_BITS_PER_SECOND = 1e18;

  private final Stage stage;
  private final HostedLink<?> link;
  private final SharedDevice device;
  private final int slot;
  private Tuning tuning = Tuning.NONE;

  HostedRadio(Stage stage, HostedLink<?> link, SharedDevice device, int slot) {
    this.stage = stage;
    this.link = link;
    this.device = device;
    this.slot = slot;
  }

  Tuning tuning() {
    return tuning;
  }

  @Override
  public double txPower() {
    return Double.isNaN(tuning.dBm()) ? untuned().dBm() : tuning.dBm();
  }

  @Override
  public double rate() {
    return tuning.bitsPerSecond() == 0 ? untuned().bitsPerSecond() : tuning.bitsPerSecond();
  }

  private Tuning untuned() {
    Tuning untuned = stage.untuned.get(List.of(slot, device.network));
    if (untuned == null) {
      throw new IllegalStateException(
          "txPower() and rate() need an agent that has started, and an ns-3 program with a current copy of ns3-module");
    }
    return untuned;
  }

  @Override
  public void setTxPower(double dBm) {
    if (!(Math.abs(dBm) <= MOST_DBM)) {
      throw new IllegalArgumentException("a power must be from -100 to 100 dBm, not " + dBm);
    }
    tune(new Tuning(dBm, tuning.bitsPerSecond(), tuning.priority()));
  }

  @Override
  public void setRate(double bitsPerSecond) {
    if (!(bitsPerSecond >= 1 && bitsPerSecond <= MOST_BITS_PER_SECOND)) {
      throw new IllegalArgumentException(
          "a rate must be from 1 to 1e18 bit/s, not " + bitsPerSecond);
    }
    tune(new Tuning(tuning.dBm(), bitsPerSecond, tuning.priority()));
  }

  @Override
  public void setPriority(Priority priority) {
    tune(new Tuning(tuning.dBm(), tuning.bitsPerSecond(), requireNonNull(priority)));
  }

  private void tune(Tuning wanted) {
    if (!wanted.equals(tuning)) {
      stage.simulator.tune(link.actionTime(Duration.ZERO), link.port, wanted);
      tuning = wanted;
    }
  }

  @Override
  public Duration busyTime() {
    return Duration.ofNanos(device.reading().busyAt(stage.agenda.now()));
  }

  @Override
  public double energyUsed() {
    return device.reading().joulesAt(stage.agenda.now());
  }
}
