package org.hearsay.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** The pieces of protobuf's wire format. Reading beyond the end throws BufferUnderflowException. */
final class Wire {
  static final int VARINT = 0;
  static final int FIXED64 = 1;
  static final int DELIMITED = 2;

  private Wire() {}

  static int tag(int number, int wireType) {
    return (number << 3) | wireType;
  }

  static void writeVarint(ByteArrayOutputStream out, long value) {
    long rest = value;
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      out.write((int) (rest & 0x7f) | 0x80);
    }
    out.write((int) rest);
  }

  static long readVarint(ByteBuffer in) throws IOException {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw new IOException("a number has more than ten bytes");
  }

  static void writeDelimited(ByteArrayOutputStream out, byte[] bytes) {
    writeVarint(out, bytes.length);
    out.writeBytes(bytes);
  }

  /** A view, so that a false length costs no memory. */
  static ByteBuffer readDelimited(ByteBuffer in) throws IOException {
    long length = readVarint(in);
    if (length < 0 || length > in.remaining()) {
      throw new BufferUnderflowException();
    }
    ByteBuffer content = in.slice(in.position(), (int) length);
    in.position(in.position() + (int) length);
    return content;
  }

  static byte[] readBytes(ByteBuffer in) throws IOException {
    ByteBuffer content = readDelimited(in);
    byte[] bytes = new byte[content.remaining()];
    content.get(bytes);
    return bytes;
  }

  /** Takes the tag if it is next. */
  static boolean take(ByteBuffer in, int tag) throws IOException {
    int before = in.position();
    if (in.hasRemaining() && readVarint(in) == tag) {
      return true;
    }
    in.position(before);
    return false;
  }
}
