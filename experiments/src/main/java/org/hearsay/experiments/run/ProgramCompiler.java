package org.hearsay.experiments.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hearsay.bridge.ExitHook;
import org.hearsay.experiments.files.Binaries;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.files.Text;
import org.hearsay.experiments.scenario.Program;
import org.hearsay.host.Hashes;
import org.hearsay.settings.BadInput;
import org.jspecify.annotations.Nullable;

/** Compiles a program's source against Hearsay's ns-3, once for each content. */
public final class ProgramCompiler {
  private static final int MOST_LINES = 60;
  private static final String INSTEAD =
      "; or build the program elsewhere, and name it in program.command";

  private final Path kit;
  private final Consumer<String> tell;
  private @Nullable String fingerprint;

  /** {@code tell} gets a line for the user before the compiler starts. */
  public ProgramCompiler(Installation installation, Consumer<String> tell) {
    kit = installation.nativeFolder().resolve("program-kit");
    this.tell = tell;
  }

  /** The fingerprint of all that a source is compiled with. Throws BadInput. */
  public String fingerprint() {
    if (!Files.isDirectory(kit)) {
      throw new BadInput(
          "program.source: this installation has no C++ compiler and no headers of ns-3; install Hearsay from its sources"
              + INSTEAD);
    }
    if (fingerprint == null) {
      try {
        var parts =
            new StringBuilder(words("compile").toString()).append(Binaries.checksum(library()));
        for (String word : words("link")) {
          parts.append(word.matches("/.*/libns3[^/]*") ? Binaries.checksum(Path.of(word)) : word);
        }
        fingerprint = Hashes.hex(parts.toString().getBytes(UTF_8));
      } catch (IOException e) {
        throw new BadInput(
            "program.source: this machine lacks the ns-3 that Hearsay was built with (%s); install that%s"
                .formatted(e.getMessage(), INSTEAD),
            e);
      }
    }
    return fingerprint;
  }

  private Path library() {
    return kit.resolve("libhearsay-module.a");
  }

  private List<String> words(String step) throws IOException {
    return Files.readAllLines(kit.resolve(step + ".txt"));
  }

  /** The name of the executable, which changes with all that goes into it. */
  public String nameOf(Program program) {
    return Hashes.hex((fingerprint() + program.sourceDigests()).getBytes(UTF_8)).substring(0, 24);
  }

  /** The executable, from the user's cache. Throws BadInput. */
  public Path compile(Program program) {
    Path executable = cache().resolve(nameOf(program));
    if (Files.isExecutable(executable)) {
      return executable;
    }
    Path source = program.source().orElseThrow();
    try (var output = new PendingFile(executable)) {
      run(command(source, output.part()), source);
      if (!program.isCurrent()) {
        throw new BadInput(
            "program.source: " + source + " changed while it was compiled; try again");
      }
      output.completeAsExecutable();
    } catch (UncheckedIOException e) {
      throw new BadInput(
          "program.source: " + e.getMessage() + "; XDG_CACHE_HOME chooses another folder", e);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot compile " + source + ": " + Text.reason(e), e);
    }
    return executable;
  }

  private static Path cache() {
    String chosen = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return (chosen.isEmpty() ? Path.of(home, ".cache") : Path.of(chosen))
        .resolve("hearsay/programs")
        .toAbsolutePath();
  }

  private List<String> command(Path source, Path output) throws IOException {
    List<String> command = new ArrayList<>(words("compile"));
    String chosen = System.getenv().getOrDefault("CXX", "");
    if (!chosen.isBlank()) {
      command.remove(0);
      command.addAll(0, List.of(chosen.strip().split("\\s+")));
    }
    command.addAll(
        List.of(
            "-isystem" + kit.resolve("include"),
            "-xc++",
            source.toString(),
            "-xnone",
            "-o",
            output.toString()));
    // All of it, or the types that are only named in settings would be left out.
    command.addAll(List.of("-Wl,--whole-archive", library().toString(), "-Wl,--no-whole-archive"));
    command.addAll(words("link"));
    return command;
  }

  private void run(List<String> command, Path source) throws IOException {
    Process compiler;
    try {
      compiler = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new BadInput(
          "program.source: there is no C++ compiler '%s'; install one (Debian: g++), or name it in CXX%s"
              .formatted(command.get(0), INSTEAD),
          e);
    }
    tell.accept("compiling " + source.getFileName());
    Runnable stop =
        () ->
            Stream.concat(compiler.descendants(), Stream.of(compiler.toHandle()))
                .toList()
                .forEach(ProcessHandle::destroy);
    try (var unused = new ExitHook(stop)) {
      compiler.getOutputStream().close();
      String said = new String(compiler.getInputStream().readAllBytes(), UTF_8);
      if (compiler.onExit().join().exitValue() != 0) {
        throw new BadInput(
            "program.source: "
                + source
                + " does not compile:\n"
                + said.lines().limit(MOST_LINES).collect(joining("\n")));
      }
    }
  }
}
