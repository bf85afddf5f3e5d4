package org.hearsay.host;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Node;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.World;

/**
 * All that the host needs to know of a run.
 *
 * @param feeds what the run needs, beside what its agents show by their methods
 * @param nodes the first nodes, by id
 * @param workload makes the workload's driver
 * @param frameCapacity the most UDP payload that one frame carries
 */
public record Experiment<M>(
    Codec<M> codec,
    Set<Feed> feeds,
    List<NodePlan<M>> nodes,
    Function<World, Driver> workload,
    long seed,
    Duration duration,
    Duration warmup,
    Duration reactionDelay,
    Duration connectionTimeout,
    int frameCapacity) {

  /**
   * One node.
   *
   * @param toggles the rising times at which it comes, goes, comes again and so on
   * @param steered its agent may move it
   */
  public record NodePlan<M>(
      String group, Function<Node<M>, Agent<M>> agents, List<Duration> toggles, boolean steered) {
    public static final List<Duration> ALWAYS_PRESENT = List.of(Duration.ZERO);
  }
}
