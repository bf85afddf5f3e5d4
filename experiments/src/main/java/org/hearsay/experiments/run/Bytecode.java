package org.hearsay.experiments.run;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hearsay.host.Hashes;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A class file without its debug data.
 *
 * @param names every word in it that could name a class, as a path in a jar
 * @param literals its string constants
 * @param opaque it may depend on classes that it does not name
 */
record Bytecode(String hash, Set<String> names, List<String> literals, boolean opaque) {
  private static final int UTF8_TAG = 1;
  private static final int STRING_TAG = 8;
  private static final Pattern WORD = Pattern.compile("[^;<>()\\[:*+\\-\\s]+");
  private static final Pattern DESCRIPTOR_START = Pattern.compile("^[BCDFIJSZ]*L");
  private static final Set<String> REFLECTION =
      Set.of("forName", "loadClass", "findClass", "java/util/ServiceLoader");

  /** The types of static fields through which no other class can reach in. */
  private static final Pattern IMMUTABLE =
      Pattern.compile(".|Ljava/lang/String;|Ljava/time/Duration;|Lorg/hearsay/api/Codec;");

  static Bytecode of(byte[] file) {
    try {
      var stripped = new ClassWriter(0);
      var statics = new StaticState(stripped);
      new ClassReader(file).accept(statics, ClassReader.SKIP_DEBUG);
      return read(stripped.toByteArray(), statics.found);
    } catch (IOException | RuntimeException unknownVersion) {
      return new Bytecode(Hashes.hex(file), Set.of(), List.of(), true);
    }
  }

  private static Bytecode read(byte[] bytes, boolean hasState) throws IOException {
    var reader = new ClassReader(bytes);
    Set<String> words = new HashSet<>();
    List<String> literals = new ArrayList<>();
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int item = 1; item < reader.getItemCount(); item++) {
      int start = reader.getItem(item);
      if (start > 0 && bytes[start - 1] == STRING_TAG) {
        literals.add((String) reader.readConst(item, buffer));
      } else if (start > 0 && bytes[start - 1] == UTF8_TAG) {
        String text =
            new DataInputStream(new ByteArrayInputStream(bytes, start, bytes.length - start))
                .readUTF();
        WORD.matcher(text).results().forEach(word -> words.add(word.group()));
      }
    }
    Set<String> names = new HashSet<>();
    for (String word : words) {
      names.add(word + ".class");
      // In a descriptor a class follows an L, and perhaps the letters of primitives.
      names.add(DESCRIPTOR_START.matcher(word).replaceFirst("") + ".class");
    }
    return new Bytecode(
        Hashes.hex(bytes), names, literals, hasState || !Collections.disjoint(words, REFLECTION));
  }

  private static final class StaticState extends ClassVisitor {
    boolean found;

    StaticState(ClassVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public FieldVisitor visitField(
        int access, String name, String type, String signature, Object value) {
      boolean own =
          (access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC | Opcodes.ACC_ENUM))
              == Opcodes.ACC_STATIC;
      found |= own && ((access & Opcodes.ACC_FINAL) == 0 || !IMMUTABLE.matcher(type).matches());
      return super.visitField(access, name, type, signature, value);
    }
  }
}
