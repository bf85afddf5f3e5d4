package org.hearsay.host;

import org.jspecify.annotations.Nullable;

/** A UDP payload from a network. It is decoded once, for all its receivers. */
public final class Datagram {
  /** In place of the network that it was sent on, unless it completes a unicast. */
  public static final int NOT_COMPLETING = -1;

  /** In place of its destination, unless it was overheard. */
  public static final int NOT_OVERHEARD = -1;

  /**
   * What the network knows of a datagram's way.
   *
   * @param sentOn the network whose ledger has the message
   * @param hops 0 if they are not known
   * @param message its number, if the run follows fates
   */
  public record Way(int sentOn, int overheardFor, int hops, long message) {}

  final int sender;
  final int service;

  /** Where it arrived. */
  final int network;

  final boolean fragment;
  final byte[] payload;
  final Way way;

  /** The message that this datagram is or completes. */
  Decoder.@Nullable Decoded<?> decoded;

  /** The network of {@code from} is the one on which it arrived. */
  public Datagram(Port from, boolean fragment, byte[] payload, Way way) {
    sender = from.node();
    service = from.service();
    network = from.network();
    this.fragment = fragment;
    this.payload = payload;
    this.way = way;
  }

  /** With it the network has delivered all of a unicast message, whose fate is now the host's. */
  boolean completes() {
    return way.sentOn() != NOT_COMPLETING;
  }

  boolean isOverheard() {
    return way.overheardFor() != NOT_OVERHEARD;
  }
}
