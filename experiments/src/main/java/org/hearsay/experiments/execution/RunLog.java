package org.hearsay.experiments.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** What a failed run printed. */
final class RunLog {
  private static final int LOG_LINES = 24;
  private static final int LOG_BYTES = 1 << 16;

  private RunLog() {}

  /** From Hearsay's last message on, or else the log's end. */
  static String excerpt(Path log) {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - LOG_BYTES));
      List<String> lines = new String(in.readNBytes(LOG_BYTES), UTF_8).lines().toList();
      int first =
          IntStream.range(0, lines.size())
              .filter(i -> lines.get(i).startsWith("hearsay: "))
              .max()
              .orElse(Math.max(0, lines.size() - LOG_LINES));
      return lines.stream()
          .skip(first)
          .limit(LOG_LINES)
          .map(line -> "  | " + line + "\n")
          .collect(joining());
    } catch (IOException none) {
      return "";
    }
  }
}
