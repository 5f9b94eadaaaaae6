package org.merit.formats.tables.internal.headers;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A header, split into its name and its unit of measure.
 *
 * @param stem the name in lower case, with only its letters and digits
 */
public record Header(String stem, UnitOfMeasure measure) {
  private static final Pattern BRACKETED =
      Pattern.compile("([^(\\[]*)[(\\[](.*)[)\\]][\\s:*]*", Pattern.DOTALL);
  private static final Pattern BREAK = Pattern.compile("[\\s_,/]+(in[ _])?|(?<=[a-z])(?=[kMG]W)");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final int LONGEST = 120;

  public static Header of(String title) {
    String text = title.substring(0, Math.min(title.length(), LONGEST));
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()) {
      String inside = squeeze(bracketed.group(2));
      UnitOfMeasure measure = UnitOfMeasure.of(bracketed.group(2));
      // "a (quadratic)" names its meaning, not its unit.
      boolean names = ColumnKey.named(inside).filter(ColumnKey.COEFFICIENTS::contains).isPresent();
      return names
          ? new Header(inside, UnitOfMeasure.NONE)
          : new Header(squeeze(bracketed.group(1)), measure);
    }
    Matcher gap = BREAK.matcher(text);
    while (ColumnKey.named(squeeze(text)).isEmpty() && gap.find()) {
      UnitOfMeasure measure = UnitOfMeasure.of(text.substring(gap.end()));
      if (measure.isKnown()) {
        return new Header(squeeze(text.substring(0, gap.start())), measure);
      }
    }
    return new Header(squeeze(text), UnitOfMeasure.NONE);
  }

  public static String squeeze(String text) {
    return PUNCTUATION
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }

  /**
   * What the name usually means. Many tables have a bus that means nothing without its network, and
   * commitment is read only on request.
   */
  public Optional<ColumnKey> key() {
    return ColumnKey.named(stem).filter(key -> key != ColumnKey.BUS && !key.isOfCommitment());
  }
}
