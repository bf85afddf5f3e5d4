package org.hearsay.experiments.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hearsay.host.Hashes;

/**
 * Fingerprints of what code does. Comments, line numbers and the names of local variables do not
 * count, nor do protocols and workloads that a run does not use.
 */
public final class Behaviour {
  private static final String PROTOCOLS = "org/hearsay/protocols/";

  private final String hearsay;
  private final SortedMap<String, byte[]> plugins = new TreeMap<>();
  private final Set<String> shipped = new HashSet<>();
  private final Map<String, Bytecode> parsed = new HashMap<>();
  private final Map<List<Class<?>>, NavigableSet<String>> reached = new HashMap<>();
  private final Map<List<Class<?>>, String> fingerprints = new HashMap<>();

  /**
   * Takes files by their paths in a jar.
   *
   * @param libraries identifies ns-3, the native code and others' jars
   */
  public Behaviour(
      SortedMap<String, byte[]> own, SortedMap<String, byte[]> users, String libraries) {
    plugins.putAll(users);
    var core = new StringBuilder(libraries);
    own.forEach(
        (name, bytes) -> {
          if (name.startsWith(PROTOCOLS)) {
            plugins.put(name, bytes);
            shipped.add(name);
          } else {
            core.append(name).append(hash(name, bytes));
          }
        });
    hearsay = Hashes.hex(core.toString().getBytes(UTF_8));
  }

  /** The fingerprint of the code that every run uses. */
  public String ofHearsay() {
    return hearsay;
  }

  /** The fingerprint of Hearsay and of every protocol and workload. */
  public String ofAll() {
    return Hashes.hex((hearsay + hash(plugins.keySet())).getBytes(UTF_8));
  }

  /** The fingerprint of these classes, and of all that they refer to. */
  public String of(List<Class<?>> roots) {
    return fingerprints.computeIfAbsent(roots, unused -> hash(reachedFrom(roots)));
  }

  /** The string constants of the same code. */
  Stream<String> literalsOf(List<Class<?>> roots) {
    return reachedFrom(roots).stream()
        .filter(Behaviour::isClass)
        .flatMap(name -> bytecode(name).literals().stream());
  }

  private NavigableSet<String> reachedFrom(List<Class<?>> roots) {
    return reached.computeIfAbsent(roots, this::follow);
  }

  private NavigableSet<String> follow(List<Class<?>> roots) {
    NavigableSet<String> found = new TreeSet<>();
    Deque<String> next = new ArrayDeque<>();
    roots.forEach(root -> next.add(root.getName().replace('.', '/') + ".class"));
    while (!next.isEmpty()) {
      String name = next.remove();
      if (plugins.containsKey(name) && found.add(name)) {
        if (!shipped.contains(name) && bytecode(name).opaque()) {
          return new TreeSet<>(plugins.keySet());
        }
        next.addAll(bytecode(name).names());
      }
    }
    // Any of the user's classes may read any resource. A jar's own records say when it was built.
    if (!shipped.containsAll(found)) {
      plugins.keySet().stream()
          .filter(name -> !isClass(name) && !isJarRecord(name))
          .forEach(found::add);
    }
    return found;
  }

  private static boolean isClass(String name) {
    return name.endsWith(".class");
  }

  private static boolean isJarRecord(String name) {
    return name.equals("META-INF/MANIFEST.MF") || name.startsWith("META-INF/maven/");
  }

  private Bytecode bytecode(String name) {
    return parsed.computeIfAbsent(name, unused -> Bytecode.of(requireNonNull(plugins.get(name))));
  }

  private String hash(Set<String> names) {
    var parts = new StringBuilder();
    names.stream()
        .filter(name -> !isJarRecord(name))
        .forEach(
            name ->
                parts
                    .append(name)
                    .append(
                        isClass(name)
                            ? bytecode(name).hash()
                            : Hashes.hex(requireNonNull(plugins.get(name)))));
    return Hashes.hex(parts.toString().getBytes(UTF_8));
  }

  private static String hash(String name, byte[] bytes) {
    return isClass(name) ? Bytecode.of(bytes).hash() : Hashes.hex(bytes);
  }
}
