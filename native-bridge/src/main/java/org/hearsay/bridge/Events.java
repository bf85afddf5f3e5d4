package org.hearsay.bridge;

import org.hearsay.api.Signal;
import org.hearsay.cosim.v1.Batch;
import org.hearsay.cosim.v1.ConnectionMessage;
import org.hearsay.cosim.v1.ConnectionOpened;
import org.hearsay.cosim.v1.Event;
import org.hearsay.cosim.v1.Fate;
import org.hearsay.cosim.v1.Heard;
import org.hearsay.cosim.v1.Moved;
import org.hearsay.host.Datagram;
import org.hearsay.host.Host;
import org.hearsay.host.Motion;
import org.hearsay.host.Port;
import org.hearsay.host.RadioReading;
import org.hearsay.host.SocketDatagram;
import org.hearsay.host.Step;
import org.hearsay.host.Tuning;

/** Gives the events of a batch to the host. */
final class Events {
  private Events() {}

  static void deliver(Batch batch, Host host) {
    var datagrams = new Datagram[batch.getDatagramsCount()];
    for (int i = 0; i < datagrams.length; i++) {
      org.hearsay.cosim.v1.Datagram wire = batch.getDatagrams(i);
      boolean fragment = wire.getPort() == org.hearsay.cosim.v1.Port.PORT_FRAGMENT;
      datagrams[i] =
          new Datagram(
              new Port(wire.getSender(), wire.getNetwork(), wire.getService()),
              fragment,
              wire.getPayload().toByteArray(),
              new Datagram.Way(
                  wire.getCompletes() ? wire.getSentOn() : Datagram.NOT_COMPLETING,
                  wire.hasOverheardFor() ? wire.getOverheardFor() : Datagram.NOT_OVERHEARD,
                  wire.getHops(),
                  wire.getMessage()));
    }
    try {
      if (batch.getNow() == 0) {
        tellAhead(batch, host);
      }
      for (int i = 0; i < batch.getEventsCount(); i++) {
        deliver(batch.getEvents(i), datagrams, host);
      }
    } catch (IndexOutOfBoundsException e) {
      throw new RunFailed("ns-3 broke the contract: an unknown node or datagram", e);
    }
  }

  /** What agents and workloads can ask in their timers at time zero, which come before events. */
  private static void tellAhead(Batch batch, Host host) {
    for (Event event : batch.getEventsList()) {
      if (event.hasMoved()) {
        host.placeAhead(event.getNode(), motion(event));
      } else if (event.hasUntuned()) {
        var tuning = event.getUntuned();
        host.untuned(
            event.getNode(),
            event.getNetwork(),
            new Tuning(tuning.getTxPowerDbm(), tuning.getBitsPerSecond()));
      }
    }
  }

  static void tell(Fate fate, Host host) {
    Step.Kind kind =
        fate.hasRelayed()
            ? Step.Kind.HOP
            : fate.hasBroadcast() ? Step.Kind.BROADCAST : Step.Kind.DROP;
    host.fate(fate.getTime(), kind, fate.getNode(), fate.getMessage(), fate.getDropped());
  }

  private static Motion motion(Event event) {
    Moved to = event.getMoved();
    return new Motion(event.getTime(), to.getX(), to.getY(), to.getVx(), to.getVy());
  }

  private static void deliver(Event event, Datagram[] datagrams, Host host) {
    long time = event.getTime();
    int node = event.getNode();
    switch (event.getKindCase()) {
      case HEARD -> {
        Heard heard = event.getHeard();
        Datagram datagram = datagrams[heard.getDatagram()];
        boolean signals = heard.getRssiDbmCount() > 0;
        for (int i = 0; i < heard.getReceiversCount(); i++) {
          Signal signal = signals ? new Signal(heard.getRssiDbm(i), heard.getSnrDb(i)) : null;
          host.heard(time + heard.getLags(i), heard.getReceivers(i), datagram, signal);
        }
      }
      case OPENED -> {
        ConnectionOpened opened = event.getOpened();
        if (opened.getConnection() % 2 == 1) { // the opener need not know
          host.connectionAccepted(
              time,
              new Port(node, event.getNetwork(), opened.getService()),
              opened.getConnection(),
              opened.getPeer(),
              opened.getOpener());
        }
      }
      case MESSAGE -> {
        ConnectionMessage message = event.getMessage();
        host.connectionMessage(
            time,
            message.getConnection(),
            message.getPayload().toByteArray(),
            message.getPadding());
      }
      case ENDED ->
          host.connectionEnded(
              time, event.getEnded().getConnection(), event.getEnded().getFailed());
      case DATAGRAM -> {
        var got = event.getDatagram();
        host.received(
            time,
            node,
            new SocketDatagram(
                (int) got.getSocket(),
                got.getAddress(),
                got.getPort(),
                got.getPayload().toByteArray()));
      }
      case MOVED -> host.moved(node, motion(event));
      case READING -> {
        var read = event.getReading();
        host.read(
            node,
            event.getNetwork(),
            new RadioReading(
                time,
                read.getBusy(),
                read.getBusyUntil(),
                read.getJoules(),
                read.getWatts(),
                read.getWattsUntil(),
                read.getWattsAfter()));
      }
      case RECEIPT ->
          host.receipt(time, node, event.getReceipt().getMessage(), event.getReceipt().getFailed());
      case FATE -> {
        host.advanceTo(time);
        tell(event.getFate(), host);
      }
      case DIED -> host.died(time, node);
      case UNTUNED -> {} // told ahead
      case KIND_NOT_SET -> throw new RunFailed("ns-3 sent an event that this Hearsay lacks");
    }
  }
}
