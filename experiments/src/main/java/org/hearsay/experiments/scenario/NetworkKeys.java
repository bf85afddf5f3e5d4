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
  public record Wireless(@Inline Radio radio, @Inline Beyond beyond) {}

  /** What the network {@code radio} takes from the top of the scenario. */
  public record Beyond(
      @Key(value = "none", doc = "How unicasts and connections cross several hops of this network.")
          Settings.Routing routing,
      @Key Currents energy) {}

  /** What its radios draw, where that differs from the scenario's {@code energy}. */
  public record Currents(
      @Key(
              doc = "The current while listening. If you leave it out, it is energy.idle_current.",
              unit = Unit.AMPERES,
              positive = true,
              max = Settings.MOST_AMPERES)
          Optional<Double> idleCurrent,
      @Key(
              doc =
                  "The current while receiving. If you leave it out, it is energy.receive_current.",
              unit = Unit.AMPERES,
              positive = true,
              max = Settings.MOST_AMPERES)
          Optional<Double> receiveCurrent,
      @Key(
              doc = "The current while asleep. If you leave it out, it is energy.sleep_current.",
              unit = Unit.AMPERES,
              positive = true,
              max = Settings.MOST_AMPERES)
          Optional<Double> sleepCurrent,
      @Key(
              doc = "The amplifier's efficiency. If you leave it out, it is energy.efficiency.",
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
              doc = "The bit rate of each member's link, in each direction.",
              unit = Unit.BITS_PER_SECOND,
              min = 1,
              max = 1e13)
          double rate,
      @Key(
              value = "0s",
              doc = "The time from member to member, beside that for waiting and sending.")
          Duration delay,
      @Key(
              value = "0",
              doc = "The chance that a packet is lost from member to member.",
              unit = Unit.FRACTION)
          double loss,
      @Key(
              value = "1000",
              doc = "How many packets may wait for each direction of a link.",
              max = 1e6)
          int queue,
      @Key(
              value = "1500B",
              doc = "The largest IP packet.",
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
