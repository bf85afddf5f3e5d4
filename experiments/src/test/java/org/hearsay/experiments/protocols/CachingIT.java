package org.hearsay.experiments.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Cooperative caching and the workload requests, on ns-3. */
class CachingIT {
  private static final int ITEMS = 1000;
  private static final List<String> SHARES =
      List.of("local_hit_rate", "neighbour_hit_rate", "origin_rate", "failure_rate");

  /** Node 0 is the origin, and its two clients are neighbours. */
  private static final String SCENARIO =
      """
      duration: 30s
      radio: {model: ideal}
      networks: {wire: {model: switched, delay: 20ms}}
      groups:
        server: {count: 1, networks: [wire]}
        peers: {networks: [radio, wire], mobility: {model: fixed, positions: [[0m, 0m], [50m, 0m]]}}
      protocol: {name: cooperative-cache}
      workload: {name: requests, origin: server}
      """;

  @TempDir Path folder;

  private Hearsay.Exit exec(String... words) throws IOException {
    return Hearsay.exec(
        Hearsay.runArguments(Files.writeString(folder.resolve("cache.yaml"), SCENARIO), words));
  }

  private String trace(String rows) throws IOException {
    return "workload.file=" + Files.writeString(folder.resolve("requests.csv"), rows);
  }

  private static List<Double> shares(JsonNode result) {
    return SHARES.stream().map(share -> metric(result, share)).toList();
  }

  /** By Che, Tung and Wang for LRU, and by its form for FIFO and random replacement. */
  private static double che(String policy, int size, double exponent) {
    double[] weights =
        IntStream.rangeClosed(1, ITEMS).mapToDouble(rank -> Math.pow(rank, -exponent)).toArray();
    DoubleUnaryOperator held = policy.equals("lru") ? x -> 1 - Math.exp(-x) : x -> x / (1 + x);
    double time =
        new BrentSolver()
            .solve(
                1000,
                t -> Arrays.stream(weights).map(w -> held.applyAsDouble(w * t)).sum() - size,
                0,
                1e9);
    return Arrays.stream(weights).map(w -> w * held.applyAsDouble(w * time)).sum()
        / Arrays.stream(weights).sum();
  }

  @ParameterizedTest
  @CsvSource({"lru, 100, 0.8", "fifo, 100, 0.8", "random, 100, 0.8"})
  void oneClientHitsAsChesApproximationSays(String policy, int size, double exponent)
      throws IOException {
    JsonNode result =
        exec(
                "groups.peers={count: 1, networks: [wire], mobility: {model: scattered}}",
                "radio={}",
                "networks.wire.delay=1ms",
                "warmup=5000s",
                "duration=35000s",
                "protocol={hops: 0, policy: %s, cache: %s}".formatted(policy, size),
                "workload={item_size: 0B, zipf: %s}".formatted(exponent))
            .json();

    double expected = che(policy, size, exponent);
    System.out.printf(
        Locale.ROOT,
        "validation: %s, %d items, exponent %.1f: %.4f, for %.4f%n",
        policy,
        size,
        exponent,
        metric(result, "local_hit_rate"),
        expected);
    assertThat(metric(result, "local_hit_rate")).isCloseTo(expected, within(0.01));
  }

  static Stream<Arguments> grid() {
    return Stream.of("lru", "fifo", "random")
        .flatMap(
            policy ->
                Stream.of(20, 300)
                    .flatMap(
                        size ->
                            Stream.of(0.6, 1.2)
                                .map(exponent -> Arguments.of(policy, size, exponent))));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("grid")
  void soItDoesOverSizesAndExponents(String policy, int size, double exponent) throws IOException {
    oneClientHitsAsChesApproximationSays(policy, size, exponent);
  }

  @Test
  void aTraceIsAnsweredFromWhereItsItemsAre() throws IOException {
    JsonNode result =
        exec(trace("time,node,item\n0,1,/a\n2,1,/a\n3,2,/a\n4,2,/b\n99,2,/b\n")).json();

    assertThat(shares(result)).containsExactly(0.25, 0.25, 0.5, 0.0);
    // Two wait 30 ms for offers and 40 ms for the wire, and one at most 10 ms and its airtime.
    assertThat(metric(result, "delay_s")).isBetween(0.140 / 4, 0.165 / 4);
  }

  @Test
  void answersFromCachesGrowStaleUnlessCopiesExpire() throws IOException {
    String[] words = {"duration=300s", "workload={items: 5, update_interval: 30s}"};

    assertThat(metric(exec(words).json(), "stale_rate")).isGreaterThan(0.7);
    assertThat(metric(exec(Load.with(words, "protocol.ttl=2s")).json(), "stale_rate"))
        .isStrictlyBetween(0.0, 0.05);
  }

  @Test
  void sevenDsServesItFromNeighboursAndAnOriginInRange() throws IOException {
    JsonNode result =
        exec(
                "protocol.name=7ds",
                "groups.server={count: off, networks: [radio], mobility: {model: fixed, positions: [[-100m, 0m]]}}",
                trace("1 1 a\n2 1 a\n3 2 a\n4 2 b\n"))
            .json();

    assertThat(shares(result)).containsExactly(0.25, 0.25, 0.25, 0.25);
  }

  @Test
  void aRequestThatIsOpenAtTheEndIsNoFailureAndFlattersNothing() throws IOException {
    JsonNode result = exec(trace("1,1,a\n25,1,a\n29.99,1,b\n29.995,1,a\n")).json();

    assertThat(shares(result)).containsExactly(0.0, 0.0, 1.0, 0.0);
  }

  @ParameterizedTest
  @CsvSource({"2400bps, 3KB", "100kbps, 1MB"})
  void aSlowIdleWireDelivers(String rate, String size) throws IOException {
    JsonNode result =
        exec(
                trace("1,1,a\n"),
                "duration=300s",
                "networks.wire.rate=" + rate,
                "connection_timeout=300s",
                "workload={deadline: 290s, item_size: %s}".formatted(size))
            .json();

    assertThat(metric(result, "origin_rate")).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          workload.origin=cloud     | time,node,item;1,1,a  | workload.origin: there is no group 'cloud'
          workload.clients=[server] | time,node,item;1,1,a  | has the origin server
          duration=30s              | time,node,item;1,3,a  | requests.csv:2: the scenario has no node '3'
          duration=30s              | time,node,item;1,0,a  | requests.csv:2: node 0 is in the group server
          duration=30s              | time,node,item;50,1,a | has no request within the duration
          """)
  void whatIsMissingIsRefusedByName(String setting, String rows, String cause) throws IOException {
    Hearsay.Exit exit = exec(setting, trace(rows.replace(';', '\n')));

    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains(cause);
  }

  @Test
  void edgeHasAllSourcesAndIsTheSameEveryWay() {
    String[] words = {"warmup=0s", "duration=20s"};
    JsonNode result = Hearsay.run("edge", words);

    assertThat(shares(result).subList(0, 3)).allMatch(share -> share > 0);
    assertThat(shares(result).stream().mapToDouble(share -> share).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(result.at("/networks/backhaul/messages_sent").asLong()).isPositive();
    assertThat(result.get("warnings")).isEmpty();
    assertThat(
            Hearsay.run(
                    "edge",
                    Load.with(words, "--transport=grpc", "radio.channel=stock", "batching=false"))
                .get("digest"))
        .isEqualTo(result.get("digest"));
  }
}
