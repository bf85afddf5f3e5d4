package org.hearsay.experiments.scenario;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Resolver;
import org.hearsay.settings.Written;

/** A researcher's ns-3 program, which builds the network in place of the scenario. */
public final class Program {
  static final String KEY = "program";

  private static final String SOURCE = KEY + ".source";
  private static final String COMMAND = KEY + ".command";

  /** The scenario's section {@code program}. */
  public record Keys(
      @Key(
              doc =
                  "The C++ file of an ns-3 program that builds the network and installs agents on it. Hearsay compiles it whenever it has changed. `off` disables compiling, for use with `command` or `hearsay serve`.")
          Optional<Path> source,
      @Key(
              doc =
                  "The path of an ns-3 program that you have built yourself, followed by any further words of its command line. Give either this or `source`.")
          List<String> command,
      @Key(doc = "The program's command-line arguments, by name. Each is passed as `--NAME=VALUE`.")
          Map<String, String> args,
      @Key(
              doc =
                  "The files that the program reads. When one of them has changed, a sweep repeats its runs and does not reuse the stored ones.")
          List<Path> inputs,
      @Key(
              doc =
                  "The working directory of the program. With `off`, it is inherited from the scenario file, as the folder that holds it.")
          Optional<Path> directory,
      @Key(
              value = "false",
              doc =
                  "Whether an agent sees all devices of its node as one network, named `radio`. ns-3's routing then chooses the device for each unicast.")
          boolean joined) {
    public Keys {
      if (source.isPresent() && !command.isEmpty()) {
        throw new SettingException(
            "command", "cannot go with source; set source to off, or command to []");
      }
      for (String name : args.keySet()) {
        if (!name.matches("[^-=\\s][^=\\s]*")) {
          throw new SettingException(
              "args." + name, "write the name without dashes in front, blanks or =");
        }
      }
    }
  }

  private final Keys keys;
  private final Path directory;
  private final List<String> command;
  private final Map<String, Path> files = new LinkedHashMap<>();
  private final SortedMap<String, String> digests;

  /** Throws SettingException with the whole path of the key. */
  Program(Keys keys, Written.Section scenario, InputFiles inputFiles) {
    this.keys = keys;
    Origin origin = scenario.originOf(keys.source().isPresent() ? SOURCE : COMMAND);
    directory = keys.directory().orElse(origin.resolve("."));
    if (!Files.isDirectory(directory)) {
      throw new SettingException(KEY + ".directory", directory + " is not a folder");
    }
    command = new ArrayList<>(keys.command());
    keys.source().ifPresent(source -> files.putAll(Includes.of(SOURCE, source)));
    if (!command.isEmpty()) {
      files.put(COMMAND, executable(command.get(0), origin));
      command.set(0, String.valueOf(files.get(COMMAND)));
    }
    for (int i = 0; i < keys.inputs().size(); i++) {
      files.put(KEY + ".inputs." + i, keys.inputs().get(i));
    }
    digests = new TreeMap<>(inputFiles.digests(files));
    files.forEach(
        (key, file) ->
            inputFiles
                .librariesOf(key, file)
                .ifPresent(hash -> digests.put(key + " libraries", hash)));
  }

  private static Path executable(String word, Origin origin) {
    Stream<Path> places =
        word.contains("/")
            ? Stream.of(origin.resolve(word))
            : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> origin.resolve(folder + "/" + word));
    return places
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .orElseThrow(
            () ->
                new SettingException(
                    COMMAND,
                    (word.contains("/")
                            ? origin.resolve(word) + " is not an executable file"
                            : "there is no '%s' on the PATH; for a file beside the scenario write ./%1$s"
                                .formatted(word))
                        + (word.contains(" ")
                            ? ". No shell splits the command, so give each word as an item of the list"
                            : "")));
  }

  /** False if only {@code hearsay serve} can run it. */
  public boolean isNamed() {
    return keys.source().isPresent() || !command.isEmpty();
  }

  public Optional<Path> source() {
    return keys.source();
  }

  /**
   * The command of a prebuilt program, beginning with an absolute path. Empty if there is a source.
   */
  public List<String> command() {
    return List.copyOf(command);
  }

  public Map<String, String> args() {
    return keys.args();
  }

  public Path directory() {
    return directory;
  }

  boolean isJoined() {
    return keys.joined();
  }

  /** The files that are part of a run's key, by the keys that name them. */
  public Map<String, Path> files() {
    return files;
  }

  /** The hashes of those files, and of the libraries that they load. */
  SortedMap<String, String> digests() {
    return digests;
  }

  /**
   * The hashes of the source and the headers beside it, as they were when the scenario was read.
   */
  public SortedMap<String, String> sourceDigests() {
    return digests.subMap(SOURCE, SOURCE + Character.MAX_VALUE);
  }

  /** Whether the source and its headers are still the same. */
  public boolean isCurrent() {
    return new InputFiles()
        .digests(Includes.of(SOURCE, keys.source().orElseThrow()))
        .equals(sourceDigests());
  }

  Map<String, Object> resolved() {
    if (!isNamed()) {
      return Map.of("joined", keys.joined());
    }
    return Resolver.resolve(
        new Keys(
            keys.source(),
            command,
            keys.args(),
            keys.inputs(),
            Optional.of(directory),
            keys.joined()));
  }

  /** As {@link #resolved}, but the same wherever the project lies. */
  Map<String, Object> portable() {
    Map<String, Object> resolved = new LinkedHashMap<>(resolved());
    if (isNamed()) {
      Path main = requireNonNull(files.getOrDefault(SOURCE, files.get(COMMAND)));
      resolved.put("directory", requireNonNull(main.getParent()).relativize(directory).toString());
    }
    return resolved;
  }
}
