package org.hearsay.protocols.dtn;

import org.hearsay.api.Codec;
import org.hearsay.api.Protocol;

/** A protocol whose agents are {@link Router}s. */
public abstract class DtnProtocol<S extends Record> implements Protocol<S, DtnMessage> {
  @Override
  public Codec<DtnMessage> codec() {

    return Codec.ofRecord(
        DtnMessage.class,
        message -> message instanceof DtnMessage.Chunk chunk ? chunk.length() : 0);
  }
}
