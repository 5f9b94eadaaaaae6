package org.merit.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** What all charts share: fonts, grid, legend and margins. */
public final class Look {
  static final Font NORMAL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  public static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Stroke THIN = new BasicStroke(1);

  /** For load that is not served. It is in neither theme's palette. */
  public static final Color ALARM = new Color(0xe0001b);

  private static final int LONGEST_LABEL = 36;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private Look() {}

  static JFreeChart of(XYPlot plot, boolean legend, Theme theme) {
    plot.setDomainGridlinePaint(theme.grid());
    plot.setDomainGridlineStroke(THIN);
    plot.setRangeGridlinePaint(theme.grid());
    plot.setRangeGridlineStroke(THIN);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    return framed(plot, legend, theme);
  }

  public static JFreeChart framed(Plot plot, boolean legend, Theme theme) {
    plot.setBackgroundPaint(theme.background());
    plot.setOutlineVisible(false);
    plot.setNoDataMessage("Nothing to show");
    plot.setNoDataMessageFont(NORMAL);
    plot.setNoDataMessagePaint(theme.text());
    JFreeChart chart = new JFreeChart(null, NORMAL, plot, legend);
    chart.setBackgroundPaint(theme.background());
    chart.setPadding(new RectangleInsets(8, 2, 2, 16));
    if (legend) {
      LegendTitle key = chart.getLegend();
      key.setFrame(BlockBorder.NONE);
      key.setBackgroundPaint(theme.background());
      key.setItemFont(NORMAL);
      key.setItemPaint(theme.text());
      key.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    }
    return chart;
  }

  /** Returns a user's text on one line that XML can hold, with a long one's middle cut out. */
  public static String label(String text) {
    return label(text, LONGEST_LABEL);
  }

  static String label(String text, int longest) {
    int[] letters = UNPRINTABLE.matcher(text).replaceAll(" ").codePoints().toArray();
    int half = longest / 2;
    return letters.length <= longest
        ? new String(letters, 0, letters.length)
        : new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
  }

  /** Returns sentences to stand above a chart. */
  public static TextTitle words(String words, Theme theme) {
    TextTitle title = new TextTitle(words, SMALL);
    title.setPaint(theme.text());
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setTextAlignment(HorizontalAlignment.LEFT);
    return title;
  }

  public static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Returns a number with its noun, such as "1 bus" or "13,000 lines". */
  public static String count(long number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }

  static LegendItem swatch(String label, Color colour) {
    return new LegendItem(label, null, null, null, new Rectangle2D.Double(-4, -4, 8, 8), colour);
  }

  static LegendItem dash(String label, Color colour) {
    return new LegendItem(label, null, null, null, new Rectangle2D.Double(-4, -1, 8, 2), colour);
  }

  /** Returns a chart whose legend is on its right, where it takes none of the scarce height. */
  static JFreeChart withKeysBeside(XYPlot plot, List<LegendItem> keys, Theme theme) {
    LegendItemCollection legend = new LegendItemCollection();
    keys.forEach(legend::add);
    plot.setFixedLegendItems(legend);
    JFreeChart chart = of(plot, true, theme);
    chart.setPadding(new RectangleInsets(8, 2, 2, 2));
    chart.getLegend().setPosition(RectangleEdge.RIGHT);
    chart.getLegend().setItemFont(SMALL);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(0, 3, 0, 4));
    return chart;
  }
}
