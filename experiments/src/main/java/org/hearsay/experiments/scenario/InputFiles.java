package org.hearsay.experiments.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.hearsay.api.SettingException;
import org.hearsay.experiments.files.Binaries;
import org.hearsay.experiments.files.Text;
import org.hearsay.experiments.map.MapFile;
import org.hearsay.experiments.map.TownMap;
import org.hearsay.experiments.trace.MapCoordinates;
import org.hearsay.experiments.trace.Trace;
import org.hearsay.experiments.trace.TraceFile;
import org.hearsay.experiments.trace.TraceOptions;
import org.hearsay.host.Hashes;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Resolver;

/** Reads each file that settings name once, for all the scenarios that share this object. */
public final class InputFiles {
  private final Map<Path, String> digests = new HashMap<>();
  private final Map<Path, Optional<String>> libraries = new HashMap<>();
  private final Map<List<Object>, MapFile> mapFiles = new HashMap<>();
  private final Map<List<Record>, TownMap> maps = new HashMap<>();
  private final Map<Map<String, Object>, SoftReference<Trace>> traces = new HashMap<>();

  /** The SHA-256 of each file, by the key that names it. */
  SortedMap<String, String> digests(Map<String, Path> files) {
    SortedMap<String, String> byKey = new TreeMap<>();
    files.forEach(
        (key, file) -> byKey.put(key, digests.computeIfAbsent(file, unused -> digest(key, file))));
    return Collections.unmodifiableSortedMap(byKey);
  }

  /** A hash of the libraries that a file loads, other than the system's. Empty if it loads none. */
  Optional<String> librariesOf(String key, Path file) {
    return libraries.computeIfAbsent(file, unused -> hashLibraries(key, file));
  }

  private static Optional<String> hashLibraries(String key, Path file) {
    var parts = new StringBuilder();
    try {
      for (Path library : Binaries.librariesOf(file, List.of("LD_PRELOAD"))) {
        if (!library.toString().matches("(/usr)?/lib(64)?/.*")) {
          parts.append(library.getFileName()).append(Binaries.checksum(library));
        }
      }
    } catch (IOException e) {
      throw new SettingException(
          key, "cannot read the libraries of " + file + ": " + Text.reason(e));
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(Hashes.hex(parts.toString().getBytes(UTF_8)));
  }

  /** Throws SettingException. */
  Trace trace(String key, Path file, TraceOptions options, Optional<MapCoordinates> map) {
    Map<String, Object> how = Resolver.resolve(options);
    how.put("file", file);
    how.put("map", map);
    Trace trace = traces.containsKey(how) ? traces.get(how).get() : null;
    if (trace == null) {
      try {
        trace = TraceFile.read(file, options, map);
      } catch (BadInput e) {
        throw new SettingException(key, String.valueOf(e.getMessage()));
      }
      traces.put(how, new SoftReference<>(trace));
    }
    return trace;
  }

  /** Throws BadInput. */
  MapFile mapFile(Path file, Optional<MapFile.Coordinates> coordinates) {
    return mapFiles.computeIfAbsent(
        List.of(file, coordinates), unused -> MapFile.read(file, coordinates));
  }

  /** {@code from} is all that the map is made from. */
  TownMap map(List<Record> from, Supplier<TownMap> make) {
    return maps.computeIfAbsent(from, unused -> make.get());
  }

  private static String digest(String key, Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new SettingException(key, file + " is not a plain file");
    }
    MessageDigest hash = Hashes.sha256();
    try (var sink = new DigestOutputStream(OutputStream.nullOutputStream(), hash)) {
      Files.copy(file, sink);
    } catch (IOException e) {
      throw new SettingException(key, "cannot read " + file + ": " + Text.reason(e));
    }
    return HexFormat.of().formatHex(hash.digest());
  }
}
