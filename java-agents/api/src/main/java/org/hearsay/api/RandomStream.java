package org.hearsay.api;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Random numbers that depend on the seed alone, on every machine. */
public final class RandomStream {
  private final SplittableRandom bits;

  public RandomStream(long seed) {
    bits = new SplittableRandom(seed);
  }

  /** Uniform in [0, 1). */
  public double nextDouble() {
    return (bits.nextLong() >>> 11) * 0x1.0p-53;
  }

  /** Uniform in [0, bound). */
  public int nextInt(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("the bound must be positive, not " + bound);
    }
    return (int) (nextDouble() * bound);
  }

  public boolean chance(double probability) {
    return nextDouble() < probability;
  }

  /** Uniform in [0, longest). */
  public Duration upTo(Duration longest) {
    return Duration.ofNanos((long) (nextDouble() * longest.toNanos()));
  }

  /** The pause between two events of a Poisson process. */
  public Duration exponential(Duration mean) {
    return Duration.ofNanos((long) (-StrictMath.log(1 - nextDouble()) * mean.toNanos()));
  }

  /** From the normal distribution, by the method of Box and Muller. */
  public double normal(double mean, double deviation) {
    if (!(deviation >= 0)) {
      throw new IllegalArgumentException("a deviation cannot be " + deviation);
    }
    double radius = StrictMath.sqrt(-2 * StrictMath.log(1 - nextDouble()));
    return mean + deviation * radius * StrictMath.cos(2 * Math.PI * nextDouble());
  }

  /** Puts the items in a random order, in place. Every order is equally likely. */
  public void shuffle(List<?> items) {
    for (int last = items.size() - 1; last > 0; last--) {
      Collections.swap(items, last, nextInt(last + 1));
    }
  }

  public <T> T pick(List<T> choices) {
    return choices.get(nextInt(choices.size()));
  }
}
