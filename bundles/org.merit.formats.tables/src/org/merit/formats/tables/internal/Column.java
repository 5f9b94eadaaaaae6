package org.merit.formats.tables.internal;

import java.util.Arrays;
import java.util.List;
import org.merit.formats.tables.Cell;
import org.merit.formats.tables.Numerals;

/** A header and the cells under it, or beside it in a transposed table. Equal only to itself. */
public final class Column {
  private final Cell title;
  private final Header header;
  private final List<Cell> cells;

  Column(Cell title, Header header, List<Cell> cells) {
    this.title = title;
    this.header = header;
    this.cells = cells;
  }

  public String title() {
    return title.text();
  }

  public List<Cell> cells() {
    return cells;
  }

  String quoted() {
    return title.quoted();
  }

  int line() {
    return title.line();
  }

  Header header() {
    return header;
  }

  /** The sizes of its numbers in rising order, for judging what it may mean. */
  double[] magnitudes() {
    return cells.stream()
        .mapToDouble(Numerals::roughly)
        .filter(Double::isFinite)
        .map(Math::abs)
        .sorted()
        .toArray();
  }

  double largest() {
    return Arrays.stream(magnitudes()).max().orElse(0);
  }

  /** The option that maps this column, ready for a shell. */
  String option(String key) {
    String pair = title() + "=" + key;
    return "--map "
        + (pair.matches("[\\w.=-]+")
            ? pair
            : pair.contains("$") ? "'" + pair + "'" : '"' + pair + '"');
  }
}
