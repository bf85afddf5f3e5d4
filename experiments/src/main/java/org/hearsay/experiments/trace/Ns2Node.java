package org.hearsay.experiments.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The commands for one node of an ns-2 file, and the course that they give.
 *
 * <p>As in ns-2, commands run by time and then as written, and a trip starts where the node is,
 * even if that is halfway through another. As in ns-3, a timed {@code set X_} also ends a trip.
 */
final class Ns2Node {
  static final double UNSET = Double.NaN;
  private static final long LAST_TIME = Limits.SECONDS * 1_000_000_000;

  enum Verb {
    SETDEST,
    JUMP,
    ON,
    OFF,
    /** Like ON, but a node that begins with it is absent before. */
    START
  }

  private record Order(
      Verb verb, long time, double x, double y, double z, double speed, long line) {}

  private final String id;
  private final ParseContext context;
  private final long firstLine;
  private final List<Order> orders = new ArrayList<>();
  private final Course course = new Course();
  private final double[] place = {UNSET, UNSET, UNSET};
  private double[] goal = place;
  private long now;
  private double arrival;
  private boolean lost;

  Ns2Node(String id, ParseContext context) {
    this.id = id;
    this.context = context;
    firstLine = context.line();
    context.countNode(id);
  }

  void startAt(int axis, double value) {
    if (!Double.isNaN(place[axis]) && place[axis] != value) {
      throw context.fault(
          "node %s already starts with %s_ %s".formatted(id, "XYZ".charAt(axis), place[axis]));
    }
    place[axis] = value;
    noteHeight(axis == 2 ? value : 0);
  }

  /**
   * It was set to a place that is not known. If that is its first, it comes with its first trip.
   */
  void losePlace() {
    lost = true;
  }

  void jump(long time, int axis, double value) {
    double[] to = {UNSET, UNSET, UNSET};
    to[axis] = value;
    add(new Order(Verb.JUMP, time, to[0], to[1], to[2], 0, context.line()));
  }

  void setdest(long time, double x, double y, double z, double speed) {
    add(new Order(Verb.SETDEST, time, x, y, z, speed, context.line()));
  }

  void add(Verb verb, long time) {
    add(new Order(verb, time, UNSET, UNSET, UNSET, 0, context.line()));
  }

  private void add(Order order) {
    context.countRecord();
    orders.add(order);
    noteHeight(order.z());
  }

  private void noteHeight(double z) {
    if (Math.abs(z) > 0) {
      context.note(ParseContext.HEIGHTS_IGNORED);
    }
  }

  Trace.Mover play() {
    orders.sort(Comparator.comparingLong(Order::time));
    long placedAt = placeFirst();
    course.reach(here());
    for (Order order : orders) {
      if (order.verb() == Verb.SETDEST || order.verb() == Verb.JUMP) {
        move(order);
      }
    }
    advanceTo(Math.max(now, Math.min((long) arrival, LAST_TIME)));
    switchOnAndOff(placedAt);
    orders.clear();
    return course.finish(id);
  }

  /** A node without a starting place comes when a timed command gives it one. */
  private long placeFirst() {
    for (int i = 0; i < orders.size() && !isPlaced(); i++) {
      Order order = orders.get(i);
      if (order.verb() == Verb.SETDEST && !lost) {
        break;
      }
      place[0] = or(place[0], order.x());
      place[1] = or(place[1], order.y());
      now = order.time();
    }
    if (!isPlaced()) {
      context.at(firstLine);
      throw context.fault("node " + id + " has no starting place; it needs 'set X_' and 'set Y_'");
    }
    return now;
  }

  private boolean isPlaced() {
    return !Double.isNaN(place[0]) && !Double.isNaN(place[1]);
  }

  private static double or(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }

  private void move(Order order) {
    advanceTo(Math.max(now, order.time()));
    double[] to = {or(order.x(), place[0]), or(order.y(), place[1]), or(order.z(), place[2])};
    goal = place;
    arrival = 0;
    if (order.verb() == Verb.JUMP) {
      System.arraycopy(to, 0, place, 0, to.length);
      course.reach(here());
    } else if (Double.isNaN(place[2]) && !Double.isNaN(order.z())) {
      context.at(order.line());
      // DisasterArea's export puts its status of 0, 1 or 2 where the speed would be.
      boolean isStatus = order.speed() == 0 || order.speed() == 1 || order.speed() == 2;
      throw context.fault(
          "setdest has four values, but the node has no Z_"
              + (isStatus
                  ? "; if this is BonnMotion's DisasterArea, give its .movements.gz instead"
                  : ""));
    } else if (order.speed() > 0) {
      double across = StrictMath.hypot(to[0] - place[0], to[1] - place[1]);
      double distance = StrictMath.hypot(across, or(to[2] - place[2], 0));
      goal = to;
      arrival = (double) now + Math.rint(distance / order.speed() * 1e9);
    }
  }

  private void advanceTo(long time) {
    boolean arrives = arrival <= (double) time;
    double done = arrives ? 1 : (double) (time - now) / (arrival - (double) now);
    for (int axis = 0; axis < place.length; axis++) {
      place[axis] = arrives ? goal[axis] : place[axis] + (goal[axis] - place[axis]) * done;
    }
    if (arrives) {
      now = Math.min(time, Math.max(now, (long) arrival));
      course.reach(here());
    }
    now = time;
    course.reach(here());
  }

  private Waypoint here() {
    return new Waypoint(now, place[0], place[1]);
  }

  private void switchOnAndOff(long placedAt) {
    List<Order> switches =
        orders.stream().filter(o -> o.verb() != Verb.SETDEST && o.verb() != Verb.JUMP).toList();
    Verb first = switches.isEmpty() ? Verb.OFF : switches.get(0).verb();
    course.setPresent(0, false);
    course.setPresent(placedAt, first != Verb.START);
    if (first == Verb.ON && switches.get(0).time() > placedAt) {
      context.note("as in ns-2, a node is on from the start, even if its first switch is 'on'");
    }
    switches.forEach(o -> course.setPresent(Math.max(placedAt, o.time()), o.verb() != Verb.OFF));
  }
}
