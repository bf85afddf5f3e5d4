package org.hearsay.host;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.hearsay.api.SettingException;
import org.hearsay.api.Signal;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.World;
import org.hearsay.host.Decoder.Decoded;
import org.jspecify.annotations.Nullable;

/**
 * Runs the agents and the workload of one run, as the network reports what happened.
 *
 * <p>Events and timers run in one total order: by time, timers before events, timers as they were
 * set, events as the network gives them. So it does not matter how the network groups its reports.
 * Nothing happens at or after the run's end. Times are in nanoseconds.
 */
public final class Host<M> {
  /** Stands in for a node's id in what belongs to the workload. */
  static final int WORKLOAD = -1;

  private record Unicast<M>(int destination, M message) {}

  final Experiment<M> experiment;
  final Network network;
  final List<Observer> observers;
  final long reactionDelay;
  final Agenda agenda = new Agenda();
  final Digest digest = new Digest();
  final Ledger ledger;
  final Decoder<M> decoder;
  final List<HostedMember<M>> members = new ArrayList<>();
  final HostedWorld<M> world = new HostedWorld<>(this);
  final Connections<M> connections;

  private final long end;
  private final Set<Feed> feeds = EnumSet.noneOf(Feed.class);
  private final Map<Class<?>, Set<Feed>> needs = new HashMap<>();
  private final Long2ObjectMap<Unicast<M>> unsettled = new Long2ObjectOpenHashMap<>();
  private final Reassembly reassembly;
  private final AtomicLong calls = new AtomicLong();
  private @Nullable Driver driver;
  private int running = WORKLOAD;
  private long lastMessage;
  private LongConsumer sampler = time -> {};
  private long samplePeriod;
  private long nextSample = Long.MAX_VALUE;

  /** Makes the agents and starts the workload, so that a bad scenario fails before ns-3 runs. */
  public Host(Experiment<M> experiment, Network network, List<Observer> observers) {
    this.experiment = experiment;
    this.network = network;
    this.observers = List.copyOf(observers);
    reactionDelay = experiment.reactionDelay().toNanos();
    end = experiment.duration().toNanos();
    ledger = new Ledger(experiment.warmup().toNanos());
    decoder = new Decoder<>(experiment.codec());
    connections = new Connections<>(this);
    reassembly = new Reassembly(experiment.frameCapacity(), ledger);
    feeds.addAll(experiment.feeds());
    for (Experiment.NodePlan<M> plan : experiment.nodes()) {
      addMember(members.size(), plan);
    }
    call(WORKLOAD, () -> driver = experiment.workload().apply(world));
    observers.forEach(observer -> observer.begin(this));
  }

  void addMember(int slot, Experiment.NodePlan<M> plan) {
    int id = members.size();
    call(id, () -> members.add(new HostedMember<>(this, id, slot, plan)));
    Set<Feed> needed = needs.computeIfAbsent(members.get(id).agent.getClass(), Feed::neededBy);
    if (feeds.addAll(needed) && id != slot) {
      throw new SettingException(
          "protocol.name",
          "only the agents that enter later take signals or sendFailed; let usesRadio() be true");
    }
    members.get(id).planPresence();
  }

  /** Whether the network has to give this. It is settled once the host is made. */
  public boolean has(Feed feed) {
    return feeds.contains(feed);
  }

  Driver driver() {
    return requireNonNull(driver);
  }

  /** Runs a researcher's code, and blames it by node and time if it throws. */
  void call(int node, Runnable code) {
    int caller = running;
    running = node;
    calls.setOpaque(calls.getPlain() + 1);
    try {
      code.run();
    } catch (SettingException | AgentFailure | WriteFailure e) {
      throw e;
    } catch (Throwable e) {
      throw new AgentFailure(whoIsRunning(), e);
    } finally {
      running = caller;
    }
  }

  /** Grows as long as no agent is stuck. May be read from another thread. */
  public long calls() {
    return calls.getOpaque();
  }

  public String whoIsRunning() {
    return (running == WORKLOAD ? "the workload" : "the agent of node " + running)
        + " at "
        + BigDecimal.valueOf(agenda.now(), 9).stripTrailingZeros().toPlainString()
        + " s";
  }

  /** Runs all timers up to and including {@code time}, and says whether the run is still on. */
  public boolean advanceTo(long time) {
    long until = Math.min(time, end - 1);
    for (long next = agenda.nextTime(); next <= until; next = agenda.nextTime()) {
      moveTo(next);
      Agenda.Entry timer = agenda.takeNext();
      if (timer.node == WORKLOAD || members.get(timer.node).isPresent()) {
        digest.add(Digest.Kind.TIMER, next, timer.node, 0, 0);
        call(timer.node, timer.action);
      } else {
        members.get(timer.node).defer(timer);
      }
    }
    moveTo(until);
    return time < end;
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
    return next < end ? next : Long.MAX_VALUE;
  }

  /** {@code signal} is null unless the run has that feed. */
  public void heard(long time, int receiver, Datagram datagram, @Nullable Signal signal) {
    if (!advanceTo(time)) {
      return;
    }
    HostedMember<M> member = members.get(receiver);
    if (!member.isPresent() || member.node.asleep) {
      drop(datagram, member.isPresent() ? Ledger.ASLEEP : Ledger.ABSENT);
      return;
    }
    byte[] bytes =
        datagram.fragment
            ? reassembly.add(time, receiver, datagram.sender, datagram.payload)
            : datagram.payload;
    if (bytes == null) {
      if (datagram.completes) {
        ledger.lost(Ledger.INCOMPLETE, 1);
      }
      return;
    }
    Decoded<M> decoded = decodeOnce(datagram, bytes);
    M message = decoded.message();
    if (message == null) {
      drop(datagram, decoded.failure());
      return;
    }
    if (datagram.completes) {
      ledger.delivered();
    }
    digest.add(Digest.Kind.MESSAGE, time, receiver, datagram.sender, decoded.content());
    received(receiver, datagram.sender, decoded.bytes() + experiment.codec().padding(message));
    if (signal == null) {
      call(receiver, () -> member.agent.receive(datagram.sender, message));
      return;
    }
    if (requireNonNull(needs.get(member.agent.getClass())).contains(Feed.SIGNALS)) {
      long bits =
          31 * Double.doubleToLongBits(signal.rssiDbm()) + Double.doubleToLongBits(signal.snrDb());
      digest.add(Digest.Kind.SIGNAL, time, receiver, datagram.sender, bits);
    }
    call(receiver, () -> member.agent.receive(datagram.sender, message, signal));
  }

  void awaitReceipt(long number, int destination, M message) {
    if (destination != Network.BROADCAST && number != 0 && has(Feed.RECEIPTS)) {
      unsettled.put(number, new Unicast<>(destination, message));
    }
  }

  /** A node is done with the unicast of this number. */
  public void receipt(long time, int node, long number, boolean failed) {
    Unicast<M> unicast = unsettled.remove(number);
    HostedMember<M> member = members.get(node);
    if (failed
        && unicast != null
        && advanceTo(time)
        && member.isPresent()
        && requireNonNull(needs.get(member.agent.getClass())).contains(Feed.RECEIPTS)) {
      digest.add(Digest.Kind.SEND_FAILED, time, node, unicast.destination(), number);
      call(node, () -> member.agent.sendFailed(unicast.destination(), unicast.message()));
    }
  }

  public void read(int node, Reading reading) {
    if (advanceTo(reading.since())) {
      members.get(node).node.radio.reading = reading;
    }
  }

  public void died(long time, int node) {
    if (advanceTo(time)) {
      members.get(node).remove();
    }
  }

  private void drop(Datagram datagram, String cause) {
    ledger.drop(agenda.now(), cause, 1);
    if (datagram.completes) {
      ledger.lost(cause, 1);
    }
  }

  @SuppressWarnings("unchecked") // a datagram meets one host, and so one codec
  private Decoded<M> decodeOnce(Datagram datagram, byte[] bytes) {
    if (datagram.decoded == null) {
      datagram.decoded = decoder.decode(bytes);
    }
    return (Decoded<M>) datagram.decoded;
  }

  public void connectionOpened(long time, int node, long connection, int peer, long opener) {
    if (advanceTo(time)) {
      connections.opened(connection, members.get(node), peer, opener);
    }
  }

  public void connectionMessage(long time, long connection, byte[] payload, int padding) {
    if (advanceTo(time)) {
      connections.received(connection, payload, padding);
    }
  }

  public void connectionEnded(long time, long connection, boolean failed) {
    if (advanceTo(time)) {
      connections.ended(connection, failed);
    }
  }

  /** Gives a node's first place ahead of its event, for the workload's timers at time zero. */
  public void placeAhead(int node, Motion motion) {
    if (members.get(node).node.motion == null) {
      members.get(node).node.motion = motion;
    }
  }

  public void moved(int node, Motion motion) {
    if (advanceTo(motion.since())) {
      members.get(node).node.motion = motion;
      members.get(node).located = true;
      observers.forEach(observer -> observer.moved(motion.since(), node, motion));
      members.get(node).startIfReady();
    }
  }

  /** Takes a node away or brings it back, as a trace does. */
  public void setPresent(int node, boolean present) {
    members.get(node).setPresent(present);
  }

  /** The number under which the network follows a message whose last datagram leaves then. */
  long numberMessage(long lastLeaves) {
    if (lastLeaves < end) {
      return ++lastMessage;
    }
    ledger.underWay(1);
    return 0;
  }

  void sent(long time, int node, int destination, int bytes) {
    ledger.sent(agenda.now());
    for (Observer observer : observers) {
      observer.sent(time, node, destination, bytes);
    }
  }

  void received(int node, int sender, int bytes) {
    ledger.received(agenda.now());
    for (Observer observer : observers) {
      observer.received(agenda.now(), node, sender, bytes);
    }
  }

  public World world() {
    return world;
  }

  /** The label by which a replay colours a node. */
  public String stateOf(int node) {
    HostedMember<M> member = members.get(node);
    var label = new StringBuilder();
    call(node, () -> label.append(member.agent.state()));
    if (label.isEmpty()) {
      call(WORKLOAD, () -> label.append(driver().state(member)));
    }
    return label.toString();
  }

  /** What the workload has measured. It may be asked only once. */
  public Measurements report() {
    var measurements = new Measurements();
    call(WORKLOAD, () -> driver().report(measurements));
    return measurements;
  }

  /** Runs what is left, and has the workload report. */
  public Outcome finish() {
    advanceTo(end);
    agenda.moveTo(end);
    reassembly.giveUpBefore(Long.MAX_VALUE);
    connections.finish();
    return new Outcome(
        report(),
        world.counters(),
        members.stream().map(HostedMember::presence).toList(),
        ledger.whole(),
        ledger.measured(),
        ledger.messages(),
        decoder.warnings(),
        digest.finish());
  }
}
