package org.hearsay.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * How one Java type is a field of a protobuf message. {@code depth} counts the messages around it.
 */
interface Field {
  /** Deeper messages are refused, so that neither side runs out of stack. */
  int DEEPEST = 100;

  void write(ByteArrayOutputStream out, int number, Object value, int depth);

  Object read(ByteBuffer in, int number, int depth) throws IOException;

  /** Writes a value without its tag. */
  interface Writer {
    void write(ByteArrayOutputStream out, Object value, int depth);
  }

  /** Reads a value without its tag. */
  interface Reader {
    Object read(ByteBuffer in, int depth) throws IOException;
  }

  /** One value, which is always written. */
  record Single(int wireType, Writer writer, Reader reader) implements Field {
    /** A message within a message. */
    static Single enclosing(Writer body, Reader parser) {
      return new Single(
          Wire.DELIMITED,
          (out, value, depth) -> {
            if (depth >= DEEPEST) {
              throw new IllegalArgumentException("a message has more than " + DEEPEST + " levels");
            }
            var inner = new ByteArrayOutputStream();
            body.write(inner, value, depth + 1);
            Wire.writeDelimited(out, inner.toByteArray());
          },
          (in, depth) -> {
            if (depth >= DEEPEST) {
              throw new IOException("the message has more than " + DEEPEST + " levels");
            }
            return whole(parser, Wire.readDelimited(in), depth + 1);
          });
    }

    static Object whole(Reader parser, ByteBuffer in, int depth) throws IOException {
      Object value = parser.read(in, depth);
      if (in.hasRemaining()) {
        throw new IOException("bytes follow the last field");
      }
      return value;
    }

    @Override
    public void write(ByteArrayOutputStream out, int number, Object value, int depth) {
      Wire.writeVarint(out, Wire.tag(number, wireType));
      writer.write(out, value, depth);
    }

    @Override
    public Object read(ByteBuffer in, int number, int depth) throws IOException {
      if (!Wire.take(in, Wire.tag(number, wireType))) {
        throw new IOException("field " + number + " is missing");
      }
      return reader.read(in, depth);
    }
  }

  /** A list. Numbers are packed into one field, and anything else has a field each. */
  record Repeated(Single item) implements Field {
    @Override
    public void write(ByteArrayOutputStream out, int number, Object value, int depth) {
      List<?> items = List.copyOf((List<?>) value);
      if (item.wireType() == Wire.DELIMITED) {
        items.forEach(each -> item.write(out, number, each, depth));
      } else if (!items.isEmpty()) {
        var packed = new ByteArrayOutputStream();
        items.forEach(each -> item.writer().write(packed, each, depth));
        Wire.writeVarint(out, Wire.tag(number, Wire.DELIMITED));
        Wire.writeDelimited(out, packed.toByteArray());
      }
    }

    @Override
    public Object read(ByteBuffer in, int number, int depth) throws IOException {
      List<Object> items = new ArrayList<>();
      while (Wire.take(in, Wire.tag(number, Wire.DELIMITED))) {
        if (item.wireType() == Wire.DELIMITED) {
          items.add(item.reader().read(in, depth));
        } else {
          for (ByteBuffer packed = Wire.readDelimited(in); packed.hasRemaining(); ) {
            items.add(item.reader().read(packed, depth));
          }
        }
      }
      return List.copyOf(items);
    }
  }
}
