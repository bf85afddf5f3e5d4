package org.hearsay.experiments.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hearsay.api.SettingException;
import org.hearsay.experiments.files.Text;

/** Finds the researcher's own files that a C++ file includes. It needs no compiler. */
final class Includes {
  private static final int LARGEST_SOURCE = 64 << 20;

  /** A file in quotes, or else the name of a macro. */
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "(?:^|[\\r\\n])(?:\u00ef\u00bb\u00bf)?[ \\t]*+#[ \\t]*+include[ \\t]*+(?:\"([^\"\\r\\n]++)\"|(?<=\\s)([A-Z_]\\w*+))");

  private final String key;
  private final Path folder;
  private final Map<String, Path> found = new LinkedHashMap<>();

  private Includes(String key, Path source) {
    this.key = key;
    folder = requireNonNull(source.getParent());
  }

  /** The source under its key, and each header under that key and its relative path. */
  static Map<String, Path> of(String key, Path source) {
    if (!Files.isRegularFile(source)) {
      throw new SettingException(
          key,
          source
              + (Files.exists(source)
                  ? " is not a C++ file; for a program of several files use command"
                  : " does not exist"));
    }
    var includes = new Includes(key, source);
    includes.visit(key, source);
    return includes.found;
  }

  private void visit(String name, Path file) {
    if (found.containsValue(file)) {
      return;
    }
    found.put(name, file);
    try {
      if (Files.size(file) > LARGEST_SOURCE) {
        throw new SettingException(key, file + " is larger than the limit of 64 MiB");
      }
      for (MatchResult directive :
          DIRECTIVE.matcher(Files.readString(file, ISO_8859_1)).results().toList()) {
        if (directive.group(1) == null) {
          throw new SettingException(
              key,
              "%s includes the macro %s, so Hearsay cannot tell when it has changed; name the file"
                  .formatted(file, directive.group(2)));
        }
        Path header =
            file.resolveSibling(new String(directive.group(1).getBytes(ISO_8859_1), UTF_8))
                .normalize();
        if (Files.isRegularFile(header)) {
          visit(key + " " + folder.relativize(header), header);
        }
      }
    } catch (IOException e) {
      throw new SettingException(key, "cannot read " + file + ": " + Text.reason(e));
    } catch (InvalidPathException e) {
      throw new SettingException(key, file + " includes what is no path: " + e.getReason());
    }
  }
}
