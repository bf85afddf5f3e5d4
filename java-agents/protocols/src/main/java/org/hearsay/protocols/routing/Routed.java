package org.hearsay.protocols.routing;

import java.util.Optional;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Node;
import org.hearsay.api.Position;
import org.hearsay.api.Protocol;

/**
 * Sends each packet straight to its destination, and leaves the way to the scenario's {@code
 * routing}.
 */
public class Routed implements Protocol<Routed.Settings, Carrier.Packet> {
  public record Settings() {}

  @Override
  public String name() {
    return "routed";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Codec<Carrier.Packet> codec() {
    return Codec.ofRecord(Carrier.Packet.class, Carrier.Packet::bytes);
  }

  @Override
  public Agent<Carrier.Packet> createAgent(Node<Carrier.Packet> node, Settings settings) {
    return new Endpoint(node);
  }

  private static final class Endpoint implements Agent<Carrier.Packet>, Carrier {
    private final Node<Packet> node;
    private Listener listener = (packet, hops) -> {};

    Endpoint(Node<Packet> node) {
      this.node = node;
    }

    @Override
    public void carry(Packet packet, Optional<Position> target) {
      node.send(packet.destination(), packet);
    }

    @Override
    public void onArrival(Listener newListener) {
      listener = newListener;
    }

    @Override
    public void receive(int sender, Packet packet, int hops) {
      listener.arrived(packet, hops);
    }
  }
}
