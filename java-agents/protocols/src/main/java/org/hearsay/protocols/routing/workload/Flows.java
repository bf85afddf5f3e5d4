package org.hearsay.protocols.routing.workload;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.hearsay.api.Key;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Graph;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.common.workload.Attempts;
import org.hearsay.protocols.common.workload.Slots;
import org.hearsay.protocols.routing.Carrier;

/**
 * Pairs of nodes send packets at a constant rate. Measures how many arrive, how soon and how far
 * round.
 */
public final class Flows implements Workload<Flows.Settings> {
  public record Flow(
      @Key(doc = "The number of the flow's source. Nodes count from 0.") int from,
      @Key(doc = "The number of its destination.") int to) {
    public Flow {
      if (from == to) {
        throw new SettingException("to", "is node " + from + ", the source itself");
      }
    }
  }

  public record Settings(
      @Key(doc = "The flows, listed one by one.") List<Flow> flows,
      @Key(
              doc =
                  "How many flows there are between different pairs of nodes that are drawn at random. With `off` there are only the listed flows.",
              min = 1,
              max = 1e6)
          Optional<Integer> pairs,
      @Key(
              value = "1s",
              doc =
                  "The time between two packets of a flow. Each flow begins at a random time within the first.",
              min = 1e-6)
          Duration interval,
      @Key(value = "64B", doc = "The size of a packet's content.", unit = Unit.BYTES, max = 16e6)
          int size,
      @Key(
              value = "10s",
              doc = "A packet that has not arrived after this time is lost.",
              positive = true)
          Duration deadline) {
    public Settings {
      if (flows.isEmpty() == pairs.isEmpty()) {
        throw new SettingException(
            "pairs",
            pairs.isEmpty()
                ? "is needed, unless you list flows"
                : "cannot go with flows; keep one of them");
      }
    }
  }

  /** Hops are 0 if they are unknown, and the shortest path is 0 if there was none. */
  private record Trip(int hops, int shortest) {}

  @Override
  public String name() {
    return "flows";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public boolean handlesChurn() {
    return true;
  }

  @Override
  public Driver start(World world, Settings settings) {
    world.participants().forEach(member -> member.agent(Carrier.class));
    for (Flow flow : settings.flows()) {
      for (int node : List.of(flow.from(), flow.to())) {
        Slots.require(world, node, "workload.flows");
      }
    }
    return new Run(
        world,
        settings,
        settings.pairs().map(count -> draw(world, count)).orElse(settings.flows()));
  }

  private static List<Flow> draw(World world, int count) {
    List<Member> nodes = world.participants();
    if (count > nodes.size() * (nodes.size() - 1L)) {
      throw new SettingException(
          "workload.pairs", "is more than %s nodes have".formatted(nodes.size()));
    }
    RandomStream random = world.random("pairs");
    Set<Flow> flows = new LinkedHashSet<>();
    while (flows.size() < count) {
      List<Member> pair = Slots.drawPair(nodes, random);
      flows.add(new Flow(pair.get(0).slot(), pair.get(1).slot()));
    }
    return List.copyOf(flows);
  }

  private static final class Run implements Driver {
    private final World world;
    private final Settings settings;
    private final Attempts<Trip> packets;

    /** By packet, what takes its number of hops. */
    private final List<IntConsumer> arrivals = new ArrayList<>();

    /** By the first network of any agent. */
    private final SortedMap<String, Optional<Graph>> graphs = new TreeMap<>();

    private long judged;
    private long connected;

    Run(World world, Settings settings, List<Flow> flows) {
      this.world = world;
      this.settings = settings;
      packets = new Attempts<>(world, settings.deadline());
      world
          .participants()
          .forEach(member -> graphs.computeIfAbsent(member.networks().get(0), world::graph));
      for (Flow flow : flows) {
        world.every(
            world.random("phases").upTo(settings.interval()),
            settings.interval(),
            () -> send(Slots.holder(world, flow.from()), Slots.holder(world, flow.to())));
      }
    }

    @Override
    public void enter(Member member) {
      member
          .agent(Carrier.class)
          .onArrival(
              (packet, hops) -> {
                if (packet.destination() == member.id()) {
                  arrivals.get(packet.id()).accept(hops);
                }
              });
    }

    /** A flow rests while either of its nodes is absent. */
    private void send(Member source, Member destination) {
      if (!source.isPresent() || !destination.isPresent()) {
        return;
      }
      Optional<Graph> graph =
          graphs
              .getOrDefault(source.networks().get(0), Optional.empty())
              .filter(any -> world.measuring());
      int shortest =
          graph.map(known -> known.hops(source.id(), destination.id()).orElse(0)).orElse(0);
      judged += graph.isPresent() ? 1 : 0;
      connected += shortest > 0 ? 1 : 0;
      Attempts<Trip>.Attempt attempt = packets.begin();
      var packet = new Carrier.Packet(arrivals.size(), destination.id(), settings.size());
      arrivals.add(hops -> attempt.succeed(new Trip(hops, shortest)));
      source.agent(Carrier.class).carry(packet, destination.agent(Carrier.class).location());
    }

    @Override
    public void report(Metrics metrics) {
      List<Trip> trips = packets.successes();
      metrics.ratio("delivery_rate", trips.size(), packets.count());
      metrics.ratio("connected_rate", (double) connected, (double) judged);
      packets.reportDelays(metrics);
      List<Trip> followed = trips.stream().filter(trip -> trip.hops() > 0).toList();
      metrics.put("hops", followed.stream().mapToInt(Trip::hops).average().orElse(Double.NaN));
      metrics.put(
          "path_stretch",
          followed.stream()
              .filter(trip -> trip.shortest() > 0)
              .mapToDouble(trip -> (double) trip.hops() / trip.shortest())
              .average()
              .orElse(Double.NaN));
      metrics.put(
          "routing_frames",
          (double) world.counter(Carrier.ROUTING_FRAMES)
              + graphs.keySet().stream().mapToDouble(world::routingFrames).sum());
      metrics.put("packets", packets.count());
    }
  }
}
