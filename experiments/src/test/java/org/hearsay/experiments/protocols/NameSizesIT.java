package org.hearsay.experiments.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Function;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys, values and URLs with a size on the air, among nodes that leave (PDI) or sleep (7DS). */
class NameSizesIT {
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "pdi-file-sharing, wifi, protocol.key_size, protocol.value_size=64B",
    "pdi-file-sharing, ideal, protocol.key_size, protocol.value_size=64B",
    "7ds-p, wifi, protocol.url_size, workload.ageing=off",
    "7ds-p, ideal, protocol.url_size, workload.ageing=off"
  })
  void theyLengthenFramesAlikeOverBothTransports(
      String scenario, String radio, String key, String more) {
    Function<String[], JsonNode> run =
        words ->
            Hearsay.run(
                scenario,
                Load.with(
                    new String[] {"radio.model=" + radio, "duration=3min", "warmup=0s", more},
                    words));
    JsonNode bare = run.apply(new String[] {});
    JsonNode named = run.apply(new String[] {key + "=200B"});

    assertThat(run.apply(new String[] {key + "=200B", "--transport=grpc"}).required("digest"))
        .isEqualTo(named.required("digest"));
    assertThat(metric(named, "queries")).isPositive().isEqualTo(metric(bare, "queries"));
    assertThat(metric(named, "hit_rate")).isPositive();
    assertThat(
            named.at("/network/bytes_sent").asDouble() - bare.at("/network/bytes_sent").asDouble())
        .isGreaterThan(200 * metric(named, "queries"));
  }
}
