package org.hearsay.protocols.sevends.model;

import java.util.stream.IntStream;

/**
 * The approximation of an LRU buffer by Dan and Towsley, "An Approximate Analysis of the LRU and
 * FIFO Buffer Replacement Schemes".
 *
 * <p>In the steady state an item is pushed below the top j positions as often as it enters them. So
 * it lies at position j + 1 with a probability that is its share of all entries into the top j.
 */
final class LruStack {
  /** How often an item enters the top positions, given the probability that it is among them. */
  interface EntryRate {
    double of(int item, double inTop);
  }

  private LruStack() {}

  /** The probability that each item is in the buffer. Takes time in items times positions. */
  static double[] fill(int items, int positions, EntryRate entryRate) {
    double[] inTop = new double[items];
    double[] rates = new double[items];
    for (int position = 0; position < Math.min(positions, items); position++) {
      double sum = 0;
      for (int item = 0; item < items; item++) {
        rates[item] = entryRate.of(item, inTop[item]);
        sum += rates[item];
      }
      for (int item = 0; sum > 0 && item < items; item++) {
        inTop[item] = Math.min(1, inTop[item] + rates[item] / sum);
      }
    }
    return inTop;
  }

  /** The hit rate of a stand-alone buffer, into which every miss brings its item. */
  static double standAloneHitRate(double[] popularity, int positions) {
    double[] held =
        fill(popularity.length, positions, (item, inTop) -> popularity[item] * (1 - inTop));
    return IntStream.range(0, held.length).mapToDouble(item -> popularity[item] * held[item]).sum();
  }
}
