package org.hearsay.experiments.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.hearsay.experiments.plan.Figure;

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
    return look.fontSize() / Lettering.TEXT.size();
  }

  /** In points. */
  public int width() {
    return width;
  }

  /** With fractional metrics, text has the same width at every resolution. */
  static Graphics2D hinted(Graphics2D pen) {
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return pen;
  }

  private void paint(Graphics2D pen) {
    hinted(pen).setPaint(Color.WHITE);
    pen.fillRect(0, 0, width, height);
    pen.scale(zoom, zoom);
    content.paintAt(pen, 0, 0);
  }

  public byte[] svg() {
    return SvgFile.of(width, height, this::paint);
  }

  public byte[] pdf() {
    return PdfFile.of(width, height, this::paint);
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
