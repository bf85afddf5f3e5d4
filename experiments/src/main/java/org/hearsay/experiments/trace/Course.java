package org.hearsay.experiments.trace;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hearsay.cosim.v1.Track;
import org.jspecify.annotations.Nullable;

/** Collects one node's waypoints and its coming and going, each in the order of time. */
final class Course {
  private final Track.Builder track = Track.newBuilder();
  private final List<Duration> toggles = new ArrayList<>(List.of(Duration.ZERO));
  private @Nullable Waypoint last;
  private boolean resting;

  /** The node moves straight to this waypoint, or jumps if no time has passed. */
  void reach(Waypoint next) {
    boolean rests = last != null && last.samePlace(next);
    if (rests && (resting || requireNonNull(last).time() == next.time())) {
      track.setTimes(track.getTimesCount() - 1, next.time());
    } else {
      track.addTimes(next.time()).addXs(next.x()).addYs(next.y());
      resting = rests;
    }
    last = next;
  }

  /** The node stays where it is until the waypoint's time, and is then at its place. */
  void jump(Waypoint next) {
    if (last != null) {
      reach(last.at(next.time()));
    }
    reach(next);
  }

  /** A node is present from the start, unless it is told otherwise. */
  void setPresent(long time, boolean present) {
    if (present == (toggles.size() % 2 == 1)) {
      return;
    }
    Duration when = Duration.ofNanos(time);
    if (!toggles.isEmpty() && toggles.get(toggles.size() - 1).equals(when)) {
      toggles.remove(toggles.size() - 1);
    } else {
      toggles.add(when);
    }
  }

  /** The node is absent until this time. */
  void comeAt(long time) {
    setPresent(0, false);
    setPresent(time, true);
  }

  boolean isEmpty() {
    return last == null;
  }

  Trace.Mover finish(String id) {
    return new Trace.Mover(id, track.build(), List.copyOf(toggles));
  }
}
