package org.hearsay.protocols.beacons;

import java.time.Duration;
import org.hearsay.api.Agent;
import org.hearsay.api.Node;

/** Beacons on one node. */
public class BeaconAgent implements Agent<Beacons.Beacon> {
  /** Each pause is within this share of the interval, so that no two nodes collide for ever. */
  private static final double JITTER = 0.05;

  private final Node<Beacons.Beacon> node;
  private final Beacons.Settings settings;

  public BeaconAgent(Node<Beacons.Beacon> node, Beacons.Settings settings) {
    this.node = node;
    this.settings = settings;
  }

  @Override
  public void start() {
    node.after(
        node.random().upTo(settings.interval()),
        () -> {
          send();
          node.repeat(this::pause, this::send);
        });
  }

  private Duration pause() {
    double share = 1 + JITTER * (2 * node.random().nextDouble() - 1);
    return Duration.ofNanos(Math.round(share * (double) interval().toNanos()));
  }

  /** The mean time until the next beacon. It is asked after each. */
  protected Duration interval() {
    return settings.interval();
  }

  private void send() {
    node.broadcast(new Beacons.Beacon(settings.size()));
    node.count("beacons_sent");
  }

  @Override
  public void receive(int sender, Beacons.Beacon beacon) {
    node.count("beacons_heard");
  }
}
