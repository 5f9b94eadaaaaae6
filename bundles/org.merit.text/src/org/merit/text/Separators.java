package org.merit.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells what parts the cells of a text. Names and lists may hold other separators, so the one that
 * the header has wins, and among those the one that lays bare the most digits.
 */
public final class Separators {
  /** Any run of spaces or tabs. */
  public static final char SPACES = ' ';

  /** How much of a text is enough to tell. */
  public static final int SAMPLE_CHARACTERS = 1 << 18;

  private static final String USUAL = "\t;|, ";
  private static final int SAMPLE_LINES = 100;
  private static final int HEADER_LINES = 20;
  private static final int LONGEST_LINE = 4000;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?(?=\\R)");
  private static final Pattern QUOTED =
      Pattern.compile("(?<![^\\s;|,])\"((?:[^\"]++|\"\")*+)\"(?![^\\s;|,])");

  /**
   * What a separator makes of the sample.
   *
   * @param header the line above the first that has a number; empty if there is none
   * @param digits the characters of the cells that are numbers
   * @param lines the lines that it splits
   */
  private record Fit(char separator, String header, int digits, int lines) {
    boolean isInHeader() {
      return digits > 0 && cells(header, separator).length > 1;
    }
  }

  private Separators() {}

  /** The separator that a first line such as {@code sep=;} declares, as Excel reads it. */
  public static Optional<Character> declared(String text) {
    Matcher line = DECLARED.matcher(text);
    return line.lookingAt() ? Optional.of(line.group(1).charAt(0)) : Optional.empty();
  }

  /**
   * Returns the likeliest separator, and then any rival that the text does not rule out. A caller
   * that knows the table's shape can try each.
   *
   * @param markIsGiven whether a comma between digits is known to be part of a number
   */
  public static List<Character> of(String text, boolean markIsGiven) {
    Optional<Character> declared = declared(text);
    if (declared.isPresent()) {
      return List.of(declared.get());
    }
    List<String> sample = sample(text);
    if (isOneColumn(sample, markIsGiven)) {
      return List.of('\t', SPACES);
    }
    List<Fit> fits = USUAL.chars().mapToObj(separator -> fit(sample, (char) separator)).toList();
    Fit best = fits.get(0);
    Comparator<Fit> better =
        Comparator.comparing(Fit::isInHeader)
            .thenComparingInt(Fit::digits)
            .thenComparingInt(Fit::lines);
    for (Fit fit : fits) {
      if (better.compare(fit, best) > 0
          && (fit.separator() != SPACES || spacesMayPart(fit, best))) {
        best = fit;
      }
    }
    return withRival(best, sample);
  }

  /**
   * Returns the comma, semicolon or tab that the first lines have most regularly. It suits a
   * program's export, whose cells are never parted by spaces.
   */
  public static char ofHeader(String text) {
    List<String> lines = sample(text).stream().limit(HEADER_LINES).toList();
    return declared(text)
        .orElseGet(
            () ->
                Stream.of(',', ';', '\t')
                    .max(
                        Comparator.comparingLong(
                                (Character separator) ->
                                    lines.stream()
                                        .filter(line -> line.indexOf(separator) >= 0)
                                        .count())
                            .thenComparing(
                                separator ->
                                    lines.isEmpty() ? 0 : cells(lines.get(0), separator).length))
                    .orElseThrow());
  }

  /** Spaces stand in names and in numbers too, so they give way to any other sound reading. */
  private static boolean spacesMayPart(Fit spaces, Fit other) {
    if (other.digits() == 0) {
      return spaces.digits() > 0 || other.lines() == 0;
    }
    return !other.isInHeader() && (other.separator() == ',' || 2 * other.lines() < spaces.lines());
  }

  private static List<Character> withRival(Fit best, List<String> sample) {
    if (best.separator() == ',' && !best.isInHeader()) {
      return List.of(',', SPACES);
    }
    if (best.separator() == SPACES && sample.stream().anyMatch(line -> line.contains(","))) {
      return List.of(SPACES, ',');
    }
    return best.lines() == 0 ? List.of('\t') : List.of(best.separator());
  }

  private static List<String> sample(String text) {
    String head = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
    return QUOTED
        .matcher(head)
        .replaceAll(
            quoted -> isNumber(quoted.group(1)) ? "0".repeat(quoted.group(1).length()) : "x")
        .lines()
        .filter(line -> !line.isBlank())
        .limit(SAMPLE_LINES)
        .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
        .toList();
  }

  private static boolean isOneColumn(List<String> sample, boolean markIsGiven) {
    return sample.size() > 1
        && sample.stream().skip(1).allMatch(line -> !line.contains("\t") && isNumber(line))
        && (!sample.get(0).contains(",") || markIsGiven && isNumber(sample.get(0)));
  }

  private static Fit fit(List<String> sample, char separator) {
    String header = "";
    int digits = 0;
    int lines = 0;
    for (String line : sample) {
      String[] cells = cells(line, separator);
      if (cells.length > 1) {
        lines++;
        // A comma at a number's end is a separator that is still attached.
        digits +=
            Stream.of(cells)
                .map(String::strip)
                .filter(cell -> !cell.endsWith(",") && isNumber(cell))
                .mapToInt(String::length)
                .sum();
      }
      header = digits == 0 ? line : header;
    }
    return new Fit(separator, header, digits, lines);
  }

  private static String[] cells(String line, char separator) {
    return separator == SPACES ? line.strip().split("[ \t]+") : line.split("\\" + separator, -1);
  }

  private static boolean isNumber(String text) {
    return Numerals.isNumber(TableCell.of(text, 0));
  }
}
