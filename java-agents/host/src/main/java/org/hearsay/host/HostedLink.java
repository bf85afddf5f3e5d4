package org.hearsay.host;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hearsay.api.Connection;
import org.hearsay.api.Link;
import org.hearsay.api.Radio;
import org.hearsay.api.SettingException;
import org.jspecify.annotations.Nullable;

/** One agent's use of one of its node's networks. */
final class HostedLink<M> implements Link<M> {
  /** Far more than any real agent sends at one instant. */
  private static final int MOST_FRAMES_AT_ONCE = 200_000;

  final Port port;

  private final HostedWorld<M> world;
  private final Stage stage;
  private final SharedNode node;
  private final SharedDevice device;
  private final Experiment.NetworkPlan network;
  private final HostedRadio radio;
  private final List<Runnable> onWaking = new ArrayList<>();
  private @Nullable Handler<M> handler;
  private boolean used;
  private boolean asleep;
  private int nextMessage;
  private double paceBitsPerSecond = Double.POSITIVE_INFINITY;
  private long pacedUntil;
  private long lastSendTime;
  private int framesAtOnce;

  HostedLink(HostedWorld<M> world, SharedNode node, SharedDevice device) {
    this.world = world;
    this.node = node;
    this.device = device;
    stage = world.stage;
    port = new Port(node.id, device.network, world.number);
    network = stage.experiment.networks().get(device.network);
    radio = new HostedRadio(stage, this, device, node.slot);
  }

  /** From now on the device sleeps only if this agent lets it. */
  HostedLink<M> use() {
    if (!used) {
      used = true;
      device.addUser(port);
    }
    return this;
  }

  @Override
  public String network() {
    return network.name();
  }

  @Override
  public Link<M> onMessage(Handler<M> newHandler) {
    handler = newHandler;
    return this;
  }

  @Override
  public Link<M> onContact(ContactHandler contactHandler) {
    if (node.hasStarted()) {
      throw new IllegalStateException("onContact() must be called while the agent is being made");
    }
    world.contactsOn(port.network()).add(node.id, contactHandler);
    return this;
  }

  @Nullable Handler<M> handler() {
    return handler;
  }

  @Override
  public void broadcast(M message, Duration delay) {
    transmit(Simulator.BROADCAST, message, delay);
  }

  @Override
  public void send(int destination, M message, Duration delay) {
    transmit(checkPeer(destination), message, delay);
  }

  private int checkPeer(int peer) {
    int nodes = world.population.nodes().size();
    if (peer < 0 || peer >= nodes || peer == node.id) {
      throw new IllegalArgumentException(
          "node %s cannot send to node %s".formatted(node.id, peer)
              + (peer == node.id
                  ? ", which is itself"
                  : ": the nodes with agents are 0 to %s. Node.socket reaches the others of an ns-3 program"
                      .formatted(nodes - 1)));
    }
    return peer;
  }

  private void transmit(int destination, M message, Duration delay) {
    byte[] body = world.plan.codec().encode(message);
    int padding = paddingOf(message, body);
    long earliest = actionTime(delay);
    boolean split = padding > 0 || body.length > frameCapacity();
    List<byte[]> frames =
        split ? Fragment.split(nextMessage++, body, padding, frameCapacity()) : List.of(body);
    long[] times = new long[frames.size()];
    for (int i = 0; i < times.length; i++) {
      times[i] = release(earliest, frames.get(i));
    }
    long last = times[times.length - 1];
    long number = stage.numberMessage(port.network(), last);
    // Stamped even if this agent never tunes, so that another service's tuning leaves it alone.
    Tuning tuning = network.isRadio() && stage.feeds.contains(Feed.RADIO) ? radio.tuning() : null;
    for (int i = 0; i < times.length; i++) {
      stage.simulator.send(
          times[i],
          port,
          new Outgoing(destination, split, frames.get(i), number, times.length, tuning));
    }
    Envelope envelope = stage.sent(last, number, message, port, destination, body.length + padding);
    world.inbox.awaitReceipt(number, envelope, message);
  }

  int paddingOf(M message, byte[] body) {
    int padding = world.plan.codec().padding(message);
    if (padding < 0 || (long) body.length + padding > Fragment.LARGEST_MESSAGE) {
      throw new IllegalArgumentException(
          "a message of %s bytes with %s of padding is outside the limit of %s"
              .formatted(body.length, padding, Fragment.LARGEST_MESSAGE));
    }
    return padding;
  }

  /** A paced frame leaves at the end of its slot, which is when a link that slow would have it. */
  long release(long earliest, byte[] frame) {
    framesAtOnce = lastSendTime == stage.agenda.now() ? framesAtOnce + 1 : 1;
    lastSendTime = stage.agenda.now();
    if (framesAtOnce > MOST_FRAMES_AT_ONCE) {
      throw new IllegalStateException(
          MOST_FRAMES_AT_ONCE + " frames were sent without time advancing");
    }
    long time = earliest;
    if (paceBitsPerSecond != Double.POSITIVE_INFINITY) {
      time = Math.max(earliest, pacedUntil) + (long) (frame.length * 8e9 / paceBitsPerSecond);
      pacedUntil = time;
    }
    return time;
  }

  /** When something that the agent does now, with a delay, reaches the network. */
  long actionTime(Duration delay) {
    if (!node.hasStarted()) {
      throw new IllegalStateException("node " + node.id + " cannot use its radio before it starts");
    }
    return stage.actionTime(delay);
  }

  @Override
  public int frameCapacity() {
    return network.frameCapacity();
  }

  @Override
  public void pace(double bitsPerSecond) {
    if (!(bitsPerSecond >= 1)) {
      throw new IllegalArgumentException("a pace must be at least 1 bit/s, not " + bitsPerSecond);
    }
    paceBitsPerSecond = bitsPerSecond;
  }

  @Override
  public Duration backlog() {
    return Duration.ofNanos(Math.max(0, pacedUntil - actionTime(Duration.ZERO)));
  }

  @Override
  public Connection<M> connect(int peer) {
    return world.connections.open(this, checkPeer(peer));
  }

  @Override
  public void sleep() {
    setAsleep(true);
  }

  @Override
  public void wake() {
    setAsleep(false);
    onWaking.forEach(event -> world.member(node.id).after(Duration.ZERO, event));
    onWaking.clear();
  }

  private void setAsleep(boolean falls) {
    if (asleep != falls) {
      device.setAsleep(actionTime(Duration.ZERO), port, falls);
      asleep = falls;
    }
  }

  boolean isAsleep() {
    return asleep;
  }

  /**
   * Keeps an event of a connection until the agent wakes, if it came only because another agent
   * keeps the device awake. Says whether it did.
   */
  boolean keepsForWaking(Runnable event) {
    return asleep && (device.isKeptAwake() || !onWaking.isEmpty()) && onWaking.add(event);
  }

  @Override
  public Radio radio() {
    if (!world.has(Feed.RADIO)) {
      throw new IllegalStateException("radio() needs a protocol whose usesRadio() is true");
    }
    if (!network.isRadio()) {
      throw new SettingException(
          "groups." + node.plan.group() + ".networks",
          "%s asks for its radio on '%s', which is switched and has none"
              .formatted(stage.calls.describe(world.number, node.id), network()));
    }
    return radio;
  }
}
