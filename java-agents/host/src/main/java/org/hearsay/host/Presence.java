package org.hearsay.host;

import java.time.Duration;

/**
 * A node's part in a finished run. A node and its successors are one node to a mean over nodes, and
 * the last of them stands for all.
 *
 * @param slot the node that began the run in its place
 * @param replaced a successor has taken its place
 * @param until when it, or a node whose place it took, was last present; zero if never
 */
public record Presence(String group, int slot, boolean replaced, Duration until) {
  /** Whether it counts in a mean over the nodes that were present after this time. */
  public boolean countsAfter(Duration time) {
    return !replaced && until.compareTo(time) > 0;
  }
}
