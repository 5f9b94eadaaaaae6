package org.merit.charts;

/** The five numbers of a box plot; they are NaN for a label that has no values. */
public record Box(
    String label,
    double lowest,
    double lowerQuartile,
    double median,
    double upperQuartile,
    double highest) {
  /** Returns a box that keeps its row and colour, and draws nothing. */
  public static Box empty(String label) {
    return new Box(label, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }
}
