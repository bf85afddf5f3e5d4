package org.hearsay.experiments.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The fixed parts of what Hearsay writes, from the folder {@code templates} of its jar. */
public final class Templates {
  private Templates() {}

  public static String read(String name) {
    try (InputStream in = Templates.class.getResourceAsStream("/templates/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("the installation lacks " + name, e);
    }
  }
}
