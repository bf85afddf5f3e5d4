package org.hearsay.protocols.dtn;

import java.util.List;

/** What routers say to each other. Its records are internal. */
public sealed interface DtnMessage {
  /** The version grows with each bundle that the sender has to offer anew. */
  record Beacon(int version) implements DtnMessage {}

  /** Asks for the offers after a version. From version 0 it has the asker's scores. */
  record Ask(int since, List<Integer> nodes, List<Double> scores) implements DtnMessage {}

  /**
   * The bundles that the sender would hand over, among those that it got in this span of versions.
   */
  record Summary(int since, int upTo, List<Integer> bundles) implements DtnMessage {}

  /** Asks for a bundle's content from an offset. */
  record Request(int bundle, int offset) implements DtnMessage {}

  /** A stretch of a bundle's content, which follows as padding. */
  record Chunk(Bundle bundle, int offset, int length) implements DtnMessage {}

  /** The bundle is no longer on offer. */
  record Gone(int bundle) implements DtnMessage {}

  /** The sender has taken the contact for ended, so the other has to ask from version 0. */
  record Stranger() implements DtnMessage {}

  /** The sender is the destination of these bundles, and has them. */
  record Delivered(List<Integer> bundles) implements DtnMessage {}
}
