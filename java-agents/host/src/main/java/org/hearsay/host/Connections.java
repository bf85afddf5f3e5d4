package org.hearsay.host;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.time.Duration;
import java.util.function.Consumer;
import org.hearsay.api.Connection;
import org.hearsay.api.Timer;
import org.hearsay.host.Decoder.Decoded;
import org.hearsay.host.Flows.Flow;

/** The open ends of the agents' connections. */
final class Connections<M> {
  private final Host<M> host;
  private final Flows flows;
  private final Long2ObjectMap<End> ends = new Long2ObjectOpenHashMap<>();

  /** The openers that no peer has accepted yet, whether or not they are still open. */
  private final Long2ObjectMap<End> unaccepted = new Long2ObjectOpenHashMap<>();

  private long lastOpened;

  Connections(Host<M> host) {
    this.host = host;
    flows = new Flows(host.agenda, host.ledger);
  }

  Connection<M> open(HostedNode<M> node, int peer) {
    lastOpened += 2; // the network numbers the accepted ends, with odd numbers
    host.network.connect(node.actionTime(Duration.ZERO), node.id(), lastOpened, peer);
    End end = add(new End(lastOpened, node, peer, flows.new Flow(), flows.new Flow()));
    unaccepted.put(lastOpened, end);
    return end;
  }

  private End add(End end) {
    ends.put(end.id, end);
    end.keepAlive();
    return end;
  }

  void opened(long id, HostedMember<M> member, int peer, long openerId) {
    if (id % 2 == 0) {
      return;
    }
    End opener = unaccepted.remove(openerId);
    Flow in = opener == null ? flows.new Flow() : opener.out;
    Flow out = opener == null ? flows.new Flow() : opener.in;
    if (opener != null) {
      opener.lingering.cancel();
    }
    if (!member.isPresent()) {
      in.end(Ledger.ABSENT);
      host.network.close(host.agenda.now() + host.reactionDelay, member.id(), id, false);
      return;
    }
    End end = add(new End(id, member.node, peer, in, out));
    end.tell(Digest.Kind.ACCEPTED, 0, () -> member.agent.accept(end));
  }

  void received(long id, byte[] payload, int padding) {
    End end = ends.get(id);
    if (end == null) {
      return;
    }
    Decoded<M> decoded = host.decoder.decode(payload);
    M message = decoded.message();
    if (message == null) {
      end.in.read();
      host.ledger.lost(decoded.failure(), 1);
      host.ledger.drop(host.agenda.now(), decoded.failure(), 1);
      return;
    }
    end.keepAlive();
    end.tell(
        Digest.Kind.CONNECTION_MESSAGE,
        decoded.content(),
        () -> {
          end.in.read();
          host.ledger.delivered();
          host.received(end.node.id(), end.peer, payload.length + padding);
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
    flows.finish(host.experiment.connectionTimeout().toNanos());
  }

  private final class End implements Connection<M> {
    private final long id;
    private final HostedNode<M> node;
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

    End(long id, HostedNode<M> node, int peer, Flow in, Flow out) {
      this.id = id;
      this.node = node;
      this.peer = peer;
      this.in = in;
      this.out = out;
    }

    /** Calls a handler, or keeps it for when the node is back. */
    void tell(Digest.Kind kind, long content, Runnable handler) {
      host.digest.add(kind, host.agenda.now(), node.id(), peer, content);
      if (host.members.get(node.id()).isPresent()) {
        host.call(node.id(), handler);
      } else {
        node.after(
            Duration.ZERO,
            () -> {
              if (!finished) {
                handler.run();
              }
            });
      }
    }

    void keepAlive() {
      timeout.cancel();
      timeout =
          node.after(
              host.experiment.connectionTimeout(),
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
      host.network.close(node.actionTime(Duration.ZERO), node.id(), id, giveUp);
    }

    @Override
    public int peer() {
      return peer;
    }

    @Override
    public void send(M message) {
      if (ends.containsKey(id)) {
        byte[] body = host.experiment.codec().encode(message);
        int padding = node.paddingOf(message, body);
        long time = node.actionTime(Duration.ZERO);
        host.network.write(time, node.id(), id, body, padding);
        host.sent(time, node.id(), peer, body.length + padding);
        out.written();
        keepAlive();
      }
    }

    @Override
    public void close() {
      finish(false);
      if (forget()) {
        sendClose(false);
        if (unaccepted.containsKey(id)) {
          lingering = host.world.after(host.experiment.connectionTimeout(), () -> sendClose(true));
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
