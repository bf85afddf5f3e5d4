package org.hearsay.host;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hearsay.api.Agent;
import org.hearsay.api.Position;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.Timer;
import org.hearsay.api.workload.Member;

/** One node as the workload sees it, and its coming and going. */
final class HostedMember<M> implements Member {
  private final Host<M> host;
  private final int slot;
  private final Map<String, RandomStream> streams = new HashMap<>();
  private final List<Agenda.Entry> deferred = new ArrayList<>();
  private boolean present;
  private boolean removed;
  private boolean replaced;
  private Duration leftAt = Duration.ZERO;
  private Duration predecessorsLeftAt = Duration.ZERO;
  boolean located;

  final Experiment.NodePlan<M> plan;
  final HostedNode<M> node;
  final Agent<M> agent;

  HostedMember(Host<M> host, int id, int slot, Experiment.NodePlan<M> plan) {
    this.host = host;
    this.slot = slot;
    this.plan = plan;
    node = new HostedNode<>(host, id);
    agent = plan.agents().apply(node);
  }

  /** Sets the timers by which the node comes and goes from now on. */
  void planPresence() {
    List<Duration> toggles = plan.toggles();
    int past = (int) toggles.stream().filter(time -> time.compareTo(now()) <= 0).count();
    boolean here = past % 2 == 1;
    if (!here) {
      long time = host.agenda.now() + (id() == slot ? 0 : host.reactionDelay);
      host.network.setPresent(time, id(), false);
    }
    host.agenda.after(Duration.ZERO, Host.WORKLOAD, () -> becomePresent(here));
    for (int i = past; i < toggles.size(); i++) {
      boolean comes = i % 2 == 0;
      host.agenda.after(toggles.get(i).minus(now()), Host.WORKLOAD, () -> setPresent(comes));
    }
  }

  void setPresent(boolean comes) {
    if (!removed) {
      host.network.setPresent(host.agenda.now() + host.reactionDelay, id(), comes);
      becomePresent(comes);
    }
  }

  private void becomePresent(boolean comes) {
    leftAt = lastPresent();
    present = comes && !removed;
    host.observers.forEach(observer -> observer.presence(host.agenda.now(), id(), present));
    if (present) {
      for (Agenda.Entry timer : deferred) {
        after(Duration.ZERO, () -> runUnlessCancelled(timer));
      }
      deferred.clear();
      startIfReady();
    }
  }

  private static void runUnlessCancelled(Agenda.Entry timer) {
    if (!timer.cancelled) {
      timer.action.run();
    }
  }

  void startIfReady() {
    if (present && !node.started && (located || !host.has(Feed.POSITIONS))) {
      node.started = true;
      host.call(id(), agent::start);
      host.call(Host.WORKLOAD, () -> host.driver().enter(this));
    }
  }

  /** Keeps a timer that fell due while the node was away. */
  void defer(Agenda.Entry timer) {
    if (!removed) {
      deferred.add(timer);
    }
  }

  void remove() {
    setPresent(false);
    removed = true;
    deferred.clear();
  }

  /** A node has one successor. Whoever replaces it again adds to the number of nodes. */
  void handOverTo(HostedMember<M> successor) {
    if (!replaced) {
      replaced = true;
      successor.predecessorsLeftAt = presence().until();
    }
  }

  Presence presence() {
    return new Presence(
        group(), replaced, Collections.max(List.of(lastPresent(), predecessorsLeftAt)));
  }

  @Override
  public int id() {
    return node.id();
  }

  @Override
  public int slot() {
    return slot;
  }

  @Override
  public String group() {
    return plan.group();
  }

  @Override
  public boolean isPresent() {
    return present && node.started;
  }

  @Override
  public Duration lastPresent() {
    return present ? now() : leftAt;
  }

  @Override
  public Position position() {
    if (!host.has(Feed.POSITIONS)) {
      throw new IllegalStateException(
          "Hearsay could not see that this workload calls position(); let the protocol's usesPositions() be true");
    }
    if (node.motion == null) {
      throw new IllegalStateException(
          "the position of node "
              + id()
              + " is not known before it enters; ask in Driver.enter or in a timer");
    }
    return node.motion.at(host.agenda.now());
  }

  @Override
  public boolean runs(Class<?> type) {
    return type.isInstance(agent);
  }

  @Override
  public <A> A agent(Class<A> type) {
    if (!runs(type)) {
      throw new SettingException(
          "workload.name",
          "this workload needs agents that are a %s, but the protocol gives group '%s' a %s"
              .formatted(type.getSimpleName(), group(), agent.getClass().getName()));
    }
    return type.cast(agent);
  }

  @Override
  public RandomStream random(String purpose) {
    return streams.computeIfAbsent(
        purpose, unused -> Hashes.stream(host.experiment.seed(), id(), "workload/" + purpose));
  }

  @Override
  public Duration now() {
    return node.now();
  }

  @Override
  public Timer after(Duration delay, Runnable action) {
    return node.after(delay, action);
  }

  @Override
  public void repeat(Supplier<Duration> pauses, Runnable action) {
    node.repeat(pauses, action);
  }

  @Override
  public void every(Duration first, Duration period, Runnable action) {
    node.every(first, period, action);
  }
}
