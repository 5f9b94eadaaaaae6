package org.merit.ui;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.merit.charts.Svg;
import org.merit.charts.Theme;
import org.merit.formats.text.AtomicFiles;
import org.merit.formats.text.TextFiles;

/**
 * Shows a chart in the workbench's theme, at the screen's true resolution, with its tooltips and a
 * menu to save it. Java2D draws it, so it looks as it does in a report.
 */
public final class ChartCanvas extends Canvas {
  private static final int SMALLEST = 40;

  private final ChartRenderingInfo entities = new ChartRenderingInfo();
  private @Nullable Function<Theme, JFreeChart> source;
  private String message = "";
  private @Nullable Image image;
  private String drawnFor = "";

  public ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Dispose, event -> forget());
    addListener(
        SWT.MouseHover,
        event -> {
          ChartEntity entity = entities.getEntityCollection().getEntity(event.x, event.y);
          String tip = entity == null ? null : entity.getToolTipText();
          setToolTipText(tip == null ? null : tip.replace("&", "&&"));
        });
    Menu menu = new Menu(this);
    MenuItem save = new MenuItem(menu, SWT.PUSH);
    save.setText("&Save Chart As...");
    save.addListener(SWT.Selection, event -> saveAs());
    menu.addListener(SWT.Show, event -> save.setEnabled(source != null));
    setMenu(menu);
  }

  /** Shows the chart that a function makes. It is called only when the chart must be drawn. */
  public void show(Function<Theme, JFreeChart> chart) {
    source = chart;
    forget();
    redraw();
  }

  /** Shows a few words in place of a chart. */
  public void showMessage(String text) {
    source = null;
    message = text;
    entities.clear();
    forget();
    redraw();
  }

  /** Returns the chart that is shown, made afresh. */
  public Optional<JFreeChart> chart() {
    Function<Theme, JFreeChart> maker = source;
    return maker == null ? Optional.empty() : Optional.of(maker.apply(themeOf(this)));
  }

  /** Returns the chart colours that suit a control's background. */
  public static Theme themeOf(Control control) {
    RGB back = control.getBackground().getRGB();
    Theme base = back.red + back.green + back.blue < 3 * 128 ? Theme.DARK : Theme.LIGHT;
    Color grid =
        base == Theme.DARK
            ? new Color(back.red + back.green + back.blue > 120 ? 0x484a4e : 0x35373b)
            : base.grid();
    return new Theme(
        new Color(back.red, back.green, back.blue),
        base.text(),
        grid,
        base.faint(),
        base.palette());
  }

  /** Asks for a file, and writes the chart to it as SVG or PNG, in the light theme. */
  public void saveAs() {
    Function<Theme, JFreeChart> maker = source;
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setFilterExtensions(new String[] {"*.svg;*.png"});
    dialog.setFileName("chart.svg");
    dialog.setOverwrite(true);
    String name = maker == null ? null : dialog.open();
    if (maker == null || name == null) {
      return;
    }
    JFreeChart chart = maker.apply(Theme.LIGHT);
    try {
      boolean png = name.toLowerCase(Locale.ROOT).endsWith(".png");
      AtomicFiles.write(
          Path.of(name),
          png
              ? ChartUtils.encodeAsPNG(chart.createBufferedImage(1800, 1000, 900, 500, null))
              : Svg.of(chart, 900, 500, "chart").getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      MessageDialog.openError(
          getShell(), "Save Chart", name + " cannot be written: " + TextFiles.reason(e) + ".");
    }
  }

  private void paint(GC gc) {
    Point size = getSize();
    if (source == null) {
      Color ink = themeOf(this).text();
      gc.setForeground(
          new org.eclipse.swt.graphics.Color(ink.getRed(), ink.getGreen(), ink.getBlue()));
      gc.setAlpha(170);
      Point extent = gc.textExtent(message);
      gc.drawText(message, Math.max(4, (size.x - extent.x) / 2), (size.y - extent.y) / 2, true);
    } else if (size.x > SMALLEST && size.y > SMALLEST) {
      String state = size + " " + getBackground();
      if (image == null || !state.equals(drawnFor)) {
        forget();
        drawnFor = state;
        JFreeChart chart = chart().orElseThrow();
        Map<Integer, ImageData> zooms = new HashMap<>();
        image =
            new Image(
                getDisplay(),
                (ImageDataProvider)
                    zoom -> zooms.computeIfAbsent(zoom, key -> render(chart, size, zoom / 100.0)));
      }
      gc.drawImage(image, 0, 0);
    }
  }

  private ImageData render(JFreeChart chart, Point size, double scale) {
    int width = (int) Math.round(size.x * scale);
    int height = (int) Math.round(size.y * scale);
    BufferedImage buffer = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = buffer.createGraphics();
    graphics.scale(scale, scale);
    entities.clear();
    chart.draw(graphics, new Rectangle2D.Double(0, 0, size.x, size.y), entities);
    graphics.dispose();
    ImageData data = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    data.setPixels(
        0, 0, width * height, ((DataBufferInt) buffer.getRaster().getDataBuffer()).getData(), 0);
    return data;
  }

  private void forget() {
    Image old = image;
    if (old != null) {
      old.dispose();
    }
    image = null;
  }
}
