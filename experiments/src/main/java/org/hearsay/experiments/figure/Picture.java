package org.hearsay.experiments.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.hearsay.experiments.plan.Figure;
import org.w3c.dom.Element;

/** A figure in each file format. The same data give the same bytes. */
public final class Picture {
  private static final double PIXELS_PER_POINT = 3;
  private static final double MOST_PIXELS = 20e6;

  private final Piece content;
  private final double zoom;
  private final int width;
  private final int height;

  /** Everything is laid out for the usual font, and then scaled to the one that is asked for. */
  public Picture(List<Plotted> panels, int columns, Figure.Look look, String footer) {
    this(new Layout(look, zoomOf(look)).figure(panels, columns, footer), zoomOf(look));
  }

  Picture(Piece content, double zoom) {
    this.content = content;
    this.zoom = zoom;
    width = (int) Math.ceil(content.width() * zoom - 1e-6);
    height = (int) Math.ceil(content.height() * zoom);
  }

  private static double zoomOf(Figure.Look look) {
    return look.fontSize() / Style.TEXT.getSize();
  }

  /** In points. */
  public int width() {
    return width;
  }

  private void paint(Graphics2D pen) {
    Layout.hinted(pen).setPaint(Color.WHITE);
    pen.fillRect(0, 0, width, height);
    pen.scale(zoom, zoom);
    content.paintAt(pen, 0, 0);
  }

  /** Text stays text. */
  public byte[] svg() {
    try {
      var context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(4);
      var pen = new SVGGraphics2D(context, false);
      pen.setSVGCanvasSize(new Dimension(width, height));
      paint(pen);
      Element root = pen.getRoot();
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      var bytes = new ByteArrayOutputStream();
      var writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.transform(new DOMSource(root), new StreamResult(bytes));
      return bytes.toByteArray();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("cannot write SVG", e);
    }
  }

  /** Text becomes outlines, so the file needs no fonts. */
  public byte[] pdf() {
    var bytes = new ByteArrayOutputStream();
    try (var document = new PDDocument()) {
      var page = new PDPage(new PDRectangle((float) width, (float) height));
      document.addPage(page);
      document.setDocumentId(0L);
      var pen = new PdfBoxGraphics2D(document, width, height);
      paint(pen);
      pen.dispose();
      try (var stream = new PDPageContentStream(document, page)) {
        stream.drawForm(pen.getXFormObject());
      }
      document.save(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public byte[] png() {
    double scale =
        Math.min(PIXELS_PER_POINT / Math.min(1, zoom), Math.sqrt(MOST_PIXELS / width / height));
    var image =
        new BufferedImage(
            (int) (width * scale), (int) (height * scale), BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.scale(scale, scale);
    paint(pen);
    var bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
