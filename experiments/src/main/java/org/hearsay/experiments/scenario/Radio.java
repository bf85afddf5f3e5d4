package org.hearsay.experiments.scenario;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;
import org.hearsay.settings.Names;

/** The keys of the radio, which all nodes share. */
public record Radio(
    @Key(value = "wifi", doc = "ns-3's 802.11, or a loss-free disk without contention.")
        Model model,
    @Key(value = "802.11b", doc = "802.11a, 802.11b, 802.11g or 802.11p.") String standard,
    @Key(
            value = "2Mbps",
            doc = "Of broadcasts and unicasts; on wifi one that the standard has.",
            unit = Unit.BITS_PER_SECOND,
            min = 1)
        double rate,
    @Key(
            value = Radio.USUAL_RANGE + "m",
            doc = "How far a frame carries, unless propagation names an ns-3 model.",
            unit = Unit.METRES,
            positive = true,
            max = 1e6)
        double range,
    @Key(value = "indexed", doc = "indexed skips receivers out of range; the result is the same.")
        Channel channel,
    @Key(value = "disk", doc = "On wifi: disk, two-ray, or the TypeId of an ns-3 loss model.")
        String propagation,
    @Key(
            doc =
                "off goes with the fourth power of the range, from 17.6 mW at 115 m; under a named loss model it is 17.6 mW.",
            unit = Unit.WATTS,
            min = Radio.WEAKEST_WATTS)
        Optional<Double> txPower,
    @Key(
            doc = "For the loss model; off is 2.412 GHz for 802.11b and g, 5.18 for a, 5.86 for p.",
            unit = Unit.HERTZ,
            min = 1e6,
            max = 1e11)
        Optional<Double> frequency,
    @Key(
            value = Radio.USUAL_HEIGHT + "m",
            doc = "Above the ground, for the loss model.",
            unit = Unit.METRES,
            positive = true,
            max = 1e5)
        double antennaHeight,
    @Key(
            doc = "Of access points, in steps of 1.024 ms; off is 102.4 ms.",
            positive = true,
            max = 67)
        Optional<Duration> beaconInterval,
    @Key(value = "static", doc = "dynamic resolves addresses with ARP frames.") Arp arp,
    @Key(value = "1500B", doc = "The largest IP packet.", unit = Unit.BYTES, min = 576, max = 2296)
        int mtu) {

  /** Under disk propagation a weaker frame would be lost in ns-3's noise floor. */
  static final double WEAKEST_WATTS = 1e-6;

  static final int USUAL_RANGE = 115;
  static final double USUAL_HEIGHT = 1.5;

  private static final long TIME_UNIT_NANOS = 1_024_000;
  private static final int IP_AND_UDP_BYTES = 28;
  private static final List<String> DSSS = List.of("1", "2", "5.5", "11");
  private static final List<String> OFDM = List.of("6", "9", "12", "18", "24", "36", "48", "54");
  private static final List<String> NARROW = List.of("3", "4.5", "6", "9", "12", "18", "24", "27");

  public enum Model {
    WIFI,
    IDEAL
  }

  public enum Channel {
    INDEXED,
    STOCK
  }

  public enum Arp {
    STATIC,
    DYNAMIC
  }

  public Radio {
    standard = standard.toLowerCase(Locale.ROOT);
    List<String> standards = List.of("802.11a", "802.11b", "802.11g", "802.11p");
    if (!standards.contains(standard)) {
      throw new SettingException(
          "standard", "unknown value '" + standard + "'; " + Names.suggest(standard, standards));
    }
    if (!propagation.startsWith("ns3::")) {
      propagation = propagation.toLowerCase(Locale.ROOT);
      List<String> own = List.of("disk", "two-ray");
      if (!own.contains(propagation)) {
        throw new SettingException(
            "propagation",
            "unknown value '%s'; %s, or a TypeId such as ns3::FriisPropagationLossModel"
                .formatted(propagation, Names.suggest(propagation, own)));
      }
    }
    if (propagation.equals("two-ray") && txPower.isPresent()) {
      throw new SettingException("tx_power", "follows from the range under two-ray; set it to off");
    }
    if (beaconInterval.orElse(Duration.ZERO).toNanos() % TIME_UNIT_NANOS != 0) {
      throw new SettingException("beacon_interval", "must be a multiple of 1.024ms");
    }
    Map<String, String> modes = modesOf(standard);
    if (model == Model.WIFI && !modes.containsKey(megabits(rate))) {
      throw new SettingException(
          "rate",
          "%s has no rate of %s; %s"
              .formatted(standard, megabits(rate), Names.suggest(megabits(rate), modes.keySet())));
    }
  }

  private static String megabits(double bitsPerSecond) {
    return BigDecimal.valueOf(bitsPerSecond).movePointLeft(6).stripTrailingZeros().toPlainString()
        + "Mbps";
  }

  /** ns-3's names of the modes, by rate. */
  private static Map<String, String> modesOf(String standard) {
    Map<String, String> modes = new LinkedHashMap<>();
    BiConsumer<List<String>, String> add =
        (rates, name) ->
            rates.forEach(r -> modes.put(r + "Mbps", name.replace("#", r.replace('.', '_'))));
    switch (standard) {
      case "802.11a" -> add.accept(OFDM, "OfdmRate#Mbps");
      case "802.11p" -> add.accept(NARROW, "OfdmRate#MbpsBW10MHz");
      default -> add.accept(DSSS, "DsssRate#Mbps");
    }
    if (standard.equals("802.11g")) {
      add.accept(OFDM, "ErpOfdmRate#Mbps");
    }
    return modes;
  }

  String wifiMode() {
    return modesOf(standard).getOrDefault(megabits(rate), "");
  }

  /** Whether the range decides how far a frame carries. */
  boolean hasRange() {
    return model == Model.IDEAL
        || !propagation.startsWith("ns3::")
        || propagation.equals("ns3::RangePropagationLossModel");
  }

  double txPowerDbm() {
    double metres = hasRange() ? range : USUAL_RANGE;
    double watts =
        txPower.orElse(Math.max(WEAKEST_WATTS, 0.2818 * StrictMath.pow(metres / 230, 4)));
    return 10 * StrictMath.log10(watts * 1000);
  }

  /** The most UDP payload that one frame carries. */
  public int frameCapacity() {
    return mtu - IP_AND_UDP_BYTES;
  }
}
