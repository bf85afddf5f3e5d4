package org.hearsay.protocols.predictive.workload;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hearsay.api.RandomStream;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.predictive.Anchor;
import org.hearsay.protocols.predictive.Vehicle;
import org.jspecify.annotations.Nullable;

/** Deals out queries and answers for one run, and checks what the vehicles accept. */
final class StandingQueriesDriver implements Driver {
  private record Sample(
      double time, double divergence, double heardDivergence, double vehicleError) {}

  private final World world;
  private final StandingQueriesSettings settings;
  private final IntSet liars = new IntOpenHashSet();
  private final List<Vehicle> asking = new ArrayList<>();
  private final int[] askers;
  private final List<Sample> samples = new ArrayList<>();
  private @Nullable Estimates snapshot;
  private int answered;
  private int wrong;
  private double waited;

  /** Of the open queries: the sum of the times at which they were asked. */
  private Duration openSince = Duration.ZERO;

  StandingQueriesDriver(World world, StandingQueriesSettings settings) {
    this.world = world;
    this.settings = settings;
    askers = new int[settings.queries()];
    List<Member> vehicles =
        world.members().stream().filter(member -> !member.runs(Anchor.class)).toList();
    vehicles.forEach(member -> member.agent(Vehicle.class));
    int lying = (int) Math.round(settings.liars() * vehicles.size());
    for (int index : distinct(lying, vehicles.size(), world.random("liars"))) {
      liars.add(vehicles.get(index).id());
    }
    world.every(
        world.warmup().plus(settings.sampleInterval()), settings.sampleInterval(), this::sample);
    world.after(
        world.warmup().plus(settings.snapshot()), () -> snapshot = Estimates.of(askers, asking));
  }

  /** Draws {@code count} different numbers below {@code bound}. */
  private static IntSet distinct(int count, int bound, RandomStream random) {
    IntSet drawn = new IntLinkedOpenHashSet();
    while (drawn.size() < count) {
      drawn.add(random.nextInt(bound));
    }
    return drawn;
  }

  private static long rightValue(int query) {
    return query;
  }

  @Override
  public void enter(Member member) {
    if (member.runs(Anchor.class)) {
      for (int query :
          distinct(settings.answersPerAnchor(), settings.queries(), member.random("answers"))) {
        member.agent(Anchor.class).supply(query, rightValue(query));
      }
      return;
    }
    if (liars.contains(member.id())) {
      long wrongValue = settings.collusion() ? -1 : -1L - member.id();
      member.agent(Vehicle.class).lie(value -> wrongValue);
    }
    member.after(
        world.measuring() ? Duration.ZERO : world.warmup().minus(world.now()), () -> ask(member));
  }

  private void ask(Member member) {
    Vehicle vehicle = member.agent(Vehicle.class);
    Duration asked = world.now();
    asking.add(vehicle);
    for (int query :
        distinct(settings.queriesPerVehicle(), settings.queries(), member.random("queries"))) {
      askers[query]++;
      openSince = openSince.plus(asked);
      vehicle.ask(
          query,
          value -> {
            answered++;
            openSince = openSince.minus(asked);
            wrong += value == rightValue(query) ? 0 : 1;
            waited += world.now().minus(asked).toNanos() / 1e9;
          });
    }
  }

  private Estimates sample() {
    Estimates now = Estimates.of(askers, asking);
    samples.add(
        new Sample(
            world.now().toNanos() / 1e9,
            now.divergence(),
            now.heardDivergence(),
            now.vehicleError()));
    return now;
  }

  @Override
  public void report(Metrics metrics) {
    int queries = Arrays.stream(askers).sum();
    metrics.put("answered", answered);
    metrics.put("unanswered", queries - answered);
    metrics.ratio("answered_share", answered, queries);
    metrics.ratio("answer_delay_s", waited, answered);
    Duration stillWaiting = world.duration().multipliedBy(queries - answered).minus(openSince);
    metrics.ratio("delay_with_unanswered_s", waited + stillWaiting.toMillis() / 1e3, queries);
    metrics.put("wrong_answers", wrong);
    double segments = (double) (world.counter(Vehicle.PUSHES) + world.counter(Vehicle.REPLIES));
    metrics.ratio("segments_per_node", segments, asking.size());

    Estimates last = sample();
    Estimates recorded = snapshot == null ? last : snapshot;
    metrics.put("kl_divergence", last.divergence());
    metrics.put("kl_divergence_at_snapshot", recorded.divergence());
    metrics.put("kl_heard_bits", last.heardDivergence());
    metrics.put("kl_heard_bits_at_snapshot", recorded.heardDivergence());
    metrics.put("vehicle_error", last.vehicleError());
    metrics.put("vehicle_error_at_snapshot", recorded.vehicleError());
    for (Sample sample : samples) {
      metrics.point("kl_divergence", sample.time(), sample.divergence());
      metrics.point("kl_heard_bits", sample.time(), sample.heardDivergence());
      metrics.point("vehicle_error", sample.time(), sample.vehicleError());
    }
    List.of("vehicle_error", "vehicle_error_at_snapshot", "actual_frequency", "estimated_frequency")
        .forEach(metrics::declareShare);
    for (int query = 0; query < askers.length; query++) {
      metrics.point("actual_frequency", query, recorded.actual().get(query));
      metrics.point("estimated_frequency", query, recorded.mean().get(query));
    }
  }
}
