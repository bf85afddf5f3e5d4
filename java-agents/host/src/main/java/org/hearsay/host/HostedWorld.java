package org.hearsay.host;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hearsay.api.Agent;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.Timer;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Graph;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.Row;
import org.hearsay.api.workload.World;
import org.jspecify.annotations.Nullable;

/** One service: a protocol's agents, and the run as their workload sees it. */
final class HostedWorld<M> implements World {
  final int number;
  final Experiment.ServicePlan<M> plan;
  final Stage stage;
  final Population population;
  final Inbox<M> inbox;
  final Connections<M> connections;

  private final List<HostedMember<M>> members = new ArrayList<>();
  private final SortedMap<Integer, Member> participants = new TreeMap<>();
  private final Map<Class<?>, Set<Feed>> needs = new HashMap<>();
  private final Set<Feed> feeds = EnumSet.noneOf(Feed.class);
  private final Map<String, RandomStream> streams = new HashMap<>();
  private final Map<String, long[]> counters = new HashMap<>();
  private final SortedMap<Integer, ContactWatch> contacts = new TreeMap<>();
  private final SortedMap<String, Warning> warnings = new TreeMap<>();
  private @Nullable Driver driver;

  HostedWorld(Stage stage, Population population, int number, Experiment.ServicePlan<M> plan) {
    this.stage = stage;
    this.population = population;
    this.number = number;
    this.plan = plan;
    feeds.addAll(plan.feeds());
    stage.feeds.addAll(feeds);
    inbox = new Inbox<>(this);
    connections = new Connections<>(this);
  }

  /** The whole path of one of its keys, which is also what sets its random streams apart. */
  String key(String own) {
    return number == 0 ? own : "services." + plan.name() + "." + own;
  }

  /** What its metrics and counters have in front. */
  String prefix() {
    return number == 0 ? "" : plan.name() + ".";
  }

  boolean has(Feed feed) {
    return feeds.contains(feed);
  }

  Set<Feed> needsOf(Agent<M> agent) {
    return needs.computeIfAbsent(agent.getClass(), Feed::neededBy);
  }

  boolean runsOn(SharedNode node) {
    return plan.runsOn().test(node.plan.group());
  }

  void admit(SharedNode node) {
    var member = new HostedMember<>(this, node);
    members.add(member);
    if (runsOn(node)) {
      participants.put(node.slot, member);
      call(node.id, member::makeAgent);
      Set<Feed> needed = needsOf(requireNonNull(member.hosted()).agent());
      if (stage.feeds.addAll(needed) && node.isSuccessor()) {
        throw new SettingException(
            key("protocol.name"),
            "only the agents that enter later override overhear, sendFailed or a longer receive; let one of the first agents override it too");
      }
      feeds.addAll(needed);
    }
  }

  /** A node has been replaced. */
  void release(SharedNode node) {
    if (plan.handlesChurn()) {
      member(node.id).free();
      contacts.values().forEach(watch -> watch.forget(node.id));
    }
  }

  HostedMember<M> member(int id) {
    return members.get(id);
  }

  void call(int node, Runnable code) {
    stage.calls.run(number, node, code);
  }

  void startWorkload() {
    call(Calls.WORKLOAD, () -> driver = plan.workload().apply(this));
  }

  ContactWatch contactsOn(int network) {
    return contacts.computeIfAbsent(
        network, unused -> new ContactWatch(this, stage.topology(network)));
  }

  void report(Metrics metrics) {
    call(
        Calls.WORKLOAD,
        () -> {
          driver().report(metrics);
          ContactWatch.report(contacts.values(), metrics);
        });
  }

  Driver driver() {
    return requireNonNull(driver);
  }

  @Override
  public Duration now() {
    return Duration.ofNanos(stage.agenda.now());
  }

  @Override
  public Timer after(Duration delay, Runnable action) {
    return stage.agenda.after(delay, number, Calls.WORKLOAD, action);
  }

  @Override
  public Duration duration() {
    return stage.experiment.duration();
  }

  @Override
  public Duration warmup() {
    return stage.experiment.warmup();
  }

  @Override
  public List<Member> members() {
    return Collections.unmodifiableList(members);
  }

  @Override
  public List<Member> participants() {
    return List.copyOf(participants.values());
  }

  @Override
  public RandomStream random(String purpose) {
    return streams.computeIfAbsent(purpose, unused -> stream(Calls.WORKLOAD, purpose));
  }

  RandomStream stream(int node, String purpose) {
    return Hashes.stream(stage.experiment.seed(), node, key(purpose));
  }

  @Override
  public void remove(Member member) {
    population.remove(population.node(member.id()));
  }

  @Override
  public void replace(Member member) {
    population.replace(population.node(member.id()), this);
  }

  void count(String name, long amount) {
    long[] counter = counters.computeIfAbsent(name, unused -> new long[1]);
    if (stage.agenda.now() >= warmup().toNanos()) {
      counter[0] += amount;
    }
  }

  @Override
  public long counter(String name) {
    long[] counter = counters.get(name);
    return counter == null ? 0 : counter[0];
  }

  @Override
  public void warn(String kind, String text) {
    String service = number == 0 ? "" : "services." + plan.name() + ": ";
    warnings.putIfAbsent(kind, new Warning(kind, service + requireNonNull(text)));
  }

  /** Those of its decoder and its workload. */
  List<Warning> warnings() {
    return Stream.concat(inbox.decoder.warnings().stream(), warnings.values().stream()).toList();
  }

  @Override
  public Optional<Graph> graph(String network) {
    int which = stage.numberOf(network);
    return stage.experiment.networks().get(which).reach() instanceof Reach.Unknown
        ? Optional.empty()
        : Optional.of(stage.topology(which));
  }

  @Override
  public double routingFrames(String network) {
    return stage.routingFrames.isEmpty()
        ? Double.NaN
        : stage.routingFrames.get(stage.numberOf(network));
  }

  @Override
  public List<Row> table(String key, Path file, String... columns) {
    return stage.experiment.tables().read(key, file, List.of(columns));
  }

  /** Adds its counters to those of the run. */
  void addCounters(SortedMap<String, Long> all) {
    for (String name : new TreeMap<>(counters).keySet()) {
      if (all.put(prefix() + name, counter(name)) != null) {
        throw new SettingException(
            "services." + plan.name(),
            "its counter %s has the name of another; rename the service"
                .formatted(prefix() + name));
      }
    }
  }
}
