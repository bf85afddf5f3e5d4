package org.hearsay.experiments.figure;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Measures, wraps and sets text of one size. */
record Lettering(float size, Color colour) {
  static final Lettering HEADING = new Lettering(13, Color.BLACK);
  static final Lettering TEXT = new Lettering(12, Color.BLACK);
  static final Lettering SMALL = new Lettering(11, Color.BLACK);
  static final Lettering NOTE = new Lettering(9, Color.DARK_GRAY);

  /** With fractional metrics, text has the same width at every resolution. */
  private static final FontRenderContext RULER = new FontRenderContext(null, true, true);

  private static final Font FACE = load();

  /** Liberation Sans comes with PDFBox, so every machine has it, and a PDF can embed it. */
  static InputStream fontFile() {
    return requireNonNull(
        PDDocument.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
  }

  private static Font load() {
    try (InputStream file = fontFile()) {
      return Font.createFont(Font.TRUETYPE_FONT, file);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("cannot load the font of figures", e);
    }
  }

  /** Whether it is the font of {@link #fontFile}, and not the system's. */
  static boolean isOwn(Font font) {
    return font.getFamily(Locale.ROOT).equals(FACE.getFamily(Locale.ROOT));
  }

  /** The system's font sets a line with missing letters, or with a script that needs shaping. */
  private Font font(String line) {
    return FACE.canDisplayUpTo(line) < 0
            && !Font.textRequiresLayout(line.toCharArray(), 0, line.length())
        ? FACE.deriveFont(size)
        : new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(size);
  }

  /** XML has no way to write most control characters. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
  }

  double lineHeight() {
    return 1.2 * size;
  }

  double width(String text) {
    String line = printable(text);
    return font(line).getStringBounds(line, RULER).getWidth();
  }

  Piece line(String text) {
    String line = printable(text);
    return new Piece(
        width(line),
        lineHeight(),
        pen -> {
          pen.setPaint(colour);
          pen.setFont(font(line));
          if (!line.isBlank()) {
            pen.drawString(line, 0, 0.94f * size);
          }
        });
  }

  /** Centred lines, of which none is wider than the room. An empty text has none. */
  Piece wrapped(String text, double room) {
    return Piece.column(lines(text, room));
  }

  /** Breaks between words, and within a word only if that is too long by itself. */
  List<Piece> lines(String text, double room) {
    List<Piece> lines = new ArrayList<>();
    String rest = printable(text).strip();
    while (!rest.isEmpty()) {
      int end = lineEnd(rest, room);
      lines.add(line(rest.substring(0, end).strip()));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  private int lineEnd(String text, double room) {
    BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
    letters.setText(text);
    int end = letters.next();
    for (int next = letters.next();
        next != BreakIterator.DONE && width(text.substring(0, next)) <= room;
        next = letters.next()) {
      end = next;
    }
    if (end == text.length()) {
      return end;
    }
    int space = text.lastIndexOf(' ', end);
    int joint = Math.max(text.lastIndexOf('_', end - 1), text.lastIndexOf('-', end - 1));
    return space > 0 ? space : joint > 0 ? joint + 1 : end;
  }
}
