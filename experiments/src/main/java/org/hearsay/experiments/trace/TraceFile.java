package org.hearsay.experiments.trace;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.hearsay.experiments.files.Text;
import org.hearsay.settings.BadInput;

/** Recognises a trace by its content, and reads it as a stream. */
public final class TraceFile {
  /** How far to look for the first sign of XML. */
  private static final int MOST_LEADING_BLANKS = 4096;

  private TraceFile() {}

  /** Throws BadInput, which names the file and the line. */
  public static Trace read(Path file, TraceOptions options) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new BadInput(file + ": is not a plain file");
      }
      if (Files.size(file) > Limits.BYTES) {
        throw new BadInput(file + ": " + Unpacking.TOO_LARGE);
      }
      try (InputStream in = Files.newInputStream(file)) {
        return read(in, file.toString(), options);
      }
    } catch (IOException e) {
      throw new BadInput("cannot read " + file + ": " + Text.reason(e), e);
    } catch (OutOfMemoryError e) {
      throw new BadInput(
          "%s: the trace needs more than Java's %s MiB; raise that with HEARSAY_JAVA_OPTS=-Xmx4g"
              .formatted(file, Runtime.getRuntime().maxMemory() >> 20),
          e);
    }
  }

  static Trace read(InputStream bytes, String name, TraceOptions options) throws IOException {
    var reading = new Reading(name, options);
    try (BufferedReader text = Text.reader(Unpacking.open(bytes, reading))) {
      int skipped = linesBeforeXml(text);
      return skipped >= 0
          ? new XmlReader(text, skipped, reading).read()
          : new Sniffer(new Lines(text, reading), reading).read();
    } catch (EOFException | ZipException e) {
      throw new BadInput(name + ": the gzip data are cut short or damaged", e);
    }
  }

  /** Moves to the first {@code <}, or else gives -1 and stays at the start. */
  private static int linesBeforeXml(BufferedReader text) throws IOException {
    var blanks = new StringBuilder();
    text.mark(MOST_LEADING_BLANKS + 1);
    int letter = text.read();
    while (letter >= 0 && Words.isBlank((char) letter) && blanks.length() < MOST_LEADING_BLANKS) {
      blanks.append((char) letter);
      letter = text.read();
    }
    text.reset();
    if (letter != '<') {
      return -1;
    }
    long skipped = text.skip(blanks.length());
    return (int) (blanks.substring(0, (int) skipped) + "<").lines().count() - 1;
  }
}
