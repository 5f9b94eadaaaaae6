package org.merit.ui.editing;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Scripts often write a whole JSON file on one line, which the text widget takes minutes to lay
 * out. Such a line is broken after commas outside strings, which changes no value.
 */
final class LongLines {
  private static final int LONGEST = 20_000;
  private static final int PIECE = 500;

  private LongLines() {}

  static String broken(String text) {
    if (text.lines().allMatch(line -> line.length() <= LONGEST)) {
      return text;
    }
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    return Arrays.stream(text.split(lineEnd, -1))
        .map(line -> line.length() <= LONGEST ? line : split(line, lineEnd))
        .collect(Collectors.joining(lineEnd));
  }

  private static String split(String line, String lineEnd) {
    StringJoiner pieces = new StringJoiner(lineEnd);
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i < line.length() - 1; i++) {
      char letter = line.charAt(i);
      if (letter == '\\') {
        i++;
      } else if (letter == '"') {
        quoted = !quoted;
      } else if (!quoted && letter == ',' && (line.startsWith("},", i - 1) || i - start > PIECE)) {
        pieces.add(line.substring(start, i + 1));
        start = i + 1;
      }
    }
    return pieces.add(line.substring(start)).toString();
  }
}
