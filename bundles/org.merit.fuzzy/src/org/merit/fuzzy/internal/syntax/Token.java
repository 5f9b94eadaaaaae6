package org.merit.fuzzy.internal.syntax;

import java.util.Locale;

/** A word, number or symbol, and where it starts. */
public record Token(Kind kind, String text, int line, int column) {
  private static final int LONGEST_QUOTE = 40;

  /** A quoted name is never a keyword; its text lacks the quotes. */
  public enum Kind {
    WORD,
    QUOTED,
    NUMBER,
    SYMBOL,
    END
  }

  /** Whether this is the symbol or, in any case, the keyword. */
  public boolean is(String keyword) {
    return kind != Kind.QUOTED && text.equalsIgnoreCase(keyword);
  }

  /** The text in capitals. */
  public String keyword() {
    return text.toUpperCase(Locale.ROOT);
  }

  /** The token as a message shows it. */
  public String quoted() {
    if (kind == Kind.END) {
      return "the end of the file";
    }
    if (is("\n")) {
      return "the end of the line";
    }
    int first = kind == Kind.SYMBOL ? text.codePointAt(0) : ' ';
    if (first < ' ' || first > '~') {
      return String.format(Locale.ROOT, "the character U+%04X", first);
    }
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }
}
