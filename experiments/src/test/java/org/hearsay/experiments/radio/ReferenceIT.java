package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Scenarios against benchmark/reference.cc, a plain ns-3 program. It prints what docs/validation.md
 * quotes.
 */
@Tag("slow")
class ReferenceIT {
  private static final int SEEDS = 10;
  private static final Path BUILD = Hearsay.CHECKOUT.resolve("target/native");
  private static final String NO_FADING = "radio.propagation=[" + FadingIT.PATH_LOSS + "]";

  @BeforeAll
  static void build() {
    Hearsay.Exit exit =
        Hearsay.start(
                new ProcessBuilder(
                    "cmake", "--build", BUILD.toString(), "--target", "hearsay-reference"))
            .awaitExit();
    assertThat(exit.status()).as(exit.out()).isZero();
  }

  /** How many datagrams arrive at the last node. */
  private static double plain(String flags) {
    String[] command =
        Load.with(
            new String[] {BUILD.resolve("out/hearsay-reference").toString()}, flags.split(" ", -1));
    Hearsay.Exit exit = Hearsay.start(new ProcessBuilder(command)).awaitExit();
    assertThat(exit.status()).as(exit.err()).isZero();
    return Long.parseLong(exit.out().strip());
  }

  private static double scenario(String... words) {
    return (double)
        Load.count(Load.run(Load.with(new String[] {FadingIT.RADIO, NO_FADING}, words)), "got");
  }

  private static void compare(String what, double measured, double reference, double tolerance) {
    System.out.printf(Locale.ROOT, "validation: %s: %.4f, for %.4f%n", what, measured, reference);
    assertThat(measured).as(what).isPositive().isCloseTo(reference, within(tolerance));
  }

  /** Four standard errors of the difference are 0.02. */
  @ParameterizedTest
  @ValueSource(ints = {50, 70})
  void fading(int metres) {
    compare(
        "Rayleigh fading at " + metres + " m, delivery",
        scenario(
                "radio.propagation=[" + FadingIT.PATH_LOSS + ", nakagami]",
                Load.at(0, metres),
                "protocol={ways: [broadcast], interval: 1ms}",
                "duration=21s")
            / 20_000,
        plain("--m=1 --broadcast --interval=1ms --end=21s --spacing=" + metres) / 20_000,
        0.02);
  }

  @ParameterizedTest
  @CsvSource({"20, 6.5, 0", "20, 65, 7", "40, 135, 7"})
  void saturated80211n(int megahertz, double megabits, int mcs) {
    long interval = Math.round(1472 * 8 / megabits);
    double toMegabits = 1472 * 8 / 2e6;
    compare(
        "802.11n at %s Mbit/s, Mbit/s".formatted(megabits),
        toMegabits
            * scenario(
                "radio={standard: 802.11n, rate: %sMbps, channel_width: %sMHz}"
                    .formatted(megabits, megahertz),
                Load.at(0, 5),
                "protocol={sizes: [1472], interval: " + interval + "us}",
                "duration=3s"),
        toMegabits
            * plain(
                "--spacing=5 --bytes=1472 --end=3s --megahertz=%s --mode=HtMcs%s --interval=%sus"
                    .formatted(megahertz, mcs, interval)),
        megabits / 100);
  }

  /** Four hops, under light load and under more than they carry, where routes break by chance. */
  @ParameterizedTest
  @ValueSource(ints = {100, 4})
  void olsr(int milliseconds) {
    double sent = 20_000.0 / milliseconds;
    double[] measured = new double[SEEDS];
    double[] reference = new double[SEEDS];
    for (int i = 0; i < SEEDS; i++) {
      measured[i] =
          scenario(
                  "routing=olsr",
                  Load.at(0, 50, 100, 150, 200),
                  "protocol={receivers: [4], sizes: [1000], first: 20s, interval: "
                      + milliseconds
                      + "ms}",
                  "duration=40s",
                  "--seed=" + (i + 1))
              / sent;
      reference[i] =
          plain(
                  "--olsr --nodes=5 --bytes=1000 --first=20s --end=40s --interval=%sms --RngRun=%s"
                      .formatted(milliseconds, i + 1))
              / sent;
    }
    double standardError = Math.sqrt((variance(measured) + variance(reference)) / SEEDS);
    compare(
        "OLSR, every %s ms, standard error %.4f, delivery".formatted(milliseconds, standardError),
        mean(measured),
        mean(reference),
        3 * standardError);
  }

  private static double mean(double[] values) {
    return DoubleStream.of(values).average().orElseThrow();
  }

  private static double variance(double[] values) {
    return DoubleStream.of(values).map(value -> Math.pow(value - mean(values), 2)).sum()
        / (values.length - 1);
  }
}
