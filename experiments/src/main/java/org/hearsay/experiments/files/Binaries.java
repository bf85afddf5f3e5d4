package org.hearsay.experiments.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/** Executables and shared libraries. */
public final class Binaries {
  private static final byte[] ELF = {0x7f, 'E', 'L', 'F'};
  private static final Pattern LISTED =
      Pattern.compile("(?m)^\\t(?:\\S+ => )?(.*/.*) \\(0x\\w+\\)$");

  private Binaries() {}

  /** The libraries that a file loads, without these variables of the environment. */
  public static SortedSet<Path> librariesOf(Path file, List<String> without) throws IOException {
    SortedSet<Path> libraries = new TreeSet<>();
    try (InputStream start = Files.newInputStream(file)) {
      if (!Arrays.equals(start.readNBytes(ELF.length), ELF)) {
        return libraries;
      }
    }
    var command = new ProcessBuilder("ldd", file.toString()).redirectErrorStream(true);
    without.forEach(command.environment()::remove);
    try (InputStream listing = command.start().getInputStream()) {
      for (MatchResult line :
          LISTED.matcher(new String(listing.readAllBytes(), UTF_8)).results().toList()) {
        libraries.add(Path.of(line.group(1)).toRealPath());
      }
    }
    return libraries;
  }

  /** Far quicker than a hash, as ns-3's libraries can have hundreds of megabytes. */
  public static String checksum(Path file) throws IOException {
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
