package org.hearsay.experiments.scenario;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;
import org.hearsay.settings.Names;

/** The keys of a radio network, which all its nodes share unless their group has its own. */
public record Radio(
    @Key(value = "wifi", doc = "ns-3's 802.11, or a loss-free disk without contention.")
        Model model,
    @Key(value = "802.11b", doc = "802.11a, b, g, p, n, ac or ax, written in full.")
        String standard,
    @Key(
            value = "2Mbps",
            doc =
                "Of broadcasts, and of unicasts under constant; on wifi one that the standard has.",
            unit = Unit.BITS_PER_SECOND,
            min = 1)
        double rate,
    @Key(
            value = "constant",
            doc =
                "Of unicasts on wifi: constant, ideal, minstrel, aarf, or the TypeId of a rate manager.")
        String rateControl,
    @Key(doc = "For 802.11n, ac and ax; off is 20 MHz.", unit = Unit.HERTZ, positive = true)
        Optional<Double> channelWidth,
    @Key(
            value = "true",
            doc = "For 802.11n, ac and ax: send waiting unicasts together, as an A-MPDU.")
        boolean aggregation,
    @Key(
            value = Radio.USUAL_RANGE + "m",
            doc = "How far a frame carries, on ideal and under the words disk and two-ray.",
            unit = Unit.METRES,
            positive = true,
            max = 1e6)
        double range,
    @Key(value = "indexed", doc = "indexed skips receivers out of range; the result is the same.")
        Channel channel,
    @Key(
            value = "disk",
            doc = "On wifi: disk, two-ray, the TypeId of an ns-3 loss model, or a list of models.")
        Propagation propagation,
    @Key(
            doc =
                "off goes with the fourth power of the range, from 17.6 mW at 115 m; under a named loss model it is 17.6 mW.",
            unit = Unit.WATTS,
            min = Radio.WEAKEST_WATTS)
        Optional<Double> txPower,
    @Key(
            value = "false",
            doc =
                "Whether 802.11p sends QoS frames outside a BSS, with its four access categories. Without this it is plain ad hoc DCF.")
        boolean ocb,
    @Key(
            doc =
                "The weakest frame that an 802.11 radio detects, and that makes the channel busy. If you leave it out, it is ns-3's -82 dBm.",
            unit = Unit.WATTS,
            min = 1e-17,
            max = 1e-6)
        Optional<Double> sensitivity,
    @Key(
            doc =
                "How much noise an 802.11 receiver adds to the thermal noise. If you leave it out, it is ns-3's 7 dB.",
            unit = Unit.DECIBELS,
            max = 50)
        Optional<Double> noiseFigure,
    @Key(
            doc =
                "For the loss model; off is 2.412 GHz for 802.11b and g, 5.86 for p, and else 5.18.",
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
    @Key(
            doc =
                "The switched network that joins the access points, and whose other members the stations then reach. If you leave it out, they are joined at no cost.")
        Optional<String> distribution,
    @Key(value = "static", doc = "dynamic resolves addresses with ARP frames.") Arp arp,
    @Key(
            value = Radio.USUAL_MTU + "B",
            doc = "The largest IP packet.",
            unit = Unit.BYTES,
            min = 576,
            max = 2296)
        int mtu) {

  /** Under disk propagation a weaker frame would be lost in ns-3's noise floor. */
  static final double WEAKEST_WATTS = 1e-6;

  static final String FOLLOWS_RANGE =
      "follows from the range under radio.propagation two-ray; set it to off, or use the list [two-ray]";

  private static final Set<String> LEGACY_MANAGERS =
      Set.of(
          "Aarf",
          "Aarfcd",
          "Amrr",
          "Aparf",
          "Arf",
          "Cara",
          "Minstrel",
          "Onoe",
          "Parf",
          "Rraa",
          "Rrpaa");

  static final int USUAL_MTU = 1500;
  static final int USUAL_RANGE = 115;
  static final double USUAL_HEIGHT = 1.5;

  private static final long TIME_UNIT_NANOS = 1_024_000;
  private static final Map<String, String> RATE_CONTROLS =
      Map.of(
          "constant",
          "",
          "ideal",
          "ns3::IdealWifiManager",
          "minstrel",
          "ns3::MinstrelWifiManager",
          "aarf",
          "ns3::AarfWifiManager");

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

  /** What a group's radios have of their own. */
  public record OfGroup(
      @Key(doc = "off is radio.tx_power.", unit = Unit.WATTS, min = WEAKEST_WATTS)
          Optional<Double> txPower,
      @Key(doc = "off is radio.antenna_height.", unit = Unit.METRES, positive = true, max = 1e5)
          Optional<Double> antennaHeight,
      @Key(doc = "off is radio.rate.", unit = Unit.BITS_PER_SECOND, min = 1)
          Optional<Double> rate) {
    boolean isEmpty() {
      return txPower.isEmpty() && antennaHeight.isEmpty() && rate.isEmpty();
    }
  }

  public Radio {
    standard = standard.toLowerCase(Locale.ROOT);
    if (!WifiModes.STANDARDS.contains(standard)) {
      throw new SettingException(
          "standard",
          "unknown value '" + standard + "'; " + Names.suggest(standard, WifiModes.STANDARDS));
    }
    if (propagation.followsRange() && txPower.isPresent()) {
      throw new SettingException("tx_power", FOLLOWS_RANGE);
    }
    if (beaconInterval.orElse(Duration.ZERO).toNanos() % TIME_UNIT_NANOS != 0) {
      throw new SettingException("beacon_interval", "must be a multiple of 1.024ms");
    }
    if (!rateControl.startsWith("ns3::")) {
      rateControl = rateControl.toLowerCase(Locale.ROOT);
      if (!RATE_CONTROLS.containsKey(rateControl)) {
        throw new SettingException(
            "rate_control",
            "unknown value '%s'; %s, or a TypeId such as ns3::ArfWifiManager"
                .formatted(
                    rateControl,
                    Names.suggest(rateControl, new TreeSet<>(RATE_CONTROLS.keySet()))));
      }
    }
  }

  /** Throws SettingException with the whole path of the key. */
  void checkWifi() {
    if (standard.equals("802.11ac") && isLowBand()) {
      throw new SettingException(
          "radio.frequency", "is in the 2.4 GHz band, which radio.standard 802.11ac does not use");
    }
    List<Double> widths =
        !WifiModes.isHighThroughput(standard)
            ? List.of(standard.equals("802.11p") ? 10e6 : 20e6)
            : standard.equals("802.11n") || isLowBand()
                ? List.of(20e6, 40e6)
                : List.of(20e6, 40e6, 80e6, 160e6);
    if (channelWidth.isPresent() && !widths.contains(channelWidth.get())) {
      throw new SettingException(
          "radio.channel_width",
          "radio.standard %s has, at this radio.frequency: %s"
              .formatted(
                  standard,
                  widths.stream()
                      .map(hertz -> Math.round(hertz / 1e6) + "MHz")
                      .collect(joining(", "))));
    }
    String manager = rateManager().replaceAll("^ns3::|WifiManager$", "");
    boolean beyondIt =
        WifiModes.isHighThroughput(standard)
            ? LEGACY_MANAGERS.contains(manager)
            : standard.equals("802.11p") && manager.equals("Ideal");
    if (beyondIt) {
      throw new SettingException(
          "radio.rate_control",
          "ns-3's %s does not know the rates of radio.standard %s; use minstrel"
              .formatted(rateControl, standard));
    }
    var unused = modes().of(rate, "radio.rate");
  }

  /** The TypeId; empty for a constant rate. */
  String rateManager() {
    return rateControl.equals("minstrel") && WifiModes.isHighThroughput(standard)
        ? "ns3::MinstrelHtWifiManager"
        : RATE_CONTROLS.getOrDefault(rateControl, rateControl);
  }

  double hertz() {
    return frequency.orElse(
        Map.of("802.11b", 2.412e9, "802.11g", 2.412e9, "802.11p", 5.86e9)
            .getOrDefault(standard, 5.18e9));
  }

  private boolean isLowBand() {
    return hertz() < 3e9;
  }

  /** 0 unless the standard has a choice. */
  int megahertz() {
    return WifiModes.isHighThroughput(standard) ? (int) (channelWidth.orElse(20e6) / 1e6) : 0;
  }

  private WifiModes modes() {
    return new WifiModes(standard, megahertz(), isLowBand());
  }

  /** Names ns-3's mode for a rate, or blames {@code key}. The ideal radio takes any. */
  DoubleFunction<String> wifiModes(String key) {
    if (model != Model.WIFI) {
      return any -> "";
    }
    WifiModes modes = modes();
    return bitsPerSecond -> modes.of(bitsPerSecond, key);
  }

  /** Whether the range decides how far a frame carries. */
  boolean hasRange() {
    return model == Model.IDEAL || propagation.hasRange();
  }

  /** Whether a frame carries as far at any power. */
  boolean isDisk() {
    return model == Model.IDEAL || propagation.kinds().equals(List.of("Range"));
  }

  static double dbmOf(double watts) {
    return 10 * StrictMath.log10(watts * 1000);
  }

  double txPowerDbm() {
    double metres = hasRange() ? range : USUAL_RANGE;
    double watts =
        txPower.orElse(Math.max(WEAKEST_WATTS, 0.2818 * StrictMath.pow(metres / 230, 4)));
    return dbmOf(watts);
  }
}
