package org.merit.model.edit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How numbers are written: with a decimal point, a decimal comma, or no sign of either. */
enum Notation {
  POINT,
  COMMA,
  UNKNOWN;

  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
  private static final Pattern THOUSANDS_OR_DECIMALS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([,.'\\h])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");

  /** What the unambiguous numbers of a block show. */
  static Notation of(List<List<String>> block) {
    List<String> clear =
        block.stream()
            .flatMap(List::stream)
            .map(Notation::tidy)
            .filter(
                cell ->
                    PLAIN.matcher(cell).matches() && !THOUSANDS_OR_DECIMALS.matcher(cell).matches())
            .toList();
    boolean comma = clear.stream().anyMatch(cell -> cell.contains(","));
    if (comma == clear.stream().anyMatch(cell -> cell.contains("."))) {
      return UNKNOWN;
    }
    return comma ? COMMA : POINT;
  }

  double read(String text) throws RefusedEdit {
    String digits = tidy(text);
    Matcher grouped = GROUPED.matcher(digits);
    if (THOUSANDS_OR_DECIMALS.matcher(digits).matches()) {
      requireDecimals(digits);
    } else if (grouped.matches()) {
      digits = digits.replace(grouped.group(1), "");
    }
    double value =
        PLAIN.matcher(digits).matches() ? Double.parseDouble(digits.replace(',', '.')) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new RefusedEdit(
          quote(text) + " is not a number. Write one such as 150, 0.0095 or 5.9e-5.");
    }
    return value;
  }

  static String quote(String text) {
    return '"' + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + '"';
  }

  private void requireDecimals(String digits) throws RefusedEdit {
    if (digits.contains(",") != (this == COMMA)) {
      throw new RefusedEdit(
          quote(digits)
              + " could be thousands or decimals. Write "
              + digits.replaceAll("[.,]", "")
              + " or "
              + digits
              + "0.");
    }
  }

  private static String tidy(String text) {
    return text.replaceAll("^\\h+|\\h+$", "").strip().replace('\u2212', '-');
  }
}
