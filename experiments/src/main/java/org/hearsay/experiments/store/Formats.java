package org.hearsay.experiments.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.hearsay.settings.BadInput;

/** The versions of what a result folder holds. */
public final class Formats {
  /** Of the folder's layout and of its plans. */
  public static final int FOLDER = 1;

  private Formats() {}

  static void refuseLater(Path file, JsonNode content, int known) {
    if (content.path("format").asInt() > known) {
      throw new BadInput(
          "%s has format %s, and this Hearsay reads format %s; a later one wrote it"
              .formatted(file, content.path("format"), known));
    }
  }
}
