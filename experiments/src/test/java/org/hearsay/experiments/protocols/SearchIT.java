package org.hearsay.experiments.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;

/** PDI, 7DS and flooded search on one workload. */
class SearchIT {
  /** Three nodes in a row, of which only neighbours hear each other. */
  private static JsonNode inARow(String protocol, String... more) {
    String[] words = {
      "protocol=" + protocol,
      "duration=10min",
      "warmup=0s",
      "workload={name: content-search, items: 100000, zipf: 0, query_interval: 3s}",
      "groups.peers={count: 3, mobility: {model: fixed, positions: [[0m, 0m], [100m, 0m], [200m, 0m]]}}"
    };
    return Hearsay.run("search", Load.with(words, more));
  }

  @Test
  void allGetTheSameQueriesAndFindWhatTheirHopsReach() {
    List<JsonNode> results =
        Stream.of(
                "{name: pdi}",
                "{name: flooded-search}",
                "{name: flooded-search, ttl: 1}",
                "{name: 7ds}")
            .map(protocol -> inARow(protocol, "radio.model=ideal"))
            .toList();
    List<Double> rates =
        results.stream().map(result -> Hearsay.metric(result, "hit_rate")).toList();

    assertThat(results.stream().map(result -> Hearsay.metric(result, "queries")).distinct())
        .singleElement()
        .matches(queries -> queries > 300);
    assertThat(rates.subList(0, 2)).allMatch(rate -> rate == 1);
    // Four of the six pairs are neighbours.
    assertThat(rates.get(2)).isCloseTo(4 / 6.0, within(0.07));
    assertThat(rates.get(3)).isCloseTo(rates.get(2), within(0.01));
  }

  @Test
  void floodedSearchIsTheSameOverGrpc() {
    String protocol = "{name: flooded-search}";

    assertThat(inARow(protocol, "--transport=grpc").get("digest"))
        .isEqualTo(inARow(protocol).get("digest"));
  }
}
