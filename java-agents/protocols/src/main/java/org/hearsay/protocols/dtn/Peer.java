package org.hearsay.protocols.dtn;

import java.util.SortedMap;

/**
 * A neighbour, as a router knows it.
 *
 * @param scores what its {@link Router#scores} gave when it last told them. PRoPHET ages them from
 *     then on.
 */
public record Peer(int id, SortedMap<Integer, Double> scores) {
  /** 0 if it has none for that node. */
  public double score(int node) {
    return scores.getOrDefault(node, 0.0);
  }
}
