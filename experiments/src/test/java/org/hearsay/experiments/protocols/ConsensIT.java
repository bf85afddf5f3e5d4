package org.hearsay.experiments.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.hearsay.experiments.Hearsay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsensIT {
  /** Eight clients that wander in and out of the cell. */
  private static JsonNode wandering(String radio, String transport) {
    return Hearsay.run(
        "consens",
        radio,
        "--transport=" + transport,
        "duration=20min",
        "area.width=250m",
        "area.height=250m",
        "groups.clients.count=8",
        "groups.clients.mobility.model=random-waypoint",
        "groups.clients.mobility.min_speed=1m/s",
        "groups.clients.mobility.max_speed=5m/s",
        "protocol.reports=uir",
        "protocol.target_consistency=1",
        "workload.query_interval=25s",
        "workload.update_interval=1s");
  }

  @ParameterizedTest
  @ValueSource(strings = {"radio.model=wifi", "radio.model=ideal"})
  void clientsLeaveAndComeBackAlikeOverBothTransports(String radio) {
    JsonNode result = wandering(radio, "jni");
    assertThat(wandering(radio, "grpc").get("digest")).isNotNull().isEqualTo(result.get("digest"));
    assertThat(result.at("/counters/caches_dropped").asInt()).isPositive();
    assertThat(metric(result, "repeated_requests_per_ir")).isPositive();
    assertThat(metric(result, "queries")).isGreaterThan(50);
    assertThat(metric(result, "answers_older_than_report")).isZero();
  }

  @Test
  void clientsSettleAtTheirTargetsAndFollowAChange() {
    JsonNode result = Hearsay.run("consens-targets", "radio.model=ideal");
    assertThat(metric(result, "consistency_at70")).isCloseTo(0.7, within(0.03));
    assertThat(metric(result, "consistency_at90")).isCloseTo(0.9, within(0.03));
    for (String group : List.of("rising", "falling")) {
      JsonNode estimates = result.at("/series/estimate_" + group + "/y");
      assertThat(estimates.get(estimates.size() - 1).asDouble()).isCloseTo(0.8, within(0.03));
    }
  }

  /**
   * A client that never thinks asks once in each IR interval. If updates are as frequent, half of
   * its queries find that the item has not changed since it last asked.
   */
  @Test
  void aWarmStartGivesBusyClientsTheHitRatioOfALongRun() {
    JsonNode result =
        Hearsay.run(
            "consens",
            "radio.model=ideal",
            "duration=21min",
            "groups.clients.count=50",
            "protocol={target_consistency: 1, item_size: 1KB, cache: 1000}",
            "workload={items: 20000, hot_queries: 100%, hot_updates: 100%, warm_start: 5000}",
            "workload.query_interval=1s",
            "workload.update_interval=20s");
    assertThat(metric(result, "cache_hit_rate")).isCloseTo(0.5, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "groups.clients.protocol.role=server, a cell needs one node with protocol.role server",
    "groups.clients.protocol.reports=uir, must be the same for the server",
    "workload.hot_items=0, at least one must be hot"
  })
  void refusesACellThatCannotWork(String setting, String message) {
    Hearsay.Exit exit = Hearsay.exec(Hearsay.runArguments("consens", setting));
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains(message);
  }
}
