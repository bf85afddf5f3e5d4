package org.hearsay.experiments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hearsay.experiments.agents.UserCode;

/** The tests' own protocols and workloads. */
public final class Agents {
  public static final Path FOLDER = Hearsay.CHECKOUT.resolve("experiments/src/test/agents");

  private Agents() {}

  /** Compiles some classes of a folder. A short run takes half the time with the jar. */
  public static Path jar(Path folder, String... classes) {
    try {
      Path jar = Files.createTempFile("agents", ".jar");
      jar.toFile().deleteOnExit();
      var code =
          new UserCode(Stream.of(classes).map(name -> folder.resolve(name + ".java")).toList());
      return Files.write(jar, code.toJar());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
