package org.hearsay.bridge;

import static java.util.Objects.requireNonNull;
import static org.hearsay.cosim.v1.Port.PORT_FRAGMENT;
import static org.hearsay.cosim.v1.Port.PORT_MESSAGE;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.hearsay.api.Position;
import org.hearsay.api.Priority;
import org.hearsay.cosim.v1.Action;
import org.hearsay.cosim.v1.Close;
import org.hearsay.cosim.v1.Connect;
import org.hearsay.cosim.v1.ConnectionMessage;
import org.hearsay.cosim.v1.Enter;
import org.hearsay.cosim.v1.Locate;
import org.hearsay.cosim.v1.OpenSocket;
import org.hearsay.cosim.v1.Reply;
import org.hearsay.cosim.v1.Send;
import org.hearsay.cosim.v1.Steer;
import org.hearsay.host.Outgoing;
import org.hearsay.host.Port;
import org.hearsay.host.Simulator;
import org.hearsay.host.SocketDatagram;
import org.hearsay.host.Tuning;

/** Collects the host's actions for the next reply. */
public final class Actions implements Simulator {
  /** Of 802.11. */
  private static final Map<Priority, Integer> USER_PRIORITIES =
      Map.of(Priority.BACKGROUND, 1, Priority.VIDEO, 5, Priority.VOICE, 6);

  private Reply.Builder reply = Reply.newBuilder();
  private boolean hasPriorities;

  private final IntFunction<DoubleFunction<String>> wifiModes;

  /** {@code wifiModes} names the mode of a rate on a network, or refuses it. */
  public Actions(IntFunction<DoubleFunction<String>> wifiModes) {
    this.wifiModes = wifiModes;
  }

  /** For the ideal radio, or for no network at all. */
  public Actions() {
    this(network -> rate -> "");
  }

  boolean hasPriorities() {
    return hasPriorities;
  }

  Reply take(long wake) {
    Reply taken = reply.setWake(wake).build();
    reply = Reply.newBuilder();
    return taken;
  }

  private static Action.Builder action(long time, int node) {
    return Action.newBuilder().setTime(time).setNode(node);
  }

  private static Action.Builder action(long time, Port port) {
    return action(time, port.node()).setNetwork(port.network()).setService(port.service());
  }

  @Override
  public void send(long time, Port port, Outgoing datagram) {
    // A whole message is copied, as its codec may reuse the array. A fragment is the host's own.
    ByteString payload =
        datagram.fragment
            ? UnsafeByteOperations.unsafeWrap(datagram.payload)
            : ByteString.copyFrom(datagram.payload);
    Send.Builder send =
        Send.newBuilder()
            .setPort(datagram.fragment ? PORT_FRAGMENT : PORT_MESSAGE)
            .setPayload(payload)
            .setMessage(datagram.message)
            .setPieces(datagram.pieces);
    if (datagram.tuning != null) {
      send.setTuning(wire(datagram.tuning, port));
    }
    if (datagram.destination != BROADCAST) {
      send.setDestination(datagram.destination);
    }
    reply.addActions(action(time, port).setSend(send));
  }

  @Override
  public void open(long time, Port port, int socket, int udpPort) {
    reply.addActions(
        action(time, port).setOpen(OpenSocket.newBuilder().setSocket(socket).setPort(udpPort)));
  }

  @Override
  public void send(long time, Port port, SocketDatagram datagram) {
    reply.addActions(
        action(time, port)
            .setDatagram(
                org.hearsay.cosim.v1.SocketDatagram.newBuilder()
                    .setSocket(datagram.socket())
                    .setAddress(datagram.address())
                    .setPort(datagram.port())
                    .setPayload(ByteString.copyFrom(datagram.payload()))));
  }

  @Override
  public void connect(long time, Port port, long connection, int peer) {
    reply.addActions(
        action(time, port)
            .setConnect(Connect.newBuilder().setConnection(connection).setPeer(peer)));
  }

  @Override
  public void write(long time, Port port, long connection, byte[] payload, int padding) {
    reply.addActions(
        action(time, port)
            .setWrite(
                ConnectionMessage.newBuilder()
                    .setConnection(connection)
                    .setPayload(ByteString.copyFrom(payload))
                    .setPadding(padding)));
  }

  @Override
  public void close(long time, Port port, long connection, boolean giveUp) {
    reply.addActions(
        action(time, port)
            .setClose(Close.newBuilder().setConnection(connection).setGiveUp(giveUp)));
  }

  @Override
  public void setAsleep(long time, Port port, boolean asleep) {
    reply.addActions(action(time, port).setAsleep(asleep));
  }

  @Override
  public void hold(long time, Port port, boolean holds) {
    reply.addActions(action(time, port).setHold(holds));
  }

  @Override
  public void setPresent(long time, int node, boolean present) {
    reply.addActions(action(time, node).setPresent(present));
  }

  @Override
  public void tune(long time, Port port, Tuning tuning) {
    reply.addActions(action(time, port).setTune(wire(tuning, port)));
  }

  private org.hearsay.cosim.v1.Tuning wire(Tuning tuning, Port port) {
    var wire = org.hearsay.cosim.v1.Tuning.newBuilder();
    if (!Double.isNaN(tuning.dBm())) {
      wire.setTxPowerDbm(tuning.dBm());
    }
    if (tuning.bitsPerSecond() > 0) {
      wire.setBitsPerSecond(tuning.bitsPerSecond())
          .setWifiMode(wifiModes.apply(port.network()).apply(tuning.bitsPerSecond()));
    }
    if (tuning.priority() != Priority.BEST_EFFORT) {
      wire.setPriority(requireNonNull(USER_PRIORITIES.get(tuning.priority())));
      hasPriorities = true;
    }
    return wire.build();
  }

  @Override
  public void steer(long time, int node, Position target, double metresPerSecond) {
    reply.addActions(
        action(time, node)
            .setSteer(
                Steer.newBuilder().setX(target.x()).setY(target.y()).setSpeed(metresPerSecond)));
  }

  @Override
  public void enter(long time, int node, int like) {
    reply.addActions(action(time, node).setEnter(Enter.newBuilder().setLike(like)));
  }

  /** Asks where ns-3 has a node at a time. */
  public void locate(long time, int node) {
    reply.addActions(action(time, node).setLocate(Locate.getDefaultInstance()));
  }
}
