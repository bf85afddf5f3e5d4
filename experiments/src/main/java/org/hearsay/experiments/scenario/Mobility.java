package org.hearsay.experiments.scenario;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hearsay.api.Inline;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;
import org.hearsay.experiments.trace.TraceOptions;

/** How a group's nodes move. ns-3 carries it out. */
public sealed interface Mobility {
  /** Speeds and pauses of trips. */
  record Pace(
      @Key(
              value = "0m/s",
              doc =
                  "The lowest speed of a trip. Each trip's speed is drawn uniformly between this and `max_speed`.",
              unit = Unit.METRES_PER_SECOND)
          double minSpeed,
      @Key(
              value = "1.5m/s",
              doc =
                  "The highest speed of a trip. Each trip's speed is drawn uniformly between `min_speed` and this.",
              unit = Unit.METRES_PER_SECOND,
              min = 0.001,
              max = 1e4)
          double maxSpeed,
      @Key(
              value = "0s",
              doc =
                  "How long the pause after each trip lasts. With `max_pause`, this is the shortest pause.")
          Duration pause,
      @Key(
              doc =
                  "The longest pause after a trip. Each pause is drawn uniformly between `pause` and this. `off` disables the draw, so that all last `pause`.")
          Optional<Duration> maxPause) {
    public Pace {
      if (minSpeed > maxSpeed) {
        throw new SettingException("min_speed", "must not exceed max_speed");
      }
      if (maxPause.orElse(pause).compareTo(pause) < 0) {
        throw new SettingException(
            "pause", "must not exceed max_pause; for a fixed pause set max_pause to off");
      }
    }
  }

  /** Straight trips to uniform places. */
  record RandomWaypoint(
      @Inline Pace pace,
      @Key(
              value = "false",
              doc =
                  "Whether positions and speeds start in the model's stationary distribution, so that movement needs no warm-up. It needs a `min_speed` above 0.")
          boolean steadyState)
      implements Mobility {
    /** Below this share of the top speed, the steady state is a standstill. */
    private static final double SLOWEST = 1e-4;

    public RandomWaypoint {
      if (steadyState && pace.minSpeed() < SLOWEST * pace.maxSpeed()) {
        throw new SettingException(
            "min_speed",
            "must be above 0 under steady_state, and at least a ten-thousandth of max_speed: otherwise the nodes slow down for ever");
      }
    }
  }

  /** Speed and direction drift around their means. A border reflects. */
  record GaussMarkov(
      @Key(
              value = "0.75",
              doc =
                  "How much of its speed and direction a node keeps from one step to the next. With 0 it draws both anew, and with 1 it goes straight on.",
              unit = Unit.FRACTION)
          double alpha,
      @Key(
              value = "1s",
              doc = "The time between two changes of a node's speed and direction.",
              min = 0.001)
          Duration step,
      @Key(
              value = "1.5m/s",
              doc =
                  "The mean around which a node's speed varies. While its speed is negative, a node moves backwards.",
              unit = Unit.METRES_PER_SECOND,
              max = 1e4)
          double meanSpeed,
      @Key(
              value = "0.5m/s",
              doc = "The standard deviation of a node's speed.",
              unit = Unit.METRES_PER_SECOND,
              max = 1e4)
          double speedDeviation,
      @Key(
              value = "0.5",
              doc = "The standard deviation of a node's direction, in radians.",
              max = 100)
          double directionDeviation)
      implements Mobility {}

  /** Reference point group mobility: clusters whose centres move by random waypoint. */
  record Group(
      @Inline Pace pace,
      @Key(
              value = "4",
              doc =
                  "The number of clusters, to which the nodes are assigned in turn. Each cluster's centre moves by random waypoint.",
              min = 1,
              max = Settings.MOST_NODES)
          int clusters,
      @Key(
              value = "200m",
              doc =
                  "The largest distance from a cluster's centre to a node's reference point, which moves with that centre.",
              unit = Unit.METRES)
          double clusterRadius,
      @Key(
              value = "50m",
              doc = "The largest distance that a node wanders from its reference point.",
              unit = Unit.METRES)
          double nodeRadius,
      @Key(
              value = "60s",
              doc =
                  "The longest time that a node takes to wander from one spot near its reference point to the next.",
              min = 0.1)
          Duration wanderTime)
      implements Mobility {}

  /** All nodes jump to uniform places before a broadcast. */
  record RandomPlacement(
      @Key(
              value = "250ms",
              doc =
                  "All nodes jump to new random positions before a broadcast, unless the previous broadcast was less than this long ago. That leaves time for the replies.")
          Duration hold)
      implements Mobility {}

  /** Trips along streets, from crossing to crossing. */
  record StreetGrid(
      @Inline Pace pace,
      @Key(
              value = "100m",
              doc =
                  "The distance between two neighbouring streets of the grid along which the nodes move.",
              unit = Unit.METRES,
              min = 1)
          double block)
      implements Mobility {}

  /** Nodes stand at distinct random crossings of a street grid. */
  record Crossings(
      @Key(
              value = "100m",
              doc =
                  "The distance between two neighbouring streets of the grid at whose crossings the nodes stand.",
              unit = Unit.METRES,
              min = 1)
          double block)
      implements Mobility {}

  /** Trips by the shortest way between random places on the map's roads. */
  record MapWalk(
      @Inline Pace pace,
      @Key(
              value = "anywhere",
              doc =
                  "Where a trip may end. `anywhere` is any point on a road, and `corners` are only the vertices of the map's lines.")
          Destinations destinations,
      @Key(value = "true", doc = "Whether the nodes also use footways, cycleways and steps.")
          boolean paths,
      @Key(
              doc =
                  "The files that hold the only roads which this group may use. If the list is empty, the group uses all roads of the scenario's `map`.")
          List<Path> roads)
      implements Mobility, OnMap {
    public enum Destinations {
      ANYWHERE,
      CORNERS
    }
  }

  /** Trips from stop to stop of a line, by the shortest way on the map's roads. */
  record MapRoute(
      @Inline Pace pace,
      @Key(
              doc =
                  "The file that holds the route, as a line whose vertices are the stops. If it holds several lines, the nodes are assigned to them in turn.")
          Path route,
      @Key(
              value = "all",
              doc =
                  "Whether a node pauses at `all` vertices of its route, or only at the two `ends`.")
          Stops stops,
      @Key(
              value = "false",
              doc =
                  "Whether a node that reaches the end of its route goes directly to the start again. Otherwise it goes back along the route. A closed line is always a loop.")
          boolean circular)
      implements Mobility, OnMap {
    public enum Stops {
      ALL,
      ENDS
    }
  }

  /** Nodes stand at distinct random crossings of the map's roads. */
  record MapCrossings() implements Mobility, OnMap {}

  /** A model that needs the scenario's map. */
  interface OnMap {}

  /** Nodes move, come and go as a file says. */
  record Trace(
      @Key(
              doc =
                  "The trace file, which holds either the nodes' movement or their contacts. It may be compressed with gzip.")
          Path file,
      @Key(value = "0s", doc = "The time in the trace at which the run begins.") Duration start,
      @Inline TraceOptions options)
      implements Mobility {}

  /** Nodes stand at uniform places. */
  record Scattered() implements Mobility {}

  /** Nodes stand where the scenario says. */
  record Fixed(
      @Key(
              doc =
                  "The position of each node, as `[x, y]`. If the list is empty, the nodes stand in an even grid over the area.",
              unit = Unit.METRES,
              min = -1e7,
              max = 1e7)
          List<List<Double>> positions)
      implements Mobility {
    public Fixed {
      checkPairs(positions);
    }
  }

  /** Nodes go where their agents send them, with {@code moveTo}. */
  record Steered(
      @Key(
              doc =
                  "The position at which each node starts, as `[x, y]`. If the list is empty, the nodes start at random positions.",
              unit = Unit.METRES,
              min = -1e7,
              max = 1e7)
          List<List<Double>> positions)
      implements Mobility {
    public Steered {
      checkPairs(positions);
    }
  }

  private static void checkPairs(List<List<Double>> positions) {
    if (positions.stream().anyMatch(position -> position.size() != 2)) {
      throw new SettingException("positions", "each needs two lengths, as in [[0m, 50m]]");
    }
  }
}
