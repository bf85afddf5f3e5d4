package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.hearsay.experiments.Hearsay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AodvIT {
  private static final Path FILES = Hearsay.CHECKOUT.resolve("experiments/src/test/resources/aodv");

  private static Iterable<String> arrivals(String setting) {
    JsonNode result =
        Hearsay.run(
            FILES.resolve("chain.yaml"), "--agents=" + FILES.resolve("Unicast.java"), setting);
    return result.path("counters")::fieldNames;
  }

  @ParameterizedTest
  @ValueSource(strings = {"radio.model=wifi", "radio.model=ideal"})
  void aUnicastCrossesThreeHopsAndABroadcastOne(String radio) {
    assertThat(arrivals(radio))
        .containsOnly("broadcast_from_0_at_1", "short_from_0_at_3", "long_from_0_at_3");
  }

  @Test
  void withoutRoutingItDoesNot() {
    assertThat(arrivals("routing=none")).containsOnly("broadcast_from_0_at_1");
  }
}
