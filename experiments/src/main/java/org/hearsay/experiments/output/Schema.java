package org.hearsay.experiments.output;

import static java.util.stream.Collectors.joining;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.Message;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hearsay.api.Codec;
import org.hearsay.api.Protocol;
import org.hearsay.experiments.scenario.Protocols;

/**
 * A protocol's messages as .proto files. They are made from its classes, so that a researcher's jar
 * need not hold its sources.
 *
 * @param message the full name of the type that goes on the air
 * @param files text by file name
 */
record Schema(String message, Map<String, String> files) {
  static final String SYNTAX = "syntax = \"proto3\";\n";

  private record Sample(int field) {}

  /** Empty unless the messages are protobuf's, or records under {@link Codec#ofRecord}. */
  static Optional<Schema> of(Protocol<?, ?> protocol) {
    Class<?> type = Protocols.messagesOf(protocol);
    if (type != Object.class
        && Codec.ofRecord(Sample.class).getClass().isInstance(protocol.codec())) {
      return Optional.of(new RecordSchema(identifier(protocol.name()), type).schema());
    }
    if (!Message.class.isAssignableFrom(type)) {
      return Optional.empty();
    }
    try {
      var descriptor = (Descriptor) type.getMethod("getDescriptor").invoke(null);
      Map<String, String> files = new LinkedHashMap<>();
      describe(descriptor.getFile(), files);
      return Optional.of(new Schema(descriptor.getFullName(), files));
    } catch (ReflectiveOperationException notGenerated) {
      return Optional.empty();
    }
  }

  static String identifier(String name) {
    return name.replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z])", "x");
  }

  private static String fileName(FileDescriptor file) {
    return identifier(file.getName().replaceFirst("\\.proto$", "")) + ".proto";
  }

  private static void describe(FileDescriptor file, Map<String, String> files) {
    var text = new StringBuilder(SYNTAX);
    if (!file.getPackage().isEmpty()) {
      text.append("package ").append(file.getPackage()).append(";\n");
    }
    for (FileDescriptor imported : file.getDependencies()) {
      text.append("import \"").append(fileName(imported)).append("\";\n");
      describe(imported, files);
    }
    file.getEnumTypes().forEach(type -> text.append(describe(type)));
    file.getMessageTypes().forEach(type -> text.append(describe(type)));
    files.put(fileName(file), text.toString());
  }

  private static String describe(EnumDescriptor type) {
    return type.getValues().stream()
        .map(value -> "  " + value.getName() + " = " + value.getNumber() + ";\n")
        .collect(joining("", "enum " + type.getName() + " {\n", "}\n"));
  }

  /** A oneof becomes plain fields and a map a repeated entry, which are the same on the air. */
  private static String describe(Descriptor type) {
    var body = new StringBuilder();
    type.getEnumTypes().forEach(inner -> body.append(describe(inner)));
    type.getNestedTypes().forEach(inner -> body.append(describe(inner)));
    for (FieldDescriptor field : type.getFields()) {
      body.append(field.isRepeated() ? "repeated " : "")
          .append("%s %s = %s".formatted(typeName(field), field.getName(), field.getNumber()))
          .append(field.isPackable() && !field.isPacked() ? " [packed = false];\n" : ";\n");
    }
    return "message " + type.getName() + " {\n" + body.toString().indent(2) + "}\n";
  }

  private static String typeName(FieldDescriptor field) {
    return switch (field.getJavaType()) {
      case MESSAGE -> "." + field.getMessageType().getFullName();
      case ENUM -> "." + field.getEnumType().getFullName();
      default -> field.getType().name().toLowerCase(Locale.ROOT);
    };
  }
}
