package org.hearsay.experiments.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hearsay.api.Position;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;

/** Movement models against their known distributions, as a workload sees them. */
class MovementIT {
  private static final int NODES = 2000;

  /** The places of all nodes at 0 s, 1 s and so on. The protocol knows nothing of positions. */
  static List<List<Position>> places(int nodes, int seconds, String mobility, String... words) {
    JsonNode places =
        Load.run(
                Load.with(
                    words,
                    "groups.peers={count: %s, mobility: %s}".formatted(nodes, mobility),
                    "workload.name=survey",
                    "radio.model=ideal",
                    "protocol.senders=[]",
                    "duration=" + seconds + ".5s"))
            .at("/series/places");
    List<Position> all =
        IntStream.range(0, places.get("x").size())
            .mapToObj(
                i ->
                    new Position(
                        places.get("x").get(i).asDouble(), places.get("y").get(i).asDouble()))
            .toList();
    return IntStream.rangeClosed(0, seconds)
        .mapToObj(second -> all.subList(second * nodes, (second + 1) * nodes))
        .toList();
  }

  private static double[] speeds(List<List<Position>> places, int second) {
    List<Position> from = places.get(second);
    List<Position> to = places.get(second + 1);
    return IntStream.range(0, from.size())
        .mapToDouble(
            i -> Math.hypot(to.get(i).x() - from.get(i).x(), to.get(i).y() - from.get(i).y()))
        .toArray();
  }

  private static double mean(DoubleStream values) {
    return values.average().orElseThrow();
  }

  @Test
  void randomWaypointBeginsInItsSteadyState() {
    List<List<Position>> places =
        places(
            NODES,
            1,
            "{model: random-waypoint, min_speed: 1m/s, max_speed: 19m/s, pause: 50s, steady_state: true}");

    // A trip in a square is 0.5214 of its side on average, and slow trips last longer.
    double movingSpeed = 18 / Math.log(19);
    double paused = 50 / (50 + 521.4 / movingSpeed);
    double[] speeds = speeds(places, 0);
    assertThat(mean(DoubleStream.of(speeds).map(speed -> speed == 0 ? 1 : 0)))
        .isCloseTo(paused, within(0.045));
    assertThat(mean(DoubleStream.of(speeds))).isCloseTo((1 - paused) * movingSpeed, within(0.45));
    // Moving nodes gather in the middle: 0.47 of them are in the central quarter.
    assertThat(
            mean(
                places.get(0).stream()
                    .mapToDouble(
                        at ->
                            Math.abs(at.x() - 500) < 250 && Math.abs(at.y() - 500) < 250 ? 1 : 0)))
        .isCloseTo(0.25 * paused + 0.47 * (1 - paused), within(0.045));
  }

  @Test
  void gaussMarkovHasItsMeanDeviationAndMemory() {
    List<List<Position>> places =
        places(
            NODES,
            6,
            "{model: gauss-markov, alpha: 0.6, mean_speed: 10m/s, speed_deviation: 2m/s}",
            "area={width: 1000km, height: 1000km}");

    double[] before = speeds(places, 4);
    double[] after = speeds(places, 5);
    assertThat(mean(DoubleStream.of(after))).isCloseTo(10, within(0.2));
    assertThat(mean(DoubleStream.of(after).map(speed -> Math.pow(speed - 10, 2))))
        .isCloseTo(4, within(0.5));
    assertThat(
            mean(
                IntStream.range(0, NODES).mapToDouble(i -> (before[i] - 10) * (after[i] - 10) / 4)))
        .isCloseTo(0.6, within(0.1));
  }

  @Test
  void gaussMarkovStaysInsideAndEvenlySpread() {
    List<Position> last =
        places(
                500,
                20,
                "{model: gauss-markov, mean_speed: 150m/s}",
                "area={width: 100m, height: 100m}")
            .get(20);

    assertThat(last).allMatch(at -> Math.abs(at.x() - 50) <= 50 && Math.abs(at.y() - 50) <= 50);
    assertThat(mean(last.stream().mapToDouble(at -> Math.abs(at.x() - 50))))
        .isCloseTo(25, within(2.6));
  }
}
