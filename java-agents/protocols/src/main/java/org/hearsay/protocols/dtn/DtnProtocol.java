package org.hearsay.protocols.dtn;

import org.hearsay.api.Codec;
import org.hearsay.api.Protocol;

/** A protocol whose agents are {@link Router}s. */
public abstract class DtnProtocol<S extends Record> implements Protocol<S, DtnMessage> {
  @Override
  public Codec<DtnMessage> codec() {
    Codec<DtnMessage> fields = Codec.ofRecord(DtnMessage.class);
    return Codec.of(
        fields::encode,
        fields::decode,
        message -> message instanceof DtnMessage.Chunk chunk ? chunk.length() : 0);
  }
}
