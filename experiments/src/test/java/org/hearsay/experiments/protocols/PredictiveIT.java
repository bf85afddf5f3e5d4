package org.hearsay.experiments.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Function;
import org.hearsay.experiments.Hearsay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PredictiveIT {
  @ParameterizedTest
  @ValueSource(strings = {"radio.model=wifi", "radio.model=ideal"})
  void liarsThatDisagreeFoolNobodyOverEitherTransport(String radio) {
    Function<String, JsonNode> over =
        transport ->
            Hearsay.run(
                "predictive",
                radio,
                transport,
                "duration=15min",
                "workload.liars=30%",
                "workload.collusion=false");
    JsonNode result = over.apply("--transport=jni");
    assertThat(over.apply("--transport=grpc").get("digest"))
        .isNotNull()
        .isEqualTo(result.get("digest"));
    assertThat(metric(result, "answered")).isPositive();
    assertThat(metric(result, "answered") + metric(result, "unanswered")).isEqualTo(250);
    assertThat(result.at("/counters/segments_replied").asInt()).isPositive();
    assertThat(metric(result, "wrong_answers")).isZero();
    double waited =
        metric(result, "answered") * metric(result, "answer_delay_s")
            + metric(result, "unanswered") * 900;
    assertThat(metric(result, "delay_with_unanswered_s")).isCloseTo(waited / 250, within(1e-6));
    assertThat(metric(result, "kl_heard_bits_at_snapshot")).isBetween(0.001, 0.1);
  }

  @Test
  void withoutPushesAndRepliesVehiclesSendNoAnswerAndTheCacheHasNoEffect() {
    Function<String, JsonNode> with =
        key ->
            Hearsay.run(
                "predictive",
                "duration=15min",
                "protocol.push_threshold=off",
                "protocol.replies=false",
                key);
    JsonNode result = with.apply("protocol.cache=infinite");
    assertThat(metric(result, "segments_per_node")).isZero();
    assertThat(metric(result, "answered"))
        .isPositive()
        .isEqualTo(metric(with.apply("protocol.cache=none"), "answered"))
        .isLessThan(metric(with.apply("protocol.replies=true"), "answered"));
  }

  @Test
  void liarsThatAgreeDo() {
    JsonNode result = Hearsay.run("predictive", "duration=15min", "workload.liars=30%");
    assertThat(metric(result, "wrong_answers")).isPositive();
  }
}
