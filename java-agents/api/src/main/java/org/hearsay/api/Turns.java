package org.hearsay.api;

import java.time.Duration;
import java.util.function.Supplier;

/** A periodic timer, as a chain of single ones. */
final class Turns implements Timer {
  /** Beyond any run, and far from overflow. */
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final Clock clock;
  private final Supplier<Duration> pauses;
  private final Runnable action;
  private Timer next = () -> {};
  private boolean cancelled;

  Turns(Clock clock, Supplier<Duration> pauses, Runnable action) {
    this.clock = clock;
    this.pauses = pauses;
    this.action = action;
  }

  Timer start(Duration delay) {
    Duration due = clock.now().plus(delay.compareTo(LONGEST) < 0 ? delay : LONGEST);
    next = clock.after(delay, () -> take(due));
    return this;
  }

  /** A timer runs late only after an absence, whose turns are then skipped. */
  private void take(Duration due) {
    Duration ahead = due.minus(clock.now());
    if (!ahead.isNegative()) {
      action.run();
      if (!cancelled) {
        start(pauses.get());
      }
      return;
    }
    while (ahead.isNegative()) {
      Duration pause = pauses.get();
      if (pause.isZero() || pause.isNegative()) {
        ahead = pause;
        break;
      }
      ahead = ahead.plus(pause);
    }
    start(ahead);
  }

  @Override
  public void cancel() {
    cancelled = true;
    next.cancel();
  }
}
