package org.merit.fuzzy.internal.fcl;

import java.util.Locale;

/** A word, number or symbol, and where it starts. */
record Token(Kind kind, String text, int line, int column) {
  private static final int LONGEST_QUOTE = 40;

  enum Kind {
    WORD,
    NUMBER,
    SYMBOL,
    END
  }

  /** Whether this is the symbol or, in any case, the keyword. */
  boolean is(String keyword) {
    return text.equalsIgnoreCase(keyword);
  }

  String keyword() {
    return text.toUpperCase(Locale.ROOT);
  }

  /** The token as a message shows it. */
  String quoted() {
    if (kind == Kind.END) {
      return "the end of the file";
    }
    int first = text.codePointAt(0);
    if (kind == Kind.SYMBOL && (first < ' ' || first > '~')) {
      return String.format(Locale.ROOT, "the character U+%04X", first);
    }
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }
}
