package org.hearsay.host;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hearsay.api.Codec;
import org.jspecify.annotations.Nullable;

/** Decodes what arrives. No damaged bytes get this far, so each kind of failure is worth a word. */
final class Decoder<M> {
  /** A received message, or without one the cause of its drop. */
  record Decoded<M>(@Nullable M message, long content, int bytes, String failure) {}

  private final Codec<M> codec;
  private @Nullable RuntimeException firstBug;
  private @Nullable String firstRefusal;

  Decoder(Codec<M> codec) {
    this.codec = codec;
  }

  Decoded<M> decode(byte[] bytes) {
    try {
      M message = codec.decode(bytes);
      if (message != null) {
        return new Decoded<>(message, Digest.contentOf(bytes), bytes.length, "");
      }
      return refused("it returned null");
    } catch (IOException e) {
      return refused(e.toString());
    } catch (RuntimeException e) {
      if (firstBug == null) {
        firstBug = e;
        System.err.print("hearsay: the protocol's decoder failed: ");
        e.printStackTrace();
      }
      return new Decoded<>(null, 0, 0, Ledger.DECODER_FAILED);
    }
  }

  private Decoded<M> refused(String reason) {
    if (firstRefusal == null) {
      firstRefusal = reason;
    }
    return new Decoded<>(null, 0, 0, Ledger.UNDECODABLE);
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (firstBug != null) {
      warnings.add(
          new Warning(
              Ledger.DECODER_FAILED,
              "a bug in the protocol's decoder lost messages that had arrived: " + firstBug));
    }
    if (firstRefusal != null) {
      warnings.add(
          new Warning(
              Ledger.UNDECODABLE,
              "the protocol's decoder refused messages that had arrived whole: " + firstRefusal));
    }
    return warnings;
  }
}
