package org.hearsay.api;

import java.time.Duration;
import java.util.List;

/**
 * An agent's whole view of the world: its node's clock, radio, random stream and log.
 *
 * <p>What an agent does reaches the network after the scenario's {@code reaction_delay}. Messages
 * travel in UDP and may be lost. One that exceeds a frame is split, and arrives whole or not at
 * all.
 *
 * <p>A node that a trace or a workload takes away loses the messages that it has not yet sent, and
 * hears none. It comes back with its agent as it was, and its radio awake or asleep as before.
 *
 * <p>A node can be on several networks. The methods here act on the first, and {@link #link} gives
 * any of them.
 *
 * <p>This holds on every model of network, and in the test kit. They differ in this:
 *
 * <ul>
 *   <li>Only on {@code wifi} do frames collide. There the sender's queue is limited, by default to
 *       500 frames and 500 ms from when the radio is awake. On {@code switched} it is limited too.
 *   <li>On {@code switched} the next hop is the switch, so a sender does not learn that its
 *       receiver is away or asleep. There is no radio, and a signal's values are NaN.
 *   <li>On {@code wifi} a unicast is tried several times, so it may reach a receiver that wakes or
 *       comes some milliseconds after it was sent.
 *   <li>In the test kit a frame takes no airtime, and unicasts reach only neighbours.
 * </ul>
 */
public interface Node<M> extends Clock {
  /** The node's address. Nodes count from 0, and a number is never used twice in a run. */
  int id();

  /** This node's own stream for protocol decisions. */
  RandomStream random();

  /** Sends to all nodes in range. */
  default void broadcast(M message) {
    broadcast(message, Duration.ZERO);
  }

  /** Broadcasts after a delay. Relays need some jitter, or they collide. */
  void broadcast(M message, Duration delay);

  /** Sends to one node: a neighbour, or any that the scenario's {@code routing} reaches. */
  default void send(int destination, M message) {
    send(destination, message, Duration.ZERO);
  }

  void send(int destination, M message, Duration delay);

  /** The most bytes that a message can have and still fit one frame. */
  int frameCapacity();

  /** From now on releases the frames of broadcasts and unicasts in order, at this rate. */
  void pace(double bitsPerSecond);

  /** How long until the last paced frame has been released. */
  Duration backlog();

  /** Opens a TCP connection. It can be written to at once. */
  Connection<M> connect(int peer);

  /**
   * Puts the radio to sleep, once the frames that it already has are out. The agent gets no
   * broadcast or unicast from now on, and all that it sends waits until {@link #wake}.
   *
   * <p>A unicast for which routing or ARP is still finding the way is not yet with the radio, and
   * is lost unless the radio wakes in time.
   *
   * <p>If agents of other services use the radio too, it sleeps only while all of them have asked
   * for that. This agent sees no difference, but the radio uses energy and acknowledges frames.
   */
  void sleep();

  void wake();

  /** Where the node is. Needs {@link Protocol#usesPositions}. */
  Position position();

  /** How the node is moving now. Needs {@link Protocol#usesPositions}. */
  default Velocity velocity() {
    throw new UnsupportedOperationException("this node has no velocity");
  }

  /**
   * Sets out in a straight line, and stays at the target. A later call takes over, and a speed of 0
   * stops the node where it is. Its group needs the mobility model {@code steered}.
   */
  default void moveTo(Position target, double metresPerSecond) {
    throw new UnsupportedOperationException("this node cannot be steered");
  }

  /** The node's own radio. Needs {@link Protocol#usesRadio}. */
  default Radio radio() {
    throw new UnsupportedOperationException("this node does not show its radio");
  }

  /** The names of the node's networks. Its own methods act on the first. */
  default List<String> networks() {
    throw new UnsupportedOperationException("this node does not name its networks");
  }

  /**
   * The agent's link to one of {@link #networks}. From the first call on, that network's radio
   * stays awake unless this agent too lets it sleep.
   */
  default Link<M> link(String network) {
    throw new UnsupportedOperationException("this node has no links");
  }

  /**
   * The agent that another service has on this node. The name {@code protocol} stands for the
   * scenario's own protocol. Call it from {@link Agent#start} on, when all agents have been made.
   */
  default <A> A service(String name, Class<A> type) {
    throw new UnsupportedOperationException("this node has no services");
  }

  /**
   * A plain UDP socket on this port, for ns-3's own applications. The same port gives the same
   * socket again, and port 0 opens a new one on any free port.
   */
  default Socket socket(int port) {
    throw new UnsupportedOperationException("this node has no sockets");
  }

  /** Adds to a counter of the whole run, which the result gives. The warm-up is not counted. */
  void count(String counter, long amount);

  default void count(String counter) {
    count(counter, 1);
  }

  /** Writes a line, with time and node, if the run was started with {@code --log}. */
  void log(String format, Object... arguments);
}
