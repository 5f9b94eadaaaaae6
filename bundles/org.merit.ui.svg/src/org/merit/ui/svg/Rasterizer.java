package org.merit.ui.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.InputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.internal.image.SVGRasterizer;

/** Draws an SVG icon with JSVG, at a zoom or at a size. */
public final class Rasterizer implements SVGRasterizer {
  @Override
  public ImageData rasterizeSVG(@Nullable InputStream svg, int zoom) {
    SVGDocument icon = load(svg);
    return draw(
        icon,
        Math.round(icon.size().width * zoom / 100),
        Math.round(icon.size().height * zoom / 100));
  }

  @Override
  public ImageData rasterizeSVG(@Nullable InputStream svg, int width, int height) {
    return draw(load(svg), width, height);
  }

  private static SVGDocument load(@Nullable InputStream svg) {
    SVGDocument icon =
        svg == null ? null : new SVGLoader().load(svg, null, LoaderContext.createDefault());
    if (icon == null) {
      throw new SWTException(SWT.ERROR_INVALID_IMAGE);
    }
    return icon;
  }

  private static ImageData draw(SVGDocument icon, int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(width / icon.size().width, height / icon.size().height);
    icon.render(null, graphics);
    graphics.dispose();
    int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
    ImageData data = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    data.setPixels(0, 0, pixels.length, pixels, 0);
    data.alphaData = new byte[pixels.length];
    for (int k = 0; k < pixels.length; k++) {
      data.alphaData[k] = (byte) (pixels[k] >>> 24);
    }
    return data;
  }
}
