package org.hearsay.api;

import java.util.function.Consumer;

/**
 * One end of a TCP connection that carries whole messages, in order.
 *
 * <p>It fails when TCP gives up, or when no message was sent or received for the scenario's {@code
 * connection_timeout}. So unless you close it, exactly one of the two ending handlers is called.
 *
 * <p>Messages move while both nodes are present and awake, and wait otherwise. On the radios TCP
 * then takes some seconds to try again; the test kit goes on at once. On the radios a connection
 * also outlives a short time out of range; in the test kit it stays silent once it has missed its
 * link.
 */
public interface Connection<M> {
  int peer();

  /** Does nothing once the connection has ended. */
  void send(M message);

  /**
   * Closes after what was sent, even if the peer has yet to accept, for which it has {@code
   * connection_timeout}. No handler is called afterwards, and what the peer still sends is lost.
   */
  void close();

  Connection<M> onMessage(Consumer<M> handler);

  /** For when the peer closes the connection in good order. */
  Connection<M> onClose(Runnable handler);

  Connection<M> onFailure(Runnable handler);
}
