package org.hearsay.host;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each message that is written to a connection its fate in the ledger. */
final class Flows {
  private final Agenda agenda;
  private final Set<Flow> busy = new LinkedHashSet<>();

  Flows(Agenda agenda) {
    this.agenda = agenda;
  }

  /** One direction of a connection. */
  final class Flow {
    private long unread;
    private long lastActive;
    private @Nullable String readerGone;

    /** Of its writer's network, which is not known before the first message. */
    private Ledger ledger;

    Flow(Ledger ledger) {
      this.ledger = ledger;
    }

    boolean isIdle() {
      return unread == 0;
    }

    void written(Ledger ofWriter) {
      ledger = ofWriter;
      change(1);
      if (readerGone != null) {
        loseAll(readerGone, agenda.now());
      }
    }

    void delivered() {
      change(-1);
      ledger.delivered();
    }

    /** A message has arrived, and is of no use. */
    void lost(String cause) {
      change(-1);
      ledger.lost(cause, 1);
      ledger.drop(agenda.now(), cause, 1);
    }

    /** Nothing more is read, for this cause. */
    void end(String cause) {
      if (readerGone == null) {
        readerGone = cause;
        loseAll(cause, agenda.now());
      }
    }

    private void loseAll(String cause, long time) {
      if (unread > 0) {
        ledger.lost(cause, unread);
        ledger.drop(time, cause, unread);
        change(-unread);
      }
    }

    private void change(long messages) {
      unread += messages;
      lastActive = agenda.now();
      if (unread > 0) {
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
        flow.ledger.underWay(flow.unread);
      }
    }
  }
}
