package org.hearsay.host;

import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What all nodes and services of a run share: the clock, the books and the way to the network. */
final class Stage {
  final Experiment experiment;
  final Simulator simulator;
  final List<Observer> observers;
  final Agenda agenda = new Agenda();
  final Digest digest = new Digest();
  final Calls calls;

  /** By network. */
  final List<Ledger> ledgers;

  /** What any service needs. */
  final Set<Feed> feeds = EnumSet.noneOf(Feed.class);

  /** What radios send with until they are tuned, by slot and network. */
  final Map<List<Integer>, Tuning> untuned = new HashMap<>();

  private final long reactionDelay;
  private final long end;
  private long lastMessage;
  private long lastConnection;

  Stage(Experiment experiment, Simulator simulator, List<Observer> observers) {
    this.experiment = experiment;
    this.simulator = simulator;
    this.observers = List.copyOf(observers);
    calls =
        new Calls(
            agenda, experiment.services().stream().map(Experiment.ServicePlan::name).toList());
    ledgers =
        experiment.networks().stream()
            .map(any -> new Ledger(experiment.warmup().toNanos()))
            .toList();
    reactionDelay = experiment.reactionDelay().toNanos();
    end = experiment.duration().toNanos();
  }

  long end() {
    return end;
  }

  /** When something that is done now, with a delay, reaches the network. */
  long actionTime(Duration delay) {
    return agenda.timeAfter(delay) + reactionDelay;
  }

  long actionTime() {
    return agenda.now() + reactionDelay;
  }

  /** The number under which the network follows a message whose last datagram leaves then. */
  long numberMessage(int network, long lastLeaves) {
    if (lastLeaves < end) {
      return ++lastMessage;
    }
    ledgers.get(network).underWay(1);
    return 0;
  }

  /** The network numbers the accepted ends, with odd numbers. */
  long numberConnection() {
    lastConnection += 2;
    return lastConnection;
  }

  void sent(long time, Port from, int destination, int bytes) {
    ledgers.get(from.network()).sent(agenda.now());
    for (Observer observer : observers) {
      observer.sent(time, from, destination, bytes);
    }
  }

  void received(Port at, int sender, int bytes) {
    ledgers.get(at.network()).received(agenda.now());
    for (Observer observer : observers) {
      observer.received(agenda.now(), at, sender, bytes);
    }
  }
}
