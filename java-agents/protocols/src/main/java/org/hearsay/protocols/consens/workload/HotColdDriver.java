package org.hearsay.protocols.consens.workload;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.consens.ConsensClient;
import org.hearsay.protocols.consens.ConsensServer;

/** Plays the users and the updates of one run, and judges every answer. */
final class HotColdDriver implements Driver {
  private record Sample(String series, double time, double estimate) {}

  private final World world;
  private final HotColdSettings settings;
  private final Cell cell;
  private final Versions versions = new Versions();
  private final Delays delays;
  private final Answers answers = new Answers();
  private final Map<String, Answers> answersByGroup = new LinkedHashMap<>();
  private final SortedMap<Integer, Duration> openSince = new TreeMap<>();
  private final List<Sample> samples = new ArrayList<>();

  HotColdDriver(World world, HotColdSettings settings) {
    this.world = world;
    this.settings = settings;
    cell = Cell.of(world);
    delays = new Delays(world.warmup());
    settings.targetChanges().forEach(this::plan);
    settings
        .warmStart()
        .ifPresent(queries -> WarmStart.play(cell, settings, queries, world.random("past")));
    settings.sampleInterval().ifPresent(period -> world.every(Duration.ZERO, period, this::sample));
    RandomStream random = world.random("updates");
    world.repeat(
        () -> random.exponential(settings.updateInterval()),
        () -> update(settings.drawUpdate(random)));
  }

  private void plan(HotColdSettings.TargetChange change) {
    List<ConsensClient> clients = cell.agents(client -> client.group().equals(change.group()));
    if (clients.isEmpty()) {
      throw new SettingException(
          "workload.target_changes",
          "no clients are in a group '%s'. Valid: %s"
              .formatted(change.group(), String.join(", ", cell.groups())));
    }
    world.after(change.at(), () -> clients.forEach(client -> client.setTarget(change.target())));
  }

  private void update(int item) {
    versions.update(item, world.now());
    cell.server().agent(ConsensServer.class).update(item);
  }

  @Override
  public void enter(Member member) {
    if (member.runs(ConsensClient.class)) {
      think(member);
    }
  }

  private void think(Member user) {
    RandomStream random = user.random("queries");
    Duration pause = random.exponential(settings.queryInterval());
    Duration due = world.now().plus(pause);
    user.after(
        pause,
        () -> {
          if (world.now().equals(due)) {
            ask(user, settings.drawQuery(random));
          } else {
            think(user); // the user was away, and coming back is no reason to ask
          }
        });
  }

  private void ask(Member user, int item) {
    Duration asked = world.now();
    ConsensClient client = user.agent(ConsensClient.class);
    openSince.put(user.id(), asked);
    client.query(
        item,
        answer -> {
          openSince.remove(user.id());
          delays.add(asked, world.now());
          if (world.measuring()) {
            long atQuery = versions.before(item, asked);
            long atReport = versions.before(item, client.lastReport());
            answers.add(answer, atQuery, atReport);
            answersOf(user.group()).add(answer, atQuery, atReport);
          }
          think(user);
        });
  }

  private Answers answersOf(String group) {
    return answersByGroup.computeIfAbsent(group, unused -> new Answers());
  }

  private void sample() {
    double time = Delays.seconds(world.now());
    for (String group : cell.groups()) {
      samples.add(
          new Sample(
              "estimate_" + group, time, meanEstimate(client -> client.group().equals(group))));
    }
    for (Member client : cell.clients()) {
      samples.add(
          new Sample(
              "estimate_node_" + client.id(),
              time,
              client.agent(ConsensClient.class).currentConsistency()));
    }
  }

  /** The mean estimate of the chosen clients that are present, or NaN if none is. */
  private double meanEstimate(Predicate<Member> which) {
    return cell.agents(which.and(Member::isPresent)).stream()
        .mapToDouble(ConsensClient::currentConsistency)
        .average()
        .orElse(Double.NaN);
  }

  @Override
  public void report(Metrics metrics) {
    openSince.forEach((user, asked) -> delays.add(asked, world.members().get(user).lastPresent()));
    delays.report(metrics);
    metrics.put("unanswered", openSince.size());
    double intervals =
        Delays.seconds(world.duration().minus(world.warmup()))
            / Delays.seconds(cell.settings().broadcastInterval());
    answers.report(metrics, intervals);
    for (String counter : List.of(ConsensClient.REQUESTS, ConsensClient.REPEATED_REQUESTS)) {
      metrics.ratio(counter + "_per_ir", (double) world.counter(counter), intervals);
    }
    metrics.declareShare("estimated_consistency");
    metrics.put("estimated_consistency", meanEstimate(any -> true));
    if (cell.groups().size() > 1) {
      cell.groups()
          .forEach(group -> answersOf(group).reportConsistency(metrics, "consistency_" + group));
    }
    samples.forEach(sample -> metrics.declareShare(sample.series()));
    samples.forEach(sample -> metrics.point(sample.series(), sample.time(), sample.estimate()));
  }
}
