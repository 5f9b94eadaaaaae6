package org.merit.ui.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.LineStyleListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;

/** Colours a line at a time, so that the size of the file does not matter, and marks problems. */
final class Colouring implements LineStyleListener {
  private static final int LONGEST_COLOURED_LINE = 4000;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(\"(?:[^\"\\\\]++|\\\\.)*+\")(\\s*:)?|(?<!\\w)-?\\d[\\d.eE+-]*|\\b(?:true|false|null)\\b");

  private final StyledText text;
  private final IntFunction<Optional<Problem>> problemOnLine;

  Colouring(StyledText text, IntFunction<Optional<Problem>> problemOnLine) {
    this.text = text;
    this.problemOnLine = problemOnLine;
  }

  @Override
  public void lineGetStyle(LineStyleEvent event) {
    String line = event.lineText;
    List<StyleRange> styles = new ArrayList<>();
    Matcher token = TOKEN.matcher(line).region(0, Math.min(line.length(), LONGEST_COLOURED_LINE));
    int end = line.length() - line.stripLeading().length();
    while (token.find()) {
      styles.add(new StyleRange(event.lineOffset + end, token.start() - end, null, null));
      styles.add(
          new StyleRange(
              event.lineOffset + token.start(), token.group().length(), colour(role(token)), null));
      end = token.end();
    }
    styles.add(new StyleRange(event.lineOffset + end, line.length() - end, null, null));
    styles.removeIf(style -> style.length <= 0);
    problemOnLine
        .apply(text.getLineAtOffset(event.lineOffset) + 1)
        .ifPresent(problem -> styles.forEach(style -> underline(style, problem)));
    event.styles = styles.toArray(StyleRange[]::new);
  }

  static @Nullable Color colour(String role) {
    return JFaceResources.getColorRegistry().get(role);
  }

  private static String role(Matcher token) {
    if (token.group(2) != null) {
      return JFacePreferences.HYPERLINK_COLOR;
    }
    return token.group(1) != null ? JFacePreferences.DECORATIONS_COLOR : "";
  }

  private static void underline(StyleRange style, Problem problem) {
    style.underline = true;
    style.underlineStyle = SWT.UNDERLINE_ERROR;
    style.underlineColor =
        colour(
            problem.isError() ? JFacePreferences.ERROR_COLOR : JFacePreferences.DECORATIONS_COLOR);
  }
}
