package org.hearsay.experiments.agents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hearsay.api.Protocol;
import org.hearsay.api.model.Model;
import org.hearsay.api.workload.Workload;
import org.hearsay.experiments.files.Text;
import org.hearsay.host.Hashes;
import org.hearsay.settings.BadInput;
import org.jspecify.annotations.Nullable;

/** What {@code --agents} names, compiled and held in memory, so that later edits change no run. */
public final class UserCode {
  private static final String CLASS = ".class";

  /** Classes and resources, by their paths in a jar. */
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  /** Each path is a .java file, a jar, or a folder of sources or of classes. */
  public UserCode(List<Path> paths) {
    List<Path> sources = new ArrayList<>();
    List<Path> compiled = new ArrayList<>();
    for (Path path : paths) {
      try {
        take(path, sources, compiled);
      } catch (IOException e) {
        throw new BadInput("--agents " + path + ": " + Text.reason(e), e);
      } catch (UncheckedIOException e) {
        throw new BadInput("--agents " + path + ": " + e.getMessage(), e);
      }
    }
    if (!sources.isEmpty()) {
      files.putAll(Protoc.compile(sources, compiled, paths));
    }
    // A jar that bundles the API has a whole Hearsay in it, perhaps an older one, and no edit.
    if (!files.containsKey("org/hearsay/api/Protocol" + CLASS)) {
      files.forEach(UserCode::refuseIfHidden);
    }
    if (!paths.isEmpty() && plugins().isEmpty()) {
      throw new BadInput(
          "--agents: no class in " + paths + " implements Protocol, Workload or Model");
    }
  }

  /** Hearsay's own class would run in place of an edited copy, and the edit would go unnoticed. */
  private static void refuseIfHidden(String file, byte[] bytes) {
    if (!file.startsWith("org/hearsay/") || !file.endsWith(CLASS)) {
      return;
    }
    try (InputStream shipped = UserCode.class.getResourceAsStream("/" + file)) {
      if (shipped != null && !Arrays.equals(shipped.readAllBytes(), bytes)) {
        throw new BadInput(
            "--agents: %s is a class of Hearsay's, which yours cannot replace; move yours to another package"
                .formatted(className(file)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String className(String file) {
    return file.substring(0, file.length() - CLASS.length()).replace('/', '.');
  }

  private void take(Path path, List<Path> sources, List<Path> compiled) throws IOException {
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString());
    }
    if (Files.isDirectory(path)) {
      List<Path> found = sourcesIn(path);
      sources.addAll(found);
      if (found.isEmpty()) {
        readTree(path);
        compiled.add(path);
      }
    } else if (path.toString().endsWith(".java")) {
      sources.add(path);
    } else if (path.toString().endsWith(".jar")) {
      try (var jar = FileSystems.newFileSystem(path)) {
        readTree(jar.getPath("/"));
      }
      compiled.add(path);
    } else if (!path.toString().endsWith(".proto")) {
      throw new BadInput(
          "--agents " + path + ": expected a .java or .proto file, a jar or a folder");
    }
  }

  /** In a Maven project only the main sources count: its tests need JUnit. */
  private static List<Path> sourcesIn(Path folder) throws IOException {
    Path main = folder.resolve("src/main/java");
    return filesUnder(Files.isDirectory(main) ? main : folder).stream()
        .filter(file -> file.toString().endsWith(".java"))
        .filter(file -> !file.getFileName().toString().startsWith("."))
        .toList();
  }

  static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return tree.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private void readTree(Path root) throws IOException {
    for (Path file : filesUnder(root)) {
      files.putIfAbsent(root.relativize(file).toString(), Files.readAllBytes(file));
    }
  }

  public SortedMap<String, byte[]> files() {
    return Collections.unmodifiableSortedMap(files);
  }

  public boolean isEmpty() {
    return files.isEmpty();
  }

  /** The concrete classes that are protocols, workloads or models. */
  List<Class<?>> plugins() {
    var loader = new Loader();
    List<Class<?>> plugins = new ArrayList<>();
    for (String file : files.keySet()) {
      if (!file.endsWith(CLASS) || file.contains("-")) {
        continue;
      }
      try {
        Class<?> type = Class.forName(className(file), false, loader);
        if (type.getClassLoader() == loader
            && Stream.of(Protocol.class, Workload.class, Model.class)
                .anyMatch(kind -> kind.isAssignableFrom(type))
            && !Modifier.isAbstract(type.getModifiers())
            && !type.isAnonymousClass()) {
          plugins.add(type);
        }
      } catch (UnsupportedClassVersionError e) {
        throw new BadInput("--agents: " + e.getMessage(), e);
      } catch (ClassNotFoundException | LinkageError e) {
        // A library in the jar may have classes for optional dependencies.
      }
    }
    return plugins;
  }

  /** Changes with any byte of the code. */
  public String fingerprint() {
    MessageDigest sha = Hashes.sha256();
    files.forEach((name, bytes) -> sha.update((name + " " + Hashes.hex(bytes)).getBytes(UTF_8)));
    return HexFormat.of().formatHex(sha.digest());
  }

  /** A jar that gives the same code, and so the same fingerprint, to another process. */
  public byte[] toJar() {
    var bytes = new ByteArrayOutputStream();
    try (var jar = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        var entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        jar.putNextEntry(entry);
        jar.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  final class Loader extends ClassLoader {
    Loader() {
      super(UserCode.class.getClassLoader());
    }

    byte @Nullable [] own(String file) {
      return files.get(file);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = files.get(name.replace('.', '/') + CLASS);
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
      byte[] bytes = files.get(name);
      return bytes == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(bytes);
    }
  }
}
