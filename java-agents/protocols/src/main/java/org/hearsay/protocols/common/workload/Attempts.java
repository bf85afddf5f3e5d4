package org.hearsay.protocols.common.workload;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.World;
import org.jspecify.annotations.Nullable;

/**
 * Internal. Requests or packets, each of which succeeds by its deadline or fails.
 *
 * <p>Those after the warm-up count. If any is still open when the run ends, all whose deadline lies
 * beyond the end are left out, as counting only the successes among them would flatter.
 *
 * @param <T> what is known of a success
 */
public final class Attempts<T> {
  /** One request or packet. */
  public final class Attempt {
    private final Duration begun = world.now();
    private @Nullable T outcome;
    private double seconds;

    /** Only the first success before the deadline counts. */
    public void succeed(T how) {
      Duration taken = world.now().minus(begun);
      if (outcome == null && taken.compareTo(deadline) <= 0) {
        outcome = how;
        seconds = (double) taken.toNanos() / 1e9;
      }
    }

    private boolean isOverdue() {
      return begun.plus(deadline).compareTo(world.now()) <= 0;
    }
  }

  private final World world;
  private final Duration deadline;
  private final List<Attempt> measured = new ArrayList<>();

  public Attempts(World world, Duration deadline) {
    this.world = world;
    this.deadline = deadline;
  }

  public Attempt begin() {
    var attempt = new Attempt();
    if (world.measuring()) {
      measured.add(attempt);
    }
    return attempt;
  }

  private Stream<Attempt> counted() {
    boolean allDecided =
        measured.stream().allMatch(attempt -> attempt.outcome != null || attempt.isOverdue());
    return measured.stream().filter(attempt -> allDecided || attempt.isOverdue());
  }

  public double count() {
    return (double) counted().count();
  }

  public List<T> successes() {
    return counted().<T>flatMap(attempt -> Stream.ofNullable(attempt.outcome)).toList();
  }

  /** Reports the mean and the distribution of the successes' delays. */
  public void reportDelays(Metrics metrics) {
    double[] delays =
        counted()
            .filter(attempt -> attempt.outcome != null)
            .mapToDouble(attempt -> attempt.seconds)
            .toArray();
    metrics.ratio("delay_s", Arrays.stream(delays).sum(), delays.length);
    metrics.distribution("delay_s", delays);
  }
}
