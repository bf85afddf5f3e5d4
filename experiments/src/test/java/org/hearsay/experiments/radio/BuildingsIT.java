package org.hearsay.experiments.radio;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hearsay.api.RandomStream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Losses that follow from places: buildings, and shadowing with a decorrelation. */
class BuildingsIT {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  @TempDir Path folder;

  private String mapOf(String key, String wkt) throws IOException {
    return "map.%s=%s".formatted(key, Files.writeString(folder.resolve(key + ".wkt"), wkt));
  }

  /**
   * What `model` takes from a broadcast of `sender`, in dB at each other node. The path itself
   * takes 40 dB at any distance.
   */
  private static Map<Integer, Double> losses(
      String model, int sender, List<Coordinate> places, String... words) {
    Hearsay.Exit exit =
        Hearsay.exec(
            Load.arguments(
                Load.with(
                    words,
                    "--log",
                    "duration=1.5s",
                    "radio={standard: 802.11a, rate: 6Mbps, tx_power: 40dBm}",
                    "radio.propagation=[{model: log-distance, exponent: 1e-9, reference_loss: 40dB}, "
                        + model
                        + "]",
                    places.stream()
                        .map(place -> "[%sm, %sm]".formatted(place.x, place.y))
                        .collect(joining(", ", "groups.peers.mobility.positions=[", "]")),
                    "protocol={name: gauged, ways: [broadcast], senders: [%s]}"
                        .formatted(sender))));
    assertThat(Load.count(exit.json(), "got")).isEqualTo(places.size() - 1);
    Map<Integer, Double> losses = new TreeMap<>();
    Pattern.compile("node (\\d+): 100 B, (\\S+) dBm")
        .matcher(exit.err())
        .results()
        .forEach(
            got -> losses.put(Integer.valueOf(got.group(1)), -Double.parseDouble(got.group(2))));
    return losses;
  }

  @Test
  void lossIsWallsAndMetresAsWorkedOutByHand() throws IOException {
    String town =
        """
        POLYGON ((110 90, 130 90, 130 110, 110 110))
        POLYGON ((130 90, 140 90, 140 110, 130 110))
        POLYGON ((85 120, 115 120, 115 150, 85 150), (95 130, 105 130, 105 140, 95 140))
        POLYGON ((60 100, 80 100, 80 110, 60 110))
        POLYGON ((100 80, 110 70, 105 60))
        POLYGON ((70 60, 85 60, 85 80, 70 80))
        """;
    double[][] cases = {
      {105, 100, 0}, // before the house
      {115, 100, 9 + 0.4 * 5}, // in it
      {150, 100, 4 * 9 + 0.4 * 30}, // behind it and the one that it leans on
      {100, 135, 2 * 9 + 0.4 * 10}, // in a yard
      {100, 160, 4 * 9 + 0.4 * 20}, // across the yard
      {50, 100, 0}, // along a wall
      {100, 50, 0}, // past a corner
      {55, 40, 2 * 9 + 0.4 * 25} // through two corners
    };
    List<Coordinate> places = new ArrayList<>(List.of(new Coordinate(100, 100)));
    for (double[] one : cases) {
      places.add(new Coordinate(one[0], one[1]));
    }
    String map = mapOf("buildings", town);
    Map<Integer, Double> losses = losses("buildings", 0, places, map);

    for (int i = 0; i < cases.length; i++) {
      assertThat(losses.get(i + 1)).as("case %s", i).isCloseTo(cases[i][2], within(0.006));
    }
    assertThat(losses("buildings", 1, List.of(places.get(0), places.get(2)), map))
        .containsEntry(0, 11.0);
  }

  /** Stars of random sizes, which may overlap. */
  private static List<Geometry> randomBuildings(RandomStream random) {
    List<Geometry> buildings = new ArrayList<>();
    while (buildings.size() < 150) {
      var middle = new Coordinate(1000 * random.nextDouble(), 1000 * random.nextDouble());
      double size = random.chance(0.03) ? 150 : 30;
      var ring = new Coordinate[5 + random.nextInt(8)];
      for (int i = 0; i < ring.length - 1; i++) {
        double radius = size * (0.2 + random.nextDouble());
        double angle = 2 * Math.PI * i / (ring.length - 1);
        ring[i] =
            new Coordinate(
                middle.x + radius * Math.cos(angle), middle.y + radius * Math.sin(angle));
      }
      ring[ring.length - 1] = ring[0];
      buildings.add(SHAPES.createPolygon(ring));
    }
    return buildings;
  }

  private String mapOf(List<Geometry> buildings) throws IOException {
    return mapOf("buildings", buildings.stream().map(Geometry::toText).collect(joining("\n")));
  }

  @Test
  void theIndexOfWallsFindsWhatJtsFinds() throws IOException {
    var random = new RandomStream(1);
    List<Geometry> buildings = randomBuildings(random);
    List<Coordinate> places =
        IntStream.range(0, 200)
            .mapToObj(i -> new Coordinate(random.nextInt(1000), random.nextInt(1000)))
            .toList();

    losses("{model: buildings, wall: 0.5dB, depth: 0.02dB}", 0, places, mapOf(buildings))
        .forEach(
            (node, loss) -> {
              Geometry line =
                  SHAPES.createLineString(new Coordinate[] {places.get(0), places.get(node)});
              double expected = 0;
              for (Geometry building : buildings) {
                expected +=
                    0.5 * line.intersection(building.getBoundary()).getNumPoints()
                        + 0.02 * line.intersection(building).getLength();
              }
              assertThat(loss).as("at %s", places.get(node)).isCloseTo(expected, within(0.006));
            });
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void indexedEqualsStockInFurtherTowns(int seed) throws IOException {
    indexedEqualsStockInARandomTown(seed);
  }

  @ParameterizedTest
  @ValueSource(ints = 1)
  void indexedEqualsStockInARandomTown(int seed) throws IOException {
    var random = new RandomStream(seed);
    String fading =
        List.of("{model: shadowing, decorrelation: 10m}", "nakagami", "shadowing")
            .get((seed - 1) % 3);
    String[] words = {
      "--seed=" + seed,
      mapOf(randomBuildings(random)),
      mapOf("roads", "LINESTRING (0 0, 900 100, 500 500, 1000 900, 100 800, 500 500, 0 0)"),
      "groups.peers={count: 40, mobility: {model: map-walk, min_speed: 5m/s, max_speed: 40m/s}}",
      "groups.others={count: 20, mobility: {model: gauss-markov, mean_speed: 30m/s}}",
      "radio={standard: 802.11p, rate: 6Mbps, ocb: true, sensitivity: -90dBm, tx_power: 10dBm}",
      "radio.propagation=[friis, buildings, " + fading + "]",
      "protocol={senders: off, ways: [broadcast, unicast], interval: 500ms, spread: 10ms}"
    };
    JsonNode indexed = Load.run(words);
    JsonNode stock = Load.run(Load.with(words, "radio.channel=stock", "--transport=grpc"));

    assertThat(indexed.at("/provenance/channel").asText()).isEqualTo("indexed");
    assertThat(Load.count(indexed, "got")).isGreaterThan(200);
    assertThat(stock.get("digest")).isEqualTo(indexed.get("digest"));
    assertThat(stock.get("ledger")).isEqualTo(indexed.get("ledger"));
  }

  /** Rows of three receivers stand at random places. */
  @Test
  void shadowingDecorrelatesWithDistanceAndIsTheSameBothWays() {
    int rows = 300;
    int[] metres = {0, 5, 20};
    var random = new RandomStream(1);
    List<Coordinate> places = new ArrayList<>(List.of(new Coordinate(0, 0)));
    for (int row = 0; row < rows; row++) {
      var first = new Coordinate(200 + random.nextInt(3700), random.nextInt(4000));
      for (int step : metres) {
        places.add(new Coordinate(first.x + step, first.y));
      }
    }
    String model = "{model: shadowing, sigma: 6dB, decorrelation: 10m}";
    String area = "area={width: 4km, height: 4km}";
    Map<Integer, Double> losses = losses(model, 0, places, area);
    // The mean of the product of two columns, in units of sigma squared.
    IntToDoubleFunction covariance =
        column ->
            IntStream.range(0, rows)
                .map(row -> 1 + row * metres.length)
                .mapToDouble(first -> losses.get(first) * losses.get(first + column) / 36)
                .average()
                .orElseThrow();

    for (int column = 0; column < metres.length; column++) {
      double expected = Math.exp(-metres[column] / 10.0);
      assertThat(covariance.applyAsDouble(column))
          .as("after %s m", metres[column])
          .isCloseTo(expected, within(3 * Math.sqrt((1 + expected * expected) / rows)));
    }
    assertThat(losses(model, 0, List.of(places.get(7), places.get(0)), area, "protocol.first=1.2s"))
        .containsEntry(1, losses.get(7));
  }
}
