package org.hearsay.experiments.run;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.hearsay.api.RandomStream;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.protocols.common.BoundedCache;
import org.hearsay.protocols.common.Replacement;
import org.hearsay.protocols.common.Zipf;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SevenDsModelTest {
  private static ModelRun predict(String scenario, String... keys) {
    Written.Section written = ScenarioFiles.open(new Written.Text(scenario, Origin.of("test")));
    var catalog = new Catalog(new UserCode(List.of()));
    return ModelRun.of(
        new Scenario(ScenarioFiles.withAssignments(written, List.of(keys)), catalog),
        catalog,
        ModelRun.MOST_ITERATIONS);
  }

  private static double metric(ModelRun prediction, String name) {
    return requireNonNull(prediction.metrics().get(name));
  }

  private static double hitRate(String scenario, String... keys) {
    return metric(predict(scenario, keys), "hit_rate");
  }

  @ParameterizedTest
  @CsvSource({
    "32, 0.5216",
    "64, 0.6176",
    "96, 0.6770",
    "128, 0.7205",
    "160, 0.7551",
    "192, 0.7838",
    "224, 0.8084",
    "256, 0.8299"
  })
  void givesTable3(int buffer, double published) {
    ModelRun prediction = predict("7ds", "protocol.buffer=" + buffer);
    assertThat(metric(prediction, "hit_rate")).isCloseTo(published, within(0.001));
    assertThat(prediction.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "16, 230m, 0.5, 0.48",
    "256, 230m, 0, 0.92",
    "16, 57.5m, 0, 0.37",
    "256, 57.5m, 0, 0.77",
    "64, 230m, 0.5, 0.66",
    "64, 230m, 0.9, 0.57",
    "64, 115m, 0, 0.62"
  })
  void givesThePapersFiguresForNpAndP(int buffer, String range, double off, double published) {
    assertThat(
            hitRate(
                "7ds-np",
                "protocol.buffer=" + buffer,
                "radio.range=" + range,
                "protocol.off_share=" + off))
        .isCloseTo(published, within(0.01));
  }

  @Test
  void withoutBuffersOnlyInfostationsAnswer() {
    double q = Math.PI * 0.115 * 0.115;
    String[] four = {"protocol.buffer=0", "groups.infostations.count=4", "protocol.tries=2"};
    assertThat(hitRate("7ds-fis-p", four)).isCloseTo(1 - Math.pow(1 - 4 * q, 2), within(1e-12));
    assertThat(hitRate("7ds-mis", four)).isCloseTo(1 - Math.pow(1 - q, 8), within(1e-12));
    assertThat(metric(predict("7ds-fis-p", four), "tries_per_query"))
        .isCloseTo(2 - 4 * q, within(1e-12));
  }

  @Test
  void theSharesAddUp() {
    ModelRun prediction = predict("7ds-p", "protocol.buffer=32", "protocol.tries=5");
    assertThat(
            Stream.of("local", "origin", "remote")
                .mapToDouble(kind -> metric(prediction, kind + "_hit_rate"))
                .sum())
        .isCloseTo(metric(prediction, "hit_rate"), within(1e-12));
  }

  @Test
  void aBufferThatHoldsEverythingAlwaysHits() {
    assertThat(hitRate("7ds", "protocol.buffer=5000")).isCloseTo(1, within(1e-3));
  }

  @Test
  void theStandAloneModelMeetsARealLruBuffer() {
    var zipf = new Zipf(1000, 0.9);
    var buffer = new BoundedCache<String>(64, Replacement.lru());
    var random = new RandomStream(1);
    int requests = 400_000;
    int hits = 0;
    for (int i = 0; i < requests; i++) {
      int item = zipf.draw(random);
      hits += buffer.peek(item) == null ? 0 : 1;
      buffer.put(item, "page");
    }
    assertThat(metric(predict("7ds", "protocol.buffer=64"), "stand_alone_hit_rate"))
        .isCloseTo((double) hits / requests, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "area.torus=false, border",
    "radio.range=600m, half",
    "groups.peers.mobility.model=group, mix",
    "protocol.tries=3, same neighbours",
    "radio.propagation=ns3::NakagamiPropagationLossModel, no fixed range"
  })
  void namesTheAssumptionThatAScenarioBreaks(String key, String words) {
    assertThat(predict("7ds", key, "protocol.buffer=8").warnings())
        .singleElement()
        .asString()
        .contains(words);
  }

  @Test
  void refusesWhatItCannotDescribe() {
    assertThatThrownBy(() -> predict("flooding"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("no analytical model");
    assertThatThrownBy(
            () -> predict("7ds", "groups.phones.count=5", "groups.phones.protocol.buffer=8"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("groups.phones.protocol.buffer");
  }

  @Test
  void aRedrawnBufferHelpsOnlyWithRepetition() {
    ModelRun once = predict("7ds-np");
    assertThat(metric(once, "redrawn_buffer_hit_rate"))
        .isCloseTo(metric(once, "hit_rate"), within(1e-12));
    ModelRun often =
        predict("7ds-np", "protocol.tries=7", "radio.range=57.5m", "protocol.buffer=155");
    assertThat(metric(often, "redrawn_buffer_hit_rate"))
        .isGreaterThan(metric(often, "hit_rate") + 0.01);
  }

  @Test
  void aBufferThatHoldsEveryPageNeedsNoRound() {
    assertThat(metric(predict("7ds", "protocol.buffer=1000"), "rounds_to_four_digits")).isZero();
    assertThat(metric(predict("7ds"), "rounds_to_four_digits")).isGreaterThan(1);
  }

  @Test
  void threeDigitsSettleBeforeFour() {
    ModelRun run = predict("7ds");
    assertThat(metric(run, "rounds_to_three_digits"))
        .isPositive()
        .isLessThan(metric(run, "rounds_to_four_digits"));
  }
}
