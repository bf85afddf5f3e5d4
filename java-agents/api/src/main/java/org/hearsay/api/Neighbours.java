package org.hearsay.api;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntConsumer;

/**
 * A table of the nodes that this one has heard lately. Make one for each agent, tell it of every
 * message with {@link #heard}, and let it {@link #beacon} so that others hear this node too.
 *
 * <p>Hearing a node does not prove that it hears this one. A node that sleeps or is away hears
 * nobody, and so loses its neighbours.
 */
public final class Neighbours {
  /** Each pause is within this share of the interval, so that no two nodes collide for ever. */
  private static final double JITTER = 0.1;

  private final Node<?> node;
  private final Duration timeout;
  private final TreeMap<Integer, Duration> lastHeard = new TreeMap<>();
  private IntConsumer onArrival = neighbour -> {};
  private IntConsumer onDeparture = neighbour -> {};

  /** A neighbour has gone when it has been silent for {@code timeout}: some three beacons. */
  public Neighbours(Node<?> node, Duration timeout) {
    this.node = node;
    this.timeout = positive(timeout);
  }

  private static Duration positive(Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new IllegalArgumentException("the time must be more than zero, not " + time);
    }
    return time;
  }

  /** Is called within {@link #heard}, for a node that was no neighbour. */
  public Neighbours onArrival(IntConsumer handler) {
    onArrival = handler;
    return this;
  }

  public Neighbours onDeparture(IntConsumer handler) {
    onDeparture = handler;
    return this;
  }

  /**
   * Runs {@code broadcast} about once an interval, from a random phase. Call it from {@link
   * Agent#start}, as in {@code beacon(interval, () -> node.broadcast(new Hello()))}.
   */
  public void beacon(Duration interval, Runnable broadcast) {
    double nanos = (double) positive(interval).toNanos();
    node.after(
        node.random().upTo(interval),
        () -> {
          broadcast.run();
          node.repeat(
              () ->
                  Duration.ofNanos(
                      Math.round(nanos * (1 + JITTER * (2 * node.random().nextDouble() - 1)))),
              broadcast);
        });
  }

  /** Call with the sender of each message that came over one hop. */
  public void heard(int sender) {
    if (lastHeard.put(sender, node.now()) == null) {
      node.after(timeout, () -> check(sender));
      onArrival.accept(sender);
    }
  }

  private void check(int neighbour) {
    Duration left = requireNonNull(lastHeard.get(neighbour)).plus(timeout).minus(node.now());
    if (left.isNegative() || left.isZero()) {
      lastHeard.remove(neighbour);
      onDeparture.accept(neighbour);
    } else {
      node.after(left, () -> check(neighbour));
    }
  }

  public boolean contains(int id) {
    return lastHeard.containsKey(id);
  }

  /** The present neighbours, in rising order. */
  public List<Integer> ids() {
    return List.copyOf(lastHeard.keySet());
  }
}
