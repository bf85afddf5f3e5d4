package org.hearsay.experiments.trace;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hearsay.experiments.files.Text;
import org.jspecify.annotations.Nullable;

/** The lines of a trace that say something, without their comments. Any line ending will do. */
final class Lines {
  private static final int SAMPLE_LINES = 5000;
  private static final int SAMPLE_LETTERS = 1 << 20;

  private static final Pattern CELL_ERROR =
      Pattern.compile("#(?:N/A|NAME\\?|(?:DIV/0|NULL|NUM|REF|VALUE)!)");

  private record Line(long number, String text) {}

  private final Reader in;
  private final ParseContext context;
  private final List<Line> ahead = new ArrayList<>();
  private final char[] block = new char[1 << 14];
  private int at;
  private int filled;
  private long number;
  private char previous;
  private boolean marked3d;
  private String heading = "";
  private boolean begun;

  Lines(Reader in, ParseContext context) {
    this.in = in;
    this.context = context;
  }

  /** Returns the next line, which later faults then name. Empty at the end of the file. */
  String next() throws IOException {
    String text = peek(0);
    if (!text.isEmpty()) {
      context.at(ahead.remove(0).number());
    }
    return text;
  }

  /** A line that is still to be taken. Empty beyond the end. */
  String peek(int index) throws IOException {
    while (ahead.size() <= index) {
      String raw = read();
      if (raw == null) {
        return "";
      }
      String text = withoutComment(raw);
      if (new Words(text).hasNext()) {
        ahead.add(new Line(number, text));
        begun = true;
      } else {
        heading = begun || raw.isBlank() ? heading : raw.substring(raw.indexOf('#') + 1);
        marked3d |= new Words(raw).next().equalsIgnoreCase("#3D");
      }
    }
    return ahead.get(index).text();
  }

  /** The first lines that are still to be taken: enough to tell a format by. */
  List<String> sample() throws IOException {
    List<String> sample = new ArrayList<>();
    for (int letters = 0;
        sample.size() < SAMPLE_LINES
            && letters < SAMPLE_LETTERS
            && !peek(sample.size()).isEmpty(); ) {
      sample.add(peek(sample.size()));
      letters += sample.get(sample.size() - 1).length();
    }
    return sample;
  }

  /**
   * A hint for the message about an incomplete line: if it is the last, the file may be cut short.
   */
  String cutShort() {
    try {
      return peek(0).isEmpty() ? "; is the file cut short?" : "";
    } catch (IOException e) {
      return "; the rest of the file cannot be read";
    }
  }

  /** The last comment before the first line, where scripts put a table's header. */
  String heading() {
    return heading;
  }

  /** Whether the comment by which BonnMotion announces heights has come by. */
  boolean marked3d() {
    return marked3d;
  }

  /**
   * A # inside a word, as in the id {@code bus#2}, starts no comment. Nor does a spreadsheet's
   * error.
   */
  private static String withoutComment(String raw) {
    for (int hash = raw.indexOf('#'); hash >= 0; hash = raw.indexOf('#', hash + 1)) {
      char before = hash == 0 ? ' ' : raw.charAt(hash - 1);
      if ((Text.isBlank(before) || before == ';' || before == '"' || before == '}')
          && !CELL_ERROR.matcher(raw).region(hash, raw.length()).lookingAt()) {
        return raw.substring(0, hash);
      }
    }
    return raw;
  }

  private @Nullable String read() throws IOException {
    var text = new StringBuilder();
    while (at < filled || refill()) {
      char letter = block[at++];
      boolean endsCrLf = letter == '\n' && previous == '\r';
      previous = letter;
      if (letter != '\n' && letter != '\r') {
        text.append(letter);
      } else if (!endsCrLf) {
        number++;
        return text.toString();
      }
      if (text.length() > Limits.LINE) {
        context.at(number + 1);
        throw context.fault("the line is longer than the limit of " + Limits.LINE + " characters");
      }
    }
    number++;
    return text.isEmpty() ? null : text.toString();
  }

  private boolean refill() throws IOException {
    at = 0;
    filled = in.read(block);
    return filled > 0;
  }
}
