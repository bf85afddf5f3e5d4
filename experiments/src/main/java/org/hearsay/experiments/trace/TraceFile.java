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

  /** The bytes of a trace, which may be read more than once. */
  interface Source {
    InputStream open() throws IOException;
  }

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
      return read(() -> Files.newInputStream(file), file.toString(), options);
    } catch (IOException e) {
      throw new BadInput("cannot read " + file + ": " + Text.reason(e), e);
    } catch (OutOfMemoryError e) {
      long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
      throw new BadInput(
          "%s: the trace needs more than Java's %s MiB; raise that with HEARSAY_JAVA_OPTS=-Xmx%sg"
              .formatted(file, mebibytes, Math.max(4, (2 * mebibytes + 1023) / 1024)),
          e);
    }
  }

  static Trace read(Source source, String name, TraceOptions options) throws IOException {
    try {
      return read(source, new Reading(name, options, Long.MAX_VALUE));
    } catch (Doubt doubt) {
      throw new Trials(source, name, doubt).refusal();
    }
  }

  static Trace read(Source source, Reading reading) throws IOException {
    try (InputStream bytes = source.open();
        BufferedReader text = Text.reader(Unpacking.open(bytes, reading))) {
      int skipped = linesBeforeXml(text);
      return skipped >= 0
          ? new XmlReader(text, skipped, reading).read()
          : new Sniffer(new Lines(text, reading), reading).read();
    } catch (EOFException | ZipException e) {
      reading.at(0);
      throw reading.fault("the gzip data are cut short or damaged");
    } catch (Dates.MonthFirst e) {
      reading.restartWithMonthFirst();
      return read(source, reading);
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
