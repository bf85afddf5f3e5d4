package org.hearsay.protocols.routing;

import java.time.Duration;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Key;
import org.hearsay.api.Node;
import org.hearsay.api.Position;
import org.hearsay.api.Protocol;

/** The protocol {@code gpsr}: see {@link GpsrAgent}. */
public class Gpsr implements Protocol<Gpsr.Settings, Gpsr.Message> {
  public record Settings(
      @Key(
              value = "1.5s",
              doc =
                  "The mean time between a node's beacons. A neighbour is forgotten after four and a half of these without a frame.",
              min = 0.001)
          Duration beaconInterval,
      @Key(
              value = "rng",
              doc =
                  "The planar graph of perimeter mode: the relative neighbourhood graph, or the Gabriel graph.")
          Planarization graph,
      @Key(
              value = "true",
              doc =
                  "Whether a packet goes round a void in perimeter mode. Without that it is dropped where no neighbour is closer.")
          boolean perimeter,
      @Key(
              value = "512",
              doc = "A packet is dropped after this many hops, as movement can make it loop.",
              min = 1)
          int maxHops) {}

  public enum Planarization {
    RNG,
    GABRIEL
  }

  /** Every frame tells its sender's position. */
  public sealed interface Message {
    Position sender();
  }

  public record Beacon(Position sender) implements Message {}

  /** A packet on its way to where its destination was when it was sent. */
  public record Data(Position sender, Carrier.Packet packet, Position target, int hops, Mode mode)
      implements Message {}

  /** How a packet is being forwarded. */
  public sealed interface Mode {}

  public record Greedy() implements Mode {}

  /**
   * Perimeter mode.
   *
   * @param enteredBy the node at which greedy forwarding failed
   * @param entered where that was, the paper's Lp
   * @param face where the line from there to the target enters the present face, its Lf
   * @param firstFrom with {@code firstTo}, the first edge taken on that face, its e0
   */
  public record Perimeter(
      int enteredBy, Position entered, Position face, int firstFrom, int firstTo) implements Mode {}

  @Override
  public String name() {
    return "gpsr";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Codec<Message> codec() {
    return Codec.ofRecord(
        Message.class, message -> message instanceof Data data ? data.packet().bytes() : 0);
  }

  @Override
  public boolean usesPositions() {
    return true;
  }

  @Override
  public Agent<Message> createAgent(Node<Message> node, Settings settings) {
    return new GpsrAgent(node, settings);
  }
}
