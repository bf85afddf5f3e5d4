package org.hearsay.host;

import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each message that is written to a connection its fate in the ledger. */
final class Flows {
  private final Agenda agenda;
  private final Tracer tracer;
  private final Set<Flow> busy = new LinkedHashSet<>();

  Flows(Stage stage) {
    agenda = stage.agenda;
    tracer = stage.tracer;
  }

  /** One direction of a connection. */
  final class Flow {
    private final Queue<Envelope> unread = new ArrayDeque<>();
    private long lastActive;
    private @Nullable String readerGone;

    /** Of its writer's network, which is not known before the first message. */
    private Ledger ledger;

    Flow(Ledger ledger) {
      this.ledger = ledger;
    }

    boolean isIdle() {
      return unread.isEmpty();
    }

    void written(Ledger ofWriter, Envelope envelope) {
      ledger = ofWriter;
      unread.add(envelope);
      changed();
      if (readerGone != null) {
        loseAll(readerGone, agenda.now());
      }
    }

    void delivered(Port at) {
      tracer.received(agenda.now(), at, unread.remove());
      changed();
      ledger.delivered();
    }

    /** A message has arrived, and is of no use. */
    void lost(String cause) {
      loseFirst(cause, agenda.now());
    }

    /** Nothing more is read, for this cause. */
    void end(String cause) {
      if (readerGone == null) {
        readerGone = cause;
        loseAll(cause, agenda.now());
      }
    }

    private void loseAll(String cause, long time) {
      while (!unread.isEmpty()) {
        loseFirst(cause, time);
      }
    }

    private void loseFirst(String cause, long time) {
      Envelope lost = unread.remove();
      ledger.lost(cause, 1);
      ledger.drop(time, cause, 1);
      tracer.step(time, Step.Kind.DROP, lost.destination(), lost.id(), cause);
      changed();
    }

    private void changed() {
      lastActive = agenda.now();
      if (!unread.isEmpty()) {
        busy.add(this);
      } else {
        busy.remove(this);
      }
    }
  }

  /** At the end of the run, what has been stuck for {@code timeout} is lost. */
  void finish(long timeout) {
    for (Flow flow : new LinkedHashSet<>(busy)) {
      if (flow.lastActive + timeout < agenda.now()) {
        flow.loseAll(Ledger.CONNECTION_FAILED, flow.lastActive + timeout);
      } else {
        flow.ledger.underWay(flow.unread.size());
      }
    }
  }
}
