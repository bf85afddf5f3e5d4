package org.hearsay.host;

import java.util.EnumSet;
import java.util.Set;
import org.hearsay.api.Agent;
import org.hearsay.api.Protocol;
import org.hearsay.api.Signal;

/** What the network tells only to a run that needs it. */
public enum Feed {
  POSITIONS,
  /** Readings. With them agents may tune their radios. */
  RADIO,
  SIGNALS,
  /** The outcome of each unicast at its sender. */
  RECEIPTS,
  /** Unicasts between other nodes. */
  OVERHEARD,
  HOPS;

  /** What a protocol declares. */
  public static Set<Feed> declaredBy(Protocol<?, ?> protocol) {
    if (protocol.usesRadio()) {
      return EnumSet.of(POSITIONS, RADIO, SIGNALS, RECEIPTS);
    }
    return protocol.usesPositions() ? EnumSet.of(POSITIONS) : EnumSet.noneOf(Feed.class);
  }

  /** What agents of a class need, by the methods that it overrides. */
  static Set<Feed> neededBy(Class<?> agent) {
    Set<Feed> needed = EnumSet.noneOf(Feed.class);
    if (overrides(agent, "receive", int.class, Object.class, Signal.class)) {
      needed.add(SIGNALS);
    }
    if (overrides(agent, "sendFailed", int.class, Object.class)) {
      needed.add(RECEIPTS);
    }
    if (overrides(agent, "overhear", int.class, int.class, Object.class)) {
      needed.add(OVERHEARD);
    }
    if (overrides(agent, "receive", int.class, Object.class, int.class)) {
      if (needed.contains(SIGNALS)) {
        throw new IllegalStateException(
            agent.getName() + " overrides receive both with a signal and with hops; keep one");
      }
      needed.add(HOPS);
    }
    return needed;
  }

  private static boolean overrides(Class<?> agent, String method, Class<?>... parameters) {
    try {
      return agent.getMethod(method, parameters).getDeclaringClass() != Agent.class;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("every agent has " + method, e);
    }
  }
}
