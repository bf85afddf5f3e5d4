package org.hearsay.host;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hearsay.api.Position;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.Timer;
import org.hearsay.api.workload.Member;
import org.jspecify.annotations.Nullable;

/** One node as the workload of one service sees it. */
final class HostedMember<M> implements Member {
  private final HostedWorld<M> world;
  private final SharedNode node;

  /** Null if the service does not run here, or once the agent has been freed. */
  private @Nullable HostedNode<M> hosted;

  private @Nullable Map<String, RandomStream> streams;
  private @Nullable List<Agenda.Entry> deferred;
  private boolean started;

  HostedMember(HostedWorld<M> world, SharedNode node) {
    this.world = world;
    this.node = node;
  }

  void makeAgent() {
    hosted = new HostedNode<>(world, node);
  }

  @Nullable HostedNode<M> hosted() {
    return hosted;
  }

  void startIfReady() {
    HostedNode<M> ready = hosted;
    if (ready != null
        && node.isPresent()
        && !started
        && (node.isLocated() || !world.has(Feed.POSITIONS))) {
      started = true;
      node.markStarted();
      world.call(id(), ready.agent()::start);
      world.call(Calls.WORKLOAD, () -> world.driver().enter(this));
    }
  }

  /** Keeps a timer that fell due while the node was away. */
  void defer(Agenda.Entry timer) {
    if (!node.isRemoved()) {
      deferred = deferred == null ? new ArrayList<>() : deferred;
      deferred.add(timer);
    }
  }

  /** The node is back. */
  void resume() {
    for (Agenda.Entry timer : deferred == null ? List.<Agenda.Entry>of() : deferred) {
      after(Duration.ZERO, timer::runUnlessCancelled);
    }
    dropTimers();
  }

  void dropTimers() {
    deferred = null;
  }

  /** Lets go of all that a node which has been replaced no longer needs. */
  void free() {
    hosted = null;
    streams = null;
  }

  @Override
  public int id() {
    return node.id;
  }

  @Override
  public int slot() {
    return node.slot;
  }

  @Override
  public String group() {
    return node.plan.group();
  }

  @Override
  public List<String> networks() {
    return hosted == null ? List.of() : hosted.networks();
  }

  @Override
  public boolean isPresent() {
    return started && node.isPresent();
  }

  @Override
  public Duration lastPresent() {
    return Duration.ofNanos(node.lastPresent());
  }

  @Override
  public Position position() {
    if (!world.has(Feed.POSITIONS)) {
      throw new IllegalStateException(
          "Hearsay could not see that this workload calls position(); let the protocol's usesPositions() be true");
    }
    Motion motion = node.motion();
    if (motion == null) {
      throw new IllegalStateException(
          "the position of node "
              + id()
              + " is not known before it enters; ask in Driver.enter or in a timer");
    }
    return motion.at(world.stage.agenda.now());
  }

  @Override
  public boolean runs(Class<?> type) {
    return hosted != null && type.isInstance(hosted.agent());
  }

  @Override
  public <A> A agent(Class<A> type) {
    if (hosted != null && runs(type)) {
      return type.cast(hosted.agent());
    }
    if (hosted == null && world.runsOn(node)) {
      throw new IllegalStateException(
          "node %s was replaced, and its agent is gone as the workload's handlesChurn() is true"
              .formatted(id()));
    }
    throw new SettingException(
        "workload.name",
        "this workload needs agents that are a %s, but the protocol gives group '%s' %s"
            .formatted(
                type.getSimpleName(),
                group(),
                hosted == null ? "no agent" : "a " + hosted.agent().getClass().getName()));
  }

  @Override
  public RandomStream random(String purpose) {
    streams = streams == null ? new HashMap<>() : streams;
    return streams.computeIfAbsent(purpose, unused -> world.stream(id(), "workload/" + purpose));
  }

  @Override
  public Duration now() {
    return world.now();
  }

  @Override
  public Timer after(Duration delay, Runnable action) {
    return world.stage.agenda.after(delay, world.number, id(), action);
  }
}
