package org.hearsay.host;

import java.util.Locale;

/**
 * One step in the life of a message. Its time is in nanoseconds.
 *
 * @param at where it happened
 * @param cause of a drop; otherwise empty
 */
public record Step(long time, Kind kind, Port at, Envelope envelope, String cause) {
  public enum Kind {
    SEND,
    /** A node passes it on. */
    HOP,
    /** It has been on the air for all in range. */
    BROADCAST,
    RECEIVE,
    OVERHEAR,
    DROP,
    /** Its sender is told that it has failed. */
    SEND_FAILED,
    /** The run has ended before it had a fate. */
    UNDER_WAY;

    /** As the event log and the replay spell it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
