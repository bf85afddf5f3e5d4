package org.hearsay.experiments.trace;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.hearsay.experiments.files.XmlStream;
import org.jspecify.annotations.Nullable;

/** Gives an XML trace to the reader that its root calls for. */
final class XmlReader implements XmlStream.Handler {
  /** One kind of XML trace. */
  interface Content extends XmlStream.Handler {
    Trace finish();
  }

  private final ParseContext context;
  private @Nullable Content content;
  private boolean saysDegrees;

  XmlReader(ParseContext context) {
    this.context = context;
  }

  Trace finish() {
    return requireNonNull(content).finish();
  }

  @Override
  public void comment(String text) {
    saysDegrees |= text.contains("<fcd-output.geo value=\"true\"");
  }

  @Override
  public void close(String element, int depth, String text) {
    requireNonNull(content).close(element, depth, text);
  }

  @Override
  public void open(String element, int depth, XmlStream xml) {
    if (content != null) {
      content.open(element, depth, xml);
    } else if (element.equals("fcd-export") && context.allows(TraceOptions.Format.SUMO)) {
      content = new SumoReader(context, saysDegrees);
    } else if (element.equals("gpx") && context.allows(TraceOptions.Format.GPX)) {
      content = new GpxReader(context);
    } else if (element.equals("fcd-export") || element.equals("gpx")) {
      TraceOptions.Format format =
          element.equals("gpx") ? TraceOptions.Format.GPX : TraceOptions.Format.SUMO;
      throw context.doubt(
          "the XML starts with %s, which the format or columns given do not"
              .formatted(ParseContext.quote(element)),
          List.of(context.offer("what the XML says it is").with(format)));
    } else {
      throw context.fault(
          "the XML starts with %s; the format gpx starts with 'gpx', and sumo with 'fcd-export', as --fcd-output writes it"
              .formatted(ParseContext.quote(element)));
    }
  }
}
