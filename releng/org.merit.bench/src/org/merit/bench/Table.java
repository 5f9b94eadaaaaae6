package org.merit.bench;

/** A Markdown table, printed as its rows arrive. */
final class Table {
  Table(String... headings) {
    System.out.println();
    row("%s", String.join(" | ", headings));
    System.out.println("|---".repeat(headings.length) + "|");
  }

  /** Prints a row from a format whose cells are separated by bars. */
  void row(String format, Object... values) {
    System.out.println("| " + format.formatted(values) + " |");
  }

  /** Returns the cell that says whether a target is met. */
  static String target(String wording, boolean met) {
    return wording + (met ? ": met" : ": MISSED");
  }
}
