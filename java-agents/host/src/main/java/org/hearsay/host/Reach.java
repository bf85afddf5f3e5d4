package org.hearsay.host;

import java.util.List;
import java.util.function.Supplier;

/** What decides which nodes of a network can hear each other. */
public sealed interface Reach {
  /** All within a distance. On a torus, opposite edges of the area touch. */
  record Disk(double range, double width, double height, boolean torus) implements Reach {}

  /** Links that come and go at given times, or through {@link Host#setLinked}. */
  record Listed(Supplier<List<Change>> changes) implements Reach {}

  /** The reason completes a sentence that begins with the network. */
  record Unknown(String reason) implements Reach {}

  /** A link between two of the first nodes, and so between their successors, comes or goes. */
  record Change(long time, int first, int second, boolean linked) {}
}
