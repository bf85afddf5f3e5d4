package org.hearsay.experiments.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.files.Text;
import org.hearsay.settings.BadInput;

/** Where things lie in a result folder. */
public final class ResultFolder implements AutoCloseable {
  /** No write takes this long, so an older part file is what a killed process left. */
  private static final Duration ABANDONED = Duration.ofMinutes(10);

  private final Path root;
  private final RunStore runs;
  private final Consumer<String> warnings;
  private final Locks locks;

  public ResultFolder(Path root, Consumer<String> warnings) {
    this.root = root;
    this.warnings = warnings;
    locks = new Locks(root.resolve(".lock"));
    runs = new RunStore(root.resolve("runs"), warnings);
  }

  public Path root() {
    return root;
  }

  public RunStore runs() {
    return runs;
  }

  public Path scenario(String id) {
    return root.resolve("scenarios/" + id + ".json");
  }

  public Path log(RunId run) {
    return root.resolve("logs/" + run.name() + ".log");
  }

  public Path agents(UserCode code) {
    return root.resolve("agents/" + code.fingerprint().substring(0, 16) + ".jar");
  }

  public Path program(String name) {
    return root.resolve("programs/" + name);
  }

  /** Copies a compiled program here, under its own name. */
  public void addProgram(Path executable) {
    try (var copy = new PendingFile(program(String.valueOf(executable.getFileName())))) {
      Files.copy(executable, copy.part(), StandardCopyOption.REPLACE_EXISTING);
      copy.completeAsExecutable();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot copy " + executable + ": " + Text.reason(e), e);
    }
  }

  /** Finds out now, and not after the first run, that the folder cannot be written. */
  public void prepare() {
    try {
      Files.createDirectories(root.resolve("logs"));
      new PendingFile(root.resolve("runs/probe")).close();
    } catch (IOException e) {
      throw new BadInput("--out " + root + ": " + Text.reason(e), e);
    } catch (UncheckedIOException e) {
      throw new BadInput("--out: " + e.getMessage(), e);
    }
    long limit = Instant.now().minus(ABANDONED).toEpochMilli();
    for (String place :
        List.of("", "runs", "scenarios", "figures", "plans", "agents", "programs")) {
      list(root.resolve(place), "\\..*\\.[0-9a-f-]{36}\\.part").stream()
          .filter(part -> part.toFile().lastModified() < limit)
          .forEach(ResultFolder::delete);
    }
  }

  /** Leaves a file alone that is right already, as running tasks may be reading it. */
  public static void ensure(Path file, byte[] content) {
    try {
      if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content)) {
        return;
      }
    } catch (IOException unreadable) {
      // Writing it anew either cures that or says why not.
    }
    PendingFile.write(file, content);
  }

  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot remove " + file + ": " + Text.reason(e), e);
    }
  }

  /** The entries whose names match, sorted; none if there is no such folder. */
  public static List<Path> list(Path folder, String names) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    Pattern pattern = Pattern.compile(names, Pattern.DOTALL);
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> pattern.matcher(entry.getFileName().toString()).matches())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot list " + folder + ": " + Text.reason(e), e);
    }
  }

  /** Empty if the file is missing or damaged: all of this kind can be made again. */
  public <T> Optional<T> read(Path file, Class<T> type) {
    return read(file, type, content -> {});
  }

  /** The same, after a step that adds what an earlier Hearsay did not write. */
  public <T> Optional<T> read(Path file, Class<T> type, Consumer<JsonNode> upgrade) {
    try {
      JsonNode content = Json.read(new String(Files.readAllBytes(file), UTF_8));
      Formats.refuseLater(file, content, Formats.FOLDER);
      if (content.has("format")) {
        upgrade.accept(content);
        return Optional.of(
            new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                .treeToValue(content, type));
      }
    } catch (JsonProcessingException damaged) {
      // Reported below.
    } catch (IOException e) {
      if (!Files.exists(file)) {
        return Optional.empty();
      }
      throw new UncheckedIOException("cannot read " + file + ": " + Text.reason(e), e);
    }
    warnings.accept(file + " is damaged, and is passed over; running the campaign writes it anew");
    return Optional.empty();
  }

  public Locks locks() {
    return locks;
  }

  @Override
  public void close() {
    locks.close();
  }
}
