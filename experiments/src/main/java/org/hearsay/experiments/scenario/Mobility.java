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
      @Key(value = "0m/s", doc = "Speeds are uniform above this,", unit = Unit.METRES_PER_SECOND)
          double minSpeed,
      @Key(
              value = "1.5m/s",
              doc = "and up to this.",
              unit = Unit.METRES_PER_SECOND,
              min = 0.001,
              max = 1e4)
          double maxSpeed,
      @Key(value = "0s", doc = "The rest after each trip.") Duration pause,
      @Key(doc = "Makes rests uniform between pause and this.") Optional<Duration> maxPause) {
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
              doc = "Begin as after an endless run, with no transient; it needs a min_speed.")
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
              doc = "The memory: 0 draws anew at each step, 1 goes straight.",
              unit = Unit.FRACTION)
          double alpha,
      @Key(value = "1s", doc = "Between two changes.", min = 0.001) Duration step,
      @Key(
              value = "1.5m/s",
              doc = "A draw below zero goes backwards.",
              unit = Unit.METRES_PER_SECOND,
              max = 1e4)
          double meanSpeed,
      @Key(
              value = "0.5m/s",
              doc = "The standard deviation of the speed,",
              unit = Unit.METRES_PER_SECOND,
              max = 1e4)
          double speedDeviation,
      @Key(value = "0.5", doc = "and that of the direction, in radians.", max = 100)
          double directionDeviation)
      implements Mobility {}

  /** Reference point group mobility: clusters whose centres move by random waypoint. */
  record Group(
      @Inline Pace pace,
      @Key(
              value = "4",
              doc = "Nodes are dealt to them in turn.",
              min = 1,
              max = Settings.MOST_NODES)
          int clusters,
      @Key(value = "200m", doc = "From the centre to a reference point.", unit = Unit.METRES)
          double clusterRadius,
      @Key(value = "50m", doc = "From the reference point to the node.", unit = Unit.METRES)
          double nodeRadius,
      @Key(value = "60s", doc = "The longest walk between two spots near the point.", min = 0.1)
          Duration wanderTime)
      implements Mobility {}

  /** All nodes jump to uniform places before a broadcast. */
  record RandomPlacement(
      @Key(value = "250ms", doc = "Nodes stay put this long after a broadcast, for its answers.")
          Duration hold)
      implements Mobility {}

  /** Trips along streets, from crossing to crossing. */
  record StreetGrid(
      @Inline Pace pace,
      @Key(value = "100m", doc = "Between streets.", unit = Unit.METRES, min = 1) double block)
      implements Mobility {}

  /** Nodes stand at distinct random crossings of a street grid. */
  record Crossings(
      @Key(value = "100m", doc = "Between streets.", unit = Unit.METRES, min = 1) double block)
      implements Mobility {}

  /** Trips by the shortest way between random places on the map's roads. */
  record MapWalk(
      @Inline Pace pace,
      @Key(
              value = "anywhere",
              doc =
                  "Where trips end: anywhere along the roads, or at the points that the map's lines consist of.")
          Destinations destinations,
      @Key(value = "true", doc = "Whether the nodes also use footways, cycleways and steps.")
          boolean paths,
      @Key(
              doc =
                  "Files with the only roads that this group uses. If you leave it out, it uses map.roads.")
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
      @Key(doc = "A file with one line or several, to which the nodes are dealt in turn.")
          Path route,
      @Key(value = "all", doc = "At which points of its line a node pauses.") Stops stops,
      @Key(
              value = "false",
              doc =
                  "Whether a node goes from the end of an open line straight to its start, and not back along it.")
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
      @Key(doc = "Movement or contacts, plain or gzip.") Path file,
      @Key(value = "0s", doc = "The time in the trace at which the run begins.") Duration start,
      @Inline TraceOptions options)
      implements Mobility {}

  /** Nodes stand at uniform places. */
  record Scattered() implements Mobility {}

  /** Nodes stand where the scenario says. */
  record Fixed(
      @Key(
              doc = "An [x, y] for each node; none gives an even grid.",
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
              doc = "An [x, y] at which each node starts; none scatters them.",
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
