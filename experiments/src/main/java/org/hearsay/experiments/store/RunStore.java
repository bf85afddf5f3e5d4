package org.hearsay.experiments.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.files.Text;
import org.hearsay.experiments.run.Result;
import org.hearsay.host.Hashes;
import org.jspecify.annotations.Nullable;

/**
 * The finished runs of a result folder, a file each. A file is a result file with one more key, a
 * checksum of its name and text. One that does not match counts as missing.
 */
public final class RunStore {
  private static final String END = "\n}\n";
  private static final String CHECKSUM = ",\n  \"checksum\": \"";

  private record Stretch(String curve, double from, double to) {}

  private final Path folder;
  private final Consumer<String> warnings;
  private final Map<ResultId, StoredRun> read = new HashMap<>();
  private final Map<StoredRun.Contents, StoredRun.Contents> contents = new HashMap<>();
  private final Map<Stretch, Map<ResultId, Double>> means = new HashMap<>();
  private final Set<ResultId> damaged = new HashSet<>();

  public RunStore(Path folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  public Optional<StoredRun> find(ResultId id) {
    return Optional.ofNullable(read.computeIfAbsent(id, this::summarise));
  }

  private @Nullable StoredRun summarise(ResultId id) {
    return load(id)
        .map(result -> StoredRun.of(result, own -> contents.computeIfAbsent(own, unused -> own)))
        .orElse(null);
  }

  /** Read from the file each time, as curves are long. Empty if the run or the curve is missing. */
  public NavigableMap<Double, Double> curve(ResultId id, String name) {
    return load(id)
        .map(result -> StoredRun.points(result.path("series").path(name)))
        .orElseGet(TreeMap::new);
  }

  /** The mean of a curve between two places, or NaN. */
  public double curveMean(ResultId id, String name, double from, double to) {
    if (!has(id)) {
      return Double.NaN;
    }
    return means
        .computeIfAbsent(new Stretch(name, from, to), unused -> new HashMap<>())
        .computeIfAbsent(
            id,
            unused ->
                curve(id, name).subMap(from, true, to, true).values().stream()
                    .mapToDouble(Double::doubleValue)
                    .average()
                    .orElse(Double.NaN));
  }

  /** The runs that have a file, whole or not. */
  public Stream<RunId> listed() {
    return ResultFolder.list(folder, "\\w+-\\d{1,10}\\.json").stream()
        .map(file -> file.getFileName().toString().split("[-.]", -1))
        .map(parts -> new RunId(parts[0], (int) Long.parseLong(parts[1])));
  }

  public boolean has(ResultId id) {
    return find(id).isPresent();
  }

  public void put(ResultId id, String result) {
    PendingFile.write(file(id), seal(id, result));
    read.remove(id);
    means.values().forEach(known -> known.remove(id));
  }

  private Path file(ResultId id) {
    return folder.resolve(id.name() + ".json");
  }

  /** The text of the file that holds a result. */
  public static String seal(ResultId id, String result) {
    return sealed(id, result.substring(0, result.lastIndexOf(END)));
  }

  private static String sealed(ResultId id, String body) {
    return body + CHECKSUM + Hashes.hex((id.name() + body).getBytes(UTF_8)) + '"' + END;
  }

  private Optional<JsonNode> load(ResultId id) {
    Path file = file(id);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      // A copy through Git or Windows may have other line ends.
      String text = new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n");
      int end = text.lastIndexOf(CHECKSUM);
      if (end >= 0 && text.equals(sealed(id, text.substring(0, end)))) {
        JsonNode result = Json.read(text);
        Formats.refuseLater(file, result, Result.FORMAT);
        return Optional.of(result);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + Text.reason(e), e);
    }
    if (damaged.add(id)) {
      warnings.accept(file + " is damaged, and counts as not run");
    }
    return Optional.empty();
  }
}
