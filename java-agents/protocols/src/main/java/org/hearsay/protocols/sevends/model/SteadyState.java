package org.hearsay.protocols.sevends.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The long-run state of 7DS, after Lindemann and Waldhorst, "Modeling Epidemic Information
 * Dissemination on Mobile Devices with Finite Buffers".
 *
 * <p>All buffers are taken to be alike, and each try to meet peers drawn afresh. What one buffer
 * holds then depends on what the others hold, so {@link LruStack} is filled again and again until
 * the two agree. A round takes time in items times buffer.
 *
 * <p>Remote queries are weighted by the probability of being in range, which the paper's prose
 * leaves out but its Table 3 needs. As in the paper, power conservation thins the answers but not
 * these refreshes, although a sleeping node hears no query.
 */
final class SteadyState {
  private static final double TOLERANCE = 1e-7;

  private final SevenDsSystem system;
  private final double[] popularity;
  private final double[] originChance;
  private double[] held;

  SteadyState(SevenDsSystem system) {
    this.system = system;
    popularity = system.popularity();
    originChance = Arrays.stream(popularity).map(system::originChance).toArray();
    held = perItem(item -> Math.min(1, (double) system.buffer() / system.items()));
  }

  /** Takes one round, and says whether it has converged. The paper's settings take under 200. */
  boolean improve() {
    double[] before = held;
    double[] queries = perItem(item -> popularity[item] * tries(item));
    double[] farMiss = perItem(this::farMiss);
    double overheard = (system.peers() - 1) * system.coverage();
    held =
        LruStack.fill(
            system.items(),
            system.buffer(),
            (item, inTop) -> {
              double below = Math.max(0, before[item] - inTop);
              double fetched = (1 - inTop - below) * (1 - farMiss[item]);
              return queries[item] * (fetched + below * (1 + overheard));
            });
    return Arrays.stream(perItem(item -> Math.abs(held[item] - before[item]))).max().orElse(0)
        < TOLERANCE;
  }

  /** The probability that one try finds neither an origin nor a peer with a copy. */
  private double farMiss(int item) {
    return (1 - originChance[item])
        * StrictMath.pow(1 - system.contact() * held[item], system.peers() - 1);
  }

  /** The expected number of tries of a request that misses the local buffer. */
  private double triesAfterLocalMiss(int item) {
    double miss = farMiss(item);
    double tries = 0;
    for (int i = 0; i < system.tries(); i++) {
      tries = 1 + miss * tries;
    }
    return tries;
  }

  /** The expected number of tries of a request. */
  double tries(int item) {
    return held[item] + (1 - held[item]) * triesAfterLocalMiss(item);
  }

  /** The share of the peers that have the item in their buffer. */
  double dataholders(int item) {
    return held[item];
  }

  double hitRate() {
    return mean(item -> 1 - (1 - held[item]) * StrictMath.pow(farMiss(item), system.tries()));
  }

  /** As if the inquirer's own buffer, too, were drawn anew for each try. No real one is. */
  double hitRateWithRedrawnBuffer() {
    return mean(item -> 1 - StrictMath.pow((1 - held[item]) * farMiss(item), system.tries()));
  }

  double localHitRate() {
    return mean(this::dataholders);
  }

  double originHitRate() {
    return mean(item -> (1 - held[item]) * triesAfterLocalMiss(item) * originChance[item]);
  }

  double remoteHitRate() {
    return mean(
        item ->
            (1 - held[item])
                * triesAfterLocalMiss(item)
                * (1 - originChance[item] - farMiss(item)));
  }

  double triesPerQuery() {
    return mean(this::tries);
  }

  private double mean(IntToDoubleFunction ofItem) {
    return Arrays.stream(perItem(item -> popularity[item] * ofItem.applyAsDouble(item))).sum();
  }

  private double[] perItem(IntToDoubleFunction ofItem) {
    return IntStream.range(0, system.items()).mapToDouble(ofItem).toArray();
  }
}
