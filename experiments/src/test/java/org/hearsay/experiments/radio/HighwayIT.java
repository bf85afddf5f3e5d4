package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * 802.11p on a highway, against the OMNeT++ results of Sepulcre et al., "Analytical Models of the
 * Performance of IEEE 802.11p Vehicle to Vehicle Communications". It prints what docs/validation.md
 * quotes.
 */
@Tag("slow")
class HighwayIT {
  private static final int[] METRES = {100, 200, 250, 300};
  private static final int KILOMETRES = 3;

  /** In 10 MHz, ns-3 takes 3 dB off this attribute, and drops all weaker frames in the channel. */
  private static final String ONLY_SENSED_FRAMES = "-82";

  private static final String ALL_FRAMES = "-101";

  @ParameterizedTest
  @CsvSource({
    "60, 10, 5000, " + ALL_FRAMES + ", 0.963 0.852 0.628 0.297, 0.05",
    "120, 25, 600, " + ALL_FRAMES + ", 0.811 0.481 0.281 0.114, 0.1",
    "120, 25, 600, " + ONLY_SENSED_FRAMES + ", 0.811 0.481 0.281 0.114, 0.05"
  })
  void theirReceiverBringsDeliveryCloserToTheirs(
      int perKm, int hertz, int millis, String floor, String theirs, double tolerance) {
    int cars = KILOMETRES * perKm;
    JsonNode result =
        Hearsay.run(
            "vehicles",
            "--agents=" + Hearsay.CHECKOUT.resolve("experiments/src/test/agents/Highway.java"),
            "warmup=100ms",
            "duration=" + (100 + millis) + "ms",
            floor.equals(ALL_FRAMES) ? "ns3={}" : "ns3.ns3::WifiPhy::RxSensitivity=" + floor,
            "area={width: %skm, height: %1$skm, torus: true}".formatted(KILOMETRES),
            "groups.peers={count: off, mobility: {model: fixed}}",
            Load.at(IntStream.range(0, cars).mapToDouble(car -> car * 1000.0 / perKm).toArray()),
            "radio.noise_figure=9dB",
            "radio.propagation=[{model: ns3::ThreeLogDistancePropagationLossModel, ReferenceLoss: 47.82, Exponent0: 2, Distance1: 81, Exponent1: 4, Exponent2: 4}, {model: shadowing, sigma: 3dB}]",
            // With our 66 B of headers, a frame has their 220 B.
            "protocol={name: highway, size: 154B, interval: %sms}".formatted(1000 / hertz));

    double chances = 2.0 * Load.count(result, "beacons_sent");
    for (int i = 0; i < METRES.length; i++) {
      int apart = METRES[i] * perKm / 1000;
      double heard =
          (Load.count(result, "heard_" + apart) + Load.count(result, "heard_" + (cars - apart)))
              / chances;
      double kept =
          (Load.count(result, "kept_" + apart) + Load.count(result, "kept_" + (cars - apart)))
              / chances;
      double reference = Double.parseDouble(theirs.split(" ", -1)[i]);
      System.out.printf(
          Locale.ROOT,
          "validation: %d cars/km at %d m: %.3f, and with their errors %.3f, for %.3f%n",
          perKm,
          METRES[i],
          heard,
          kept,
          reference);
      assertThat(Math.abs(kept - reference))
          .as("at %s m", METRES[i])
          .isLessThan(Math.abs(heard - reference))
          .isLessThan(tolerance);
    }
  }
}
