package org.hearsay.experiments.trace;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipException;
import org.hearsay.experiments.files.Text;
import org.hearsay.experiments.files.Unpacking;
import org.hearsay.experiments.files.XmlStream;
import org.hearsay.settings.BadInput;

/** Recognises a trace by its content, and reads it as a stream. */
public final class TraceFile {
  /** The bytes of a trace, which may be read more than once. */
  interface Source {
    InputStream open() throws IOException;
  }

  interface Parser<T> {
    T parse(BufferedReader text) throws IOException;
  }

  private TraceFile() {}

  /** Throws BadInput, which names the file and the line. */
  public static Trace read(Path file, TraceOptions options) {
    return read(file, options, Optional.empty());
  }

  /** The same for a trace that is to lie on a map. */
  public static Trace read(Path file, TraceOptions options, Optional<MapCoordinates> map) {
    try {
      Unpacking.check(file);
      return read(() -> Files.newInputStream(file), file.toString(), options, map);
    } catch (IOException e) {
      throw new BadInput("cannot read " + file + ": " + Text.reason(e), e);
    } catch (OutOfMemoryError e) {
      throw Unpacking.tooLargeForMemory(file, "trace", e);
    }
  }

  static Trace read(Source source, String name, TraceOptions options) throws IOException {
    return read(source, name, options, Optional.empty());
  }

  private static Trace read(
      Source source, String name, TraceOptions options, Optional<MapCoordinates> map)
      throws IOException {
    try {
      var context = new ParseContext(name, options, Long.MAX_VALUE);
      map.ifPresent(context::layOn);
      return read(source, context);
    } catch (AmbiguousTrace ambiguity) {
      throw new SuggestionChecker(source, name, ambiguity).refusal();
    }
  }

  static Trace read(Source source, ParseContext context) throws IOException {
    return parse(
        source,
        context,
        text -> {
          var xml = new XmlReader(context);
          return XmlStream.read(text, context, xml)
              ? xml.finish()
              : new FormatDetector(new Lines(text, context), context).read();
        });
  }

  /** Unpacks the text, and starts again if its dates turn out to have the month first. */
  static <T> T parse(Source source, ParseContext context, Parser<T> parser) throws IOException {
    try (InputStream bytes = source.open();
        BufferedReader text = Text.reader(Unpacking.open(bytes, context))) {
      return parser.parse(text);
    } catch (EOFException | ZipException e) {
      context.at(0);
      throw context.fault("the gzip data are cut short or damaged");
    } catch (Dates.MonthFirst e) {
      context.restartWithMonthFirst();
      return parse(source, context, parser);
    }
  }
}
