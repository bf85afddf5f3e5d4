package org.hearsay.host;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.hearsay.api.Agent;
import org.hearsay.api.Link;
import org.hearsay.api.Signal;
import org.hearsay.host.Decoder.Decoded;
import org.jspecify.annotations.Nullable;

/** Gives one service's agents their datagrams, and word of the unicasts that failed. */
final class Inbox<M> {
  private record Unicast<M>(Envelope envelope, M message) {}

  final Decoder<M> decoder;

  private final HostedWorld<M> world;
  private final Stage stage;
  private final Long2ObjectMap<Unicast<M>> unsettled = new Long2ObjectOpenHashMap<>();

  /** By network. */
  private final List<Reassembly> reassemblies = new ArrayList<>();

  /** The same for what is overheard, whose losses are in no ledger. */
  private final List<Reassembly> overheard = new ArrayList<>();

  Inbox(HostedWorld<M> world) {
    this.world = world;
    stage = world.stage;
    decoder = new Decoder<>(world.plan.codec(), world.key("protocol"));
    for (Experiment.NetworkPlan network : stage.experiment.networks()) {
      reassemblies.add(
          new Reassembly(network.frameCapacity(), stage.ledgers.get(reassemblies.size())));
      overheard.add(new Reassembly(network.frameCapacity(), new Ledger(0)));
    }
  }

  void heard(int receiver, Datagram datagram, @Nullable Signal signal) {
    HostedMember<M> member = world.member(receiver);
    HostedNode<M> node = member.hosted();
    if (datagram.isOverheard()) {
      if (node != null && member.isPresent()) {
        overhear(node, datagram);
      }
      return;
    }
    if (node == null || !member.isPresent()) {
      if (world.runsOn(world.population.node(receiver))) {
        drop(receiver, datagram, Ledger.ABSENT);
      } else if (datagram.completes()) { // a broadcast is for those who listen
        drop(receiver, datagram, Ledger.NO_AGENT);
      }
      return;
    }
    HostedLink<M> link = node.linkTo(datagram.network);
    if (link.isAsleep()) {
      drop(receiver, datagram, Ledger.ASLEEP);
      return;
    }
    byte[] bytes = reassemble(reassemblies, receiver, datagram);
    if (bytes == null) {
      lose(receiver, datagram, Ledger.INCOMPLETE);
      return;
    }
    Decoded<M> decoded = decodeOnce(datagram, bytes);
    M message = decoded.message();
    if (message == null) {
      drop(receiver, datagram, decoded.failure());
      return;
    }
    if (datagram.completes()) {
      stage.ledgers.get(datagram.way.sentOn()).delivered();
    }
    stage.digest.add(
        Digest.Kind.MESSAGE, stage.agenda.now(), link.port, datagram.sender, decoded.content());
    stage.ledgers.get(datagram.network).received(stage.agenda.now());
    if (stage.tracer.isObserved()) {
      int destination = datagram.completes() ? receiver : Simulator.BROADCAST;
      stage.tracer.received(
          stage.agenda.now(), link.port, envelope(datagram, destination, message, decoded));
    }
    deliver(node.agent(), link, datagram, message, signal);
  }

  private void overhear(HostedNode<M> node, Datagram datagram) {
    HostedLink<M> link = node.linkTo(datagram.network);
    if (link.isAsleep() || !world.needsOf(node.agent()).contains(Feed.OVERHEARD)) {
      return;
    }
    byte[] bytes = reassemble(overheard, node.id(), datagram);
    Decoded<M> decoded = bytes == null ? null : decodeOnce(datagram, bytes);
    M message = decoded == null ? null : decoded.message();
    if (decoded != null && message != null) {
      int destination = datagram.way.overheardFor();
      long now = stage.agenda.now();
      stage.digest.add(Digest.Kind.OVERHEARD, now, link.port, datagram.sender, decoded.content());
      stage.tracer.tell(
          now,
          Step.Kind.OVERHEAR,
          link.port,
          envelope(datagram, destination, message, decoded),
          "");
      world.call(node.id(), () -> node.agent().overhear(datagram.sender, destination, message));
    }
  }

  /** Null while pieces of the message are missing. */
  private byte @Nullable [] reassemble(
      List<Reassembly> byNetwork, int receiver, Datagram datagram) {
    return datagram.fragment
        ? byNetwork
            .get(datagram.network)
            .add(stage.agenda.now(), receiver, datagram.sender, datagram.payload)
        : datagram.payload;
  }

  private Envelope envelope(Datagram datagram, int destination, M message, Decoded<M> decoded) {
    return new Envelope(
        stage.tracer.idOf(datagram.way.message()),
        message,
        new Port(datagram.sender, datagram.network, datagram.service),
        destination,
        decoded.bytes() + world.plan.codec().padding(message));
  }

  private void deliver(
      Agent<M> agent, HostedLink<M> link, Datagram datagram, M message, @Nullable Signal signal) {
    int sender = datagram.sender;
    int receiver = link.port.node();
    Link.Handler<M> handler = link.handler();
    if (handler != null) {
      world.call(receiver, () -> handler.receive(sender, message));
    } else if (world.has(Feed.HOPS) && world.needsOf(agent).contains(Feed.HOPS)) {
      int hops = datagram.way.hops();
      stage.digest.add(Digest.Kind.HOPS, stage.agenda.now(), link.port, sender, hops);
      world.call(receiver, () -> agent.receive(sender, message, hops));
    } else if (signal == null || !world.needsOf(agent).contains(Feed.SIGNALS)) {
      world.call(receiver, () -> agent.receive(sender, message));
    } else {
      long bits =
          31 * Double.doubleToLongBits(signal.rssiDbm()) + Double.doubleToLongBits(signal.snrDb());
      stage.digest.add(Digest.Kind.SIGNAL, stage.agenda.now(), link.port, sender, bits);
      world.call(receiver, () -> agent.receive(sender, message, signal));
    }
  }

  private void drop(int receiver, Datagram datagram, String cause) {
    stage.ledgers.get(datagram.network).drop(stage.agenda.now(), cause, 1);
    lose(receiver, datagram, cause);
  }

  private void lose(int receiver, Datagram datagram, String cause) {
    if (datagram.completes()) {
      stage.ledgers.get(datagram.way.sentOn()).lost(cause, 1);
      stage.tracer.step(
          stage.agenda.now(),
          Step.Kind.DROP,
          receiver,
          stage.tracer.idOf(datagram.way.message()),
          cause);
    }
  }

  @SuppressWarnings("unchecked") // a datagram meets one service, and so one codec
  private Decoded<M> decodeOnce(Datagram datagram, byte[] bytes) {
    if (datagram.decoded == null) {
      datagram.decoded = decoder.decode(bytes);
    }
    return (Decoded<M>) datagram.decoded;
  }

  void awaitReceipt(long number, Envelope envelope, M message) {
    if (envelope.destination() != Simulator.BROADCAST && number != 0 && world.has(Feed.RECEIPTS)) {
      unsettled.put(number, new Unicast<>(envelope, message));
    }
  }

  /** Forgets a unicast, and gives what is to be done if it has failed. Null for another's. */
  @Nullable Runnable settle(int sender, long number) {
    Unicast<M> unicast = unsettled.remove(number);
    return unicast == null ? null : () -> failed(sender, number, unicast);
  }

  private void failed(int sender, long number, Unicast<M> unicast) {
    HostedNode<M> node = world.member(sender).hosted();
    int destination = unicast.envelope().destination();
    if (node != null
        && world.member(sender).isPresent()
        && world.needsOf(node.agent()).contains(Feed.RECEIPTS)) {
      stage.digest.add(
          Digest.Kind.SEND_FAILED,
          stage.agenda.now(),
          new Port(sender, 0, world.number),
          destination,
          number);
      stage.tracer.tell(
          stage.agenda.now(),
          Step.Kind.SEND_FAILED,
          unicast.envelope().from(),
          unicast.envelope(),
          "");
      world.call(sender, () -> node.agent().sendFailed(destination, unicast.message()));
    }
  }

  void finish() {
    reassemblies.forEach(reassembly -> reassembly.giveUpBefore(Long.MAX_VALUE));
  }
}
