package org.hearsay.bridge;

import io.grpc.netty.shaded.io.netty.channel.SelectStrategy;
import io.grpc.netty.shaded.io.netty.util.IntSupplier;

/**
 * Looks for the next message for a moment before the thread sleeps, as waking it takes longer than
 * most batches. After each look in vain it rests for twice as many turns, so that a busy machine
 * loses little. hearsay-grpc-link.cc does the same.
 */
final class Polling implements SelectStrategy {
  private static final long PATIENCE_NANOS = 300_000;
  private static final int LONGEST_REST = 1024;

  private int rest;
  private int restLeft;

  @Override
  public int calculateStrategy(IntSupplier ready, boolean hasTasks) throws Exception {
    if (hasTasks) {
      return ready.get();
    }
    if (restLeft > 0) {
      restLeft--;
      return SELECT;
    }
    long begun = System.nanoTime();
    do {
      int count = ready.get();
      if (count > 0) {
        rest /= 2;
        return count;
      }
    } while (System.nanoTime() - begun < PATIENCE_NANOS);
    restLeft = rest;
    rest = Math.min(2 * rest + 1, LONGEST_REST);
    return SELECT;
  }
}
