package org.hearsay.host;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.hearsay.api.Connection;
import org.hearsay.api.Node;
import org.hearsay.api.Position;
import org.hearsay.api.Radio;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.Timer;
import org.hearsay.api.Velocity;
import org.jspecify.annotations.Nullable;

/** One node as its agent sees it. */
final class HostedNode<M> implements Node<M> {
  /** Far more than any real agent sends at one instant. */
  private static final int MOST_FRAMES_AT_ONCE = 200_000;

  // As in scenarios.
  private static final double FARTHEST_METRES = 1e7;
  private static final double TOP_SPEED = 1e4;

  private final Host<M> host;
  private final int id;
  private @Nullable RandomStream random;
  private int nextMessage;
  private double paceBitsPerSecond = Double.POSITIVE_INFINITY;
  private long pacedUntil;
  private long lastSendTime;
  private int framesAtOnce;

  boolean started;
  boolean asleep;
  @Nullable Motion motion;
  final HostedRadio radio;

  HostedNode(Host<M> host, int id) {
    this.host = host;
    this.id = id;
    radio = new HostedRadio(host, this);
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public Duration now() {
    return Duration.ofNanos(host.agenda.now());
  }

  @Override
  public Timer after(Duration delay, Runnable action) {
    return host.agenda.after(delay, id, action);
  }

  @Override
  public void repeat(Supplier<Duration> pauses, Runnable action) {
    takeTurn(pauses.get(), pauses, action);
  }

  @Override
  public void every(Duration first, Duration period, Runnable action) {
    takeTurn(first, () -> period, action);
  }

  /** A timer runs late only after an absence, whose turns are then skipped. */
  private void takeTurn(Duration delay, Supplier<Duration> pauses, Runnable action) {
    Duration due = Duration.ofNanos(host.agenda.timeAfter(delay));
    after(
        delay,
        () -> {
          if (now().equals(due)) {
            action.run();
            repeat(pauses, action);
            return;
          }
          Duration ahead = due.minus(now());
          while (ahead.isNegative()) {
            Duration pause = pauses.get();
            ahead = pause.isZero() || pause.isNegative() ? pause : ahead.plus(pause);
          }
          takeTurn(ahead, pauses, action);
        });
  }

  @Override
  public RandomStream random() {
    if (random == null) {
      random = Hashes.stream(host.experiment.seed(), id, "protocol");
    }
    return random;
  }

  @Override
  public void broadcast(M message, Duration delay) {
    transmit(Network.BROADCAST, message, delay);
  }

  @Override
  public void send(int destination, M message, Duration delay) {
    transmit(checkPeer(destination), message, delay);
  }

  private int checkPeer(int peer) {
    if (peer < 0 || peer >= host.members.size() || peer == id) {
      throw new IllegalArgumentException("node " + id + " cannot send to node " + peer);
    }
    return peer;
  }

  private void transmit(int destination, M message, Duration delay) {
    byte[] body = host.experiment.codec().encode(message);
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
    long number = host.numberMessage(last);
    host.awaitReceipt(number, destination, message);
    Tuning tuning = host.has(Feed.RADIO) ? radio.tuning : null;
    for (int i = 0; i < times.length; i++) {
      host.network.send(
          times[i],
          id,
          new Outgoing(destination, split, frames.get(i), number, times.length, tuning));
    }
    host.sent(last, id, destination, body.length + padding);
  }

  int paddingOf(M message, byte[] body) {
    int padding = host.experiment.codec().padding(message);
    if (padding < 0 || (long) body.length + padding > Fragment.LARGEST_MESSAGE) {
      throw new IllegalArgumentException(
          "a message of %s bytes with %s of padding is outside the limit of %s"
              .formatted(body.length, padding, Fragment.LARGEST_MESSAGE));
    }
    return padding;
  }

  /** A paced frame leaves at the end of its slot, which is when a link that slow would have it. */
  private long release(long earliest, byte[] frame) {
    framesAtOnce = lastSendTime == host.agenda.now() ? framesAtOnce + 1 : 1;
    lastSendTime = host.agenda.now();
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
    if (!started) {
      throw new IllegalStateException("node " + id + " cannot use its radio before it starts");
    }
    return host.agenda.timeAfter(delay) + host.reactionDelay;
  }

  @Override
  public int frameCapacity() {
    return host.experiment.frameCapacity();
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
    return host.connections.open(this, checkPeer(peer));
  }

  @Override
  public void sleep() {
    setAsleep(true);
  }

  @Override
  public void wake() {
    setAsleep(false);
  }

  private void setAsleep(boolean asleep) {
    if (this.asleep != asleep) {
      this.asleep = asleep;
      host.network.setAsleep(actionTime(Duration.ZERO), id, asleep);
    }
  }

  @Override
  public Position position() {
    return course().at(host.agenda.now());
  }

  @Override
  public Velocity velocity() {
    return new Velocity(course().vx(), course().vy());
  }

  private Motion course() {
    if (host.has(Feed.RADIO) && !host.has(Feed.POSITIONS)) {
      throw new SettingException(
          "protocol.name",
          "this protocol needs positions, but the trace gives contacts and no places");
    }
    if (!host.has(Feed.POSITIONS) || motion == null) {
      throw new IllegalStateException(
          "position() and velocity() need a protocol whose usesPositions() is true, and an agent that has started");
    }
    return motion;
  }

  @Override
  public void moveTo(Position target, double metresPerSecond) {
    if (!(Math.abs(target.x()) <= FARTHEST_METRES && Math.abs(target.y()) <= FARTHEST_METRES)) {
      throw new IllegalArgumentException(target + " is not within 10,000 km");
    }
    if (!(metresPerSecond >= 0 && metresPerSecond <= TOP_SPEED)) {
      throw new IllegalArgumentException(
          "a speed must be from 0 to 10,000 m/s, not " + metresPerSecond);
    }
    long time = actionTime(Duration.ZERO);
    Experiment.NodePlan<M> plan = host.members.get(id).plan;
    if (!plan.steered()) {
      throw new SettingException(
          "groups." + plan.group() + ".mobility.model",
          "must be steered, as the agent of node " + id + " calls moveTo");
    }
    host.network.steer(time, id, target, metresPerSecond);
  }

  @Override
  public Radio radio() {
    if (!host.has(Feed.RADIO)) {
      throw new IllegalStateException("radio() needs a protocol whose usesRadio() is true");
    }
    return radio;
  }

  @Override
  public void count(String counter, long amount) {
    host.world.count(counter, amount);
  }

  @Override
  @SuppressWarnings("AnnotateFormatMethod") // the API depends on the JDK alone
  public void log(String format, Object... arguments) {
    for (Observer observer : host.observers) {
      observer.logged(
          host.agenda.now(),
          id,
          () -> arguments.length == 0 ? format : String.format(Locale.ROOT, format, arguments));
    }
  }
}
