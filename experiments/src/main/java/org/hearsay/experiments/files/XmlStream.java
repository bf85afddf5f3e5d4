package org.hearsay.experiments.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams XML within limits, and resolves no entity. */
public final class XmlStream {
  /** Gets the elements. The root has depth 1. */
  public interface Handler {
    void open(String element, int depth, XmlStream xml);

    /** With the text since the last element began. */
    default void close(String element, int depth, String text) {}

    default void comment(String text) {}
  }

  private static final int LONGEST_TEXT = 1000;
  private static final int LONGEST_TAG = 16 << 20;
  private static final int DEEPEST = 16;

  /** How far to look for the first sign of XML. */
  private static final int MOST_LEADING_BLANKS = 4096;

  private final LimitedReader text;
  private final int linesBefore;
  private final LineTracker tracker;
  private final StringBuilder letters = new StringBuilder();
  private @Nullable XMLStreamReader parser;
  private int depth;

  private XmlStream(Reader text, int linesBefore, LineTracker tracker) {
    this.text = new LimitedReader(text, tracker);
    this.linesBefore = linesBefore;
    this.tracker = tracker;
  }

  /** Reads all of the text if it is XML, and says whether it was. Otherwise it takes nothing. */
  public static boolean read(BufferedReader text, LineTracker tracker, Handler handler)
      throws IOException {
    var blanks = new StringBuilder();
    text.mark(MOST_LEADING_BLANKS + 1);
    int letter = text.read();
    while (letter >= 0 && Text.isBlank((char) letter) && blanks.length() < MOST_LEADING_BLANKS) {
      blanks.append((char) letter);
      letter = text.read();
    }
    text.reset();
    if (letter == '<') {
      long skipped = text.skip(blanks.length());
      new XmlStream(
              text, (int) (blanks.substring(0, (int) skipped) + "<").lines().count() - 1, tracker)
          .parse(handler);
    }
    return letter == '<';
  }

  private void parse(Handler handler) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(text);
      parser = xml;
      while (xml.hasNext()) {
        int event = xml.next();
        text.renew();
        tracker.at((long) linesBefore + xml.getLocation().getLineNumber());
        handle(event, xml, handler);
      }
    } catch (XMLStreamException e) {
      if (e.getLocation() != null) {
        tracker.at((long) linesBefore + e.getLocation().getLineNumber());
      }
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      text.rethrow();
      throw tracker.fault("the XML is broken or cut short: " + reason);
    }
    text.rethrow();
  }

  private void handle(int event, XMLStreamReader xml, Handler handler) {
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> {
        if (++depth > DEEPEST) {
          throw tracker.fault("the XML is deeper than the limit of " + DEEPEST + " levels");
        }
        letters.setLength(0);
        handler.open(xml.getLocalName(), depth, this);
      }
      case XMLStreamConstants.END_ELEMENT ->
          handler.close(xml.getLocalName(), depth--, letters.toString().strip());
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
          letters.append(
              xml.getTextCharacters(),
              xml.getTextStart(),
              Math.min(xml.getTextLength(), LONGEST_TEXT - letters.length()));
      case XMLStreamConstants.COMMENT -> handler.comment(xml.getText());
      case XMLStreamConstants.DTD ->
          throw tracker.fault("a DOCTYPE is refused, as its entities could read other files");
      default -> {}
    }
  }

  /** An attribute of the element that is being opened, or null if it has none. */
  public @Nullable String optional(String attribute) {
    String value = requireNonNull(parser).getAttributeValue(null, attribute);
    return value == null ? null : value.strip();
  }

  public String required(String attribute) {
    String value = optional(attribute);
    if (value == null) {
      throw tracker.fault(
          "the " + requireNonNull(parser).getLocalName() + " has no attribute '" + attribute + "'");
    }
    return value;
  }

  /**
   * Lets the parser take only so much for one tag or comment. It also keeps a failure to read,
   * which the parser would take for the end of the file.
   */
  private static final class LimitedReader extends FilterReader {
    private final LineTracker tracker;
    private long taken;
    private @Nullable IOException failure;

    LimitedReader(Reader in, LineTracker tracker) {
      super(in);
      this.tracker = tracker;
    }

    void renew() {
      taken = 0;
    }

    void rethrow() throws IOException {
      if (failure != null) {
        throw failure;
      }
    }

    @Override
    public int read(char[] letters, int from, int length) {
      if (taken > LONGEST_TAG) {
        throw tracker.fault(
            "a tag or comment is longer than the limit of " + LONGEST_TAG + " characters");
      }
      try {
        int read = super.read(letters, from, length);
        taken += read;
        return read;
      } catch (IOException e) {
        failure = e;
        return -1;
      }
    }
  }
}
