package org.hearsay.host;

import org.jspecify.annotations.Nullable;

/** A UDP payload from the air. It is decoded once, for all its receivers. */
public final class Datagram {
  final int sender;
  final boolean fragment;
  final byte[] payload;

  /** With it the network has delivered all of a unicast message, whose fate is now the host's. */
  final boolean completes;

  /** The message that this datagram is or completes. */
  Decoder.@Nullable Decoded<?> decoded;

  public Datagram(int sender, boolean fragment, byte[] payload, boolean completes) {
    this.sender = sender;
    this.fragment = fragment;
    this.payload = payload;
    this.completes = completes;
  }
}
