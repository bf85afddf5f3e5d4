package org.hearsay.protocols.caching;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** What the {@code requests} workload needs of an agent. */
public interface Retriever {
  /** Where an answer came from. */
  enum Source {
    /** The node's own cache. */
    LOCAL,
    /** The cache of another node. */
    NEIGHBOUR,
    /** The origin, whether or not other nodes passed it on. */
    ORIGIN
  }

  /** An item has come, in the version that its copy had. */
  record Answer(Source source, int version) {}

  /**
   * All items, which count from 0.
   *
   * @param versions gives the present version of an item
   */
  record Catalogue(int items, int itemBytes, IntUnaryOperator versions) {}

  /** Makes this node an origin, which has every item. */
  void serve(Catalogue catalogue);

  /**
   * Tells any other node its origin, and the networks that the origin is on. It may be told again.
   */
  default void useOrigin(int origin, List<String> networks) {}

  /** The user wants an item, and has no use for it after {@code patience}. */
  void retrieve(int item, Duration patience, Consumer<Answer> user);
}
