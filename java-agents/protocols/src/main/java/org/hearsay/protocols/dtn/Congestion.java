package org.hearsay.protocols.dtn;

import java.time.Duration;
import org.hearsay.api.Clock;

/**
 * What one node makes of the time that its neighbours' messages take. It knows neither the radio's
 * rate nor the length of any queue, so all its patience follows from this. Times are in
 * microseconds.
 */
final class Congestion {
  /** A message that takes longer is late. It is half the time that 802.11 keeps a frame queued. */
  static final long LATE = 250_000;

  /** A full channel loses most beacons, so a silence may then be this many times as long. */
  private static final int LENIENCE = 10;

  /** A chunk is at most this many times as long as a beacon. */
  private static final int BEACONS_IN_A_CHUNK = 1500;

  private final Clock clock;
  private final long interval;
  private final long timeout;

  /** The longest that a message has lately taken. */
  private long lag;

  /** The least that any has taken, which is about a beacon's time on the air. */
  private long quickest = Long.MAX_VALUE;

  private long lagSince;
  private long congestedUntil;
  private long nextAsk;
  private long nextRequest;

  Congestion(Clock clock, Duration beaconInterval) {
    this.clock = clock;
    interval = beaconInterval.toNanos() / 1000;
    timeout = interval * 7 / 2;
  }

  long now() {
    return clock.now().toNanos() / 1000;
  }

  void note(DtnMessage message) {
    long taken = now() - message.sent();
    quickest = Math.min(quickest, taken);
    if (taken >= lag || now() - lagSince > longestSilence(0)) {
      lag = Math.max(taken, lag / 2);
      lagSince = now();
    }
    if (taken > LATE) {
      congestedUntil = Math.max(congestedUntil, now() + taken + timeout);
    }
  }

  boolean isCongested() {
    return now() < congestedUntil;
  }

  /**
   * Whether a contact broke between two messages that a neighbour sent at these times. Waiting in a
   * queue does not part them, and only loss does.
   */
  boolean brokeBetween(long earlier, long later) {
    return later - earlier > timeout * (congestedUntil > earlier ? LENIENCE : 1);
  }

  /** For how long a silent neighbour is still relied on. */
  long patience() {
    return timeout * (isCongested() ? LENIENCE : 1) + 2 * lag;
  }

  /**
   * The same after questions that drew nothing, each of which doubles the timeout, up to eight
   * times.
   */
  long patience(int unanswered) {
    return patience() + (timeout << Math.min(unanswered, 3)) - timeout;
  }

  /** After this, nothing can still be waiting in a queue with a chunk for each of so many nodes. */
  long longestSilence(int nodes) {
    return timeout * LENIENCE + 2 * lag + quickest * BEACONS_IN_A_CHUNK * nodes;
  }

  /** Takes a turn to ask for a summary. Under congestion all contacts share one for a timeout. */
  boolean admitsAsk() {
    if (isCongested() && now() < nextAsk) {
      return false;
    }
    nextAsk = now() + timeout;
    return true;
  }

  /** The same for a chunk, with a turn for each beacon interval. */
  boolean admitsRequest() {
    if (isCongested() && now() < nextRequest) {
      return false;
    }
    nextRequest = now() + interval;
    return true;
  }
}
