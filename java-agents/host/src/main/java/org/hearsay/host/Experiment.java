package org.hearsay.host;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Node;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Row;
import org.hearsay.api.workload.World;

/**
 * All that the host needs to know of a run.
 *
 * @param services the scenario's own protocol comes first
 * @param nodes the first nodes, by id
 */
public record Experiment(
    List<NetworkPlan> networks,
    List<ServicePlan<?>> services,
    List<NodePlan> nodes,
    long seed,
    Duration duration,
    Duration warmup,
    Duration reactionDelay,
    Duration connectionTimeout,
    Tables tables) {

  /** Reads what a workload asks for in {@link World#table}. */
  public interface Tables {
    Tables NONE =
        (key, file, columns) -> {
          throw new UnsupportedOperationException("this run reads no tables");
        };

    List<Row> read(String key, Path file, List<String> columns);
  }

  /** The network that a group is on unless it names others. */
  public static final String RADIO = "radio";

  /** The name of the first service. */
  public static final String PROTOCOL = "protocol";

  /**
   * One network.
   *
   * @param frameCapacity the most UDP payload that one frame carries
   */
  public record NetworkPlan(String name, int frameCapacity, boolean isRadio, Reach reach) {}

  /**
   * One protocol and its workload.
   *
   * @param feeds what it needs, beside what its agents show by their methods
   * @param runsOn says whether a group has its agents
   * @param agents makes the agent of a node of a group
   * @param network its agents' first network, unless that is their group's first
   * @param workload makes the workload's driver
   */
  public record ServicePlan<M>(
      String name,
      Codec<M> codec,
      Set<Feed> feeds,
      Predicate<String> runsOn,
      BiFunction<String, Node<M>, Agent<M>> agents,
      Optional<String> network,
      Function<World, Driver> workload,
      boolean handlesChurn) {

    /** A protocol on all nodes, without a workload. */
    public static <M> ServicePlan<M> bare(
        String name,
        Codec<M> codec,
        Set<Feed> feeds,
        Function<Node<M>, Agent<M>> agents,
        Optional<String> network) {
      return new ServicePlan<>(
          name,
          codec,
          feeds,
          group -> true,
          (group, node) -> agents.apply(node),
          network,
          world -> metrics -> {},
          /* handlesChurn= */ true);
    }
  }

  /**
   * One node.
   *
   * @param networks by their numbers, in its group's order
   * @param toggles the rising times at which it comes, goes, comes again and so on
   * @param steered its agents may move it
   */
  public record NodePlan(
      String group, List<Integer> networks, List<Duration> toggles, boolean steered) {
    public static final List<Duration> ALWAYS_PRESENT = List.of(Duration.ZERO);
  }

  /** A run that is no scenario's: one protocol on one radio, with no warm-up and no workload. */
  public static <M> Experiment probe(
      Codec<M> codec,
      Function<Node<M>, Agent<M>> agents,
      List<List<Duration>> toggles,
      long seed,
      Duration duration,
      Duration reactionDelay,
      int frameCapacity) {
    return new Experiment(
        List.of(new NetworkPlan(RADIO, frameCapacity, true, new Reach.Unknown("is only probed"))),
        List.of(ServicePlan.bare(PROTOCOL, codec, Set.of(), agents, Optional.empty())),
        toggles.stream().map(own -> new NodePlan("probe", List.of(0), own, false)).toList(),
        seed,
        duration,
        Duration.ZERO,
        reactionDelay,
        duration,
        Tables.NONE);
  }
}
