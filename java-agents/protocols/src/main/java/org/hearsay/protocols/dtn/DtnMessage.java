package org.hearsay.protocols.dtn;

import java.util.List;

/**
 * What routers say to each other. Its records are internal.
 *
 * <p>Times are in microseconds since the run began. In a question, {@code heard} is the time of the
 * latest message that the asker has from the node that it asks.
 */
public sealed interface DtnMessage {
  /** When the message joined its sender's queue. It is internal too. */
  long sent();

  /** The version grows with each bundle that the sender has to offer anew. */
  record Beacon(long sent, int version) implements DtnMessage {}

  /**
   * Asks for the offers after a version. From version 0 it has the asker's scores and control data.
   */
  record Ask(
      long sent,
      long heard,
      int since,
      List<Integer> nodes,
      List<Double> scores,
      List<byte[]> control)
      implements DtnMessage {}

  /**
   * The bundles that the sender would hand over, among those that it got in this span of versions.
   */
  record Summary(long sent, int since, int upTo, List<Integer> bundles) implements DtnMessage {}

  /**
   * Asks for at most {@code length} bytes of a bundle. The asker numbers its transfers, and never
   * uses a number twice.
   */
  record Request(long sent, long heard, int transfer, int bundle, int offset, int length)
      implements DtnMessage {}

  /** A stretch of a bundle's content, which follows as padding. */
  record Chunk(long sent, int transfer, Bundle bundle, int offset, int length)
      implements DtnMessage {}

  /** The transfer's bundle is no longer on offer. */
  record Gone(long sent, int transfer) implements DtnMessage {}

  /** The sender has taken the contact for ended, so the other has to ask from version 0. */
  record NoContact(long sent) implements DtnMessage {}

  /** The sender is the destination of these bundles, and has them. */
  record Delivered(long sent, List<Integer> bundles) implements DtnMessage {}
}
