package org.hearsay.experiments.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hearsay.api.workload.Member;
import org.hearsay.cosim.v1.OwnLink;
import org.hearsay.experiments.scenario.OwnNodes;
import org.hearsay.host.Host;
import org.hearsay.host.Observer;
import org.hearsay.host.Port;
import org.hearsay.host.Simulator;
import org.hearsay.host.Step;
import org.hearsay.host.Warning;
import org.jspecify.annotations.Nullable;

/** Finds agents in an ns-3 program that broadcasts cannot reach, as they stop at its routers. */
final class BroadcastReach implements Observer {
  private final OwnNodes nodes;

  /** By service and then by first node, the networks on which it has broadcast. */
  private final Map<Integer, Map<Integer, Set<Integer>>> used = new TreeMap<>();

  private @Nullable Host host;

  BroadcastReach(OwnNodes nodes) {
    this.nodes = nodes;
  }

  @Override
  public void begin(Host begun) {
    host = begun;
  }

  @Override
  public void step(Step step) {
    Port from = step.at();
    if (step.kind() == Step.Kind.SEND
        && step.envelope().destination() == Simulator.BROADCAST
        && host != null) {
      int slot = host.world(from.service()).members().get(from.node()).slot();
      used.computeIfAbsent(from.service(), any -> new TreeMap<>())
          .computeIfAbsent(slot, any -> new TreeSet<>())
          .add(from.network());
    }
  }

  Optional<Warning> warning() {
    return used.keySet().stream().flatMap(this::findGaps).findFirst();
  }

  private Stream<Warning> findGaps(int service) {
    Map<Integer, Set<Integer>> byNode = used.getOrDefault(service, Map.of());
    List<Integer> members =
        host == null
            ? List.of()
            : host.world(service).participants().stream().map(Member::slot).toList();
    Map<String, List<Integer>> bySubnet = new TreeMap<>();
    members.forEach(
        node ->
            subnets(node, nodes.networksOf(node))
                .forEach(
                    subnet ->
                        bySubnet.computeIfAbsent(subnet, any -> new ArrayList<>()).add(node)));
    return byNode.entrySet().stream()
        .map(sender -> Set.copyOf(subnets(sender.getKey(), sender.getValue())))
        .distinct()
        .flatMap(
            start -> {
              Set<Integer> reached = flood(start, bySubnet, byNode);
              return members.stream()
                  .filter(node -> !reached.contains(node))
                  .limit(1)
                  .map(node -> describe(start, node));
            });
  }

  /**
   * Who would hear a broadcast if every agent repeated it where it has broadcast, or else first.
   */
  private Set<Integer> flood(
      Set<String> start, Map<String, List<Integer>> bySubnet, Map<Integer, Set<Integer>> byNode) {
    Set<Integer> reached = new HashSet<>();
    Set<String> seen = new HashSet<>(start);
    Deque<String> open = new ArrayDeque<>(start);
    while (!open.isEmpty()) {
      for (int node : bySubnet.getOrDefault(open.remove(), List.of())) {
        if (reached.add(node)) {
          subnets(node, byNode.getOrDefault(node, Set.of(nodes.networksOf(node).get(0)))).stream()
              .filter(seen::add)
              .forEach(open::add);
        }
      }
    }
    return reached;
  }

  private List<String> subnets(int node, Collection<Integer> networks) {
    return networks.stream()
        .flatMap(network -> nodes.linksOf(node, network).stream())
        .map(OwnLink::getSubnet)
        .toList();
  }

  private Warning describe(Set<String> start, int node) {
    return new Warning(
        "broadcast_confined",
        "broadcasts in %s cannot reach node %s in %s, as no router passes a broadcast on; bridge the subnets, or let an agent on the router repeat it on each link"
            .formatted(
                String.join(" and ", new TreeSet<>(start)),
                node,
                String.join(" and ", subnets(node, nodes.networksOf(node)))));
  }
}
