package org.hearsay.experiments.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.files.Binaries;
import org.hearsay.host.Hashes;

/** The folder that Hearsay runs from. */
public record Installation(Path home) {
  /** Code that only arranges or shows results. A change to it leaves stored runs valid. */
  private static final Pattern PRESENTATION =
      Pattern.compile(
          "(META-INF/|org/hearsay/testkit/|scenarios/|papers/|sweeps/|templates/"
              + "|org/hearsay/experiments/(cli|store|plan|sweep|execution|output|figure|report)/).*|.*/");

  /** The installation that the launcher script has named. */
  public static Installation current() {
    String home = System.getProperty("hearsay.home");
    if (home == null) {
      throw new IllegalStateException("start Hearsay through bin/hearsay, which sets hearsay.home");
    }
    return new Installation(Path.of(home).toAbsolutePath());
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Installation.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  public Path launcher() {
    return home.resolve("bin/hearsay");
  }

  public Path nativeFolder() {
    return home.resolve("native");
  }

  /** The release of ns-3, and how it was built. */
  public String ns3Build() throws IOException {
    return Files.readString(nativeFolder().resolve("ns3-build.txt")).strip();
  }

  /** The ns-3 libraries that the native code was linked with, or an archive's copies of them. */
  public List<Path> ns3Libraries() throws IOException {
    return Files.readAllLines(nativeFolder().resolve("ns3-libraries.txt")).stream()
        .map(nativeFolder()::resolve)
        .toList();
  }

  /**
   * All code that can change a result: Java, native, ns-3's and the user's.
   *
   * @param foreignLibraries those that the environment has the loader use
   */
  public record Code(String fingerprint, List<Path> foreignLibraries) {}

  public Code code(UserCode agents) {
    var parts = new StringBuilder(agents.fingerprint());
    try {
      forEachOwnFile((jar, entry) -> parts.append(entry.getName()).append(entry.getCrc()));
      SortedSet<Path> foreign = foreignLibraries();
      return new Code(
          Hashes.hex(parts.append(libraries(foreign)).toString().getBytes(UTF_8)),
          List.copyOf(foreign));
    } catch (IOException e) {
      throw incomplete(e);
    }
  }

  /** Takes longer than {@link #code}, as it reads every class. */
  public Behaviour behaviour(UserCode agents) {
    SortedMap<String, byte[]> own = new TreeMap<>();
    try {
      forEachOwnFile(
          (jar, entry) -> own.put(entry.getName(), jar.getInputStream(entry).readAllBytes()));
      return new Behaviour(own, agents.files(), libraries(foreignLibraries()));
    } catch (IOException e) {
      throw incomplete(e);
    }
  }

  private static UncheckedIOException incomplete(IOException cause) {
    return new UncheckedIOException(
        "the installation is incomplete (" + cause.getMessage() + "); try `hearsay doctor`", cause);
  }

  private SortedSet<Path> foreignLibraries() throws IOException {
    return ForeignLibraries.of(nativeFolder().resolve("hearsay-ns3"));
  }

  private List<Path> jars(boolean own) throws IOException {
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      return jars.filter(jar -> jar.getFileName().toString().startsWith("hearsay-") == own)
          .sorted()
          .toList();
    }
  }

  private String libraries(SortedSet<Path> foreign) throws IOException {
    var parts = new StringBuilder();
    for (Path jar : jars(false)) {
      parts.append(jar.getFileName()).append(Files.size(jar));
    }
    List<Path> files =
        new ArrayList<>(
            List.of(
                nativeFolder().resolve("hearsay-ns3"),
                nativeFolder().resolve("libhearsay-jni.so")));
    files.addAll(ns3Libraries());
    files.addAll(foreign);
    for (Path file : files) {
      parts.append(Binaries.checksum(file));
    }
    return parts.toString();
  }

  private interface EntryVisitor {
    void visit(ZipFile jar, ZipEntry entry) throws IOException;
  }

  private void forEachOwnFile(EntryVisitor visitor) throws IOException {
    for (Path file : jars(true)) {
      try (var jar = new ZipFile(file.toFile())) {
        for (ZipEntry entry :
            jar.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
          if (!PRESENTATION.matcher(entry.getName()).matches()) {
            visitor.visit(jar, entry);
          }
        }
      }
    }
  }
}
