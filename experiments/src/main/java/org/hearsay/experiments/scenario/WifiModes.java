package org.hearsay.experiments.scenario;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hearsay.api.SettingException;
import org.hearsay.settings.Names;

/** The rates of a standard on a channel, with one spatial stream, and ns-3's names for them. */
final class WifiModes {
  static final List<String> STANDARDS =
      List.of("802.11a", "802.11b", "802.11g", "802.11p", "802.11n", "802.11ac", "802.11ax");

  private static final List<String> DSSS = List.of("1", "2", "5.5", "11");
  private static final List<String> OFDM = List.of("6", "9", "12", "18", "24", "36", "48", "54");
  private static final List<String> NARROW = List.of("3", "4.5", "6", "9", "12", "18", "24", "27");

  /** Sixths of a data bit on each subcarrier, by MCS. */
  private static final List<Integer> SIXTHS = List.of(3, 6, 9, 12, 18, 24, 27, 30, 36, 40, 45, 50);

  private static final Map<Integer, Integer> SUBCARRIERS =
      Map.of(20, 52, 40, 108, 80, 234, 160, 468);
  private static final Map<Integer, Integer> AX_SUBCARRIERS =
      Map.of(20, 234, 40, 468, 80, 980, 160, 1960);

  /** Tables print the rates of an MCS to a tenth of a megabit, and not all round alike. */
  private static final double ROUNDING = 99_999;

  private final String title;
  private final NavigableMap<Double, String> modes = new TreeMap<>();

  WifiModes(String standard, int megahertz, boolean lowBand) {
    title =
        isHighThroughput(standard)
            ? standard + " at a channel_width of " + megahertz + "MHz"
            : standard;
    if (standard.equals("802.11p")) {
      add(NARROW, "OfdmRate#MbpsBW10MHz");
    } else if (standard.equals("802.11b")) {
      add(DSSS, "DsssRate#Mbps");
    } else if (standard.equals("802.11g") || (isHighThroughput(standard) && lowBand)) {
      add(DSSS, "DsssRate#Mbps");
      add(OFDM, "ErpOfdmRate#Mbps");
    } else {
      add(OFDM, "OfdmRate#Mbps");
    }
    switch (standard) {
      case "802.11n" -> addMcs("HtMcs", 8, requireNonNull(SUBCARRIERS.get(megahertz)) / 4e-6);
      case "802.11ac" ->
          addMcs(
              "VhtMcs",
              megahertz == 20 ? 9 : 10,
              requireNonNull(SUBCARRIERS.get(megahertz)) / 4e-6);
      case "802.11ax" ->
          addMcs("HeMcs", 12, requireNonNull(AX_SUBCARRIERS.get(megahertz)) / 13.6e-6);
      default -> {}
    }
  }

  static boolean isHighThroughput(String standard) {
    return STANDARDS.indexOf(standard) >= STANDARDS.indexOf("802.11n");
  }

  private void add(List<String> rates, String name) {
    rates.forEach(
        rate ->
            modes.put(Double.parseDouble(rate) * 1e6, name.replace("#", rate.replace('.', '_'))));
  }

  private void addMcs(String family, int count, double subcarriersPerSecond) {
    for (int mcs = 0; mcs < count; mcs++) {
      modes.put(Math.rint(subcarriersPerSecond * SIXTHS.get(mcs) / 6), family + mcs);
    }
  }

  /** Throws SettingException, which blames {@code key}. */
  String of(double bitsPerSecond, String key) {
    String exact = modes.get(bitsPerSecond);
    if (exact != null) {
      return exact;
    }
    return modes.subMap(bitsPerSecond - ROUNDING, bitsPerSecond + ROUNDING).values().stream()
        .filter(mode -> mode.contains("Mcs"))
        .findFirst()
        .orElseThrow(() -> refusal(megabits(bitsPerSecond), key));
  }

  private SettingException refusal(String rate, String key) {
    List<String> valid =
        modes.keySet().stream()
            .map(exact -> megabits(Math.round(exact / 1e5) * 1e5))
            .distinct()
            .toList();
    return new SettingException(
        key, "%s has no rate of %s; %s".formatted(title, rate, Names.suggest(rate, valid)));
  }

  private static String megabits(double bitsPerSecond) {
    return BigDecimal.valueOf(bitsPerSecond).movePointLeft(6).stripTrailingZeros().toPlainString()
        + "Mbps";
  }
}
