package org.hearsay.api;

import java.util.function.Consumer;

/**
 * A plain UDP socket, over which an agent talks with the C++ applications of an ns-3 program.
 *
 * <p>Its bytes travel as they are, without the protocol's codec. They are no messages, so the
 * ledger has only their frames, and {@link Agent#sendFailed} is not told of them. The socket keeps
 * the pace of its {@link Node}, and sleeps and is away when that is.
 *
 * <p>On a network that Hearsay builds, and in the test kit, node 0 has the address {@code
 * 10.0.0.1}, node 1 has {@code 10.0.0.2}, and so on.
 */
public interface Socket {
  /**
   * Sends one datagram of up to 65,507 bytes.
   *
   * @param address as in {@code 10.1.0.7}; {@code 255.255.255.255} is a one-hop broadcast on the
   *     node's first network
   */
  void send(String address, int port, byte[] bytes);

  /** From now on {@code handler} gets what arrives. Without one it is thrown away. */
  void onDatagram(Consumer<Datagram> handler);
}
