package org.hearsay.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource({
    "LENGTH, 115m, 115",
    "LENGTH, 115 m, 115",
    "LENGTH, 1e3M, 1000",
    "LENGTH, .5 KM, 500",
    "TIME, 2h, 7200",
    "TIME, 10 Min, 600",
    "TIME, 100µs, 0.0001",
    "TIME, 0, 0",
    "RATE, 2mbps, 2000000",
    "RATE, 384 kbit/s, 384000",
    "SIZE, 20KB, 20000",
    "SIZE, 1KiB, 1024",
    "FRACTION, 3%, 0.03",
    "POWER, 17.6mW, 0.0176",
    "NUMBER, 1e3, 1000",
    "POWER, 20dBm, 0.1",
    "POWER, 0 dBm, 0.001",
    "POWER, -10dbm, 0.0001"
  })
  void readsWhatPeopleWrite(Quantity kind, String text, BigDecimal value) {
    assertThat(kind.parse(text)).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "SPEED, '1,5m/s', decimal point",
    "LENGTH, 115, needs a unit",
    "LENGTH, 115s, wrong unit",
    "TIME, 10m, wrong unit",
    "RATE, 2MBps, wrong unit",
    "SIZE, 20Kb, wrong unit",
    "POWER, 1MW, wrong unit",
    "NUMBER, 010, leading zero",
    "NUMBER, 1_000, not a plain number",
    "NUMBER, NaN, not a plain number",
    "NUMBER, 0x10, not a plain number",
    "POWER, 20dB, mean 'dBm'",
    "POWER, 1e9dBm, not between",
    "LENGTH, 20dBm, wrong unit"
  })
  void refusesWhatCouldMeanSomethingElse(Quantity kind, String text, String reason) {
    assertThatThrownBy(() -> kind.parse(text)).hasMessageContaining(reason);
  }

  @Property(seed = "1")
  void readsWhatItFormats(
      @ForAll Quantity kind,
      @ForAll long digits,
      @ForAll @IntRange(min = -30, max = 30) int scale) {
    BigDecimal value = BigDecimal.valueOf(digits, scale);
    assertThat(kind.parse(kind.format(value))).isEqualByComparingTo(value);
  }
}
