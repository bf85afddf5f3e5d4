package org.hearsay.experiments.scenario;

import java.util.Map;

/**
 * What Hearsay needs to know of a loss model. ns-3's models do not say it themselves.
 *
 * @param losesDistance it is a model of path loss, and not one of fading or a constant
 * @param hasReach its gain never rises with distance, and draws from none of ns-3's streams, so
 *     that the indexed channel can leave out far receivers
 */
record LossTraits(
    boolean losesDistance, boolean readsFrequency, boolean readsHeight, boolean hasReach) {
  private static final LossTraits UNKNOWN = new LossTraits(true, true, true, false);
  private static final LossTraits NO_PATH_LOSS = new LossTraits(false, false, false, false);
  private static final LossTraits BY_DISTANCE = new LossTraits(true, true, false, true);

  /**
   * Hearsay's own fading and buildings have a bounded gain, and draw from none of ns-3's streams.
   */
  static final LossTraits BOUNDED = new LossTraits(false, false, false, true);

  /** By ns-3's names, without what all of those share. */
  private static final Map<String, LossTraits> KNOWN =
      Map.ofEntries(
          Map.entry("FixedRss", NO_PATH_LOSS),
          Map.entry("Friis", BY_DISTANCE),
          Map.entry("Jakes", NO_PATH_LOSS),
          Map.entry("Kun2600Mhz", new LossTraits(true, false, false, false)),
          Map.entry("LogDistance", BY_DISTANCE),
          Map.entry("Matrix", NO_PATH_LOSS),
          Map.entry("Nakagami", NO_PATH_LOSS),
          Map.entry("Random", NO_PATH_LOSS),
          Map.entry("Range", new LossTraits(true, false, false, true)),
          Map.entry("ThreeLogDistance", BY_DISTANCE),
          Map.entry("TwoRayGround", new LossTraits(true, true, true, true)));

  static LossTraits of(String kind) {
    return KNOWN.getOrDefault(kind, UNKNOWN);
  }
}
