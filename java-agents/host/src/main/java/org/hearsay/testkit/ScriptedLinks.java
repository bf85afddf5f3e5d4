package org.hearsay.testkit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import org.hearsay.api.Position;
import org.hearsay.api.Signal;
import org.hearsay.host.Datagram;
import org.hearsay.host.Feed;
import org.hearsay.host.Host;
import org.hearsay.host.Ipv4;
import org.hearsay.host.Motion;
import org.hearsay.host.Outgoing;
import org.hearsay.host.Port;
import org.hearsay.host.Simulator;
import org.hearsay.host.SocketDatagram;
import org.hearsay.host.Tuning;
import org.jspecify.annotations.Nullable;

/** Carries the agents' actions over the links of a {@link TestNetwork}. */
final class ScriptedLinks implements Simulator {
  private static final long LATENCY = TestNetwork.LATENCY.toNanos();
  static final Tuning UNTUNED = new Tuning(20, 2e6);

  private static final double PATH_LOSS_DB = 80;
  private static final double NOISE_DBM = -94;
  private static final double LONGEST_TRIP_SECONDS = 1e9;

  // As on the networks that Hearsay builds in ns-3.
  private static final int FIRST_ADDRESS = 0x0a000001;
  private static final int FIRST_FREE_PORT = 49_153;

  private interface Action {
    /** Returns false to be tried again when a node wakes, comes or goes. */
    boolean attempt(Host host, long now);
  }

  private interface ConnectionEvent {
    void happen(Host host, long now, long remoteConnection);
  }

  private record Due(long time, long sequence, Action action) {}

  private record UdpPort(int network, int port) {}

  /** The far end of a connection. */
  private record Remote(long connection, Port port) {}

  /** A node's place on one network. */
  private record Device(int node, int network) {
    static Device of(Port port) {
      return new Device(port.node(), port.network());
    }
  }

  private final PriorityQueue<Due> steps =
      new PriorityQueue<>(Comparator.comparingLong(Due::time).thenComparingLong(Due::sequence));
  private final List<Action> waiting = new ArrayList<>();
  private final Map<Device, TreeSet<Integer>> neighbours = new HashMap<>();
  private final Map<Long, Remote> remotes = new HashMap<>();
  private final Set<Long> unopened = new HashSet<>();
  private final Set<Device> sleepers = new HashSet<>();
  private final Set<Port> held = new HashSet<>();
  private final Set<Integer> absentees = new HashSet<>();
  private final Map<List<Integer>, Double> pathLosses = new HashMap<>();
  private final Map<Integer, Motion> motions = new HashMap<>();
  private final Map<Long, Integer> piecesOut = new HashMap<>();

  /** By node, and then by the number of the socket. */
  private final Map<Integer, List<UdpPort>> udpPorts = new HashMap<>();

  private TestNetwork.Loss loss = (sender, receiver) -> false;
  private long sequence;

  void link(Host host, int network, int a, int b, boolean linked) {
    host.setLinked(network, a, b, linked);
    if (linked) {
      neighboursOf(new Device(a, network)).add(b);
      neighboursOf(new Device(b, network)).add(a);
    } else {
      neighboursOf(new Device(a, network)).remove(b);
      neighboursOf(new Device(b, network)).remove(a);
    }
  }

  void unlinkAll(Host host) {
    neighbours.keySet().stream()
        .sorted(Comparator.comparingInt(Device::network).thenComparingInt(Device::node))
        .forEach(
            at ->
                neighboursOf(at)
                    .forEach(other -> host.setLinked(at.network(), at.node(), other, false)));
    neighbours.clear();
  }

  void setLoss(TestNetwork.Loss newLoss) {
    loss = newLoss;
  }

  private Set<Integer> neighboursOf(Device device) {
    return neighbours.computeIfAbsent(device, unused -> new TreeSet<>());
  }

  private boolean isOn(Device device) {
    return !sleepers.contains(device) && !absentees.contains(device.node());
  }

  private boolean maySend(Port port) {
    return isOn(Device.of(port)) && !held.contains(port);
  }

  void runUntil(Host host, long end) {
    while (true) {
      long nextStep = steps.isEmpty() ? Long.MAX_VALUE : steps.element().time();
      if (Math.min(nextStep, host.nextWake()) > end) {
        host.advanceTo(end);
        return;
      }
      if (host.nextWake() <= nextStep) {
        host.advanceTo(host.nextWake());
      } else {
        attempt(steps.remove().action(), host, nextStep);
      }
    }
  }

  private void attempt(Action action, Host host, long now) {
    if (!action.attempt(host, now)) {
      waiting.add(action);
    }
  }

  /** All takes the same time, so that nothing overtakes what a node did before. */
  private void after(long time, Action action) {
    steps.add(new Due(time + LATENCY, sequence++, action));
  }

  @Override
  public void send(long time, Port from, Outgoing outgoing) {
    int node = from.node();
    boolean toAll = outgoing.destination == BROADCAST;
    Datagram datagram = datagram(from, outgoing, Datagram.NOT_OVERHEARD, toAll ? 0 : 1);
    after(
        time,
        (host, now) -> {
          if (!maySend(from) && !absentees.contains(node)) {
            return false;
          }
          boolean heard = false;
          for (int receiver :
              maySend(from) ? List.copyOf(neighboursOf(Device.of(from))) : List.<Integer>of()) {
            boolean forIt = toAll || outgoing.destination == receiver;
            if ((forIt || host.has(Feed.OVERHEARD))
                && isOn(new Device(receiver, from.network()))
                && !loss.loses(node, receiver)) {
              host.heard(
                  now,
                  receiver,
                  forIt ? datagram : datagram(from, outgoing, outgoing.destination, 0),
                  signal(node, receiver, outgoing.tuning));
              heard |= forIt;
            }
          }
          boolean last = piecesOut.merge(outgoing.message, 1, Integer::sum) == outgoing.pieces;
          if (last) {
            piecesOut.remove(outgoing.message);
          }
          if (last || !heard) {
            host.receipt(now, node, outgoing.message, !heard && maySend(from));
          }
          return true;
        });
  }

  private static Datagram datagram(Port from, Outgoing outgoing, int overheardFor, int hops) {
    return new Datagram(
        from,
        outgoing.fragment,
        outgoing.payload,
        new Datagram.Way(Datagram.NOT_COMPLETING, overheardFor, hops, 0));
  }

  @Override
  public void open(long time, Port at, int socket, int udpPort) {
    int port = udpPort == 0 ? FIRST_FREE_PORT + socket : udpPort;
    udpPorts
        .computeIfAbsent(at.node(), unused -> new ArrayList<>())
        .add(new UdpPort(at.network(), port));
  }

  @Override
  public void send(long time, Port from, SocketDatagram datagram) {
    int sender = from.node();
    int source = requireNonNull(udpPorts.get(sender)).get(datagram.socket()).port();
    after(
        time,
        (host, now) -> {
          if (!maySend(from)) {
            return absentees.contains(sender);
          }
          for (int receiver : List.copyOf(neighboursOf(Device.of(from)))) {
            int socket =
                udpPorts
                    .getOrDefault(receiver, List.of())
                    .indexOf(new UdpPort(from.network(), datagram.port()));
            if ((datagram.address() == Ipv4.BROADCAST
                    || datagram.address() == FIRST_ADDRESS + receiver)
                && socket >= 0
                && isOn(new Device(receiver, from.network()))
                && !loss.loses(sender, receiver)) {
              host.received(
                  now,
                  receiver,
                  new SocketDatagram(
                      socket, FIRST_ADDRESS + sender, source, datagram.payload().clone()));
            }
          }
          return true;
        });
  }

  void setPathLoss(int a, int b, double decibels) {
    pathLosses.put(List.of(a, b), decibels);
    pathLosses.put(List.of(b, a), decibels);
  }

  private Signal signal(int sender, int receiver, @Nullable Tuning tuning) {
    double power = tuning == null || Double.isNaN(tuning.dBm()) ? UNTUNED.dBm() : tuning.dBm();
    double strength = power - pathLosses.getOrDefault(List.of(sender, receiver), PATH_LOSS_DB);
    return new Signal(strength, strength - NOISE_DBM);
  }

  @Override
  public void tune(long time, Port port, Tuning tuning) {
    // Only datagrams have a signal here, and they carry their own tuning.
  }

  /** Ends any steered trip of the node's. */
  void move(Host host, int node, Motion motion) {
    motions.put(node, motion);
    host.moved(node, motion);
  }

  @Override
  public void steer(long time, int node, Position target, double metresPerSecond) {
    after(
        time,
        (host, now) -> {
          Position from = requireNonNull(motions.get(node)).at(now);
          double dx = target.x() - from.x();
          double dy = target.y() - from.y();
          double seconds = Math.sqrt(dx * dx + dy * dy) / metresPerSecond;
          if (!(seconds > 0 && seconds < LONGEST_TRIP_SECONDS)) {
            move(host, node, new Motion(now, from.x(), from.y(), 0, 0));
            return true;
          }
          var trip = new Motion(now, from.x(), from.y(), dx / seconds, dy / seconds);
          move(host, node, trip);
          after(
              now - LATENCY + Math.round(seconds * 1e9),
              (unused, then) -> {
                if (trip.equals(motions.get(node))) {
                  move(host, node, new Motion(then, target.x(), target.y(), 0, 0));
                }
                return true;
              });
          return true;
        });
  }

  @Override
  public void connect(long time, Port from, long connection, int peer) {
    var to = new Port(peer, from.network(), from.service());
    long accepted = connection + 1;
    remotes.put(connection, new Remote(accepted, to));
    remotes.put(accepted, new Remote(connection, from));
    unopened.add(connection);
    toRemote(
        time,
        from,
        connection,
        (host, now, remote) -> {
          unopened.remove(connection);
          host.connectionAccepted(now, to, accepted, from.node(), /* opener= */ connection);
        });
  }

  @Override
  public void write(long time, Port from, long connection, byte[] payload, int padding) {
    toRemote(
        time,
        from,
        connection,
        (host, now, remote) -> host.connectionMessage(now, remote, payload, padding));
  }

  @Override
  public void close(long time, Port from, long connection, boolean giveUp) {
    if (giveUp && unopened.remove(connection)) {
      remotes.remove(connection);
    }
    toRemote(
        time, from, connection, (host, now, remote) -> host.connectionEnded(now, remote, false));
  }

  /** A connection that once finds its link gone stays silent, until its ends time out. */
  private void toRemote(long time, Port from, long connection, ConnectionEvent event) {
    after(
        time,
        (host, now) -> {
          Remote remote = remotes.get(connection);
          if (remote == null || !neighboursOf(Device.of(from)).contains(remote.port().node())) {
            remotes.remove(connection);
          } else if (maySend(from) && isOn(Device.of(remote.port()))) {
            event.happen(host, now, remote.connection());
          } else {
            return false;
          }
          return true;
        });
  }

  @Override
  public void setAsleep(long time, Port port, boolean asleep) {
    change(time, sleepers, Device.of(port), asleep);
  }

  @Override
  public void hold(long time, Port port, boolean holds) {
    change(time, held, port, holds);
  }

  @Override
  public void setPresent(long time, int node, boolean present) {
    change(time, absentees, node, !present);
  }

  private <T> void change(long time, Set<T> all, T one, boolean among) {
    after(
        time,
        (host, now) -> {
          if (among ? all.add(one) : all.remove(one)) {
            List<Action> again = List.copyOf(waiting);
            waiting.clear();
            again.forEach(action -> attempt(action, host, now));
          }
          return true;
        });
  }

  @Override
  public void enter(long time, int node, int like) {
    throw new UnsupportedOperationException("a test network has no workload to add nodes");
  }
}
