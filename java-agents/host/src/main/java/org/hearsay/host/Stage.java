package org.hearsay.host;

import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What all nodes and services of a run share: the clock, the books and the way to the network. */
final class Stage {
  final Experiment experiment;
  final Simulator simulator;
  final List<Observer> observers;
  final Agenda agenda = new Agenda();
  final Digest digest = new Digest();
  final Calls calls;
  final Tracer tracer;

  /** By network. */
  final List<Ledger> ledgers;

  /** What any service needs. */
  final Set<Feed> feeds = EnumSet.noneOf(Feed.class);

  /** What radios send with until they are tuned, by slot and network. */
  final Map<List<Integer>, Tuning> untuned = new HashMap<>();

  /** By network, those that anyone has asked for. */
  final SortedMap<Integer, Topology> topologies = new TreeMap<>();

  /** By network. It is known once the run has ended. */
  List<Double> routingFrames = List.of();

  private final long reactionDelay;
  private final long end;
  private long lastMessage;
  private long lastConnection;
  private boolean hasBegun;

  Stage(Experiment experiment, Simulator simulator, List<Observer> observers) {
    this.experiment = experiment;
    this.simulator = simulator;
    this.observers = List.copyOf(observers);
    tracer = new Tracer(this.observers);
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

  int numberOf(String network) {
    int number =
        experiment.networks().stream().map(Experiment.NetworkPlan::name).toList().indexOf(network);
    if (number < 0) {
      throw new IllegalArgumentException("there is no network " + network);
    }
    return number;
  }

  /** Throws UnsupportedOperationException if the network has no fixed range. */
  Topology topology(int network) {
    Experiment.NetworkPlan plan = experiment.networks().get(network);
    if (plan.reach() instanceof Reach.Unknown unknown) {
      throw new UnsupportedOperationException(
          "the network " + plan.name() + " " + unknown.reason());
    }
    if (hasBegun && !topologies.containsKey(network)) {
      throw new IllegalStateException(
          "contacts and graphs must be asked for before the run begins");
    }
    return topologies.computeIfAbsent(network, unused -> new Topology(this, network));
  }

  /** From now on the feeds are settled. */
  void begin() {
    hasBegun = true;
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

  Envelope sent(long time, long number, Object message, Port from, int destination, int bytes) {
    ledgers.get(from.network()).sent(agenda.now());
    return tracer.sent(time, number, message, from, destination, bytes);
  }
}
