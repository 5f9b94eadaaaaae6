package org.merit.fuzzy.io;

/**
 * A file is not a fuzzy system that Merit can run. The message is {@code file:line:column: why}.
 */
public final class FuzzyFormatException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final int column;
  private final String reason;

  /** The reason says what was found and what was expected. */
  public FuzzyFormatException(String fileName, int line, int column, String reason) {
    super(fileName + ":" + line + ":" + column + ": " + reason);
    this.line = line;
    this.column = column;
    this.reason = reason;
  }

  /** The line, counted from 1. */
  public int line() {
    return line;
  }

  /** The column, counted from 1; a tab is one column. */
  public int column() {
    return column;
  }

  /** The message without its location. */
  public String reason() {
    return reason;
  }
}
