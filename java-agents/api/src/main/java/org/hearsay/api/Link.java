package org.hearsay.api;

import java.time.Duration;

/**
 * An agent's use of one of its node's networks. The methods mean what they do on {@link Node},
 * whose own act on its first network.
 *
 * <p>A unicast to a node that is not on this network is lost, and {@link Agent#sendFailed} says so.
 */
public interface Link<M> {
  /** Gets the broadcasts and unicasts that arrive on one link. */
  @FunctionalInterface
  interface Handler<M> {
    void receive(int sender, M message);
  }

  /** Is told when a contact with a neighbour begins, and when it ends. */
  @FunctionalInterface
  interface ContactHandler {
    void contact(int neighbour, boolean begins);
  }

  /** The network's name in the scenario. */
  String network();

  /** Sends to all nodes in range. On a switched network that is every member. */
  default void broadcast(M message) {
    broadcast(message, Duration.ZERO);
  }

  void broadcast(M message, Duration delay);

  default void send(int destination, M message) {
    send(destination, message, Duration.ZERO);
  }

  void send(int destination, M message, Duration delay);

  Connection<M> connect(int peer);

  int frameCapacity();

  void pace(double bitsPerSecond);

  Duration backlog();

  void sleep();

  void wake();

  /** Needs {@link Protocol#usesRadio}, and a network that is not switched. */
  Radio radio();

  /** From now on {@code handler} gets this link's messages, in place of {@link Agent#receive}. */
  Link<M> onMessage(Handler<M> handler);

  /**
   * Tells {@code handler} of each contact at no cost, as no real radio could. A contact lasts while
   * both nodes are present and within range, or linked by a trace of contacts. Sleep does not end
   * it. Only neighbours whose agents have called this too count, and the result gains the
   * distributions of their contacts. Call it while the agent is being made.
   *
   * @throws UnsupportedOperationException if the network has no fixed range; its message says why
   */
  default Link<M> onContact(ContactHandler handler) {
    throw new UnsupportedOperationException("this link knows no contacts");
  }
}
