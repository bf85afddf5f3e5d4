package org.hearsay.host;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.time.Duration;
import java.util.function.Consumer;
import org.hearsay.api.Connection;
import org.hearsay.api.Timer;
import org.hearsay.host.Decoder.Decoded;
import org.hearsay.host.Flows.Flow;

/** The open ends of one service's connections. */
final class Connections<M> {
  private final HostedWorld<M> world;
  private final Stage stage;
  private final Flows flows;
  private final Long2ObjectMap<End> ends = new Long2ObjectOpenHashMap<>();

  /** The openers that no peer has accepted yet, whether or not they are still open. */
  private final Long2ObjectMap<End> unaccepted = new Long2ObjectOpenHashMap<>();

  Connections(HostedWorld<M> world) {
    this.world = world;
    stage = world.stage;
    flows = new Flows(stage);
  }

  Connection<M> open(HostedLink<M> link, int peer) {
    long id = stage.numberConnection();
    stage.simulator.connect(link.actionTime(Duration.ZERO), link.port, id, peer);
    End end = add(new End(id, link, peer, newFlow(link.port), newFlow(link.port)));
    unaccepted.put(id, end);
    return end;
  }

  private Flow newFlow(Port port) {
    return flows.new Flow(stage.ledgers.get(port.network()));
  }

  private End add(End end) {
    ends.put(end.id, end);
    end.keepAlive();
    return end;
  }

  void accepted(long id, Port at, int peer, long openerId) {
    End opener = unaccepted.remove(openerId);
    Flow in = opener == null ? newFlow(at) : opener.out;
    Flow out = opener == null ? newFlow(at) : opener.in;
    if (opener != null) {
      opener.lingering.cancel();
    }
    HostedNode<M> node = world.member(at.node()).hosted();
    if (node == null || !world.member(at.node()).isPresent()) {
      in.end(world.runsOn(world.population.node(at.node())) ? Ledger.ABSENT : Ledger.NO_AGENT);
      stage.simulator.close(stage.actionTime(), at, id, false);
      return;
    }
    End end = add(new End(id, node.linkTo(at.network()), peer, in, out));
    end.tell(Digest.Kind.ACCEPTED, 0, () -> node.agent().accept(end));
  }

  void received(long id, byte[] payload, int padding) {
    End end = ends.get(id);
    if (end == null) {
      return;
    }
    Decoded<M> decoded = world.inbox.decoder.decode(payload);
    M message = decoded.message();
    if (message == null) {
      end.in.lost(decoded.failure());
      return;
    }
    end.keepAlive();
    end.tell(
        Digest.Kind.CONNECTION_MESSAGE,
        decoded.content(),
        () -> {
          end.in.delivered(end.link.port);
          stage.ledgers.get(end.link.port.network()).received(stage.agenda.now());
          end.onMessage.accept(message);
        });
  }

  void ended(long id, boolean failed) {
    End end = ends.get(id);
    if (end != null) {
      end.forget();
      end.tell(
          Digest.Kind.CONNECTION_ENDED,
          failed ? 1 : 0,
          () -> {
            end.finish(failed);
            (failed ? end.onFailure : end.onClose).run();
          });
    }
  }

  void finish() {
    flows.finish(stage.experiment.connectionTimeout().toNanos());
  }

  private final class End implements Connection<M> {
    private final long id;
    private final HostedLink<M> link;
    private final HostedMember<M> member;
    private final int peer;
    private final Flow in;
    private final Flow out;
    private Consumer<M> onMessage = message -> {};
    private Runnable onClose = () -> {};
    private Runnable onFailure = () -> {};
    private Timer timeout = () -> {};
    private Timer lingering = () -> {};

    /** Whether the agent is done with it, which for an absent one is later than the network. */
    private boolean finished;

    End(long id, HostedLink<M> link, int peer, Flow in, Flow out) {
      this.id = id;
      this.link = link;
      member = world.member(link.port.node());
      this.peer = peer;
      this.in = in;
      this.out = out;
    }

    /** Calls a handler, or keeps it for when the agent is back and awake. */
    void tell(Digest.Kind kind, long content, Runnable handler) {
      stage.digest.add(kind, stage.agenda.now(), link.port, peer, content);
      Runnable later =
          () -> {
            if (!finished) {
              handler.run();
            }
          };
      if (link.keepsForWaking(later)) {
        return;
      }
      if (member.isPresent()) {
        world.call(member.id(), handler);
      } else {
        member.after(Duration.ZERO, later);
      }
    }

    void keepAlive() {
      timeout.cancel();
      timeout =
          member.after(
              stage.experiment.connectionTimeout(),
              () -> {
                forget();
                finish(true);
                sendClose(true);
                onFailure.run();
              });
    }

    /** Says whether the connection was still open. */
    boolean forget() {
      timeout.cancel();
      return ends.remove(id) != null;
    }

    void finish(boolean failed) {
      finished = true;
      in.end(failed ? Ledger.CONNECTION_FAILED : Ledger.CONNECTION_CLOSED);
      if (failed && out.isIdle()) {
        unaccepted.remove(id);
      }
    }

    private void sendClose(boolean giveUp) {
      stage.simulator.close(link.actionTime(Duration.ZERO), link.port, id, giveUp);
    }

    @Override
    public int peer() {
      return peer;
    }

    @Override
    public void send(M message) {
      if (ends.containsKey(id)) {
        byte[] body = world.plan.codec().encode(message);
        int padding = link.paddingOf(message, body);
        long time = link.actionTime(Duration.ZERO);
        stage.simulator.write(time, link.port, id, body, padding);
        out.written(
            stage.ledgers.get(link.port.network()),
            stage.sent(time, 0, message, link.port, peer, body.length + padding));
        keepAlive();
      }
    }

    @Override
    public void close() {
      finish(false);
      if (forget()) {
        sendClose(false);
        if (unaccepted.containsKey(id)) {
          lingering = world.after(stage.experiment.connectionTimeout(), () -> sendClose(true));
        }
      }
    }

    @Override
    public Connection<M> onMessage(Consumer<M> handler) {
      onMessage = handler;
      return this;
    }

    @Override
    public Connection<M> onClose(Runnable handler) {
      onClose = handler;
      return this;
    }

    @Override
    public Connection<M> onFailure(Runnable handler) {
      onFailure = handler;
      return this;
    }
  }
}
