package org.hearsay.experiments.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** Writes a PDF whose text is text, with the letters that it uses embedded. */
final class PdfFile {
  private PdfFile() {}

  static byte[] of(int width, int height, Consumer<Graphics2D> painter) {
    var bytes = new ByteArrayOutputStream();
    try (var document = new PDDocument();
        InputStream font = Lettering.fontFile();
        var text = new Text(PDType0Font.load(document, font))) {
      var page = new PDPage(new PDRectangle((float) width, (float) height));
      document.addPage(page);
      document.setDocumentId(0L);
      var pen = new PdfBoxGraphics2D(document, width, height);
      pen.setFontTextDrawer(text);
      painter.accept(pen);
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

  private static final class Text extends PdfBoxGraphics2DFontTextDrawer {
    private final PDFont embedded;

    Text(PDFont embedded) {
      this.embedded = embedded;
    }

    @Override
    protected boolean hasDynamicFontMapping() {
      return true;
    }

    /** Java does not tell the file of a system font, so text in one becomes outlines. */
    @Override
    protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv env) {
      return Lettering.isOwn(font) ? embedded : null;
    }
  }
}
