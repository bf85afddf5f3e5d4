package org.hearsay.api;

import java.io.IOException;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Turns messages into the bytes that go on the air, and back. */
public interface Codec<M> {
  byte[] encode(M message);

  /**
   * Bytes that make this throw are dropped, and the run warns of it. They count as {@code
   * undecodable} after an IOException. Any other exception is taken for a bug: its stack trace is
   * shown once, and they count as {@code decoder_failed}.
   */
  M decode(byte[] bytes) throws IOException;

  /** How many bytes of bulk content, such as a page, follow the message on the air as zeros. */
  default int padding(M message) {
    return 0;
  }

  /** Reads a message from bytes, like protobuf's {@code parseFrom}. */
  interface Parser<M> {
    M parse(byte[] bytes) throws IOException;
  }

  /** For protobuf: {@code Codec.of(Message::toByteArray, Message::parseFrom)}. */
  static <M> Codec<M> of(Function<M, byte[]> encoder, Parser<M> parser) {
    return of(encoder, parser, message -> 0);
  }

  /** A codec whose messages may be followed by {@link #padding}. */
  static <M> Codec<M> of(Function<M, byte[]> encoder, Parser<M> parser, ToIntFunction<M> padding) {
    return new Codec<>() {
      @Override
      public byte[] encode(M message) {
        return encoder.apply(message);
      }

      @Override
      public M decode(byte[] bytes) throws IOException {
        return parser.parse(bytes);
      }

      @Override
      public int padding(M message) {
        return padding.applyAsInt(message);
      }
    };
  }

  /**
   * A codec for a record, or for a sealed interface of records, so that a protocol with several
   * messages needs no other.
   *
   * <p>A component may be an {@code int}, {@code long}, {@code boolean}, {@code double}, {@code
   * String}, {@code byte[]}, an enum, such a record or interface, or a {@code List} of these. None
   * may be null, and a message has at most 100 levels. It writes protobuf's wire format, with
   * fields numbered from 1, and needs no protoc.
   */
  static <M> Codec<M> ofRecord(Class<M> type) {
    return ofRecord(type, message -> 0);
  }

  /** The same, for messages that may be followed by {@link #padding}. */
  static <M> Codec<M> ofRecord(Class<M> type, ToIntFunction<M> padding) {
    return new RecordCodec<>(type, padding);
  }
}
