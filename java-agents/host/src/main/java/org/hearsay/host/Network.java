package org.hearsay.host;

import org.hearsay.api.Position;

/** Where the agents' actions go: ns-3, or the test kit. Times are in nanoseconds. */
public interface Network {
  int BROADCAST = -1;

  void send(long time, int node, Outgoing datagram);

  void connect(long time, int node, long connection, int peer);

  void write(long time, int node, long connection, byte[] payload, int padding);

  /** With {@code giveUp}, a connection that is not yet open stops trying. */
  void close(long time, int node, long connection, boolean giveUp);

  void setAsleep(long time, int node, boolean asleep);

  void setPresent(long time, int node, boolean present);

  void tune(long time, int node, Tuning tuning);

  void steer(long time, int node, Position target, double metresPerSecond);

  /** Adds {@code node} to the group of {@code like}. */
  void enter(long time, int node, int like);
}
