package org.hearsay.experiments.output;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hearsay.settings.Names;

/** What {@link org.hearsay.api.Codec#ofRecord} writes, as a .proto file. */
final class RecordSchema {
  private static final Map<Class<?>, String> SCALARS =
      Map.of(
          int.class,
          "int32",
          Integer.class,
          "int32",
          long.class,
          "int64",
          Long.class,
          "int64",
          boolean.class,
          "bool",
          Boolean.class,
          "bool",
          double.class,
          "double",
          Double.class,
          "double",
          String.class,
          "string",
          byte[].class,
          "bytes");

  private final String protocol;
  private final Map<Type, String> names = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private final String top;

  RecordSchema(String protocol, Class<?> message) {
    this.protocol = protocol;
    top = nameOf(message);
  }

  Schema schema() {
    return new Schema(
        "hearsay." + protocol + "." + top,
        Map.of(protocol + ".proto", Schema.SYNTAX + "package hearsay." + protocol + ";\n" + text));
  }

  /** Declares the type at its first use. */
  private String nameOf(Type type) {
    String known = SCALARS.containsKey(type) ? SCALARS.get(type) : names.get(type);
    if (known != null) {
      return known;
    }
    String own =
        type instanceof Class<?> plain ? Schema.identifier(plain.getSimpleName()) : "Items";
    String name = names.containsValue(own) ? own + names.size() : own;
    names.put(type, name);
    List<String> lines = new ArrayList<>();
    if (!(type instanceof Class<?> plain)) {
      lines.add(field(type, "items", 1));
    } else if (plain.isEnum()) {
      // In protobuf the constants of all enums share one scope.
      Stream.of(plain.getEnumConstants())
          .forEach(
              constant ->
                  lines.add(
                      "%s_%s = %s"
                          .formatted(
                              name, Schema.identifier(((Enum<?>) constant).name()), lines.size())));
    } else if (plain.isRecord()) {
      Stream.of(plain.getRecordComponents())
          .forEach(
              part -> lines.add(field(part.getGenericType(), part.getName(), lines.size() + 1)));
    } else {
      Stream.of(plain.getPermittedSubclasses())
          .forEach(choice -> lines.add(field(choice, nameOf(choice), lines.size() + 1)));
    }
    text.append(type instanceof Class<?> plain && plain.isEnum() ? "enum " : "message ")
        .append(name)
        .append(" {\n");
    lines.forEach(line -> text.append("  ").append(line).append(";\n"));
    text.append("}\n");
    return name;
  }

  private String field(Type type, String name, int number) {
    String kind =
        type instanceof ParameterizedType list
            ? "repeated " + nameOf(list.getActualTypeArguments()[0])
            : nameOf(type);
    return "%s %s = %s".formatted(kind, Schema.identifier(Names.key(name)), number);
  }
}
