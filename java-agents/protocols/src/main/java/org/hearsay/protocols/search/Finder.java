package org.hearsay.protocols.search;

import java.util.function.IntConsumer;

/** What the {@code content-search} workload needs of an agent. */
public interface Finder {
  /** Makes this node an origin of an item. */
  void holdItem(int item, int bytes);

  /**
   * Looks for an item, and tells {@code found} each node that is said to have it, as soon as it is.
   */
  void findItem(int item, IntConsumer found);
}
