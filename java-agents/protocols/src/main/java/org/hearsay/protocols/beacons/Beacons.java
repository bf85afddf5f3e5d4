package org.hearsay.protocols.beacons;

import java.time.Duration;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Key;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;
import org.hearsay.api.Unit;

/**
 * Every node broadcasts a beacon at a steady interval, and counts those that it sends and hears.
 */
public class Beacons implements Protocol<Beacons.Settings, Beacons.Beacon> {
  public record Settings(
      @Key(
              value = "100ms",
              doc =
                  "The mean time between two beacons of one node. Each gap varies at random by up to 5%.",
              positive = true)
          Duration interval,
      @Key(
              value = "300B",
              doc = "The size of a beacon's payload.",
              unit = Unit.BYTES,
              max = 1_000_000)
          int size) {}

  /** It is so many bytes on the air, and says nothing. */
  public record Beacon(int size) {}

  @Override
  public String name() {
    return "beacons";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Codec<Beacon> codec() {
    return Codec.of(beacon -> new byte[beacon.size()], bytes -> new Beacon(bytes.length));
  }

  @Override
  public Agent<Beacon> createAgent(Node<Beacon> node, Settings settings) {
    return new BeaconAgent(node, settings);
  }
}
