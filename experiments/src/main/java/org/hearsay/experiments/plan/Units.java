package org.hearsay.experiments.plan;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Quantity;
import org.hearsay.settings.Written;

/** The units of keys and measures, as tables and axes need them. */
public final class Units {
  private static final Pattern QUANTITY =
      Pattern.compile("(-?\\d+(?:\\.\\d+)?(?:E[+-]?\\d+)?)(.*)");
  private static final List<String> OF_MEASURES = List.of("m/s", "s", "m", "J", "W", "B", "bps");

  private Units() {}

  /** A plain number or a percentage. */
  public static BigDecimal number(Written written, String key) {
    try {
      return Quantity.FRACTION.parse(written.asText(key));
    } catch (IllegalArgumentException e) {
      throw new BadInput(
          written.origin(),
          key,
          "'" + written.inline() + "' is not a plain number or a percentage");
    }
  }

  /** Splits a value of a resolved scenario into number and base unit. */
  public static Plan.Setting setting(String resolved) {
    Matcher parts = QUANTITY.matcher(resolved);
    return parts.matches()
            && Arrays.stream(Quantity.values())
                .anyMatch(kind -> kind.baseUnit().equals(parts.group(2)))
        ? new Plan.Setting(
            new BigDecimal(parts.group(1)).stripTrailingZeros().toPlainString(), parts.group(2))
        : new Plan.Setting(resolved, "");
  }

  /** The text in the base unit, if it is a quantity that has this one. */
  public static Optional<Double> inBase(String text, String baseUnit) {
    for (Quantity kind : Quantity.values()) {
      try {
        if (kind.baseUnit().equals(baseUnit)) {
          return Optional.of(kind.parse(text).doubleValue());
        }
      } catch (IllegalArgumentException otherKind) {
        // Plain numbers and fractions share their base unit.
      }
    }
    return Optional.empty();
  }

  /** The unit that a measure's name ends in, or nothing. */
  public static String ofMeasure(String name) {
    if (name.endsWith(".bytes_sent")) {
      return "B";
    }
    return OF_MEASURES.stream()
        .filter(unit -> Quantiles.subject(name).endsWith(column("", unit)))
        .findFirst()
        .orElse("");
  }

  /** As in {@code radio.range_m}. */
  public static String column(String key, String unit) {
    return key
        + switch (unit) {
          case "" -> "";
          case "B" -> "_bytes";
          case "m/s" -> "_m_per_s";
          default -> "_" + unit.toLowerCase(Locale.ROOT);
        };
  }
}
