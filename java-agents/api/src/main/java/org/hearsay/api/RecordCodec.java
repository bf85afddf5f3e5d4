package org.hearsay.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Map;

/** Writes every component of a flat record, in order, as a protobuf field. */
final class RecordCodec<M extends Record> implements Codec<M> {
  private static final int VARINT = 0;
  private static final int FIXED64 = 1;
  private static final int DELIMITED = 2;
  private static final Map<Class<?>, Integer> WIRE_TYPES =
      Map.of(
          int.class, VARINT,
          long.class, VARINT,
          boolean.class, VARINT,
          double.class, FIXED64,
          String.class, DELIMITED);

  private final Method[] accessors;
  private final Class<?>[] types;
  private final int[] tags;
  private final Constructor<M> constructor;

  RecordCodec(Class<M> type) {
    RecordComponent[] components = type.getRecordComponents();
    accessors = new Method[components.length];
    types = new Class<?>[components.length];
    tags = new int[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = components[i].getType();
      Integer wireType = WIRE_TYPES.get(types[i]);
      if (wireType == null) {
        throw new IllegalArgumentException(
            "Codec.ofRecord takes int, long, boolean, double and String, not " + components[i]);
      }
      tags[i] = ((i + 1) << 3) | wireType;
      accessors[i] = components[i].getAccessor();
      accessors[i].setAccessible(true);
    }
    try {
      constructor = type.getDeclaredConstructor(types);
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type + " is not a record", e);
    }
    constructor.setAccessible(true);
  }

  @Override
  public byte[] encode(M message) {
    var out = new ByteArrayOutputStream();
    for (int i = 0; i < tags.length; i++) {
      writeVarint(out, tags[i]);
      try {
        write(out, accessors[i].invoke(message));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot read " + accessors[i], e);
      }
    }
    return out.toByteArray();
  }

  private static void write(ByteArrayOutputStream out, Object value) {
    if (value instanceof String text) {
      byte[] bytes = text.getBytes(UTF_8);
      writeVarint(out, bytes.length);
      out.writeBytes(bytes);
    } else if (value instanceof Double number) {
      long bits = Long.reverseBytes(Double.doubleToLongBits(number));
      out.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(bits).array());
    } else if (value instanceof Boolean flag) {
      writeVarint(out, flag ? 1 : 0);
    } else {
      writeVarint(out, ((Number) value).longValue());
    }
  }

  private static void writeVarint(ByteArrayOutputStream out, long value) {
    long rest = value;
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      out.write((int) (rest & 0x7f) | 0x80);
    }
    out.write((int) rest);
  }

  @Override
  public M decode(byte[] bytes) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    Object[] values = new Object[tags.length];
    try {
      for (int i = 0; i < tags.length; i++) {
        if (readVarint(in) != tags[i]) {
          throw new IOException("field " + (i + 1) + " is missing");
        }
        values[i] = read(in, types[i]);
      }
      return constructor.newInstance(values);
    } catch (BufferUnderflowException | ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException ofTheConstructor) {
        throw ofTheConstructor;
      }
      throw new IOException("not a " + constructor.getName(), e);
    }
  }

  private static Object read(ByteBuffer in, Class<?> type) {
    if (type == double.class) {
      return Double.longBitsToDouble(Long.reverseBytes(in.getLong()));
    }
    long number = readVarint(in);
    if (type == String.class) {
      if (number < 0 || number > in.remaining()) {
        throw new BufferUnderflowException();
      }
      byte[] text = new byte[(int) number];
      in.get(text);
      return new String(text, UTF_8);
    }
    if (type == boolean.class) {
      return number != 0;
    }
    return type == int.class ? (Object) (int) number : (Object) number;
  }

  private static long readVarint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }
}
