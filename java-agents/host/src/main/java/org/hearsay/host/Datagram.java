package org.hearsay.host;

import org.jspecify.annotations.Nullable;

/** A UDP payload from a network. It is decoded once, for all its receivers. */
public final class Datagram {
  /** In place of the network that it was sent on, unless it completes a unicast. */
  public static final int NOT_COMPLETING = -1;

  final int sender;
  final int service;

  /** Where it arrived. */
  final int network;

  /** The network whose ledger has the message. */
  final int sentOn;

  final boolean fragment;
  final byte[] payload;

  /** The message that this datagram is or completes. */
  Decoder.@Nullable Decoded<?> decoded;

  /** The network of {@code from} is the one on which it arrived. */
  public Datagram(Port from, boolean fragment, byte[] payload, int sentOn) {
    sender = from.node();
    service = from.service();
    network = from.network();
    this.fragment = fragment;
    this.payload = payload;
    this.sentOn = sentOn;
  }

  /** With it the network has delivered all of a unicast message, whose fate is now the host's. */
  boolean completes() {
    return sentOn != NOT_COMPLETING;
  }
}
