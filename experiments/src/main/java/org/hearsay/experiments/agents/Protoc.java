package org.hearsay.experiments.agents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hearsay.experiments.files.Text;
import org.hearsay.settings.BadInput;

/**
 * Compiles a researcher's sources with the .proto files beside them, through the system's protoc.
 */
final class Protoc {
  private static final String OTHER_WAYS =
      "or generate the Java yourself and put it beside your sources, or use Codec.ofRecord, which needs no .proto";

  private Protoc() {}

  /** A .proto counts only if the sources need more, as their author may have generated its Java. */
  static Map<String, byte[]> compile(List<Path> sources, List<Path> compiled, List<Path> paths) {
    try {
      return SourceCompiler.compile(sources, Map.of(), compiled);
    } catch (BadInput failure) {
      try {
        List<Path> protos = protosBeside(paths);
        if (protos.isEmpty()) {
          throw failure;
        }
        Map<Path, String> generated = generate(protos, failure);
        generated
            .keySet()
            .removeIf(
                file -> sources.stream().anyMatch(source -> source.endsWith(file.getFileName())));
        return SourceCompiler.compile(sources, generated, compiled);
      } catch (IOException e) {
        throw new BadInput("--agents: " + Text.reason(e), e);
      }
    }
  }

  private static List<Path> protosBeside(List<Path> paths) throws IOException {
    Set<Path> found = new TreeSet<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        Path main = path.resolve("src/main");
        found.addAll(UserCode.filesUnder(Files.isDirectory(main) ? main : path));
      } else if (!path.toString().endsWith(".jar")) {
        try (Stream<Path> siblings = Files.list(path.resolveSibling("."))) {
          siblings.forEach(found::add);
        }
      }
    }
    return found.stream()
        .map(Path::normalize)
        .filter(file -> file.toString().endsWith(".proto"))
        .distinct()
        .toList();
  }

  /** The sources by their file names. A refusal also tells of the {@code failure} without them. */
  private static Map<Path, String> generate(List<Path> protos, BadInput failure)
      throws IOException {
    Path folder = Files.createTempDirectory("hearsay-protoc");
    try {
      List<String> command = new ArrayList<>(List.of("protoc", "--java_out=" + folder));
      protos.stream()
          .map(proto -> "--proto_path=" + proto.toAbsolutePath().normalize().getParent())
          .distinct()
          .sorted(Comparator.comparingInt(String::length))
          .forEach(command::add);
      protos.forEach(proto -> command.add(proto.toAbsolutePath().normalize().toString()));
      run(command, protos);
      Map<Path, String> sources = new TreeMap<>();
      for (Path file : UserCode.filesUnder(folder)) {
        sources.put(folder.relativize(file), Files.readString(file));
      }
      return sources;
    } catch (BadInput e) {
      throw new BadInput(failure.getMessage() + "\n" + e.getMessage(), e);
    } finally {
      try (Stream<Path> tree = Files.walk(folder)) {
        tree.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static void run(List<String> command, List<Path> protos) throws IOException {
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new BadInput(
          "%s needs protoc, which is not on the PATH. Install it (Debian: protobuf-compiler), %s"
              .formatted(protos.get(0), OTHER_WAYS),
          e);
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new BadInput("protoc refuses " + protos + ":\n" + output.strip());
    }
  }
}
