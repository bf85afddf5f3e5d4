package org.hearsay.experiments.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.hearsay.api.Position;
import org.hearsay.experiments.Hearsay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Movement on a map's roads, and the command that shows a map. */
class TownIT {
  private static final String GRID = "map.grid.block=100m";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static double streetMetres(Position from, Position to) {
    return Math.abs(to.x() - from.x()) + Math.abs(to.y() - from.y());
  }

  private static boolean isOnAStreet(Position place) {
    return Math.min(
            Math.abs(Math.IEEEremainder(place.x(), 100)),
            Math.abs(Math.IEEEremainder(place.y(), 100)))
        < 1e-6;
  }

  /** On a grid, a way between crossings is a shortest one if it never turns back. */
  @Test
  void aWalkerTakesShortestWaysAlongTheRoads() {
    List<List<Position>> places =
        MovementIT.places(
            10,
            300,
            "{model: map-walk, destinations: corners, min_speed: 20m/s, max_speed: 20m/s, pause: 3s}",
            GRID);

    int trips = 0;
    for (int node = 0; node < 10; node++) {
      Position start = places.get(0).get(node);
      double travelled = 0;
      for (int second = 1; second < places.size(); second++) {
        Position place = places.get(second).get(node);
        double step = streetMetres(places.get(second - 1).get(node), place);
        assertThat(isOnAStreet(place)).as("%s", place).isTrue();
        assertThat(step).isLessThan(20.001);
        travelled += step;
        if (step == 0 && travelled > 0) {
          assertThat(travelled).isCloseTo(streetMetres(start, place), within(1e-3));
          start = place;
          travelled = 0;
          trips++;
        }
      }
    }
    assertThat(trips).isGreaterThan(50);
  }

  @Test
  void walkersBeginEvenlyAlongTheLongestPart() throws IOException {
    Path roads =
        write("roads.wkt", "MULTILINESTRING ((0 0, 1 0, 2 0, 100 0, 100 300), (500 0, 600 0))");
    List<Position> places =
        MovementIT.places(1000, 0, "{model: map-walk}", "map.roads=" + roads).get(0);

    assertThat(places).allMatch(place -> place.x() <= 100 && isOnAStreet(place));
    assertThat(places.stream().filter(place -> place.y() > 0).count()).isBetween(700L, 800L);
  }

  @Test
  void aTramStopsAtEachPointOfItsLineThereAndBack() throws IOException {
    Path line = write("line.wkt", "LINESTRING (0 3, 200 100, 200 300)");
    List<List<Position>> places =
        MovementIT.places(
            1,
            140,
            "{model: map-route, route: %s, min_speed: 20m/s, max_speed: 20m/s, pause: 3s}"
                .formatted(line),
            GRID);

    List<Long> stops = new ArrayList<>();
    for (int second = 2; second < places.size(); second++) {
      Position place = places.get(second).get(0);
      assertThat(isOnAStreet(place)).isTrue();
      if (place.equals(places.get(second - 1).get(0))
          && !place.equals(places.get(second - 2).get(0))) {
        stops.add(Math.round(place.y()));
      }
    }
    assertThat(stops).containsSequence(3L, 100L, 300L, 100L, 3L);
  }

  @Test
  void predictiveCachingRunsOnAMap() {
    JsonNode result =
        Hearsay.run(
            "predictive",
            "duration=2min",
            GRID,
            "groups.vehicles={count: 20, mobility: {model: map-walk, min_speed: 15m/s, max_speed: 25m/s}}",
            "groups.anchors.mobility={model: map-crossings}");

    assertThat(Hearsay.metric(result, "answered")).isPositive();
  }

  @Test
  void buildingsShadowTheShippedTown() {
    JsonNode town = Hearsay.run("town", "duration=3s");
    JsonNode open =
        Hearsay.run("town", "duration=3s", "radio.propagation.1={wall: 0dB, depth: 0dB}");

    assertThat(town.get("warnings")).isEmpty();
    assertThat(town.at("/network/messages_received").asLong())
        .isBetween(1L, open.at("/network/messages_received").asLong() / 2);
  }

  @Test
  void theMapCommandSumsUpAndDraws() throws IOException {
    Path map = write("map.wkt", "LINESTRING (0 0, 30 40)\nPOLYGON ((0 10, 0 60, 20 60))");
    JsonNode summary = Hearsay.exec("map", map, "--json", "--out", folder).json();

    assertThat(summary.get("buildings").asInt()).isOne();
    assertThat(summary.get("road_length_m").asDouble()).isEqualTo(50);
    assertThat(summary.get("height_m").asDouble()).isEqualTo(60);
    assertThat(ImageIO.read(folder.resolve("map.png").toFile()).getWidth()).isPositive();
    assertThat(Hearsay.exec("map", folder.resolve("map.png")).status()).isEqualTo(2);
  }
}
