package org.hearsay.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearsay.api.Unit;

/** A kind of quantity, with the units that it may be written in. The first is the base unit. */
public enum Quantity {
  NUMBER("a plain number", "=1"),
  FRACTION("a fraction", "=1 %=0.01"),
  TIME("a time", "s=1 ns=1e-9 us=1e-6 µs=1e-6 ms=1e-3 min=60 h=3600 d=86400"),
  LENGTH("a length", "m=1 km=1000"),
  SPEED("a speed", "m/s=1 km/h=0.2777777777777777777777777777777778"),
  SIZE("a size", "B=1 KB=1e3 MB=1e6 KiB=1024 MiB=1048576"),
  RATE("a bit rate", "bps=1 kbps=1e3 Mbps=1e6 Gbps=1e9 bit/s=1 kbit/s=1e3 Mbit/s=1e6 Gbit/s=1e9"),
  POWER("a power", "W=1 mW=1e-3"),
  VOLTAGE("a voltage", "V=1"),
  CURRENT("a current", "A=1 mA=1e-3"),
  FREQUENCY("a frequency", "Hz=1 kHz=1e3 MHz=1e6 GHz=1e9"),
  ENERGY("an energy", "J=1 mJ=1e-3 kJ=1e3 mWh=3.6 Wh=3600"),
  LEVEL("a level", "dB=1");

  private static final Pattern FORM =
      Pattern.compile(
          "([+-]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][+-]?\\d{1,3})?)\\h*+([^\\d.,_']*+)");

  /** Spellings in which the letter case could mean another unit: bits or bytes, milli or mega. */
  private static final Pattern AMBIGUOUS =
      Pattern.compile("[kKmM]?i?b|[kKmMgG]?Bps|MW|MA|mHz|MJ|MWh");

  /** YAML 1.1 reads these as octal. */
  private static final Pattern LEADING_ZERO = Pattern.compile("[+-]?0\\d+");

  /** The one unit that is no factor. */
  private static final String DBM = "dBm";

  private final String description;
  private final String units;

  Quantity(String description, String units) {
    this.description = description;
    this.units = units;
  }

  public static Quantity of(Unit unit) {
    return switch (unit) {
      case NONE -> NUMBER;
      case FRACTION -> FRACTION;
      case METRES -> LENGTH;
      case METRES_PER_SECOND -> SPEED;
      case BYTES -> SIZE;
      case BITS_PER_SECOND -> RATE;
      case WATTS -> POWER;
      case VOLTS -> VOLTAGE;
      case AMPERES -> CURRENT;
      case HERTZ -> FREQUENCY;
      case JOULES -> ENERGY;
      case DECIBELS -> LEVEL;
    };
  }

  private Map<String, BigDecimal> factors() {
    Map<String, BigDecimal> factors = new LinkedHashMap<>();
    for (String unit : units.split(" ", -1)) {
      int equals = unit.indexOf('=');
      factors.put(unit.substring(0, equals), new BigDecimal(unit.substring(equals + 1)));
    }
    return factors;
  }

  public String baseUnit() {
    return units.substring(0, units.indexOf('='));
  }

  /** The exact value in the base unit. Throws IllegalArgumentException with the reason. */
  public BigDecimal parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new IllegalArgumentException(
          "'%s' is not %s%s"
              .formatted(
                  text,
                  description,
                  text.contains(",") ? "; write a decimal point, and no thousands separator" : ""));
    }
    if (LEADING_ZERO.matcher(form.group(1)).matches()) {
      throw new IllegalArgumentException("'" + text + "' has a leading zero; write it without");
    }
    var number = new BigDecimal(form.group(1));
    String unit = form.group(2);
    if (unit.isEmpty() && number.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (this == POWER && unit.equalsIgnoreCase(DBM)) {
      if (Math.abs(number.doubleValue()) > 300) {
        throw new IllegalArgumentException("'" + text + "' is not between -300dBm and 300dBm");
      }
      return BigDecimal.valueOf(StrictMath.pow(10, (number.doubleValue() - 30) / 10));
    }
    Map<String, BigDecimal> factors = factors();
    for (Map.Entry<String, BigDecimal> factor : factors.entrySet()) {
      if (factor.getKey().equalsIgnoreCase(unit) && !AMBIGUOUS.matcher(unit).matches()) {
        return number.multiply(factor.getValue());
      }
    }
    if (baseUnit().isEmpty()) {
      throw new IllegalArgumentException("'" + text + "' is not " + description);
    }
    List<String> valid = new ArrayList<>(factors.keySet());
    if (this == POWER) {
      valid.add(DBM);
    }
    throw new IllegalArgumentException(
        unit.isEmpty()
            ? "'%s' needs a unit, as in %s%s. Valid: %s"
                .formatted(text, text, baseUnit(), String.join(", ", valid))
            : "'%s' is not %s: wrong unit '%s'; %s"
                .formatted(text, description, unit, Names.suggest(unit, valid)));
  }

  /** Text that {@link #parse} reads back to the same value. */
  public String format(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    return (Math.abs(shortest.scale()) > 20 ? shortest.toString() : shortest.toPlainString())
        + baseUnit();
  }
}
