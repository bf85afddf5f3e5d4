package org.hearsay.protocols.predictive.workload;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.time.Duration;
import java.util.ArrayList;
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

  /** A vehicle that has asked its queries, and those of them that are still open. */
  private record Asker(Member member, Duration asked, IntSet queries, IntSet open) {}

  private final World world;
  private final StandingQueriesSettings settings;
  private final IntSet liars = new IntOpenHashSet();
  private final List<Asker> askers = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();
  private @Nullable Estimates snapshot;
  private int answered;
  private int wrong;
  private double waited;

  StandingQueriesDriver(World world, StandingQueriesSettings settings) {
    this.world = world;
    this.settings = settings;
    List<Member> vehicles =
        world.participants().stream().filter(member -> !member.runs(Anchor.class)).toList();
    vehicles.forEach(member -> member.agent(Vehicle.class));
    int lying = (int) Math.round(settings.liars() * vehicles.size());
    for (int index : distinct(lying, vehicles.size(), world.random("liars"))) {
      liars.add(vehicles.get(index).id());
    }
    world.every(
        world.warmup().plus(settings.sampleInterval()), settings.sampleInterval(), this::sample);
    world.after(world.warmup().plus(settings.snapshot()), () -> snapshot = estimates());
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
    IntSet queries =
        distinct(settings.queriesPerVehicle(), settings.queries(), member.random("queries"));
    IntSet open = new IntOpenHashSet(queries);
    askers.add(new Asker(member, asked, queries, open));
    for (int query : queries) {
      vehicle.ask(
          query,
          value -> {
            answered++;
            open.remove(query);
            wrong += value == rightValue(query) ? 0 : 1;
            waited += world.now().minus(asked).toNanos() / 1e9;
          });
    }
  }

  /**
   * The estimates of the vehicles that are present, as one that has left neither asks nor learns.
   */
  private Estimates estimates() {
    int[] askersByQuery = new int[settings.queries()];
    List<Vehicle> vehicles = new ArrayList<>();
    for (Asker asker : askers) {
      if (asker.member().isPresent()) {
        vehicles.add(asker.member().agent(Vehicle.class));
        asker.queries().intStream().forEach(query -> askersByQuery[query]++);
      }
    }
    return Estimates.of(askersByQuery, vehicles);
  }

  private Estimates sample() {
    Estimates now = estimates();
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
    int queries = askers.size() * settings.queriesPerVehicle();
    metrics.put("answered", answered);
    metrics.put("unanswered", queries - answered);
    metrics.ratio("answered_share", answered, queries);
    metrics.ratio("answer_delay_s", waited, answered);
    Duration stillWaiting = Duration.ZERO;
    for (Asker asker : askers) {
      Duration each = asker.member().lastPresent().minus(asker.asked());
      stillWaiting = stillWaiting.plus(each.multipliedBy(asker.open().size()));
    }
    metrics.ratio("delay_with_unanswered_s", waited + stillWaiting.toMillis() / 1e3, queries);
    metrics.put("wrong_answers", wrong);
    double segments = (double) (world.counter(Vehicle.PUSHES) + world.counter(Vehicle.REPLIES));
    metrics.ratio("segments_per_node", segments, askers.size());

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
    for (int query = 0; query < settings.queries(); query++) {
      metrics.point("actual_frequency", query, recorded.actual().get(query));
      metrics.point("estimated_frequency", query, recorded.mean().get(query));
    }
  }
}
