package org.hearsay.testkit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.hearsay.api.Codec;
import org.hearsay.api.Position;
import org.hearsay.api.Protocol;
import org.hearsay.host.Experiment;
import org.hearsay.host.Feed;
import org.hearsay.host.Host;
import org.hearsay.host.Motion;
import org.hearsay.host.Network;
import org.hearsay.host.Observer;
import org.hearsay.host.Reading;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Inlined;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Slot;
import org.hearsay.settings.Written;
import org.jspecify.annotations.Nullable;

/**
 * Runs agents on links that a test makes and breaks by hand.
 *
 * <p>A frame takes {@link #LATENCY} and is lost only if the test says so. There is no radio here,
 * so use it to check logic, never to measure.
 *
 * <p>It keeps the contract of {@link org.hearsay.api.Node} and {@link org.hearsay.api.Connection},
 * whose comments say where it differs from the radios.
 */
public final class TestNetwork<M> {
  public static final Duration LATENCY = Duration.ofMillis(1);

  /** A message that a node sent. A broadcast has no destination. */
  public record Sent<M>(Duration time, int sender, OptionalInt destination, M message) {}

  /** Decides whether one frame is lost on its way to one receiver. */
  public interface Loss {
    boolean loses(int sender, int receiver);
  }

  private static final int FRAME_CAPACITY = 1472;
  private static final Duration ENDLESS = Duration.ofDays(3650);

  private final ScriptedLinks links = new ScriptedLinks();
  private final List<Sent<M>> sent = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private final Host<M> host;

  /** Collects the nodes of a test network. */
  public static final class Builder<S extends Record, M> {
    private final Protocol<S, M> protocol;
    private final List<S> nodes = new ArrayList<>();
    private long seed = 1;

    private Builder(Protocol<S, M> protocol) {
      this.protocol = protocol;
    }

    /** Adds nodes with the default settings, but for those given as in {@code "ttl=2"}. */
    public Builder<S, M> nodes(int count, String... settings) {
      Origin origin = Origin.of("test");
      Written.Section section = Written.Section.empty(origin);
      for (String setting : settings) {
        String[] parts = setting.split("=", 2);
        String text = parts.length == 2 ? parts[1] : "";
        Written value =
            Slot.allOf(protocol.settings()).stream()
                .filter(slot -> slot.name().equals(parts[0]))
                .findFirst()
                .map(slot -> Inlined.read(slot, text, origin, parts[0]))
                .orElse(new Written.Text(text, origin));
        section = section.overriddenBy(Written.Section.of(parts[0], value));
      }
      nodes.addAll(Collections.nCopies(count, Binder.bind(protocol.settings(), section, "")));
      return this;
    }

    public Builder<S, M> seed(long newSeed) {
      seed = newSeed;
      return this;
    }

    /** Starts the agents, with no links between them. */
    public TestNetwork<M> start() {
      return new TestNetwork<>(protocol, nodes, seed);
    }
  }

  public static <S extends Record, M> Builder<S, M> of(Protocol<S, M> protocol) {
    return new Builder<>(protocol);
  }

  private <S extends Record> TestNetwork(Protocol<S, M> protocol, List<S> settings, long seed) {
    var recorder = new Recorder(protocol.codec());
    List<Experiment.NodePlan<M>> nodes = new ArrayList<>();
    for (S own : settings) {
      nodes.add(
          new Experiment.NodePlan<>(
              "nodes",
              node -> protocol.createAgent(node, own),
              Experiment.NodePlan.ALWAYS_PRESENT,
              /* steered= */ true));
    }
    var experiment =
        new Experiment<>(
            recorder,
            Feed.declaredBy(protocol),
            nodes,
            world -> metrics -> {},
            seed,
            ENDLESS,
            Duration.ZERO,
            Duration.ZERO,
            Duration.ofSeconds(30),
            FRAME_CAPACITY);
    host = new Host<>(experiment, links, List.of(recorder));
    for (int node = 0; node < nodes.size(); node++) {
      place(node, new Position(0, 0));
    }
    run(Duration.ZERO);
  }

  /** Notes each message as it is encoded, and completes the note when the host reports the send. */
  private final class Recorder implements Codec<M>, Observer {
    private final Codec<M> codec;
    private @Nullable M lastEncoded;

    Recorder(Codec<M> codec) {
      this.codec = codec;
    }

    @Override
    public byte[] encode(M message) {
      lastEncoded = message;
      return codec.encode(message);
    }

    @Override
    public M decode(byte[] bytes) throws IOException {
      return codec.decode(bytes);
    }

    @Override
    public int padding(M message) {
      return codec.padding(message);
    }

    @Override
    public void sent(long time, int node, int destination, int bytes) {
      OptionalInt to =
          destination == Network.BROADCAST ? OptionalInt.empty() : OptionalInt.of(destination);
      sent.add(new Sent<>(Duration.ofNanos(time), node, to, requireNonNull(lastEncoded)));
    }

    @Override
    public void logged(long time, int node, Supplier<String> line) {
      log.add(Observer.logLine(time, node, line.get()));
    }
  }

  /** Puts each of the nodes in range of the next. */
  public TestNetwork<M> link(int... chain) {
    for (int i = 1; i < chain.length; i++) {
      links.link(chain[i - 1], chain[i], true);
    }
    return this;
  }

  public TestNetwork<M> unlink(int a, int b) {
    links.link(a, b, false);
    return this;
  }

  public TestNetwork<M> unlinkAll() {
    links.unlinkAll();
    return this;
  }

  /** From now on asks {@code loss} about every datagram. Connections lose nothing. */
  public TestNetwork<M> lose(Loss loss) {
    links.setLoss(loss);
    return this;
  }

  /** Puts a node at a place, from where its agent can steer it. It has no effect on the links. */
  public TestNetwork<M> place(int node, Position position) {
    links.move(host, node, new Motion(now().toNanos(), position.x(), position.y(), 0, 0));
    return this;
  }

  /**
   * Sets how much weaker a signal is after the way between two nodes; at first it is 80 dB. Nodes
   * send at 20 dBm unless their agents choose, and the noise is -94 dBm. No frame is lost by this.
   */
  public TestNetwork<M> pathLoss(int a, int b, double decibels) {
    links.setPathLoss(a, b, decibels);
    return this;
  }

  /** Sets what a node's {@link org.hearsay.api.Radio} reads. Until then both totals are zero. */
  public TestNetwork<M> setReadings(int node, Duration busyTime, double joules) {
    host.read(node, Reading.steady(now().toNanos(), busyTime.toNanos(), joules));
    return this;
  }

  /** Takes a node away or brings it back, as a trace does. Its links stay as they are. */
  public TestNetwork<M> setPresent(int node, boolean present) {
    host.setPresent(node, present);
    return this;
  }

  /** Lets time pass. What an agent throws comes out of here. */
  public TestNetwork<M> run(Duration time) {
    links.runUntil(host, now().plus(time).toNanos());
    return this;
  }

  public Duration now() {
    return host.world().now();
  }

  public <A> A agent(int node, Class<A> type) {
    return host.world().members().get(node).agent(type);
  }

  /**
   * The messages that agents have sent since the last call, in the order of their sending calls.
   */
  public List<Sent<M>> takeSent() {
    List<Sent<M>> taken = List.copyOf(sent);
    sent.clear();
    return taken;
  }

  public long counter(String name) {
    return host.world().counter(name);
  }

  /** All that agents have logged, with time and node. */
  public List<String> log() {
    return List.copyOf(log);
  }
}
