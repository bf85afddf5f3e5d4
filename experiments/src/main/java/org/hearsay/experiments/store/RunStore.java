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
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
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

  private final Path folder;
  private final Consumer<String> warnings;
  private final Map<ResultId, StoredRun> read = new HashMap<>();
  private final Set<ResultId> damaged = new HashSet<>();

  public RunStore(Path folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  public Optional<StoredRun> find(ResultId id) {
    return Optional.ofNullable(read.computeIfAbsent(id, this::load));
  }

  public boolean has(ResultId id) {
    return find(id).isPresent();
  }

  public void put(ResultId id, String result) {
    PendingFile.write(file(id), sealed(id, result.substring(0, result.lastIndexOf(END))));
    read.remove(id);
  }

  private Path file(ResultId id) {
    return folder.resolve(id.name() + ".json");
  }

  private static String sealed(ResultId id, String body) {
    return body + CHECKSUM + Hashes.hex((id.name() + body).getBytes(UTF_8)) + '"' + END;
  }

  private @Nullable StoredRun load(ResultId id) {
    Path file = file(id);
    if (!Files.exists(file)) {
      return null;
    }
    try {
      // A copy through Git or Windows may have other line ends.
      String text = new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n");
      int end = text.lastIndexOf(CHECKSUM);
      if (end >= 0 && text.equals(sealed(id, text.substring(0, end)))) {
        JsonNode result = Json.read(text);
        Formats.refuseLater(file, result, Result.FORMAT);
        return StoredRun.of(result);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + Text.reason(e), e);
    }
    if (damaged.add(id)) {
      warnings.accept(file + " is damaged, and counts as not run");
    }
    return null;
  }
}
