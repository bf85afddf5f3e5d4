package org.hearsay.host;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each message that is written to a connection its fate in the ledger. */
final class Flows {
  private final Agenda agenda;
  private final Ledger ledger;
  private final Set<Flow> busy = new LinkedHashSet<>();

  Flows(Agenda agenda, Ledger ledger) {
    this.agenda = agenda;
    this.ledger = ledger;
  }

  /** One direction of a connection. */
  final class Flow {
    private long unread;
    private long lastActive;
    private @Nullable String readerGone;

    boolean isIdle() {
      return unread == 0;
    }

    void written() {
      change(1);
      if (readerGone != null) {
        loseAll(readerGone, agenda.now());
      }
    }

    /** A message has arrived; its fate is for the caller to enter. */
    void read() {
      change(-1);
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
        ledger.underWay(flow.unread);
      }
    }
  }
}
