package org.hearsay.experiments.scenario;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearsay.api.Inline;
import org.hearsay.api.Key;
import org.hearsay.api.Unit;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Names;
import org.hearsay.settings.OwnForm;
import org.hearsay.settings.Resolver;
import org.hearsay.settings.Slot;
import org.hearsay.settings.Written;

/** One entry of {@code networks}, whose model decides what its other keys are. */
public final class NetworkKeys implements OwnForm {
  private static final String SWITCHED = "switched";

  /** The keys of {@code wifi} and {@code ideal}. */
  public record Wireless(@Inline Radio radio, @Inline RoutingAndEnergy routingAndEnergy) {}

  /**
   * The keys that each further radio network has, and that {@code radio} takes from the top of the
   * scenario.
   */
  public record RoutingAndEnergy(
      @Key(
              value = "none",
              doc =
                  "The ns-3 routing protocol that carries unicasts and connections over several hops of this network. With `none`, a node reaches only its neighbours.")
          Settings.Routing routing,
      @Key Currents energy) {}

  /** What its radios draw, where that differs from the scenario's {@code energy}. */
  public record Currents(
      @Key(
              doc =
                  "The current that a radio of this network draws while it is awake and neither sends nor receives. With `off`, it is inherited from the scenario's `energy.idle_current`.",
              unit = Unit.AMPERES,
              positive = true,
              max = Settings.MOST_AMPERES)
          Optional<Double> idleCurrent,
      @Key(
              doc =
                  "The current that a radio of this network draws while it receives a frame. With `off`, it is inherited from the scenario's `energy.receive_current`.",
              unit = Unit.AMPERES,
              positive = true,
              max = Settings.MOST_AMPERES)
          Optional<Double> receiveCurrent,
      @Key(
              doc =
                  "The current that a radio of this network draws while it sleeps. With `off`, it is inherited from the scenario's `energy.sleep_current`.",
              unit = Unit.AMPERES,
              positive = true,
              max = Settings.MOST_AMPERES)
          Optional<Double> sleepCurrent,
      @Key(
              doc =
                  "The efficiency of the power amplifiers of this network's radios. With `off`, it is inherited from the scenario's `energy.efficiency`.",
              unit = Unit.FRACTION,
              positive = true)
          Optional<Double> efficiency) {
    static final Currents USUAL =
        new Currents(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** Each member has a full-duplex link to one switch, wherever it stands. */
  public record Switched(
      @Key(
              value = "100Mbps",
              doc = "The bit rate of the link between each node and the switch, in each direction.",
              unit = Unit.BITS_PER_SECOND,
              min = 1,
              max = 1e13)
          double rate,
      @Key(
              value = "0s",
              doc =
                  "The latency from one node to another, which comes on top of the time for queueing and transmission.")
          Duration delay,
      @Key(
              value = "0",
              doc = "The probability that a packet is lost on its way from one node to another.",
              unit = Unit.FRACTION)
          double loss,
      @Key(
              value = "1000",
              doc = "How many packets may wait in the queue of each direction of a link.",
              max = 1e6)
          int queue,
      @Key(
              value = "1500B",
              doc =
                  "The size of the largest IP packet. Hearsay splits a message that does not fit into several packets.",
              unit = Unit.BYTES,
              min = 576,
              max = 9000)
          int mtu) {}

  /** A network of an ns-3 program has no keys. */
  record Own(boolean isRadio, int mtu) {}

  private final Record keys;

  public NetworkKeys(Written written, String key) {
    Written.Section section = written.asSection(key);
    Map<String, Boolean> models = new LinkedHashMap<>();
    List.of("wifi", "ideal", SWITCHED).forEach(name -> models.put(name, name.equals(SWITCHED)));
    boolean switched =
        section
            .get(Slot.MODEL)
            .map(model -> Names.choose(model, Binder.join(key, Slot.MODEL), models))
            .orElse(false);
    List<Class<?>> both = List.of(Wireless.class, Switched.class);
    keys =
        switched
            ? Binder.bind(Switched.class, section.without(Slot.MODEL), key, both)
            : Binder.bind(Wireless.class, section, key, both);
  }

  /** A {@link Wireless} or a {@link Switched}. */
  Record keys() {
    return keys;
  }

  @Override
  public Object resolved() {
    Map<String, Object> resolved = new LinkedHashMap<>(Map.of(Slot.MODEL, SWITCHED));
    resolved.putAll(Resolver.resolve(keys));
    return resolved;
  }
}
