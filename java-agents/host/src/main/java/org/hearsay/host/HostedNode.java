package org.hearsay.host;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hearsay.api.Agent;
import org.hearsay.api.Connection;
import org.hearsay.api.Link;
import org.hearsay.api.Node;
import org.hearsay.api.Position;
import org.hearsay.api.Radio;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.Socket;
import org.hearsay.api.Timer;
import org.hearsay.api.Velocity;
import org.jspecify.annotations.Nullable;

/** One node as the agent of one service sees it. */
final class HostedNode<M> implements Node<M> {
  // As in scenarios.
  private static final double FARTHEST_METRES = 1e7;
  private static final double TOP_SPEED = 1e4;

  private final HostedWorld<M> world;
  private final Stage stage;
  private final SharedNode node;
  private final List<HostedLink<M>> links = new ArrayList<>();
  private final HostedLink<M> first;
  private final Agent<M> agent;
  private @Nullable RandomStream random;

  /** Makes the agent too. */
  HostedNode(HostedWorld<M> world, SharedNode node) {
    this.world = world;
    this.node = node;
    stage = world.stage;
    for (SharedDevice device : node.devices()) {
      var link = new HostedLink<>(world, node, device);
      links.add(
          world.plan.network().filter(link.network()::equals).isPresent() ? 0 : links.size(), link);
    }
    first = links.get(0).use();
    agent = world.plan.agents().apply(node.plan.group(), this);
  }

  Agent<M> agent() {
    return agent;
  }

  /** The link on which something has arrived. */
  HostedLink<M> linkTo(int network) {
    for (HostedLink<M> link : links) {
      if (link.port.network() == network) {
        return link;
      }
    }
    throw new IndexOutOfBoundsException("node " + id() + " is not on network " + network);
  }

  @Override
  public int id() {
    return node.id;
  }

  @Override
  public Duration now() {
    return world.now();
  }

  @Override
  public Timer after(Duration delay, Runnable action) {
    return stage.agenda.after(delay, world.number, id(), action);
  }

  @Override
  public RandomStream random() {
    if (random == null) {
      random = world.stream(id(), "protocol");
    }
    return random;
  }

  @Override
  public List<String> networks() {
    return links.stream().map(Link::network).toList();
  }

  @Override
  public Link<M> link(String network) {
    for (HostedLink<M> link : links) {
      if (link.network().equals(network)) {
        return link.use();
      }
    }
    throw new SettingException(
        "groups." + node.plan.group() + ".networks",
        "%s asks for a link to '%s', but its group is only on: %s"
            .formatted(caller(), network, String.join(", ", networks())));
  }

  private String caller() {
    return stage.calls.describe(world.number, id());
  }

  @Override
  public <A> A service(String name, Class<A> type) {
    if (!node.hasStarted()) {
      throw new IllegalStateException("service() can be called only from Agent.start on");
    }
    List<String> here = new ArrayList<>();
    for (HostedWorld<?> other : world.population.services()) {
      HostedNode<?> theirs = other.member(id()).hosted();
      if (theirs != null && other.plan.name().equals(name)) {
        if (type.isInstance(theirs.agent)) {
          return type.cast(theirs.agent);
        }
        throw new SettingException(
            other.number == 0
                ? "groups." + node.plan.group() + ".protocol"
                : other.key("protocol.name"),
            "%s asks for a %s, but this protocol's agent is a %s"
                .formatted(caller(), type.getName(), theirs.agent.getClass().getName()));
      }
      if (theirs != null) {
        here.add(other.plan.name());
      }
    }
    throw new SettingException(
        "services",
        "%s asks for the service '%s', but group '%s' has only: %s"
            .formatted(caller(), name, node.plan.group(), String.join(", ", here)));
  }

  @Override
  public void broadcast(M message, Duration delay) {
    first.broadcast(message, delay);
  }

  @Override
  public void send(int destination, M message, Duration delay) {
    first.send(destination, message, delay);
  }

  @Override
  public int frameCapacity() {
    return first.frameCapacity();
  }

  @Override
  public void pace(double bitsPerSecond) {
    first.pace(bitsPerSecond);
  }

  @Override
  public Duration backlog() {
    return first.backlog();
  }

  @Override
  public Connection<M> connect(int peer) {
    return first.connect(peer);
  }

  @Override
  public void sleep() {
    first.sleep();
  }

  @Override
  public void wake() {
    first.wake();
  }

  @Override
  public Radio radio() {
    return first.radio();
  }

  @Override
  public Socket socket(int port) {
    return HostedSocket.of(world, node, first, port);
  }

  @Override
  public Position position() {
    return course().at(stage.agenda.now());
  }

  @Override
  public Velocity velocity() {
    return new Velocity(course().vx(), course().vy());
  }

  private Motion course() {
    if (world.has(Feed.RADIO) && !world.has(Feed.POSITIONS)) {
      throw new SettingException(
          "protocol.name",
          "this protocol needs positions, but the trace gives contacts and no places");
    }
    Motion motion = node.motion();
    if (!world.has(Feed.POSITIONS) || motion == null) {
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
    long time = first.actionTime(Duration.ZERO);
    if (!node.plan.steered()) {
      throw new SettingException(
          "groups." + node.plan.group() + ".mobility.model",
          "must be steered, as the agent of node " + id() + " calls moveTo");
    }
    stage.simulator.steer(time, id(), target, metresPerSecond);
  }

  @Override
  public void count(String counter, long amount) {
    world.count(counter, amount);
    for (Observer observer : stage.observers) {
      observer.counted(stage.agenda.now(), id(), world.prefix() + counter, amount);
    }
  }

  @Override
  @SuppressWarnings("AnnotateFormatMethod") // the API depends on the JDK alone
  public void log(String format, Object... arguments) {
    String service = world.number == 0 ? "" : world.plan.name() + ": ";
    for (Observer observer : stage.observers) {
      observer.logged(
          stage.agenda.now(),
          id(),
          () ->
              service
                  + (arguments.length == 0
                      ? format
                      : String.format(Locale.ROOT, format, arguments)));
    }
  }
}
