package org.hearsay.api;

/** The protocol's logic on one node. Override what you need. */
public interface Agent<M> {
  /** Called once, when the node enters the network. */
  default void start() {}

  /** A broadcast or unicast message has arrived whole. */
  default void receive(int sender, M message) {}

  /** The same, with its signal. Override only one of the three {@code receive} methods. */
  default void receive(int sender, M message, Signal signal) {
    receive(sender, message);
  }

  /**
   * The same, with the number of hops that a unicast took under the scenario's {@code routing} or
   * through access points. It is 0 for a broadcast, and where Hearsay cannot see the way, as in
   * your own ns-3 program.
   */
  default void receive(int sender, M message, int hops) {
    receive(sender, message);
  }

  /**
   * This node's radio has received the whole of a unicast between two other nodes. It is said once
   * for a message, however often that was repeated or passed on, and also on a node that routes it.
   * Connections are not overheard, and nothing is on a switched network.
   *
   * <p>A run pays for this only if an agent overrides it.
   */
  default void overhear(int sender, int destination, M message) {}

  /**
   * This node has given up on a unicast of its agent's: the next hop did not acknowledge it, the
   * queue dropped it, or there was no route. It is said once for a message.
   *
   * <p>As in a real network, the message may have arrived all the same, and silence proves no
   * delivery: a loss on a later hop or in the receiver is not told.
   */
  default void sendFailed(int destination, M message) {}

  /** A peer has connected. Set the connection's handlers here. */
  default void accept(Connection<M> connection) {
    connection.close();
  }

  /** A short label by which a replay colours this node. It must change nothing. */
  default String state() {
    return "";
  }
}
