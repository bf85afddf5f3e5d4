package org.hearsay.api;

import java.time.Duration;
import java.util.function.Supplier;

/**
 * Simulated time.
 *
 * <p>Nothing runs on a node that is away. A timer from {@link #after} that falls due meanwhile runs
 * when the node is back. The turns of {@link #repeat} and {@link #every} are skipped, and the later
 * ones keep their times.
 */
public interface Clock {
  /** The time since the run began. */
  Duration now();

  /** Runs {@code action} once, after {@code delay}. Timers of equal time run in the order set. */
  Timer after(Duration delay, Runnable action);

  /** Runs {@code action} again and again, asking {@code pauses} before each time. */
  default void repeat(Supplier<Duration> pauses, Runnable action) {
    startRepeating(pauses, action);
  }

  /** Runs {@code action} after {@code first}, and from then on every {@code period}. */
  default void every(Duration first, Duration period, Runnable action) {
    startEvery(first, period, action);
  }

  /** As {@link #repeat}, until the timer is cancelled. */
  default Timer startRepeating(Supplier<Duration> pauses, Runnable action) {
    return new Turns(this, pauses, action).start(pauses.get());
  }

  /** As {@link #every}, until the timer is cancelled. */
  default Timer startEvery(Duration first, Duration period, Runnable action) {
    return new Turns(this, () -> period, action).start(first);
  }
}
