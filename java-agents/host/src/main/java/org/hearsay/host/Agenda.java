package org.hearsay.host;

import java.time.Duration;
import java.util.BitSet;
import java.util.PriorityQueue;
import org.hearsay.api.Timer;

/** The virtual clock and its timers, which run by time and then in the order they were set. */
final class Agenda {
  /** Far more than any real run has at one instant. */
  private static final int MOST_TIMERS_AT_ONCE = 2_000_000;

  private static final int SMALLEST_PURGE = 1024;

  /** A timer of one service, on a node or with {@link Calls#WORKLOAD} of its workload. */
  static final class Entry implements Timer, Comparable<Entry> {
    final long time;
    final long sequence;
    final int service;
    final int node;
    final Runnable action;
    private boolean cancelled;

    private Entry(long time, long sequence, int service, int node, Runnable action) {
      this.time = time;
      this.sequence = sequence;
      this.service = service;
      this.node = node;
      this.action = action;
    }

    @Override
    public void cancel() {
      cancelled = true;
    }

    void runUnlessCancelled() {
      if (!cancelled) {
        action.run();
      }
    }

    @Override
    public int compareTo(Entry other) {
      return time != other.time
          ? Long.compare(time, other.time)
          : Long.compare(sequence, other.sequence);
    }
  }

  private final PriorityQueue<Entry> timers = new PriorityQueue<>();
  private final BitSet goneNodes = new BitSet();
  private long now;
  private long sequence;
  private int setForNow;
  private int purgeAt = SMALLEST_PURGE;

  long now() {
    return now;
  }

  void moveTo(long time) {
    if (time < now) {
      throw new IllegalStateException("time ran backwards, from " + now + " to " + time + " ns");
    }
    if (time > now) {
      now = time;
      setForNow = 0;
    }
  }

  /** The time that lies {@code delay} ahead, or the end of time if that overflows. */
  long timeAfter(Duration delay) {
    if (delay.isNegative()) {
      throw new IllegalArgumentException("a delay cannot be negative: " + delay);
    }
    long farthest = Long.MAX_VALUE / 2;
    return delay.toSeconds() >= farthest / 1_000_000_000 ? farthest : now + delay.toNanos();
  }

  Entry after(Duration delay, int service, int node, Runnable action) {
    if (delay.isZero() && ++setForNow > MOST_TIMERS_AT_ONCE) {
      throw new IllegalStateException(
          MOST_TIMERS_AT_ONCE + " timers were set without time advancing");
    }
    if (timers.size() >= purgeAt) {
      timers.removeIf(timer -> timer.cancelled || (timer.node >= 0 && goneNodes.get(timer.node)));
      purgeAt = Math.max(SMALLEST_PURGE, 2 * timers.size());
    }
    var entry = new Entry(timeAfter(delay), sequence++, service, node, action);
    timers.add(entry);
    return entry;
  }

  /** A node has left for good, so its timers will never run. */
  void forget(int node) {
    goneNodes.set(node);
  }

  /** The time of the next timer, or {@link Long#MAX_VALUE}. */
  long nextTime() {
    Entry next = timers.peek();
    while (next != null && next.cancelled) {
      timers.remove();
      next = timers.peek();
    }
    return next == null ? Long.MAX_VALUE : next.time;
  }

  /** Takes the timer that {@link #nextTime} has just found. */
  Entry takeNext() {
    return timers.remove();
  }
}
