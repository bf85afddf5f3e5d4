package org.hearsay.protocols.routing;

import java.util.Optional;
import org.hearsay.api.Position;

/** What the {@code flows} workload needs of an agent. */
public interface Carrier {
  /** The counter under which an agent counts the frames that it sends only to find the way. */
  String ROUTING_FRAMES = "routing_frames";

  /**
   * A user's packet.
   *
   * @param id differs for each packet of a run
   * @param bytes of its content
   */
  record Packet(int id, int destination, int bytes) {}

  /** Is told of each packet that has reached its destination. */
  @FunctionalInterface
  interface Listener {
    /** The packet has taken so many hops; 0 is unknown. */
    void arrived(Packet packet, int hops);
  }

  /** Sends a packet of this node's user. {@code target} is the destination's {@link #location}. */
  void carry(Packet packet, Optional<Position> target);

  void onArrival(Listener listener);

  /** What an ideal location service tells a source about this node. By default it tells nothing. */
  default Optional<Position> location() {
    return Optional.empty();
  }
}
