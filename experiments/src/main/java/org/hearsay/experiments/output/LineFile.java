package org.hearsay.experiments.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hearsay.experiments.files.PendingFile;

/** A text file that grows line by line during a run, and appears when it is whole. */
final class LineFile implements AutoCloseable {
  private final Path target;
  private final PendingFile file;
  private final Writer out;

  LineFile(Path target) {
    this.target = target;
    file = new PendingFile(target);
    try {
      // This writer replaces what UTF-8 cannot hold, where that of Files would fail.
      out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file.part()), UTF_8));
    } catch (IOException e) {
      file.close();
      throw file.failure(e);
    }
  }

  /** Nanoseconds as exact seconds. */
  static String seconds(long time) {
    return BigDecimal.valueOf(time, 9).toPlainString();
  }

  void add(String line) {
    try {
      out.write(line);
      out.write('\n');
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  /** Gives the lines so far to {@code reader}. */
  void reread(Consumer<String> reader) {
    try {
      out.flush();
      try (Stream<String> lines = Files.lines(file.part(), UTF_8)) {
        lines.forEach(reader);
      }
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  Path complete() {
    try {
      out.close();
    } catch (IOException e) {
      throw file.failure(e);
    }
    file.complete();
    return target;
  }

  @Override
  public void close() {
    try (file) {
      out.close();
    } catch (IOException discarded) {
      // What could not be written is being removed.
    }
  }
}
