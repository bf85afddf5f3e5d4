package org.hearsay.host;

import java.time.Duration;
import java.util.function.Consumer;
import org.hearsay.api.Datagram;
import org.hearsay.api.Socket;
import org.jspecify.annotations.Nullable;

/** One agent's plain UDP socket. */
final class HostedSocket implements Socket {
  private static final int HIGHEST_PORT = 65_535;
  private static final int LARGEST_PAYLOAD = 65_507;

  // As the contract with ns-3 has them.
  private static final int FIRST_PORT_OF_AGENTS = 7400;
  private static final int PORTS_PER_SERVICE = 10;

  private final HostedWorld<?> world;
  private final HostedLink<?> link;
  private final int number;
  private final int ownPort;
  private @Nullable Consumer<Datagram> handler;

  private HostedSocket(HostedWorld<?> world, HostedLink<?> link, int number, int ownPort) {
    this.world = world;
    this.link = link;
    this.number = number;
    this.ownPort = ownPort;
  }

  /** The agent's socket on a port, which is opened unless it has it. */
  static HostedSocket of(HostedWorld<?> world, SharedNode node, HostedLink<?> link, int port) {
    int lastOfAgents =
        FIRST_PORT_OF_AGENTS + PORTS_PER_SERVICE * world.stage.experiment.services().size() - 1;
    if (port < 0 || port > HIGHEST_PORT || (port >= FIRST_PORT_OF_AGENTS && port <= lastOfAgents)) {
      throw new IllegalArgumentException(
          "a socket's port is from 0 to %s, other than Hearsay's own from %s to %s, and not %s"
              .formatted(HIGHEST_PORT, FIRST_PORT_OF_AGENTS, lastOfAgents, port));
    }
    for (HostedSocket open : node.sockets()) {
      if (port != 0 && open.ownPort == port) {
        if (open.world != world) {
          throw new IllegalArgumentException("the agent of another service has port " + port);
        }
        return open;
      }
    }
    var socket = new HostedSocket(world, link, node.sockets().size(), port);
    node.add(socket);
    world.stage.simulator.open(world.stage.actionTime(), link.port, socket.number, port);
    return socket;
  }

  @Override
  public void send(String address, int port, byte[] bytes) {
    if (port < 1 || port > HIGHEST_PORT) {
      throw new IllegalArgumentException("a port is from 1 to " + HIGHEST_PORT + ", not " + port);
    }
    if (bytes.length > LARGEST_PAYLOAD) {
      throw new IllegalArgumentException(
          "a datagram has up to %s bytes, not %s".formatted(LARGEST_PAYLOAD, bytes.length));
    }
    var datagram = new SocketDatagram(number, Ipv4.parse(address), port, bytes.clone());
    world.stage.simulator.send(
        link.release(link.actionTime(Duration.ZERO), bytes), link.port, datagram);
  }

  @Override
  public void onDatagram(Consumer<Datagram> newHandler) {
    handler = newHandler;
  }

  void receive(SocketDatagram datagram) {
    Stage stage = world.stage;
    Consumer<Datagram> reader = handler;
    boolean present = world.member(link.port.node()).isPresent();
    if (!present || link.isAsleep()) {
      stage
          .ledgers
          .get(link.port.network())
          .drop(stage.agenda.now(), present ? Ledger.ASLEEP : Ledger.ABSENT, 1);
    } else if (reader != null) {
      long content = 31 * Digest.contentOf(datagram.payload()) + datagram.port();
      stage.digest.add(
          Digest.Kind.DATAGRAM, stage.agenda.now(), link.port, datagram.address(), content);
      world.call(
          link.port.node(),
          () ->
              reader.accept(
                  new Datagram(
                      Ipv4.format(datagram.address()), datagram.port(), datagram.payload())));
    }
  }
}
