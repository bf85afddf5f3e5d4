package org.hearsay.host;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives each message an id, and tells the observers of its steps. */
final class Tracer {
  private final List<Observer> observers;

  /** By the number that the network knows a message by, while fates are followed. */
  private final LongList ids = new LongArrayList(new long[] {0});

  /** By id, the messages that have no fate yet. */
  private final Map<Long, Envelope> open = new LinkedHashMap<>();

  private boolean followsFates;
  private long lastId;

  Tracer(List<Observer> observers) {
    this.observers = observers;
    followsFates = observers.stream().anyMatch(Observer::followsFates);
  }

  boolean isObserved() {
    return !observers.isEmpty();
  }

  boolean followsFates() {
    return followsFates;
  }

  void forgoFates() {
    followsFates = false;
  }

  /** Numbers must come in their order. 0 is for a message that the network does not follow. */
  Envelope sent(long time, long number, Object message, Port from, int destination, int bytes) {
    var envelope = new Envelope(++lastId, message, from, destination, bytes);
    if (followsFates) {
      open.put(lastId, envelope);
      if (number != 0) {
        ids.add(lastId);
      }
    }
    tell(time, Step.Kind.SEND, from, envelope, "");
    return envelope;
  }

  long idOf(long number) {
    return followsFates ? ids.getLong((int) number) : 0;
  }

  /** A step at a node, of a message that has no fate yet. Any but a hop is its fate. */
  void step(long time, Step.Kind kind, int node, long id, String cause) {
    Envelope envelope = kind == Step.Kind.HOP ? open.get(id) : open.remove(id);
    if (envelope != null) {
      Port from = envelope.from();
      tell(time, kind, new Port(node, from.network(), from.service()), envelope, cause);
    }
  }

  void received(long time, Port at, Envelope envelope) {
    if (envelope.destination() != Simulator.BROADCAST) {
      open.remove(envelope.id());
    }
    tell(time, Step.Kind.RECEIVE, at, envelope, "");
  }

  void tell(long time, Step.Kind kind, Port at, Envelope envelope, String cause) {
    for (Observer observer : observers) {
      observer.step(new Step(time, kind, at, envelope, cause));
    }
  }

  void finish(long end) {
    open.values().forEach(left -> tell(end, Step.Kind.UNDER_WAY, left.from(), left, ""));
  }
}
