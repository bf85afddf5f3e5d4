package org.hearsay.experiments.trace;

import static java.util.Objects.requireNonNull;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams an XML trace, within the limits, to the reader that its root calls for. */
final class XmlReader {
  /** One kind of XML trace. The root has depth 1. */
  interface Content {
    void open(String element, int depth, XmlReader xml);

    /** With the text since the last element began. */
    void close(String element, int depth, String text);

    Trace finish();
  }

  private static final int LONGEST_TEXT = 1000;

  private final Rationed text;
  private final int linesBefore;
  private final Reading reading;
  private final StringBuilder letters = new StringBuilder();
  private @Nullable XMLStreamReader parser;
  private @Nullable Content content;
  private int depth;
  private boolean saysDegrees;

  XmlReader(Reader text, int linesBefore, Reading reading) {
    this.text = new Rationed(text, reading);
    this.linesBefore = linesBefore;
    this.reading = reading;
  }

  Trace read() throws IOException {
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
        reading.at((long) linesBefore + xml.getLocation().getLineNumber());
        handle(event, xml);
      }
    } catch (XMLStreamException e) {
      if (e.getLocation() != null) {
        reading.at((long) linesBefore + e.getLocation().getLineNumber());
      }
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      text.rethrow();
      throw reading.fault("the XML is broken or cut short: " + reason);
    }
    text.rethrow();
    return requireNonNull(content).finish();
  }

  private void handle(int event, XMLStreamReader xml) {
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> open(xml.getLocalName());
      case XMLStreamConstants.END_ELEMENT ->
          requireNonNull(content).close(xml.getLocalName(), depth--, letters.toString().strip());
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
          letters.append(
              xml.getTextCharacters(),
              xml.getTextStart(),
              Math.min(xml.getTextLength(), LONGEST_TEXT - letters.length()));
      case XMLStreamConstants.COMMENT ->
          saysDegrees |= xml.getText().contains("<fcd-output.geo value=\"true\"");
      case XMLStreamConstants.DTD ->
          throw reading.fault("a DOCTYPE is refused, as its entities could read other files");
      default -> {}
    }
  }

  private void open(String element) {
    if (++depth > Limits.XML_DEPTH) {
      throw reading.fault("the XML is deeper than the limit of " + Limits.XML_DEPTH + " levels");
    }
    letters.setLength(0);
    if (content != null) {
      content.open(element, depth, this);
    } else if (element.equals("fcd-export") && reading.allows(TraceOptions.Format.SUMO)) {
      content = new SumoReader(reading, saysDegrees);
    } else if (element.equals("gpx") && reading.allows(TraceOptions.Format.GPX)) {
      content = new GpxReader(reading);
    } else if (element.equals("fcd-export") || element.equals("gpx")) {
      TraceOptions.Format format =
          element.equals("gpx") ? TraceOptions.Format.GPX : TraceOptions.Format.SUMO;
      throw reading.doubt(
          "the XML starts with %s, which the format or columns given do not"
              .formatted(Reading.quote(element)),
          List.of(reading.offer("what the XML says it is").with(format)));
    } else {
      throw reading.fault(
          "the XML starts with %s; the format gpx starts with 'gpx', and sumo with 'fcd-export', as --fcd-output writes it"
              .formatted(Reading.quote(element)));
    }
  }

  /** Of the element that is being opened. */
  @Nullable String optional(String attribute) {
    String value = requireNonNull(parser).getAttributeValue(null, attribute);
    return value == null ? null : value.strip();
  }

  String required(String attribute) {
    String value = optional(attribute);
    if (value == null) {
      throw reading.fault(
          "the " + requireNonNull(parser).getLocalName() + " has no attribute '" + attribute + "'");
    }
    return value;
  }

  /**
   * Lets the parser take only so much for one tag or comment. It also keeps a failure to read,
   * which the parser would take for the end of the file.
   */
  private static final class Rationed extends FilterReader {
    private final Reading reading;
    private long taken;
    private @Nullable IOException failure;

    Rationed(Reader in, Reading reading) {
      super(in);
      this.reading = reading;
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
      if (taken > Limits.LINE) {
        throw reading.fault(
            "a tag or comment is longer than the limit of " + Limits.LINE + " characters");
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
