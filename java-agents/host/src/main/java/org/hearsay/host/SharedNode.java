package org.hearsay.host;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the agents of one node share: its presence, its course and its devices. */
final class SharedNode {
  final int id;
  final int slot;
  final Experiment.NodePlan plan;

  private final Stage stage;

  /** In the order of the plan's networks. */
  private List<SharedDevice> devices;

  private List<HostedSocket> sockets = List.of();
  private boolean present;
  private boolean removed;
  private boolean replaced;
  private boolean located;
  private boolean started;
  private long leftAt;
  private long predecessorsLeftAt;
  private @Nullable Motion motion;

  SharedNode(Stage stage, int id, Experiment.NodePlan plan) {
    this(stage, id, id, plan);
  }

  private SharedNode(Stage stage, int id, int slot, Experiment.NodePlan plan) {
    this.stage = stage;
    this.id = id;
    this.slot = slot;
    this.plan = plan;
    devices = plan.networks().stream().map(network -> new SharedDevice(stage, network)).toList();
  }

  /** A node has one successor. Whoever replaces it again adds to the number of nodes. */
  SharedNode handOverTo(int successorId) {
    var successor = new SharedNode(stage, successorId, slot, plan);
    if (!replaced) {
      replaced = true;
      successor.predecessorsLeftAt = presence().until().toNanos();
    }
    return successor;
  }

  boolean isSuccessor() {
    return id != slot;
  }

  List<SharedDevice> devices() {
    return devices;
  }

  /** By their numbers. */
  List<HostedSocket> sockets() {
    return sockets;
  }

  void add(HostedSocket socket) {
    sockets = Stream.concat(sockets.stream(), Stream.of(socket)).toList();
  }

  boolean isPresent() {
    return present;
  }

  void setPresent(boolean comes) {
    leftAt = lastPresent();
    present = comes && !removed;
  }

  long lastPresent() {
    return present ? stage.agenda.now() : leftAt;
  }

  boolean isRemoved() {
    return removed;
  }

  void markRemoved() {
    removed = true;
    devices = List.of();
    sockets = List.of();
  }

  /** Whether any of its agents has started. From then on all may send, as they call each other. */
  boolean hasStarted() {
    return started;
  }

  void markStarted() {
    started = true;
  }

  @Nullable Motion motion() {
    return motion;
  }

  /** Whether its place has come as an event, and not only ahead of one. */
  boolean isLocated() {
    return located;
  }

  void placeAhead(Motion first) {
    motion = motion == null ? first : motion;
  }

  void move(Motion course) {
    motion = course;
    located = true;
  }

  Presence presence() {
    return new Presence(
        plan.group(),
        slot,
        replaced,
        Duration.ofNanos(Math.max(lastPresent(), predecessorsLeftAt)));
  }
}
