package org.merit.charts;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The colour of a kind of unit. It depends on the kind's words alone, so all charts agree. */
public final class KindColours {
  /** A pattern's first word has the colour itself, and its other words have shades of it. */
  private record Usual(String name, Pattern words, int light, int dark) {
    Usual(String words, int light, int dark) {
      this(words.split("\\|")[0], Pattern.compile("\\b(" + words + ")\\b"), light, dark);
    }
  }

  /** The narrower names come first: "pumped hydro" is storage, and "oil ct" is oil. */
  private static final List<Usual> USUAL =
      List.of(
          new Usual("storage|battery|batteries|bess|pumped|phs", 0xd46fb3, 0xe48cc7),
          new Usual("nuclear|nuc|uranium", 0x8456b8, 0xa67fd6),
          new Usual("lignite|brown coal|peat", 0x8c5a32, 0xa9744a),
          new Usual("coal|anthracite", 0x4a4a4a, 0x8f8f8f),
          new Usual("oil|diesel|distillate|petroleum|hfo", 0x9c2f2f, 0xc25555),
          new Usual("biomass|bio\\w*|wood|waste|landfill", 0x5f7d2b, 0x86a647),
          new Usual("geothermal|geo", 0xb98b73, 0xcfa58f),
          new Usual("solar|pv|rtpv|csp|photovoltaic", 0xf2c318, 0xf5d142),
          new Usual("wind|onwind|offwind|onshore|offshore", 0x3fb58a, 0x4fcb9f),
          new Usual("hydro|water|ror|river|reservoir|hydroelectric", 0x2b76c4, 0x4a94e0),
          new Usual("ocgt|ct|gt|peaker", 0xf5b06b, 0xf8c48f),
          new Usual("ccgt|cc|combined cycle", 0xd9661a, 0xe5762e),
          new Usual("gas|ng|lng|chp", 0xee8a2e, 0xf29a48),
          new Usual("import|imports|interconnector", 0x6f8fa0, 0x8eadbd));

  private static final int SHADES = 4;
  private static final int HUES = 23;

  private KindColours() {}

  public static Color of(String kind, Theme theme) {
    String words = kind.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    boolean dark = theme.isDark();
    if (kind.isBlank()) {
      return new Color(dark ? 0x62676e : 0xb4bac2);
    }
    for (Usual usual : USUAL) {
      if (usual.words.matcher(words).find()) {
        Color colour = new Color(dark ? usual.dark : usual.light);
        return words.equals(usual.name)
            ? colour
            : shade(colour, Math.floorMod(words.hashCode(), SHADES));
      }
    }
    // The stride sets apart names that differ in their last letter.
    float hue = Math.floorMod(9 * Math.floorMod(words.hashCode(), HUES), HUES) / (float) HUES;
    return Color.getHSBColor(hue, 0.42f, dark ? 0.8f : 0.72f);
  }

  /** Returns the colour of what stores give, take and hold. */
  public static Color ofStores(Theme theme) {
    return of("storage", theme);
  }

  private static Color shade(Color colour, int which) {
    int towards = which % 2 == 0 ? 255 : 0;
    double share = which < 2 ? 0.14 : 0.28;
    return new Color(
        (int) (colour.getRed() + share * (towards - colour.getRed())),
        (int) (colour.getGreen() + share * (towards - colour.getGreen())),
        (int) (colour.getBlue() + share * (towards - colour.getBlue())));
  }
}
