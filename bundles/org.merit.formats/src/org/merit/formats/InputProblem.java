package org.merit.formats;

import java.util.Locale;

/**
 * A fault in a file, and where it is.
 *
 * @param line counted from 1, or {@link #NO_LINE}
 * @param message the unit, the cause and what to try
 */
public record InputProblem(String file, int line, String message) {
  /** The line of a problem with the file as a whole. */
  public static final int NO_LINE = 0;

  /** {@code file:line}, or the file alone. */
  public static String location(String file, int line) {
    return line == NO_LINE ? file : file + ":" + line;
  }

  /** The finished line. Control characters from the input are spelt out, to keep it one line. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (char c : (location(file, line) + ": " + message).toCharArray()) {
      text.append(
          Character.isISOControl(c)
              ? String.format(Locale.ROOT, "\\u%04x", (int) c)
              : String.valueOf(c));
    }
    return text.toString();
  }
}
