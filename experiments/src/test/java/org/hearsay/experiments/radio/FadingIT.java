package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.ImageIO;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.hearsay.experiments.files.Yaml;
import org.hearsay.experiments.sweep.Sweep;
import org.hearsay.settings.Written;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Chains of loss and fading, against their distributions and against ns-3's own models. */
class FadingIT {
  static final String RADIO = "radio={standard: 802.11a, rate: 6Mbps, tx_power: 20dBm}";
  static final String PATH_LOSS = "{model: log-distance, exponent: 3, reference_loss: 46.68dB}";

  private static final int FRAMES = 5000;

  /** Four standard errors of a share of that many frames, at most. */
  private static final double TOLERANCE = 4 * 0.5 / Math.sqrt(FRAMES);

  private static final double[] METRES = {0, 30, 50, 70, 100};

  @TempDir Path folder;

  private static double meanDbm(double metres) {
    return 20 - 46.68 - 30 * Math.log10(metres);
  }

  private static JsonNode run(String fading, String... words) {
    return Load.run(
        Load.with(
            new String[] {
              RADIO,
              "radio.propagation=[" + PATH_LOSS + ", " + fading + "]",
              Load.at(METRES),
              "protocol={ways: [broadcast], first: 0s, interval: 2ms}",
              "duration=10s"
            },
            words));
  }

  /** A frame arrives if its signal is at least -82 dBm. */
  private static void assertShares(JsonNode result, DoubleUnaryOperator shareWithGainAbove) {
    for (int node = 1; node < METRES.length; node++) {
      assertThat((double) Load.count(result, "got_by_" + node) / FRAMES)
          .as("at %s m", METRES[node])
          .isCloseTo(
              shareWithGainAbove.applyAsDouble(-82 - meanDbm(METRES[node])), within(TOLERANCE));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 1, 3.5})
  void nakagamiIsGammaAsInNs3(double m) {
    DoubleUnaryOperator share =
        db -> 1 - new GammaDistribution(m, 1 / m).cumulativeProbability(Math.pow(10, db / 10));
    JsonNode own = run("{model: nakagami, m: " + m + "}");
    JsonNode ns3s =
        run("{model: ns3::NakagamiPropagationLossModel, m0: #, m1: #, m2: #}".replace("#", "" + m));

    assertShares(own, share);
    assertShares(ns3s, share);
    assertThat(own.at("/provenance/channel").asText()).isEqualTo("indexed");
    assertThat(ns3s.at("/provenance/channel").asText()).isEqualTo("stock");
    assertThat(Load.warnings(own)).isEmpty();
  }

  @Test
  void shadowingIsNormalInDecibels() {
    assertShares(
        run("{model: shadowing, sigma: 6dB}"),
        db -> 1 - new NormalDistribution(0, 6).cumulativeProbability(db));
  }

  @Test
  void heldShadowingIsOneValueBothWays() {
    JsonNode result =
        run(
            "{model: shadowing, sigma: 8dB, hold: 3000d}",
            Load.at(0, 10),
            "protocol={name: gauged, senders: off, interval: 1s, spread: 1s}");

    assertThat(result.get("counters").fieldNames())
        .toIterable()
        .filteredOn(name -> name.startsWith("at_"))
        .hasSize(1)
        .doesNotContain("at_-57_dbm");
    assertThat(Load.count(result, "got")).isEqualTo(20);
  }

  @Test
  void theIndexChangesNothingWithFadingPowersAndHeights() throws IOException {
    String[] words = {
      "area={width: 6km, height: 6km}",
      "groups.peers={count: 150, mobility: {model: gauss-markov, mean_speed: 30m/s}}",
      "groups.masts={count: 10, radio: {tx_power: 30dBm, antenna_height: 20m, rate: 12Mbps}}",
      "radio={tx_power: 0dBm, propagation: [two-ray, {model: nakagami, m: 2}]}",
      "protocol={senders: off, interval: 1s, spread: 1s}"
    };
    JsonNode indexed = run("nakagami", words);
    JsonNode stock = run("nakagami", Load.with(words, "radio.channel=stock", "--transport=grpc"));

    assertThat(indexed.at("/provenance/channel").asText()).isEqualTo("indexed");
    assertThat(Load.count(indexed, "got")).isGreaterThan(1000);
    assertThat(stock.get("digest")).isEqualTo(indexed.get("digest"));
    assertThat(stock.get("ledger")).isEqualTo(indexed.get("ledger"));
    Path stored = Files.writeString(folder.resolve("result.json"), indexed.toString());
    assertThat(Hearsay.run(stored, "--agents=" + Load.JAR).get("digest"))
        .isEqualTo(indexed.get("digest"));
  }

  @Test
  void aGroupsPowerAndHeightSetItsRange() {
    // Beyond the crossover, two-ray leaves P * (h1 * h2)^2 / d^4.
    double metres = Math.sqrt(1.5 * 3) * Math.pow(10, (30 + 82) / 40.0);
    JsonNode result =
        Load.run(
            "radio={rate: 1Mbps, tx_power: 0dBm, propagation: [two-ray]}",
            Load.at(0.99 * metres, -1.01 * metres),
            "groups.masts={mobility: {model: fixed, positions: [[0m, 0m]]}, radio: {tx_power: 30dBm, antenna_height: 3m}}",
            "protocol={ways: [broadcast], senders: off, spread: 500ms}");

    assertThat(Load.count(result, "got")).isEqualTo(Load.count(result, "got_by_0")).isEqualTo(10);
  }

  @Test
  void linkShowsDeliveryAgainstDistance() throws IOException {
    JsonNode points =
        Hearsay.exec(
                "link",
                "flooding",
                "--json",
                "--out",
                folder,
                "--frames",
                FRAMES,
                "--set",
                RADIO,
                "--set",
                "radio.propagation=[" + PATH_LOSS + ", nakagami]")
            .json()
            .get("points");

    assertThat(points.size()).isBetween(15, 41);
    assertThat(points.get(points.size() - 1).get("delivery").asDouble()).isLessThan(0.01);
    for (JsonNode point : points) {
      double rayleigh =
          Math.exp(-Math.pow(10, (-82 - meanDbm(point.get("distance_m").asDouble())) / 10));
      assertThat(point.get("delivery").asDouble()).isCloseTo(rayleigh, within(TOLERANCE));
    }
    assertThat(ImageIO.read(folder.resolve("link.png").toFile()).getWidth()).isPositive();
  }

  /** A node's mean number of neighbours is this area times the density. */
  @ParameterizedTest
  @CsvSource({
    "pdi, pdi-file-sharing, 115",
    "7ds, 7ds, 115",
    "consens, consens, 100",
    "predictive, predictive, 99.472"
  })
  void aPapersFadingCoversTheAreaOfItsDisk(String paper, String scenario, double range) {
    Written.Section radio =
        Sweep.of(Yaml.shipped("papers/" + paper + ".yaml").orElseThrow())
            .claims()
            .entrySet()
            .stream()
            .filter(claim -> claim.getKey().startsWith("fading-"))
            .findFirst()
            .orElseThrow()
            .getValue()
            .get("at")
            .orElseThrow()
            .asSection("at");
    List<Object> words =
        new ArrayList<>(List.of("link", scenario, "--json", "--out", folder, "--frames", 1000));
    for (String key : List.of("radio.propagation", "radio.tx_power")) {
      words.add("--set=" + key + "=" + radio.get(key).orElseThrow().inline());
    }
    JsonNode points = Hearsay.exec(words.toArray()).json().get("points");

    double step = points.get(0).get("distance_m").asDouble();
    double area = 0;
    for (JsonNode point : points) {
      area +=
          2
              * Math.PI
              * point.get("distance_m").asDouble()
              * step
              * point.get("delivery").asDouble();
    }
    assertThat(area / (Math.PI * range * range)).isCloseTo(1, within(0.03));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "radio.propagation=[{model: ns3::FriisPropagationLossModel, Frequenzy: 1}] | it has: Frequency",
        "radio.propagation=[{model: ns3::FriisPropagationLossModel, Frequency: high}] | radio.propagation: ns-3",
        "radio.rate_control=ns3::Node | radio.rate_control: 'ns3::Node' is no rate manager"
      })
  void whatNs3LacksIsBadInput(String setting, String message) {
    Hearsay.Exit exit = Hearsay.exec(Load.arguments(setting));

    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains(message);
  }
}
