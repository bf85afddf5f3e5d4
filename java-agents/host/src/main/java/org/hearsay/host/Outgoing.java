package org.hearsay.host;

import org.jspecify.annotations.Nullable;

/** A UDP payload on its way to the network: a message, or a fragment of one. */
public final class Outgoing {
  /** A node, or {@link Simulator#BROADCAST}. */
  public final int destination;

  public final boolean fragment;
  public final byte[] payload;

  /** The number under which the network is to find the message's fate; 0 if it need not. */
  public final long message;

  /** How many datagrams the message has. */
  public final int pieces;

  /** Null unless it goes by radio, and some protocol of the run uses its radio. */
  public final @Nullable Tuning tuning;

  Outgoing(
      int destination,
      boolean fragment,
      byte[] payload,
      long message,
      int pieces,
      @Nullable Tuning tuning) {
    this.destination = destination;
    this.fragment = fragment;
    this.payload = payload;
    this.message = message;
    this.pieces = pieces;
    this.tuning = tuning;
  }
}
