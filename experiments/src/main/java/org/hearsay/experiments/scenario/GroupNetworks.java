package org.hearsay.experiments.scenario;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.Unit;
import org.hearsay.settings.Binder;
import org.hearsay.settings.OwnForm;
import org.hearsay.settings.Resolver;
import org.hearsay.settings.Written;

/** A group's {@code networks}: their names, and what the group has of its own on each. */
public final class GroupNetworks implements OwnForm {
  /** What a group has of its own on one network. */
  public record Own(
      @Key(
              doc =
                  "The bit rate at which the group's nodes send on this network. With `off`, it is inherited from the network.",
              unit = Unit.BITS_PER_SECOND,
              min = 1,
              max = 1e13)
          Optional<Double> rate,
      @Key(
              doc =
                  "The transmit power of the group's nodes on this radio network. With `off`, it is inherited from the network.",
              unit = Unit.WATTS,
              min = Radio.WEAKEST_WATTS)
          Optional<Double> txPower,
      @Key(
              doc =
                  "The height of the group's antennas on this radio network. With `off`, it is inherited from the network.",
              unit = Unit.METRES,
              positive = true,
              max = 1e5)
          Optional<Double> antennaHeight,
      @Key(
              value = "false",
              doc = "Whether the group's nodes are access points of this radio network.")
          boolean accessPoint) {}

  private final Map<String, Own> byName = new LinkedHashMap<>();

  public GroupNetworks(Written written, String key) {
    NamedSections.read(written, key, "network")
        .forEach((name, keys) -> byName.put(name, Binder.bind(Own.class, keys, key + "." + name)));
  }

  /** In the order written. */
  Map<String, Own> byName() {
    return byName;
  }

  @Override
  public Object resolved() {
    Map<String, Map<String, Object>> resolved = new LinkedHashMap<>();
    byName.forEach(
        (name, own) -> {
          Map<String, Object> keys = Resolver.resolve(own);
          keys.values().removeIf(value -> value.equals(Binder.OFF) || value.equals(false));
          resolved.put(name, keys);
        });
    return NamedSections.resolved(resolved);
  }
}
