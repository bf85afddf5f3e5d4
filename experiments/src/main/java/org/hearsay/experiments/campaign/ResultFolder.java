package org.hearsay.experiments.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.files.Text;
import org.hearsay.host.settings.BadInput;
import org.hearsay.host.settings.Names;

/** Where things lie in a result folder, and how its plans are stored. */
public final class ResultFolder implements AutoCloseable {
  /** The version of the folder's layout and of its plans. */
  public static final int FORMAT = 1;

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

  Path scenario(String id) {
    return root.resolve("scenarios/" + id + ".json");
  }

  Path log(RunId run) {
    return root.resolve("logs/" + run.name() + ".log");
  }

  Path agents(UserCode code) {
    return root.resolve("agents/" + code.fingerprint().substring(0, 16) + ".jar");
  }

  /** Finds out now, and not after the first run, that the folder cannot be written. */
  void prepare() {
    try {
      Files.createDirectories(root.resolve("logs"));
      new PendingFile(root.resolve("runs/probe")).close();
    } catch (IOException e) {
      throw new BadInput("--out " + root + ": " + Text.reason(e), e);
    } catch (UncheckedIOException e) {
      throw new BadInput("--out: " + e.getMessage(), e);
    }
    long limit = Instant.now().minus(ABANDONED).toEpochMilli();
    for (String place : List.of("", "runs", "scenarios", "figures", "plans", "agents")) {
      list(root.resolve(place), "\\..*\\.[0-9a-f-]{36}\\.part").stream()
          .filter(part -> part.toFile().lastModified() < limit)
          .forEach(ResultFolder::delete);
    }
  }

  /** Leaves a file alone that is right already, as running tasks may be reading it. */
  static void ensure(Path file, byte[] content) {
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

  private record Latest(int format, String campaign) {}

  /** Stores a plan in place of the one with its name, radio and scale. */
  void save(Plan plan) {
    String name = plan.heading().name();
    PendingFile.write(planFile(name, plan.view()), Json.write(plan));
    // A file that has gained or lost its scales would never replace these.
    for (String scale :
        plan.view().scale().isEmpty()
            ? Stream.of(Sweep.Scale.values()).map(Names::choice).toList()
            : List.of("")) {
      delete(planFile(name, new Plan.View(plan.view().radio(), scale, List.of())));
    }
    PendingFile.write(root.resolve("folder.json"), Json.write(new Latest(FORMAT, name)));
  }

  private Path planFile(String campaign, Plan.View view) {
    return root.resolve("plans").resolve(campaign).resolve("plan" + view.suffix() + ".json");
  }

  Optional<Plan> plan(String campaign, Plan.View view) {
    return read(planFile(campaign, view), Plan.class);
  }

  /** The names of the campaigns here. The one that was run last comes last. */
  public List<String> campaigns() {
    String latest =
        read(root.resolve("folder.json"), Latest.class).map(Latest::campaign).orElse("");
    return list(root.resolve("plans"), "[^.].*").stream()
        .filter(Files::isDirectory)
        .map(folder -> folder.getFileName().toString())
        .sorted(Comparator.comparing(latest::equals))
        .toList();
  }

  /** A campaign's plans, one for each radio and scale. */
  public List<Plan> plans(String campaign) {
    return list(root.resolve("plans").resolve(campaign), "plan.*\\.json").stream()
        .flatMap(file -> read(file, Plan.class).stream())
        .toList();
  }

  /** Empty if the file is missing or damaged: all of this kind can be made again. */
  <T> Optional<T> read(Path file, Class<T> type) {
    try {
      JsonNode content = Json.read(new String(Files.readAllBytes(file), UTF_8));
      checkFormat(file, content, FORMAT);
      if (content.has("format")) {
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

  static void checkFormat(Path file, JsonNode content, int known) {
    if (content.path("format").asInt() > known) {
      throw new BadInput(
          "%s has format %s, and this Hearsay reads format %s; a later one wrote it"
              .formatted(file, content.path("format"), known));
    }
  }

  public Locks locks() {
    return locks;
  }

  @Override
  public void close() {
    locks.close();
  }
}
