package org.hearsay.api.workload;

import java.time.Duration;
import java.util.List;
import org.hearsay.api.Clock;
import org.hearsay.api.Position;
import org.hearsay.api.RandomStream;

/** A workload's view of one node. Its timers rest while it is away, and end when it is removed. */
public interface Member extends Clock {
  int id();

  /** The id of the node that began the run in this one's place: its own, unless it replaced one. */
  int slot();

  String group();

  /** The names of the networks of this node's agent, with its first one first. */
  default List<String> networks() {
    throw new UnsupportedOperationException("this member does not name its networks");
  }

  boolean isPresent();

  /** When the node last left: the present time while it is here, and zero if it has never been. */
  default Duration lastPresent() {
    throw new UnsupportedOperationException("this member keeps no record of its presence");
  }

  /**
   * Where the node is, also while it is away. It is not known within {@link Workload#start}, nor
   * before a node that replaces another has entered.
   */
  default Position position() {
    throw new UnsupportedOperationException("this member has no position");
  }

  /** Whether the node's agent is of this type. */
  boolean runs(Class<?> type);

  /** The node's agent. If it is of another type, the scenario is refused. */
  <A> A agent(Class<A> type);

  /** This node's stream for one purpose. No other draws change it. */
  RandomStream random(String purpose);
}
