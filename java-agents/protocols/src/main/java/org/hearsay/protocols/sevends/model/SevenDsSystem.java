package org.hearsay.protocols.sevends.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * All that the steady-state model knows of a 7DS system.
 *
 * @param coverage the share of the area that is in range of a node
 * @param onShare the share of the time for which a peer answers
 */
record SevenDsSystem(
    int peers,
    int items,
    double zipf,
    int buffer,
    double coverage,
    double onShare,
    int tries,
    Origins origins,
    int fixedInfostations,
    int mobileInfostations) {

  /** How many peers have an item for good. */
  enum Origins {
    NONE,
    ONE,
    POPULAR
  }

  /** Each item's share of the requests. */
  double[] popularity() {
    double[] weights =
        IntStream.rangeClosed(1, items).mapToDouble(rank -> StrictMath.pow(rank, -zipf)).toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** The probability that one given peer hears a query. */
  double contact() {
    return coverage * onShare;
  }

  /**
   * The probability that one try finds an origin: the inquirer itself, a peer or an infostation.
   */
  double originChance(double popularity) {
    double holders =
        switch (origins) {
          case NONE -> 0;
          case ONE -> 1;
          case POPULAR -> Math.max(1, Math.ceil(popularity * peers - 1e-9));
        };
    double noPeer = (1 - holders / peers) * StrictMath.pow(1 - contact(), holders);
    double noFixed = Math.max(0, 1 - coverage * fixedInfostations);
    return 1 - noPeer * noFixed * StrictMath.pow(1 - coverage, mobileInfostations);
  }
}
