package org.hearsay.host;

import java.math.BigDecimal;
import java.util.function.Supplier;

/** Watches a run without changing it. Times are in nanoseconds. */
public interface Observer {
  /** Called before the first event. */
  default void begin(Host host) {}

  default void sent(long time, Port from, int destination, int bytes) {}

  default void received(long time, Port at, int sender, int bytes) {}

  default void presence(long time, int node, boolean present) {}

  default void moved(long time, int node, Motion motion) {}

  default void logged(long time, int node, Supplier<String> line) {}

  static String logLine(long time, int node, String text) {
    return BigDecimal.valueOf(time, 9).toPlainString() + " s node " + node + ": " + text;
  }
}
