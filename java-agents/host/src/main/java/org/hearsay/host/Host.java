package org.hearsay.host;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import org.hearsay.api.Signal;
import org.hearsay.api.workload.World;
import org.jspecify.annotations.Nullable;

/**
 * Runs the agents and the workloads of one run, as the network reports what happened.
 *
 * <p>Events and timers run in one total order: by time, timers before events, timers as they were
 * set, events as the network gives them. So it does not matter how the network groups its reports.
 * Nothing happens at or after the run's end. Times are in nanoseconds.
 */
public final class Host {
  private final Stage stage;
  private final Agenda agenda;
  private final Population population;
  private final List<HostedWorld<?>> services;
  private LongConsumer sampler = time -> {};
  private long samplePeriod;
  private long nextSample = Long.MAX_VALUE;

  /** Makes the agents and starts the workloads, so that a bad scenario fails before ns-3 runs. */
  public Host(Experiment experiment, Simulator simulator, List<Observer> observers) {
    stage = new Stage(experiment, simulator, observers);
    agenda = stage.agenda;
    population = new Population(stage);
    services = population.services();
    stage.begin();
    observers.forEach(observer -> observer.begin(this));
  }

  /** Whether the network has to give this. It is settled once the host is made. */
  public boolean has(Feed feed) {
    return stage.feeds.contains(feed);
  }

  /** Whether an observer needs the network to report fates. */
  public boolean followsFates() {
    return stage.tracer.followsFates();
  }

  /** The network cannot report fates. Call it before the first event. */
  public void forgoFates() {
    stage.tracer.forgoFates();
  }

  /** Grows as long as no agent is stuck. May be read from another thread. */
  public long calls() {
    return stage.calls.count();
  }

  public String whoIsRunning() {
    return stage.calls.whoIsRunning();
  }

  /** Runs all timers up to and including {@code time}, and says whether the run is still on. */
  public boolean advanceTo(long time) {
    long until = Math.min(time, stage.end() - 1);
    for (long next = agenda.nextTime(); next <= until; next = agenda.nextTime()) {
      moveTo(next);
      Agenda.Entry timer = agenda.takeNext();
      HostedWorld<?> service = services.get(timer.service);
      if (timer.node == Calls.WORKLOAD || service.member(timer.node).isPresent()) {
        stage.digest.addTimer(next, timer.node, timer.service);
        service.call(timer.node, timer.action);
      } else {
        service.member(timer.node).defer(timer);
      }
    }
    moveTo(until);
    return time < stage.end();
  }

  private void moveTo(long time) {
    for (; nextSample < time; nextSample += samplePeriod) {
      agenda.moveTo(nextSample);
      sampler.accept(nextSample);
    }
    agenda.moveTo(time);
  }

  /** Lets an observer look at the run every {@code period}, without an event of its own. */
  public void sampleEvery(long period, LongConsumer look) {
    sampler = look;
    samplePeriod = period;
    nextSample = 0;
  }

  /** The time of the next timer, or {@link Long#MAX_VALUE}. */
  public long nextWake() {
    long next = agenda.nextTime();
    return next < stage.end() ? next : Long.MAX_VALUE;
  }

  /** {@code signal} is null unless the run has that feed. */
  public void heard(long time, int receiver, Datagram datagram, @Nullable Signal signal) {
    if (advanceTo(time)) {
      services.get(datagram.service).inbox.heard(receiver, datagram, signal);
    }
  }

  /** A plain UDP socket has received something. */
  public void received(long time, int node, SocketDatagram datagram) {
    if (advanceTo(time) && !population.node(node).isRemoved()) {
      population.node(node).sockets().get(datagram.socket()).receive(datagram);
    }
  }

  /** A node is done with the unicast of this number. */
  public void receipt(long time, int node, long number, boolean failed) {
    for (HostedWorld<?> service : services) {
      Runnable onFailure = service.inbox.settle(node, number);
      if (onFailure != null && failed && advanceTo(time)) {
        onFailure.run();
      }
    }
  }

  /** The network tells of a step of the message of this number, which may lie in the past. */
  public void fate(long time, Step.Kind kind, int node, long number, String cause) {
    stage.tracer.step(time, kind, node, stage.tracer.idOf(number), cause);
  }

  /** Makes or breaks a link of a network whose links are {@link Reach.Listed}. */
  public void setLinked(int network, int first, int second, boolean linked) {
    Topology topology = stage.topologies.get(network);
    if (topology != null) {
      topology.setLinked(first, second, linked);
    }
  }

  public void read(int node, int network, RadioReading reading) {
    if (advanceTo(reading.since())) {
      for (SharedDevice device : population.node(node).devices()) {
        if (device.network == network) {
          device.read(reading);
        }
      }
    }
  }

  /** What a first node's radio sends with until it is tuned. Its successors' do the same. */
  public void untuned(int node, int network, Tuning tuning) {
    stage.untuned.put(List.of(node, network), tuning);
  }

  public void died(long time, int node) {
    if (advanceTo(time)) {
      population.remove(population.node(node));
    }
  }

  /** A peer has opened a connection to this port. */
  public void connectionAccepted(long time, Port at, long connection, int peer, long opener) {
    if (advanceTo(time)) {
      services.get(at.service()).connections.accepted(connection, at, peer, opener);
    }
  }

  public void connectionMessage(long time, long connection, byte[] payload, int padding) {
    if (advanceTo(time)) {
      services.forEach(service -> service.connections.received(connection, payload, padding));
    }
  }

  public void connectionEnded(long time, long connection, boolean failed) {
    if (advanceTo(time)) {
      services.forEach(service -> service.connections.ended(connection, failed));
    }
  }

  /** Gives a node's first place ahead of its event, for the workload's timers at time zero. */
  public void placeAhead(int node, Motion motion) {
    population.node(node).placeAhead(motion);
  }

  public void moved(int node, Motion motion) {
    if (advanceTo(motion.since())) {
      population.node(node).move(motion);
      stage.observers.forEach(observer -> observer.moved(motion.since(), node, motion));
      population.startAgents(population.node(node));
      population.updateLinks(population.node(node));
    }
  }

  /** Takes a node away or brings it back, as a trace does. */
  public void setPresent(int node, boolean present) {
    population.setPresent(population.node(node), present);
  }

  public boolean isPresent(int node) {
    return population.node(node).isPresent();
  }

  /** The run as the workload of a service sees it. */
  public World world(int service) {
    return services.get(service);
  }

  /** The label by which a replay colours a node: the first that any of its services gives. */
  public String stateOf(int node) {
    var label = new StringBuilder();
    for (HostedWorld<?> service : services) {
      HostedMember<?> member = service.member(node);
      HostedNode<?> hosted = member.hosted();
      if (label.isEmpty() && hosted != null && member.isPresent()) {
        service.call(node, () -> label.append(hosted.agent().state()));
        if (label.isEmpty()) {
          service.call(Calls.WORKLOAD, () -> label.append(service.driver().state(member)));
        }
      }
    }
    return label.toString();
  }

  /** What the workloads have measured. It may be asked only once. */
  public Measurements report() {
    var measurements = new Measurements();
    services.forEach(service -> service.report(measurements.under(service.prefix())));
    return measurements;
  }

  /**
   * Runs what is left, and has the workloads report.
   *
   * @param routingFrames by network, after the warm-up; empty if they are not known
   */
  public Outcome finish(List<Double> routingFrames) {
    stage.routingFrames = routingFrames;
    advanceTo(stage.end());
    agenda.moveTo(stage.end());
    for (HostedWorld<?> service : services) {
      service.inbox.finish();
      service.connections.finish();
    }
    stage.tracer.finish(stage.end());
    Measurements measurements = report();
    SortedMap<String, Long> counters = new TreeMap<>();
    List<Warning> warnings = new ArrayList<>();
    for (HostedWorld<?> service : services) {
      service.addCounters(counters);
      warnings.addAll(service.warnings());
    }
    return new Outcome(
        measurements,
        counters,
        population.nodes().stream().map(SharedNode::presence).toList(),
        stage.ledgers.stream().map(Ledger::share).toList(),
        warnings,
        stage.digest.finish());
  }
}
