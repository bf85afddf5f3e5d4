package org.hearsay.experiments.agents;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;

/** Finds out before a run whether a researcher's code can call a method of the API. */
public final class Calls {
  private static final int CLASS_TAG = 7;
  private static final int INTERFACE_METHOD_TAG = 11;

  private Calls() {}

  /** Looks at {@code root} and at all of the researcher's classes that it leads to. */
  public static boolean from(Class<?> root, Class<?> api, String method) {
    if (!(root.getClassLoader() instanceof UserCode.Loader loader)) {
      return false;
    }
    Set<String> seen = new HashSet<>();
    Deque<String> next = new ArrayDeque<>(List.of(Type.getInternalName(root)));
    while (!next.isEmpty()) {
      String name = next.remove();
      byte[] bytes =
          seen.add(name) && !name.startsWith("org/hearsay/api/")
              ? loader.own(name + ".class")
              : null;
      if (bytes != null && calls(bytes, Type.getInternalName(api), method, next)) {
        return true;
      }
    }
    return false;
  }

  private static boolean calls(byte[] bytes, String api, String method, Deque<String> named) {
    // The constants read alike in every version, also in those that the library would refuse.
    byte[] file = bytes.clone();
    ByteBuffer.wrap(file).putInt(4, org.objectweb.asm.Opcodes.V17);
    var reader = new ClassReader(file);
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int item = 1; item < reader.getItemCount(); item++) {
      int start = reader.getItem(item);
      int tag = start > 0 ? file[start - 1] : 0;
      if (tag == CLASS_TAG) {
        named.add(reader.readUTF8(start, buffer));
      } else if (tag == INTERFACE_METHOD_TAG
          && reader.readClass(start, buffer).equals(api)
          && reader
              .readUTF8(reader.getItem(reader.readUnsignedShort(start + 2)), buffer)
              .equals(method)) {
        return true;
      }
    }
    return false;
  }
}
