package org.hearsay.protocols.routing;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hearsay.api.Agent;
import org.hearsay.api.Node;
import org.hearsay.api.Position;
import org.hearsay.api.Timer;
import org.hearsay.protocols.routing.Gpsr.Beacon;
import org.hearsay.protocols.routing.Gpsr.Data;
import org.hearsay.protocols.routing.Gpsr.Greedy;
import org.hearsay.protocols.routing.Gpsr.Message;
import org.hearsay.protocols.routing.Gpsr.Perimeter;

/**
 * GPSR on one node, after Karp and Kung, "GPSR: Greedy Perimeter Stateless Routing for Wireless
 * Networks".
 *
 * <p>A packet goes to the neighbour that is closest to its destination. Where none is closer than
 * the node itself, it goes round the faces of a planar subgraph by the right-hand rule, until it
 * reaches a node that is closer than where it began to. Beacons tell positions, and so does every
 * packet, which neighbours overhear. A neighbour that the MAC cannot reach is forgotten.
 *
 * <p>Where we chose:
 *
 * <ul>
 *   <li>A source gets the destination's true position at no cost, as in the paper's simulations.
 *   <li>A packet that the MAC gives up on begins again in greedy mode. Others that wait for the
 *       same neighbour stay in the MAC's queue, and fail in their turn.
 *   <li>A node that has just started holds packets until each neighbour's beacon was due.
 * </ul>
 */
public class GpsrAgent implements Agent<Message>, Carrier {
  /** A neighbour as it was last heard. */
  public record Neighbour(int id, Position position, Duration heard) {}

  private final Node<Message> node;
  private final Gpsr.Settings settings;
  private final SortedMap<Integer, Neighbour> table = new TreeMap<>();
  private Listener listener = (packet, hops) -> {};
  private Timer nextBeacon = () -> {};
  private Duration readyAt = Duration.ZERO;

  public GpsrAgent(Node<Message> node, Gpsr.Settings settings) {
    this.node = node;
    this.settings = settings;
  }

  private Duration intervals(double count) {
    return Duration.ofNanos((long) (count * (double) settings.beaconInterval().toNanos()));
  }

  @Override
  public void start() {
    readyAt = node.now().plus(intervals(1.5));
    nextBeacon = node.after(node.random().upTo(settings.beaconInterval()), this::beacon);
  }

  private void beacon() {
    node.broadcast(new Beacon(node.position()));
    node.count(ROUTING_FRAMES);
    putOffBeacon();
  }

  private void putOffBeacon() {
    nextBeacon.cancel();
    nextBeacon = node.after(intervals(0.5 + node.random().nextDouble()), this::beacon);
  }

  @Override
  public void overhear(int sender, int destination, Message message) {
    table.put(sender, new Neighbour(sender, message.sender(), node.now()));
  }

  @Override
  public void receive(int sender, Message message) {
    overhear(sender, node.id(), message);
    if (message instanceof Data data) {
      forward(data);
    }
  }

  @Override
  public void sendFailed(int neighbour, Message message) {
    table.remove(neighbour);
    if (message instanceof Data data) {
      forward(
          new Data(node.position(), data.packet(), data.target(), data.hops() - 1, new Greedy()));
    }
  }

  @Override
  public void carry(Packet packet, Optional<Position> target) {
    forward(new Data(node.position(), packet, target.orElseThrow(), 0, new Greedy()));
  }

  @Override
  public void onArrival(Listener newListener) {
    listener = newListener;
  }

  @Override
  public Optional<Position> location() {
    return Optional.of(node.position());
  }

  private void forward(Data data) {
    Duration stale = node.now().minus(intervals(4.5));
    table.values().removeIf(neighbour -> neighbour.heard().compareTo(stale) < 0);
    int destination = data.packet().destination();
    if (destination == node.id()) {
      listener.arrived(data.packet(), data.hops());
    } else if (data.hops() >= settings.maxHops()) {
      node.count("dropped_at_max_hops");
    } else if (table.containsKey(destination)) {
      send(destination, data, new Greedy());
    } else if (node.now().compareTo(readyAt) < 0) {
      node.after(readyAt.minus(node.now()), () -> forward(data));
    } else if (data.mode() instanceof Perimeter mode && !hasGained(mode, data.target())) {
      goRound(data, mode, data.sender());
    } else {
      greedyChoice(List.copyOf(table.values()), data.target())
          .ifPresentOrElse(
              next -> send(next.id(), data, new Greedy()), () -> enterPerimeterMode(data));
    }
  }

  /** That the node which began a tour has itself moved is no gain, or the tour would never end. */
  private boolean hasGained(Perimeter mode, Position target) {
    return mode.enteredBy() != node.id() && isCloser(node.position(), mode.entered(), target);
  }

  /** The next hop in greedy mode. It must be closer to the target than this node. */
  protected Optional<Neighbour> greedyChoice(List<Neighbour> neighbours, Position target) {
    return neighbours.stream()
        .min(Comparator.comparingDouble(neighbour -> neighbour.position().distanceTo(target)))
        .filter(best -> isCloser(best.position(), node.position(), target));
  }

  private void enterPerimeterMode(Data data) {
    if (settings.perimeter()) {
      node.count("perimeter_entries");
      goRound(
          data, new Perimeter(node.id(), node.position(), node.position(), -1, -1), data.target());
    } else {
      node.count("dropped_without_route");
    }
  }

  /** The right-hand rule: takes the next edge counterclockwise from the line to {@code from}. */
  private void goRound(Data data, Perimeter mode, Position from) {
    Position here = node.position();
    Position face = mode.face();
    boolean isFirstEdge = mode.firstFrom() < 0;
    // Back where the face began, a crossing could only be the same one, moved a little.
    boolean mayChangeFace = mode.firstFrom() != node.id();
    for (Neighbour next : Plane.counterclockwise(here, from, planarNeighbours())) {
      Optional<Position> crossing =
          Plane.crossing(here, next.position(), mode.entered(), data.target());
      if (mayChangeFace
          && crossing.isPresent()
          && Plane.isClearlyCloser(crossing.get(), face, data.target())) {
        face = crossing.get(); // the line goes on in the face behind this edge
        isFirstEdge = true;
      } else if (isFirstEdge) {
        send(
            next.id(),
            data,
            new Perimeter(mode.enteredBy(), mode.entered(), face, node.id(), next.id()));
        return;
      } else if (mode.firstFrom() != node.id() || mode.firstTo() != next.id()) {
        send(next.id(), data, mode);
        return;
      } else {
        break; // it has been all round the face
      }
    }
    node.count("dropped_without_route");
  }

  /** Those to which the planar graph keeps an edge. Of several nodes at one place it keeps one. */
  private List<Neighbour> planarNeighbours() {
    Position here = node.position();
    Set<Position> places = new HashSet<>(List.of(here));
    List<Neighbour> distinct =
        table.values().stream().filter(one -> places.add(one.position())).toList();
    return distinct.stream()
        .filter(
            end ->
                distinct.stream()
                    .noneMatch(
                        witness ->
                            witness.id() != end.id()
                                && Plane.removesEdge(
                                    settings.graph(), here, end.position(), witness.position())))
        .toList();
  }

  private static boolean isCloser(Position one, Position other, Position target) {
    return one.distanceTo(target) < other.distanceTo(target);
  }

  private void send(int neighbour, Data data, Gpsr.Mode mode) {
    node.send(
        neighbour, new Data(node.position(), data.packet(), data.target(), data.hops() + 1, mode));
    if (node.now().compareTo(readyAt) >= 0) {
      putOffBeacon(); // the packet has done a beacon's work
    }
  }
}
