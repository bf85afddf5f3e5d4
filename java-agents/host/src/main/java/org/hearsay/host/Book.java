package org.hearsay.host;

import java.util.SortedMap;

/**
 * The fates of one kind of thing. None is worked out from the others, so the sum is a check.
 *
 * @param broadcast put on the air for all in range
 */
public record Book(
    long total, long delivered, long broadcast, SortedMap<String, Long> dropped, long underWay) {
  /** How many have no fate; below zero, how many have two. */
  public long unaccounted() {
    long lost = dropped.values().stream().mapToLong(Long::longValue).sum();
    return total - delivered - broadcast - lost - underWay;
  }

  public long dropped(String cause) {
    return dropped.getOrDefault(cause, 0L);
  }
}
