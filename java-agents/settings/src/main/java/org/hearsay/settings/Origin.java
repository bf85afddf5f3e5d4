package org.hearsay.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Where a value was written.
 *
 * @param line from 1; 0 if the source has no lines
 * @param folder what relative paths start from
 */
public record Origin(String source, int line, Path folder) {
  /** A source without lines, whose paths start from the working directory. */
  public static Origin of(String source) {
    return new Origin(source, 0, Path.of("").toAbsolutePath());
  }

  public Origin at(int otherLine) {
    return new Origin(source, otherLine, folder);
  }

  /** A path as it was written here. */
  public Path resolve(String path) {
    try {
      return folder.resolve(path).normalize();
    } catch (InvalidPathException e) {
      throw new BadInput(this, "", "'" + path + "' is not a path: " + e.getReason());
    }
  }

  @Override
  public String toString() {
    return line == 0 ? source : source + ":" + line;
  }
}
