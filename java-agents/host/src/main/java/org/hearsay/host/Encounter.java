package org.hearsay.host;

import org.hearsay.api.Position;

/**
 * The time from which two nodes on straight courses are in range, and from which they no longer
 * are.
 */
record Encounter(long begin, long end) {
  static final long NEVER = Long.MAX_VALUE;
  private static final Encounter NONE = new Encounter(NEVER, NEVER);

  /** No run is this many seconds long. */
  private static final double ENDLESS = 1e9;

  /** The first that has not ended by {@code now}. */
  static Encounter next(Motion first, Motion second, Reach.Disk disk, long now) {
    // From a time that depends on the courses alone, so that asking again rounds the same way.
    long since = Math.max(first.since(), second.since());
    Position a = first.at(since);
    Position b = second.at(since);
    int images = disk.torus() ? 1 : 0;
    Encounter next = NONE;
    for (int column = -images; column <= images; column++) {
      for (int row = -images; row <= images; row++) {
        Encounter one =
            of(
                new Motion(
                    since,
                    b.x() - a.x() + column * disk.width(),
                    b.y() - a.y() + row * disk.height(),
                    second.vx() - first.vx(),
                    second.vy() - first.vy()),
                disk.range());
        next = one.end > now && one.begin < next.begin ? one : next;
      }
    }
    return next;
  }

  private static Encounter of(Motion relative, double range) {
    double speedSquared = relative.vx() * relative.vx() + relative.vy() * relative.vy();
    double distanceSquared = relative.x() * relative.x() + relative.y() * relative.y();
    if (speedSquared == 0) {
      return Math.sqrt(distanceSquared) <= range ? new Encounter(relative.since(), NEVER) : NONE;
    }
    double closing = -(relative.x() * relative.vx() + relative.y() * relative.vy());
    double discriminant = closing * closing - speedSquared * (distanceSquared - range * range);
    if (discriminant <= 0) {
      return NONE;
    }
    double root = Math.sqrt(discriminant);
    return new Encounter(
        after(relative.since(), (closing - root) / speedSquared),
        after(relative.since(), (closing + root) / speedSquared));
  }

  private static long after(long since, double seconds) {
    return seconds > ENDLESS ? NEVER : since + (long) Math.ceil(Math.max(0, seconds) * 1e9);
  }
}
