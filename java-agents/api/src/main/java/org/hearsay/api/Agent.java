package org.hearsay.api;

/** The protocol's logic on one node. Override what you need. */
public interface Agent<M> {
  /** Called once, when the node enters the network. */
  default void start() {}

  /** A broadcast or unicast message has arrived whole. */
  default void receive(int sender, M message) {}

  /** The same, with its signal. Override this or the shorter one. */
  default void receive(int sender, M message, Signal signal) {
    receive(sender, message);
  }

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
