package org.hearsay.host;

import org.hearsay.api.Position;

/** Where the agents' actions go: ns-3, or the test kit. Times are in nanoseconds. */
public interface Simulator {
  int BROADCAST = -1;

  void send(long time, Port from, Outgoing datagram);

  /** Opens a plain UDP socket. The UDP port 0 takes a free one. */
  void open(long time, Port at, int socket, int udpPort);

  void send(long time, Port from, SocketDatagram datagram);

  void connect(long time, Port from, long connection, int peer);

  void write(long time, Port from, long connection, byte[] payload, int padding);

  /** With {@code giveUp}, a connection that is not yet open stops trying. */
  void close(long time, Port from, long connection, boolean giveUp);

  /** For the device that the port is on, and so for all its services. */
  void setAsleep(long time, Port port, boolean asleep);

  /** Has all that is sent from one port wait, while its device may be awake for others. */
  void hold(long time, Port port, boolean holds);

  void tune(long time, Port port, Tuning tuning);

  void setPresent(long time, int node, boolean present);

  void steer(long time, int node, Position target, double metresPerSecond);

  /** Adds {@code node} to the group of {@code like}, which has left for good. */
  void enter(long time, int node, int like);
}
