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
  private record Unicast<M>(int destination, M message) {}

  final Decoder<M> decoder;

  private final HostedWorld<M> world;
  private final Stage stage;
  private final Long2ObjectMap<Unicast<M>> unsettled = new Long2ObjectOpenHashMap<>();

  /** By network. */
  private final List<Reassembly> reassemblies = new ArrayList<>();

  Inbox(HostedWorld<M> world) {
    this.world = world;
    stage = world.stage;
    decoder = new Decoder<>(world.plan.codec(), world.key("protocol"));
    for (Experiment.NetworkPlan network : stage.experiment.networks()) {
      reassemblies.add(
          new Reassembly(network.frameCapacity(), stage.ledgers.get(reassemblies.size())));
    }
  }

  void heard(int receiver, Datagram datagram, @Nullable Signal signal) {
    HostedMember<M> member = world.member(receiver);
    HostedNode<M> node = member.hosted();
    if (node == null || !member.isPresent()) {
      if (world.runsOn(world.population.node(receiver))) {
        drop(datagram, Ledger.ABSENT);
      } else if (datagram.completes()) { // a broadcast is for those who listen
        drop(datagram, Ledger.NO_AGENT);
      }
      return;
    }
    HostedLink<M> link = node.linkTo(datagram.network);
    if (link.isAsleep()) {
      drop(datagram, Ledger.ASLEEP);
      return;
    }
    byte[] bytes =
        datagram.fragment
            ? reassemblies
                .get(datagram.network)
                .add(stage.agenda.now(), receiver, datagram.sender, datagram.payload)
            : datagram.payload;
    if (bytes == null) {
      lose(datagram, Ledger.INCOMPLETE);
      return;
    }
    Decoded<M> decoded = decodeOnce(datagram, bytes);
    M message = decoded.message();
    if (message == null) {
      drop(datagram, decoded.failure());
      return;
    }
    if (datagram.completes()) {
      stage.ledgers.get(datagram.sentOn).delivered();
    }
    stage.digest.add(
        Digest.Kind.MESSAGE, stage.agenda.now(), link.port, datagram.sender, decoded.content());
    stage.received(
        link.port, datagram.sender, decoded.bytes() + world.plan.codec().padding(message));
    deliver(node.agent(), link, datagram.sender, message, signal);
  }

  private void deliver(
      Agent<M> agent, HostedLink<M> link, int sender, M message, @Nullable Signal signal) {
    int receiver = link.port.node();
    Link.Handler<M> handler = link.handler();
    if (handler != null) {
      world.call(receiver, () -> handler.receive(sender, message));
    } else if (signal == null || !world.needsOf(agent).contains(Feed.SIGNALS)) {
      world.call(receiver, () -> agent.receive(sender, message));
    } else {
      long bits =
          31 * Double.doubleToLongBits(signal.rssiDbm()) + Double.doubleToLongBits(signal.snrDb());
      stage.digest.add(Digest.Kind.SIGNAL, stage.agenda.now(), link.port, sender, bits);
      world.call(receiver, () -> agent.receive(sender, message, signal));
    }
  }

  private void drop(Datagram datagram, String cause) {
    stage.ledgers.get(datagram.network).drop(stage.agenda.now(), cause, 1);
    lose(datagram, cause);
  }

  private void lose(Datagram datagram, String cause) {
    if (datagram.completes()) {
      stage.ledgers.get(datagram.sentOn).lost(cause, 1);
    }
  }

  @SuppressWarnings("unchecked") // a datagram meets one service, and so one codec
  private Decoded<M> decodeOnce(Datagram datagram, byte[] bytes) {
    if (datagram.decoded == null) {
      datagram.decoded = decoder.decode(bytes);
    }
    return (Decoded<M>) datagram.decoded;
  }

  void awaitReceipt(long number, int destination, M message) {
    if (destination != Simulator.BROADCAST && number != 0 && world.has(Feed.RECEIPTS)) {
      unsettled.put(number, new Unicast<>(destination, message));
    }
  }

  /** Forgets a unicast, and gives what is to be done if it has failed. Null for another's. */
  @Nullable Runnable settle(int sender, long number) {
    Unicast<M> unicast = unsettled.remove(number);
    return unicast == null ? null : () -> failed(sender, number, unicast);
  }

  private void failed(int sender, long number, Unicast<M> unicast) {
    HostedNode<M> node = world.member(sender).hosted();
    if (node != null
        && world.member(sender).isPresent()
        && world.needsOf(node.agent()).contains(Feed.RECEIPTS)) {
      stage.digest.add(
          Digest.Kind.SEND_FAILED,
          stage.agenda.now(),
          new Port(sender, 0, world.number),
          unicast.destination(),
          number);
      world.call(sender, () -> node.agent().sendFailed(unicast.destination(), unicast.message()));
    }
  }

  void finish() {
    reassemblies.forEach(reassembly -> reassembly.giveUpBefore(Long.MAX_VALUE));
  }
}
