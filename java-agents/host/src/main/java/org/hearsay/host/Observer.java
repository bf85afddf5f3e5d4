package org.hearsay.host;

import java.math.BigDecimal;
import java.util.function.Supplier;

/** Watches a run without changing it. Times are in nanoseconds. */
public interface Observer {
  /** Called before the first event. */
  default void begin(Host host) {}

  /** Whether it needs the ids of received messages, and hops and fates too. */
  default boolean followsFates() {
    return false;
  }

  /** A send that waits is told ahead of its time, and a drop may be told long after. */
  default void step(Step step) {}

  /** An agent has added to a counter, in the warm-up too. */
  default void counted(long time, int node, String counter, long amount) {}

  default void presence(long time, int node, boolean present) {}

  default void moved(long time, int node, Motion motion) {}

  default void logged(long time, int node, Supplier<String> line) {}

  static String logLine(long time, int node, String text) {
    return BigDecimal.valueOf(time, 9).toPlainString() + " s node " + node + ": " + text;
  }
}
