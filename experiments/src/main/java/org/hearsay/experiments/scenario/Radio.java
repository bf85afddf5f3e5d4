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
    @Key(
            value = "wifi",
            doc =
                "The kind of radio. `wifi` is ns-3's 802.11 MAC and PHY. `ideal` delivers every frame within `range`, without loss or contention.")
        Model model,
    @Key(
            value = "802.11b",
            doc =
                "The 802.11 standard of a `wifi` radio. It is one of `802.11a`, `802.11b`, `802.11g`, `802.11p`, `802.11n`, `802.11ac` and `802.11ax`.")
        String standard,
    @Key(
            value = "2Mbps",
            doc =
                "The bit rate of broadcasts, and of unicasts while `rate_control` is `constant`. On `wifi` it must be one of the standard's rates.",
            unit = Unit.BITS_PER_SECOND,
            min = 1)
        double rate,
    @Key(
            value = "constant",
            doc =
                "The algorithm that chooses the bit rate of unicasts on `wifi`. It is `constant`, `ideal`, `minstrel`, `aarf`, or the TypeId of an ns-3 rate manager.")
        String rateControl,
    @Key(
            doc =
                "The width of the Wi-Fi channel, which only 802.11n, ac and ax let you choose. With `auto`, it is 20 MHz, or 10 MHz for 802.11p.",
            auto = true,
            unit = Unit.HERTZ,
            positive = true)
        Optional<Double> channelWidth,
    @Key(
            value = "true",
            doc =
                "Whether 802.11n, ac and ax send the unicasts that wait for one receiver together, as an A-MPDU.")
        boolean aggregation,
    @Key(
            value = Radio.USUAL_RANGE + "m",
            doc =
                "How far a frame carries on the `ideal` radio, and on `wifi` while `propagation` is `disk` or `two-ray`. In a list of loss models only `disk` uses it.",
            unit = Unit.METRES,
            positive = true,
            max = 1e6)
        double range,
    @Key(
            value = "indexed",
            doc =
                "How the simulator finds a frame's receivers. This is not a Wi-Fi channel number, and it changes no result. `stock` is ns-3's own `YansWifiChannel`, which visits every node. `indexed` is faster, as it skips nodes that are too far away.")
        Channel channel,
    @Key(
            value = "disk",
            doc =
                "The propagation loss on `wifi`. The words `disk` and `two-ray` make frames carry as far as `range`. You can also give the TypeId of an ns-3 loss model, or a list of models that the signal passes in turn.")
        Propagation propagation,
    @Key(
            doc =
                "The transmit power. With `auto`, it follows from `range`: 17.6 mW at 115 m, and 16 times as much at twice the range. It is 17.6 mW if the loss models do not use `range`. With `propagation: two-ray` it must be `auto`, and is just enough to reach `range`.",
            auto = true,
            unit = Unit.WATTS,
            min = Radio.WEAKEST_WATTS)
        Optional<Double> txPower,
    @Key(
            value = "false",
            doc =
                "Whether 802.11p sends QoS frames outside the context of a BSS (OCB), with its four access categories. Otherwise it uses plain ad hoc DCF.")
        boolean ocb,
    @Key(
            doc =
                "The power of the weakest frame that an 802.11 radio detects, and that makes it sense the medium as busy. With `auto`, it is ns-3's default of -82 dBm.",
            auto = true,
            unit = Unit.WATTS,
            min = 1e-17,
            max = 1e-6)
        Optional<Double> sensitivity,
    @Key(
            doc =
                "How much noise an 802.11 receiver adds to the thermal noise. With `auto`, it is ns-3's default of 7 dB.",
            auto = true,
            unit = Unit.DECIBELS,
            max = 50)
        Optional<Double> noiseFigure,
    @Key(
            doc =
                "The carrier frequency that the loss models use. For 802.11n and later it also chooses the band. With `auto`, it is 2.412 GHz for 802.11b and g, 5.86 GHz for 802.11p, and 5.18 GHz for the others.",
            auto = true,
            unit = Unit.HERTZ,
            min = 1e6,
            max = 1e11)
        Optional<Double> frequency,
    @Key(
            value = Radio.USUAL_HEIGHT + "m",
            doc = "The height of the antennas above the ground, for the loss models that use it.",
            unit = Unit.METRES,
            positive = true,
            max = 1e5)
        double antennaHeight,
    @Key(
            doc =
                "The time between two beacons of an access point, which must be a multiple of 1.024 ms. With `auto`, it is ns-3's default of 102.4 ms.",
            auto = true,
            positive = true,
            max = 67)
        Optional<Duration> beaconInterval,
    @Key(
            doc =
                "The name of the `switched` network that connects the access points. Their stations can then reach that network's other nodes too. `off` disables this, and frames pass between access points without delay or loss.")
        Optional<String> distribution,
    @Key(
            value = "static",
            doc =
                "How nodes learn each other's MAC addresses. With `static` they know them from the start, and with `dynamic` they send ARP frames.")
        Arp arp,
    @Key(
            value = Radio.USUAL_MTU + "B",
            doc =
                "The size of the largest IP packet. Hearsay splits a message that does not fit into several packets.",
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
      @Key(
              doc =
                  "The transmit power of this group's radios. With `off`, it is inherited from `radio.tx_power`.",
              unit = Unit.WATTS,
              min = WEAKEST_WATTS)
          Optional<Double> txPower,
      @Key(
              doc =
                  "The height of this group's antennas. With `off`, it is inherited from `radio.antenna_height`.",
              unit = Unit.METRES,
              positive = true,
              max = 1e5)
          Optional<Double> antennaHeight,
      @Key(
              doc =
                  "The bit rate at which this group's radios send. With `off`, it is inherited from `radio.rate`.",
              unit = Unit.BITS_PER_SECOND,
              min = 1)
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

  /** The TypeId of ns-3's rate manager, or empty for a constant rate. */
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

  /** The channel width in MHz, or 0 if the standard has only one. */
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
