package org.hearsay.protocols.sevends;

import java.time.Duration;
import org.hearsay.api.Node;

/** Switches a radio between ON and OFF periods, whose phase is the node's own. */
final class PowerConservation {
  private final Node<?> node;
  private boolean on = true;
  private int holds;

  PowerConservation(Node<?> node) {
    this.node = node;
  }

  void start(Duration cycle, double offShare) {
    Duration off = Duration.ofNanos(Math.round(cycle.toNanos() * offShare));
    if (off.equals(cycle)) {
      setOn(false);
    } else if (!off.isZero()) {
      follow(cycle.toNanos(), off.toNanos(), node.now().plus(node.random().upTo(cycle)).toNanos());
    }
  }

  /**
   * Derives ON or OFF from the clock instead of toggling, so that a node which was absent is at
   * once in phase again.
   */
  private void follow(long cycle, long off, long someOnBegins) {
    long untilOn = cycle - Math.floorMod(node.now().toNanos() - someOnBegins, cycle);
    setOn(untilOn > off);
    node.after(
        Duration.ofNanos(on ? untilOn - off : untilOn), () -> follow(cycle, off, someOnBegins));
  }

  boolean isOn() {
    return on;
  }

  /** Keeps the radio awake for the node's own business, until the matching {@link #release}. */
  void hold() {
    holds++;
    switchRadio();
  }

  void release() {
    holds--;
    switchRadio();
  }

  private void setOn(boolean on) {
    this.on = on;
    switchRadio();
  }

  private void switchRadio() {
    if (on || holds > 0) {
      node.wake();
    } else {
      node.sleep();
    }
  }
}
