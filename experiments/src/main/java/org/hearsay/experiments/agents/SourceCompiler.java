package org.hearsay.experiments.agents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.hearsay.experiments.files.Text;
import org.hearsay.settings.BadInput;

/** Compiles a researcher's sources in memory, against Hearsay's own class path. */
final class SourceCompiler {
  private SourceCompiler() {}

  /** Returns the classes by their paths in a jar. Throws BadInput with the compiler's messages. */
  static Map<String, byte[]> compile(
      List<Path> sources, Map<Path, String> generated, List<Path> libraries) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInput("--agents: this Java has no compiler; install a JDK, or give a jar");
    }
    var classPath = new StringJoiner(File.pathSeparator).add(System.getProperty("java.class.path"));
    libraries.forEach(library -> classPath.add(library.toString()));
    List<String> options = new ArrayList<>(forOldestJava());
    options.addAll(List.of("-g", "-proc:none", "-classpath", classPath.toString()));
    var messages = new StringWriter();
    try (var output = new InMemory(compiler.getStandardFileManager(null, Locale.ROOT, UTF_8))) {
      List<Source> units = new ArrayList<>();
      for (Path source : sources) {
        units.add(new Source(source, read(source)));
      }
      generated.forEach((file, text) -> units.add(new Source(file, text)));
      if (!compiler.getTask(messages, output, null, options, null, units).call()) {
        throw new BadInput("the agents do not compile:\n" + messages.toString().strip());
      }
      Map<String, byte[]> classes = new TreeMap<>();
      output.classes.forEach((name, bytes) -> classes.put(name, bytes.toByteArray()));
      return classes;
    } catch (IOException e) {
      throw new BadInput("--agents: " + e.getMessage(), e);
    }
  }

  /** So that a cluster's older Java loads the classes. Only a whole JDK knows the older API. */
  private static List<String> forOldestJava() {
    return Files.exists(Path.of(System.getProperty("java.home"), "lib", "ct.sym"))
        ? List.of("--release", "17")
        : List.of("-source", "17", "-target", "17", "-Xlint:-options");
  }

  /** Unlike javac, it takes a byte-order mark and UTF-16. */
  private static String read(Path file) throws IOException {
    try (BufferedReader reader = Text.reader(Files.newInputStream(file))) {
      return reader.lines().collect(joining("\n"));
    }
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(Path file, String text) {
      super(file.toUri(), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }

  private static final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
    final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

    InMemory(JavaFileManager disk) {
      super(disk);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      String path = className.replace('.', '/') + kind.extension;
      return new SimpleJavaFileObject(URI.create("memory:///" + path), kind) {
        @Override
        public OutputStream openOutputStream() {
          return classes.computeIfAbsent(path, unused -> new ByteArrayOutputStream());
        }
      };
    }
  }
}
