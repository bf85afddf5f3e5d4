package org.hearsay.experiments.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hearsay.api.SettingException;
import org.hearsay.cosim.v1.Crossings;
import org.hearsay.cosim.v1.Group;
import org.hearsay.cosim.v1.Pace;
import org.hearsay.cosim.v1.RandomPlacement;
import org.hearsay.cosim.v1.RandomWaypoint;
import org.hearsay.cosim.v1.ReferencePointGroups;
import org.hearsay.cosim.v1.Scattered;
import org.hearsay.cosim.v1.StreetGrid;
import org.hearsay.cosim.v1.Track;
import org.hearsay.cosim.v1.Tracks;
import org.hearsay.experiments.trace.Trace;
import org.hearsay.host.Experiment;
import org.hearsay.host.Warning;

/**
 * The nodes of one group.
 *
 * @param message the group as ns-3 is told it
 * @param toggles for each node, the times at which it comes and goes
 * @param stillFrom when, on the run's clock, a trace that has a length ends
 */
public record Population(
    String name, Group message, List<List<Duration>> toggles, Optional<Duration> stillFrom) {
  private static final long MOST_CROSSINGS = 1_000_000;

  /** Throws SettingException with the whole path of the key. */
  static Population of(
      String name,
      Settings.Group settings,
      Settings all,
      boolean hasRadio,
      InputFiles files,
      Optional<Town> town) {
    Settings.Area area = all.area();
    Duration duration = all.duration();
    String key = "groups." + name;
    Mobility mobility = settings.mobility();
    Group.Builder group = Group.newBuilder();
    if (hasRadio && !settings.mainsPowered()) {
      all.energy().battery().ifPresent(group::setBatteryJoules);
    }
    if (mobility instanceof Mobility.Trace model) {
      Trace whole =
          files.trace(
              key + ".mobility.file",
              model.file(),
              model.options(),
              town.map(known -> known.map.mapCoordinates()));
      Trace trace = excerpt(whole, model.start(), settings.count(), duration, key);
      group.setCount(trace.nodes().size());
      trace.contacts().ifPresentOrElse(group::setContacts, () -> group.setTracks(trace.tracks()));
      return new Population(
          name,
          group.build(),
          trace.toggles(),
          Optional.of(whole.end())
              .filter(end -> !end.isZero())
              .map(end -> end.minus(model.start())));
    }
    List<List<Double>> positions =
        mobility instanceof Mobility.Fixed fixed
            ? fixed.positions()
            : mobility instanceof Mobility.Steered steered ? steered.positions() : List.of();
    if (!positions.isEmpty()) {
      int listed = positions.size();
      if (settings.count().orElse(listed) != listed) {
        throw new SettingException(
            key + ".count",
            "differs from the " + listed + " positions; match it, or set it to auto");
      }
      group.setCount(listed).setTracks(standingAt(positions));
    } else {
      group.setCount(
          settings.count().orElseThrow(() -> new SettingException(key + ".count", "is required")));
      if (mobility instanceof Mobility.OnMap onMap) {
        town.orElseThrow(
                () ->
                    new SettingException(
                        key + ".mobility.model", "needs a map; give map.roads or map.grid"))
            .describe(onMap, key + ".mobility", group);
      } else {
        describe(mobility, area, key, group);
      }
    }
    return new Population(
        name,
        group.build(),
        Collections.nCopies(group.getCount(), Experiment.NodePlan.ALWAYS_PRESENT),
        Optional.empty());
  }

  /** Whether a trace gives its links, so that its nodes have no places. */
  public boolean hasContacts() {
    return message.hasContacts() && message.getCount() > 0;
  }

  /** Warns if the trace is over before measuring begins. */
  Optional<Warning> frozen(Duration warmup) {
    return stillFrom
        .filter(end -> end.compareTo(warmup) <= 0)
        .map(
            end ->
                new Warning(
                    "trace_ended",
                    "groups.%s.mobility: the trace ends before %s, so nothing in it changes; see `hearsay trace`"
                        .formatted(
                            name,
                            end.isNegative() || end.isZero()
                                ? "mobility.start"
                                : "the warm-up does")));
  }

  private static Trace excerpt(
      Trace whole, Duration start, Optional<Integer> count, Duration duration, String key) {
    int nodes = whole.nodes().size();
    if (count.orElse(nodes) > nodes) {
      throw new SettingException(
          key + ".count",
          "exceeds the " + nodes + " nodes of the trace; lower it, or set it to auto");
    }
    Trace trace = whole.excerpt(count.orElse(nodes), start);
    if (!trace.nodes().isEmpty()
        && trace.toggles().stream()
            .flatMap(List::stream)
            .allMatch(t -> t.compareTo(duration) >= 0)) {
      throw new SettingException(
          key + ".mobility.start",
          "no node of the trace is present during the run; `hearsay trace` shows its start and end");
    }
    return trace;
  }

  private static void describe(
      Mobility mobility, Settings.Area area, String key, Group.Builder group) {
    if (mobility instanceof Mobility.RandomWaypoint model) {
      group.setRandomWaypoint(
          RandomWaypoint.newBuilder()
              .setPace(pace(model.pace()))
              .setSteadyState(model.steadyState()));
    } else if (mobility instanceof Mobility.GaussMarkov model) {
      group
          .getGaussMarkovBuilder()
          .setAlpha(model.alpha())
          .setStep(model.step().toNanos())
          .setMeanSpeed(model.meanSpeed())
          .setSpeedDeviation(model.speedDeviation())
          .setDirectionDeviation(model.directionDeviation());
    } else if (mobility instanceof Mobility.Group model) {
      group.setReferencePointGroups(
          ReferencePointGroups.newBuilder()
              .setPace(pace(model.pace()))
              .setClusters(model.clusters())
              .setClusterRadius(model.clusterRadius())
              .setNodeRadius(model.nodeRadius())
              .setWanderTime(model.wanderTime().toNanos()));
    } else if (mobility instanceof Mobility.RandomPlacement model) {
      group.setRandomPlacement(RandomPlacement.newBuilder().setHold(model.hold().toNanos()));
    } else if (mobility instanceof Mobility.StreetGrid model) {
      needCrossings(2, model.block(), area, key);
      group.setStreetGrid(
          StreetGrid.newBuilder().setPace(pace(model.pace())).setBlock(model.block()));
    } else if (mobility instanceof Mobility.Crossings model) {
      needCrossings(group.getCount(), model.block(), area, key);
      group.setCrossings(Crossings.newBuilder().setBlock(model.block()));
    } else if (mobility instanceof Mobility.Fixed) {
      group.setTracks(standingAt(evenGrid(group.getCount(), area)));
    } else {
      group.setScattered(Scattered.getDefaultInstance());
    }
  }

  static Pace pace(Mobility.Pace pace) {
    return Pace.newBuilder()
        .setMinSpeed(pace.minSpeed())
        .setMaxSpeed(pace.maxSpeed())
        .setMinPause(pace.pause().toNanos())
        .setMaxPause(pace.maxPause().orElse(pace.pause()).toNanos())
        .build();
  }

  private static void needCrossings(int needed, double block, Settings.Area area, String key) {
    long crossings = ((long) (area.width() / block) + 1) * ((long) (area.height() / block) + 1);
    if (crossings < needed || crossings > MOST_CROSSINGS) {
      throw new SettingException(
          key + ".mobility.block",
          "gives the area %s crossings, but this group needs from %s to %s"
              .formatted(crossings, needed, MOST_CROSSINGS));
    }
  }

  /** The centres of equal cells, row by row. */
  private static List<List<Double>> evenGrid(int count, Settings.Area area) {
    int columns = (int) Math.ceil(Math.sqrt(count));
    double rows = Math.ceil((double) count / columns);
    List<List<Double>> positions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int row = i / columns;
      positions.add(
          List.of(
              (i % columns + 0.5) * area.width() / columns, (row + 0.5) * area.height() / rows));
    }
    return positions;
  }

  private static Tracks standingAt(List<List<Double>> positions) {
    Tracks.Builder tracks = Tracks.newBuilder();
    for (List<Double> place : positions) {
      tracks.addTracks(Track.newBuilder().addTimes(0).addXs(place.get(0)).addYs(place.get(1)));
    }
    return tracks.build();
  }
}
