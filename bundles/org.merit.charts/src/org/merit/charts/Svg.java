package org.merit.charts;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.io.StringWriter;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.eclipse.jdt.annotation.Nullable;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** Charts as SVG, with their text as text. It needs no display, but Java must find a font. */
public final class Svg {
  static {
    // Merit opens no AWT window, and a stale DISPLAY, as in a batch job, must not stop a drawing.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private Svg() {}

  /** Returns why this machine cannot draw charts, if so. Ask before making a chart or a theme. */
  public static Optional<String> obstacle() {
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 12)
          .getStringBounds("0", new FontRenderContext(null, true, true));
      return Optional.empty();
    } catch (LinkageError | InternalError | AWTError | RuntimeException e) {
      // Which of these the JDK throws depends on whether a library or the fonts are missing.
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      return Optional.of(
          "Java cannot measure text on this machine ("
              + cause
              + "). Install fontconfig, freetype and a font, or run 'merit report' on another machine.");
    }
  }

  /**
   * Returns an {@code svg} element, which serves as a UTF-8 file and inside an HTML page.
   *
   * @param id starts the ids in the element, so that one page can hold several charts
   */
  public static String of(JFreeChart chart, int width, int height, String id) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(3);
      context.setIDGenerator(
          new SVGIDGenerator() {
            @Override
            public String generateID(@Nullable String prefix) {
              return id + "-" + super.generateID(prefix);
            }
          });
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
      Element root = graphics.getRoot();
      graphics.dispose();
      root.setAttribute("width", Integer.toString(width));
      root.setAttribute("height", Integer.toString(height));
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      root.setAttribute("font-family", "sans-serif");
      return text(root);
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("The JDK's XML support has failed", e);
    }
  }

  private static String text(Element root) throws TransformerException {
    Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
    transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
    StringWriter text = new StringWriter();
    transformer.transform(new DOMSource(root), new StreamResult(text));
    // Text is placed by the widths of Java's font, so name that font first.
    return text.toString()
        .replace("font-family=\"sans-serif\"", "font-family=\"'DejaVu Sans',Verdana,sans-serif\"");
  }
}
