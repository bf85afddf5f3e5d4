package org.hearsay.experiments.figure;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes an SVG whose text is text. */
final class SvgFile {
  /** Arial and Helvetica have the widths of Liberation Sans. */
  private static final String FONTS = "'Liberation Sans', Arial, Helvetica, sans-serif";

  private SvgFile() {}

  static byte[] of(int width, int height, Consumer<Graphics2D> painter) {
    try {
      var context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(4);
      var pen = new SVGGraphics2D(context, false);
      pen.setSVGCanvasSize(new Dimension(width, height));
      painter.accept(pen);
      Element root = pen.getRoot();
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      NodeList texts = root.getElementsByTagName("text");
      IntStream.range(0, texts.getLength())
          .mapToObj(i -> (Element) texts.item(i))
          .toList()
          .forEach(SvgFile::fixWidth);
      var bytes = new ByteArrayOutputStream();
      var writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.transform(new DOMSource(root), new StreamResult(bytes));
      return bytes.toByteArray();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("cannot write SVG", e);
    }
  }

  /** A viewer that has none of the fonts would set the line wider, and so cut it off. */
  private static void fixWidth(Element text) {
    Element sized = text;
    while (!sized.hasAttribute("font-size")) {
      sized = (Element) sized.getParentNode();
    }
    float size = Float.parseFloat(sized.getAttribute("font-size").replace("px", ""));
    double width = new Lettering(size, Color.BLACK).width(text.getTextContent());
    text.setAttribute("font-family", FONTS);
    text.setAttribute("textLength", Numbers.brief(width));
    text.setAttribute("lengthAdjust", "spacingAndGlyphs");
  }
}
