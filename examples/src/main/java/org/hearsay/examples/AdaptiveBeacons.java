package org.hearsay.examples;

import java.time.Duration;
import org.hearsay.api.Agent;
import org.hearsay.api.Node;
import org.hearsay.protocols.beacons.BeaconAgent;
import org.hearsay.protocols.beacons.Beacons;

/** Beacons that come less often while the channel is busy more than a third of the time. */
public class AdaptiveBeacons extends Beacons {
  @Override
  public String name() {
    return "adaptive-beacons";
  }

  @Override
  public boolean usesRadio() {
    return true;
  }

  @Override
  public Agent<Beacon> createAgent(Node<Beacon> node, Settings settings) {
    return new BeaconAgent(node, settings) {
      private Duration lookedAt = Duration.ZERO;
      private Duration busyThen = Duration.ZERO;
      private double stretch = 1;

      @Override
      protected Duration interval() {
        Duration busy = node.radio().busyTime();
        boolean crowded =
            busy.minus(busyThen).multipliedBy(3).compareTo(node.now().minus(lookedAt)) > 0;
        lookedAt = node.now();
        busyThen = busy;
        stretch = crowded ? Math.min(10, stretch * 1.1) : Math.max(1, stretch / 1.1);
        return Duration.ofNanos(Math.round(stretch * (double) settings.interval().toNanos()));
      }
    };
  }
}
