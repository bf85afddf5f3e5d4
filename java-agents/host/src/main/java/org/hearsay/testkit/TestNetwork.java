package org.hearsay.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.api.Position;
import org.hearsay.api.Protocol;
import org.hearsay.host.Envelope;
import org.hearsay.host.Experiment;
import org.hearsay.host.Feed;
import org.hearsay.host.Host;
import org.hearsay.host.Motion;
import org.hearsay.host.Observer;
import org.hearsay.host.RadioReading;
import org.hearsay.host.Reach;
import org.hearsay.host.Simulator;
import org.hearsay.host.Step;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Inlined;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Slot;
import org.hearsay.settings.Written;

/**
 * Runs agents on links that a test makes and breaks by hand.
 *
 * <p>A frame takes {@link #LATENCY} and is lost only if the test says so. There is no radio here,
 * so use it to check logic, never to measure.
 *
 * <p>It keeps the contract of {@link org.hearsay.api.Node} and {@link org.hearsay.api.Connection},
 * whose comments say where it differs from the radios. Nodes are on the network {@code radio}
 * unless the builder names others, and all networks behave alike.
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
  private final List<String> networks;
  private final List<String> services = new ArrayList<>();
  private final List<List<Integer>> networksByNode = new ArrayList<>();
  private final List<Carried<M>> sent = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private final Host host;

  private record Carried<M>(String network, Sent<M> sent) {}

  /** Collects the nodes of a test network. */
  public static final class Builder<S extends Record, M> {
    private final Protocol<S, M> protocol;
    private final List<S> nodes = new ArrayList<>();
    private final List<List<String>> memberships = new ArrayList<>();
    private final List<Experiment.ServicePlan<?>> services = new ArrayList<>();
    private List<String> networks = List.of(Experiment.RADIO);
    private long seed = 1;

    private Builder(Protocol<S, M> protocol) {
      this.protocol = protocol;
    }

    /** Adds nodes with the default settings, but for those given as in {@code "ttl=2"}. */
    public Builder<S, M> nodes(int count, String... settings) {
      nodes.addAll(Collections.nCopies(count, bind(protocol.settings(), settings)));
      memberships.addAll(Collections.nCopies(count, networks));
      return this;
    }

    /** Puts the nodes that are added from now on on these networks. */
    public Builder<S, M> networks(String first, String... others) {
      networks = Stream.concat(Stream.of(first), Stream.of(others)).distinct().toList();
      return this;
    }

    /** Runs a further protocol on all nodes. Its settings are given as to {@link #nodes}. */
    public <T extends Record, N> Builder<S, M> service(
        String name, Protocol<T, N> further, String... settings) {
      return addService(name, Optional.empty(), further, settings);
    }

    /** The same, with this as its agents' first network on the nodes that have it. */
    public <T extends Record, N> Builder<S, M> service(
        String name, String network, Protocol<T, N> further, String... settings) {
      return addService(name, Optional.of(network), further, settings);
    }

    private <T extends Record, N> Builder<S, M> addService(
        String name, Optional<String> network, Protocol<T, N> further, String... settings) {
      if (name.equals(Experiment.PROTOCOL)
          || services.stream().anyMatch(other -> other.name().equals(name))) {
        throw new IllegalArgumentException("there already is a service " + name);
      }
      T bound = bind(further.settings(), settings);
      services.add(
          Experiment.ServicePlan.bare(
              name,
              further.codec(),
              Feed.declaredBy(further),
              node -> further.createAgent(node, bound),
              network));
      return this;
    }

    private static <T> T bind(Class<T> keys, String... settings) {
      Origin origin = Origin.of("test");
      Written.Section section = Written.Section.empty(origin);
      for (String setting : settings) {
        String[] parts = setting.split("=", 2);
        String text = parts.length == 2 ? parts[1] : "";
        Written value =
            Slot.allOf(keys).stream()
                .filter(slot -> slot.name().equals(parts[0]))
                .findFirst()
                .map(slot -> Inlined.read(slot, text, origin, parts[0]))
                .orElse(new Written.Text(text, origin));
        section = section.overriddenBy(Written.Section.of(parts[0], value));
      }
      return Binder.bind(keys, section, "");
    }

    public Builder<S, M> seed(long newSeed) {
      seed = newSeed;
      return this;
    }

    /** Starts the agents, with no links between them. */
    public TestNetwork<M> start() {
      return new TestNetwork<>(this);
    }
  }

  public static <S extends Record, M> Builder<S, M> of(Protocol<S, M> protocol) {
    return new Builder<>(protocol);
  }

  private <S extends Record> TestNetwork(Builder<S, M> plan) {
    Protocol<S, M> protocol = plan.protocol;
    networks = plan.memberships.stream().flatMap(List::stream).distinct().toList();
    plan.memberships.forEach(
        own -> networksByNode.add(own.stream().map(networks::indexOf).toList()));
    List<Experiment.ServicePlan<?>> all = new ArrayList<>(plan.services);
    all.add(
        0,
        Experiment.ServicePlan.bare(
            Experiment.PROTOCOL,
            protocol.codec(),
            Feed.declaredBy(protocol),
            node -> protocol.createAgent(node, plan.nodes.get(node.id())),
            Optional.empty()));
    all.forEach(service -> services.add(service.name()));
    var experiment =
        new Experiment(
            networks.stream()
                .map(
                    name ->
                        new Experiment.NetworkPlan(
                            name, FRAME_CAPACITY, true, new Reach.Listed(List::of)))
                .toList(),
            all,
            networksByNode.stream()
                .map(
                    own ->
                        new Experiment.NodePlan(
                            "nodes", own, Experiment.NodePlan.ALWAYS_PRESENT, /* steered= */ true))
                .toList(),
            plan.seed,
            ENDLESS,
            Duration.ZERO,
            Duration.ZERO,
            Duration.ofSeconds(30),
            Experiment.Tables.NONE);
    host = new Host(experiment, links, List.of(new Recorder()));
    for (int node = 0; node < networksByNode.size(); node++) {
      for (int network : networksByNode.get(node)) {
        host.untuned(node, network, ScriptedLinks.UNTUNED);
      }
    }
    for (int node = 0; node < networksByNode.size(); node++) {
      place(node, new Position(0, 0));
    }
    run(Duration.ZERO);
  }

  private final class Recorder implements Observer {
    @Override
    @SuppressWarnings("unchecked") // the first service's messages are the protocol's
    public void step(Step step) {
      Envelope envelope = step.envelope();
      if (step.kind() == Step.Kind.SEND && step.at().service() == 0) {
        int destination = envelope.destination();
        OptionalInt to =
            destination == Simulator.BROADCAST ? OptionalInt.empty() : OptionalInt.of(destination);
        var message =
            new Sent<>(Duration.ofNanos(step.time()), step.at().node(), to, (M) envelope.message());
        sent.add(new Carried<>(networks.get(step.at().network()), message));
      }
    }

    @Override
    public void logged(long time, int node, Supplier<String> line) {
      log.add(Observer.logLine(time, node, line.get()));
    }
  }

  /** Puts each of the nodes in range of the next, on the network {@code radio}. */
  public TestNetwork<M> link(int... chain) {
    return link(Experiment.RADIO, chain);
  }

  public TestNetwork<M> link(String network, int... chain) {
    for (int i = 1; i < chain.length; i++) {
      links.link(host, numberOf(network, chain[i - 1], chain[i]), chain[i - 1], chain[i], true);
    }
    return this;
  }

  /** Links every two nodes of a network, as a switch does. */
  public TestNetwork<M> linkAll(String network) {
    int number = numberOf(network);
    int[] members =
        IntStream.range(0, networksByNode.size())
            .filter(node -> networksByNode.get(node).contains(number))
            .toArray();
    for (int a = 0; a < members.length; a++) {
      for (int b = 0; b < a; b++) {
        links.link(host, number, members[a], members[b], true);
      }
    }
    return this;
  }

  public TestNetwork<M> unlink(int a, int b) {
    return unlink(Experiment.RADIO, a, b);
  }

  public TestNetwork<M> unlink(String network, int a, int b) {
    links.link(host, numberOf(network), a, b, false);
    return this;
  }

  private int numberOf(String network, int... members) {
    int number = networks.indexOf(network);
    if (number < 0) {
      throw new IllegalArgumentException("there is no network " + network + ", only " + networks);
    }
    for (int node : members) {
      if (node < networksByNode.size() && !networksByNode.get(node).contains(number)) {
        throw new IllegalArgumentException("node " + node + " is not on the network " + network);
      }
    }
    return number;
  }

  public TestNetwork<M> unlinkAll() {
    links.unlinkAll(host);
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
   * send at 20 dBm and 2 Mbit/s unless their agents choose, and the noise is -94 dBm. No frame is
   * lost by this.
   */
  public TestNetwork<M> pathLoss(int a, int b, double decibels) {
    links.setPathLoss(a, b, decibels);
    return this;
  }

  /**
   * Sets what each {@link org.hearsay.api.Radio} of a node reads. Until then both totals are zero.
   */
  public TestNetwork<M> setReadings(int node, Duration busyTime, double joules) {
    for (int network : networksByNode.get(node)) {
      host.read(node, network, RadioReading.steady(now().toNanos(), busyTime.toNanos(), joules));
    }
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
    return host.world(0).now();
  }

  public <A> A agent(int node, Class<A> type) {
    return agent(node, Experiment.PROTOCOL, type);
  }

  /** The agent that a service has on a node. */
  public <A> A agent(int node, String service, Class<A> type) {
    if (!services.contains(service)) {
      throw new IllegalArgumentException("there is no service " + service + ", only " + services);
    }
    return host.world(services.indexOf(service)).members().get(node).agent(type);
  }

  /**
   * The messages that the protocol's agents have sent since the last call, in the order of their
   * sending calls. Those of services are left out.
   */
  public List<Sent<M>> takeSent() {
    return take(any -> true);
  }

  /** The same, for one network. The messages of the others stay. */
  public List<Sent<M>> takeSent(String network) {
    String known = networks.get(numberOf(network));
    return take(message -> message.network().equals(known));
  }

  private List<Sent<M>> take(Predicate<Carried<M>> which) {
    List<Sent<M>> taken = sent.stream().filter(which).map(Carried::sent).toList();
    sent.removeIf(which);
    return taken;
  }

  /** A service's counter has that service's name and a dot in front. */
  public long counter(String name) {
    String[] parts = name.split("\\.", 2);
    int service = services.indexOf(parts[0]);
    return service > 0 && parts.length == 2
        ? host.world(service).counter(parts[1])
        : host.world(0).counter(name);
  }

  /** All that agents have logged, with time and node. */
  public List<String> log() {
    return List.copyOf(log);
  }
}
