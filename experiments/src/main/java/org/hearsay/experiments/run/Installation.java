package org.hearsay.experiments.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.host.Hashes;

/** The folder that Hearsay runs from. */
public record Installation(Path home) {
  /** Code that only arranges or shows results. A change to it leaves stored runs valid. */
  private static final Pattern PRESENTATION =
      Pattern.compile(
          "(META-INF/(?!services)|scenarios/|papers/|templates/"
              + "|org/hearsay/experiments/(cli|store|plan|sweep|execution|output|figure|report)/).*|.*/");

  /** As the launcher has named it. */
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
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      for (Path jar : jars.sorted().toList()) {
        if (jar.getFileName().toString().startsWith("hearsay-")) {
          describeClasses(jar, parts);
        } else {
          parts.append(jar.getFileName()).append(Files.size(jar));
        }
      }
      parts.append(checksum(nativeFolder().resolve("hearsay-ns3")));
      parts.append(checksum(nativeFolder().resolve("libhearsay-jni.so")));
      for (Path library : ns3Libraries()) {
        parts.append(checksum(library));
      }
      SortedSet<Path> foreign = ForeignLibraries.of(nativeFolder().resolve("hearsay-ns3"));
      for (Path library : foreign) {
        parts.append(checksum(library));
      }
      return new Code(Hashes.hex(parts.toString().getBytes(UTF_8)), List.copyOf(foreign));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "the installation is incomplete (" + e.getMessage() + "); try `hearsay doctor`", e);
    }
  }

  private static void describeClasses(Path jar, StringBuilder parts) throws IOException {
    try (var archive = new ZipFile(jar.toFile())) {
      archive.stream()
          .filter(entry -> !PRESENTATION.matcher(entry.getName()).matches())
          .sorted(Comparator.comparing(ZipEntry::getName))
          .forEach(entry -> parts.append(entry.getName()).append(entry.getCrc()));
    }
  }

  private static String checksum(Path file) throws IOException {
    var checksum = new CRC32C();
    byte[] block = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int read = in.read(block); read > 0; read = in.read(block)) {
        checksum.update(block, 0, read);
      }
    }
    return " " + Files.size(file) + ":" + checksum.getValue();
  }
}
