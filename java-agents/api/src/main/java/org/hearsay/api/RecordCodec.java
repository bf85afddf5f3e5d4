package org.hearsay.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Writes a record's components as protobuf fields, and a sealed interface's records as a oneof. */
final class RecordCodec<M> implements Codec<M> {
  /** As for any message. */
  private static final int MOST_BYTES = 16 << 20;

  private static final Set<Class<?>> FLAT =
      Set.of(int.class, long.class, boolean.class, double.class, String.class);

  /** The fields of a message, without its own tag and length. */
  private record Body(Field.Writer writer, Field.Reader reader) {}

  private final Class<M> type;
  private final ToIntFunction<M> padding;
  private final Set<Class<?>> begun = new HashSet<>();
  private final Map<Class<?>, Body> bodies = new HashMap<>();
  private final Body top;
  private final boolean flat;

  RecordCodec(Class<M> type, ToIntFunction<M> padding) {
    this.type = type;
    this.padding = padding;
    prepare(type);
    top = requireNonNull(bodies.get(type));
    flat =
        type.isRecord()
            && Stream.of(type.getRecordComponents())
                .allMatch(part -> FLAT.contains(part.getType()));
  }

  @Override
  public byte[] encode(M message) {
    var out = new ByteArrayOutputStream();
    top.writer().write(out, message, 0);
    return out.toByteArray();
  }

  @Override
  public M decode(byte[] bytes) throws IOException {
    if (bytes.length > MOST_BYTES) {
      throw new IOException("the message exceeds the limit of " + MOST_BYTES + " bytes");
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      // A flat record may be followed by bytes of the protocol's own.
      return type.cast(flat ? top.reader().read(in, 0) : Field.Single.whole(top.reader(), in, 0));
    } catch (BufferUnderflowException e) {
      throw new IOException("the " + type.getName() + " is cut short", e);
    }
  }

  @Override
  public int padding(M message) {
    return padding.applyAsInt(message);
  }

  private void prepare(Class<?> message) {
    if (!message.isRecord() && !(message.isSealed() && message.isInterface())) {
      throw new IllegalArgumentException(
          message.getName() + " is neither a record nor a sealed interface of records");
    }
    if (begun.add(message)) {
      bodies.put(message, message.isRecord() ? ofRecord(message) : ofChoice(message));
    }
  }

  private Body ofRecord(Class<?> record) {
    List<RecordComponent> parts = List.of(record.getRecordComponents());
    List<Field> fields = parts.stream().map(part -> field(part.getGenericType(), part)).toList();
    List<Method> accessors = parts.stream().map(RecordComponent::getAccessor).toList();
    accessors.forEach(accessor -> accessor.setAccessible(true));
    Constructor<?> constructor = constructorOf(record, parts);
    return new Body(
        (out, message, depth) -> {
          for (int i = 0; i < fields.size(); i++) {
            fields.get(i).write(out, i + 1, valueOf(accessors.get(i), message), depth);
          }
        },
        (in, depth) -> {
          Object[] values = new Object[fields.size()];
          for (int i = 0; i < values.length; i++) {
            values[i] = fields.get(i).read(in, i + 1, depth);
          }
          return construct(constructor, values);
        });
  }

  private Body ofChoice(Class<?> sealed) {
    List<Class<?>> choices = List.of(sealed.getPermittedSubclasses());
    List<Field.Single> fields = choices.stream().map(this::nested).toList();
    return new Body(
        (out, message, depth) -> {
          int choice = 0;
          while (!choices.get(choice).isInstance(requireNonNull(message))) {
            choice++;
          }
          fields.get(choice).write(out, choice + 1, message, depth);
        },
        (in, depth) -> {
          for (int choice = 0; choice < fields.size(); choice++) {
            if (Wire.take(in, Wire.tag(choice + 1, Wire.DELIMITED))) {
              return fields.get(choice).reader().read(in, depth);
            }
          }
          throw new IOException("the message is none of the records of " + sealed.getName());
        });
  }

  /** Its body is looked up late, as a message may contain its own kind. */
  private Field.Single nested(Class<?> message) {
    prepare(message);
    return Field.Single.enclosing(
        (out, value, depth) ->
            requireNonNull(bodies.get(message)).writer().write(out, value, depth),
        (in, depth) -> requireNonNull(bodies.get(message)).reader().read(in, depth));
  }

  private Field field(Type kind, RecordComponent part) {
    if (kind instanceof ParameterizedType list && list.getRawType() == List.class) {
      Field item = field(list.getActualTypeArguments()[0], part);
      return new Field.Repeated(
          item instanceof Field.Single single
              ? single
              : Field.Single.enclosing(
                  (out, value, depth) -> item.write(out, 1, value, depth),
                  (in, depth) -> item.read(in, 1, depth)));
    }
    if (kind instanceof Class<?> plain) {
      Optional<Field.Single> scalar = scalar(plain);
      if (scalar.isPresent() || plain.isRecord() || (plain.isSealed() && plain.isInterface())) {
        return scalar.orElseGet(() -> nested(plain));
      }
    }
    throw new IllegalArgumentException(
        "Codec.ofRecord takes int, long, boolean, double, String, byte[], enums, records, sealed interfaces of records, and lists of these; not %s %s in %s"
            .formatted(
                part.getGenericType().getTypeName(),
                part.getName(),
                part.getDeclaringRecord().getName()));
  }

  private static Optional<Field.Single> scalar(Class<?> kind) {
    Field.Writer whole = (out, value, depth) -> Wire.writeVarint(out, ((Number) value).longValue());
    Field.Single field = null;
    if (kind == int.class || kind == Integer.class) {
      field = new Field.Single(Wire.VARINT, whole, (in, depth) -> (int) Wire.readVarint(in));
    } else if (kind == long.class || kind == Long.class) {
      field = new Field.Single(Wire.VARINT, whole, (in, depth) -> Wire.readVarint(in));
    } else if (kind == boolean.class || kind == Boolean.class) {
      field =
          new Field.Single(
              Wire.VARINT,
              (out, value, depth) -> out.write((Boolean) value ? 1 : 0),
              (in, depth) -> Wire.readVarint(in) != 0);
    } else if (kind == double.class || kind == Double.class) {
      field =
          new Field.Single(
              Wire.FIXED64,
              (out, value, depth) ->
                  out.writeBytes(
                      ByteBuffer.allocate(Long.BYTES)
                          .putLong(Long.reverseBytes(Double.doubleToLongBits((Double) value)))
                          .array()),
              (in, depth) -> Double.longBitsToDouble(Long.reverseBytes(in.getLong())));
    } else if (kind == String.class) {
      field =
          new Field.Single(
              Wire.DELIMITED,
              (out, value, depth) -> Wire.writeDelimited(out, ((String) value).getBytes(UTF_8)),
              (in, depth) -> new String(Wire.readBytes(in), UTF_8));
    } else if (kind == byte[].class) {
      field =
          new Field.Single(
              Wire.DELIMITED,
              (out, value, depth) -> Wire.writeDelimited(out, (byte[]) value),
              (in, depth) -> Wire.readBytes(in));
    } else if (kind.isEnum()) {
      field = ofEnum(List.of(kind.getEnumConstants()));
    }
    return Optional.ofNullable(field);
  }

  private static Field.Single ofEnum(List<?> constants) {
    return new Field.Single(
        Wire.VARINT,
        (out, value, depth) -> Wire.writeVarint(out, constants.indexOf(value)),
        (in, depth) -> {
          long ordinal = Wire.readVarint(in);
          if (ordinal < 0 || ordinal >= constants.size()) {
            throw new IOException("an enum has no constant " + ordinal);
          }
          return constants.get((int) ordinal);
        });
  }

  private static Constructor<?> constructorOf(Class<?> record, List<RecordComponent> parts) {
    try {
      Constructor<?> constructor =
          record.getDeclaredConstructor(
              parts.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("every record has that constructor", e);
    }
  }

  private static Object valueOf(Method accessor, Object message) {
    try {
      return requireNonNull(
          accessor.invoke(message), () -> accessor + " is null, which no message can carry");
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + accessor, e);
    }
  }

  private static Object construct(Constructor<?> constructor, Object[] values) throws IOException {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException ofTheConstructor) {
        throw ofTheConstructor;
      }
      throw new IOException("not a " + constructor.getName(), e);
    }
  }
}
