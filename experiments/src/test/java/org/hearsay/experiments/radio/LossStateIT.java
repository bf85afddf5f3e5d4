package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loss models that remember each pair of nodes, under movement and in {@code hearsay link}. */
class LossStateIT {
  private static final String STREET = "ns3::ThreeGppUmiStreetCanyonPropagationLossModel";

  /** At 100 m this leaves -74 dBm in line of sight and -91 dBm out of it. */
  private static final String RADIO =
      "radio={tx_power: 8dBm, antenna_height: 10m, propagation: [{model: %s, ShadowingEnabled: false%s}]}";

  /** The chance of a line of sight at 100 m, by the formula of ns-3's street canyon. */
  private static final double IN_SIGHT = 0.18 + 0.82 * Math.exp(-100 / 36.0);

  private static final int FRAMES = 1000;

  /** Four standard errors of a share of that many draws, at most. */
  private static final double TOLERANCE = 4 * 0.5 / Math.sqrt(FRAMES);

  /** Two nodes 100 m apart that move 15 m from each frame to the next. */
  private static final String ABREAST =
      """
      $node_(0) set X_ 0
      $node_(0) set Y_ 0
      $node_(1) set X_ 0
      $node_(1) set Y_ 100
      $ns_ at 0 "$node_(0) setdest 20000 0 5"
      $ns_ at 0 "$node_(1) setdest 20000 100 5"
      """;

  @TempDir Path folder;

  private static JsonNode run(String attributes, String... words) {
    return Load.run(
        Load.with(
            new String[] {
              RADIO.formatted(STREET, attributes),
              "protocol={ways: [broadcast], interval: 3s}",
              "duration=" + 3 * FRAMES + "s"
            },
            words));
  }

  private static double share(JsonNode result) {
    return (double) Load.count(result, "got_by_1") / FRAMES;
  }

  @Test
  void theLineOfSightFollowsMovement() throws IOException {
    String moving = Load.following(folder, ABREAST);
    JsonNode result = run("", moving);

    assertThat(share(result)).isCloseTo(IN_SIGHT, within(TOLERANCE));
    assertThat(Load.warnings(result)).isEmpty();
    assertThat(run("", moving, "--transport=grpc").get("digest")).isEqualTo(result.get("digest"));
  }

  @Test
  void standingNodesKeepTheirLineOfSightAcrossTheEdgeOfATorus() {
    int listeners = 40;
    double[] places =
        IntStream.rangeClosed(0, listeners).mapToDouble(node -> node == 0 ? 50 : 950).toArray();
    JsonNode result =
        run(
            "",
            "area={width: 1km, height: 1km, torus: true}",
            Load.at(places),
            "protocol={senders: [0, 1], spread: 1s}",
            "duration=60s");

    // Node 1 stands with the later ones, which therefore hear all its 20 frames.
    assertThat(
            IntStream.rangeClosed(2, listeners).mapToLong(i -> Load.count(result, "got_by_" + i)))
        .containsOnly(20L, 40L);
    assertThat(Load.count(result, "got_by_0"))
        .isEqualTo(Load.count(result, "got_by_1"))
        .isIn(0L, 20L);
  }

  @Test
  void anUpdatePeriodOfTheUsersIsKept() throws IOException {
    String moving = Load.following(folder, ABREAST);
    String inline =
        ", ChannelConditionModel: 'ns3::ThreeGppUmiStreetCanyonChannelConditionModel[UpdatePeriod=1d]'";

    assertThat(share(run("", moving, "ns3.ns3::ThreeGppChannelConditionModel::UpdatePeriod=0s")))
        .isIn(0.0, 1.0);
    assertThat(share(run(inline, moving))).isIn(0.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource({"Jakes, DopplerFrequencyHz", "Matrix, DefaultLoss"})
  void aModelThatCannotFollowMovementWarns(String model, String cause) {
    JsonNode result =
        Load.run("radio.propagation=[friis, 'ns3::%sPropagationLossModel']".formatted(model));

    assertThat(result.at("/warnings/0/kind").asText()).isEqualTo("loss_ignores_movement");
    assertThat(result.at("/warnings/0/text").asText()).contains(cause);
  }

  private Hearsay.Exit link(int frames, String... words) {
    List<Object> own = List.of("link", "flooding", "--out", folder, "--frames", frames);
    return Hearsay.exec(Stream.concat(own.stream(), Stream.of(words)).toArray());
  }

  /** The frames are more than one run of ns-3 takes, and no multiple of its listeners. */
  @Test
  void linkDrawsALineOfSightForEachFrame() {
    JsonNode points =
        link(2099, "--json", "--at=15m,100m", "--set=" + RADIO.formatted(STREET, ""))
            .json()
            .get("points");

    assertThat(points.at("/0/delivery").asDouble()).isEqualTo(1);
    assertThat(points.at("/1/delivery").asDouble()).isCloseTo(IN_SIGHT, within(TOLERANCE));
  }

  @Test
  void linkDrawsAHeldShadowingForEachFrame() {
    JsonNode points =
        link(
                FRAMES,
                "--json",
                "--at=70m",
                "--set=" + FadingIT.RADIO,
                "--set=radio.propagation=[%s, {model: shadowing, sigma: 8dB, hold: 3000d}]"
                    .formatted(FadingIT.PATH_LOSS))
            .json()
            .get("points");

    double meanDbm = 20 - 46.68 - 30 * Math.log10(70);
    assertThat(points.at("/0/delivery").asDouble())
        .isCloseTo(
            1 - new NormalDistribution(meanDbm, 8).cumulativeProbability(-82), within(TOLERANCE));
  }

  @Test
  void linkPrintsIntervalsWithAWidthWithinZeroAndOne() {
    assertThat(link(10_000, "--at=10m,1km", "--set=radio.model=ideal").out())
        .contains("1.000  0.999 to 1.000", "0.000  0.000 to 0.001");
  }
}
