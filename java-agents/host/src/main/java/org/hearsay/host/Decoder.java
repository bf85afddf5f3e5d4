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
  private final String name;
  private @Nullable RuntimeException firstBug;
  private @Nullable String firstRefusal;

  /** {@code key} is where the scenario has the protocol. */
  Decoder(Codec<M> codec, String key) {
    this.codec = codec;
    name = key.equals(Experiment.PROTOCOL) ? "the protocol's decoder" : "the decoder of " + key;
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
        System.err.print("hearsay: " + name + " failed: ");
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
              "a bug in " + name + " lost messages that had arrived: " + firstBug));
    }
    if (firstRefusal != null) {
      warnings.add(
          new Warning(
              Ledger.UNDECODABLE,
              name + " refused messages that had arrived whole: " + firstRefusal));
    }
    return warnings;
  }
}
