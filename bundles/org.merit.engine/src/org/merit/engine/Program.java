package org.merit.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/**
 * A linear or mixed-integer program, which minimises its cost. A side without a bound is an
 * infinity; every other number must be finite, or the method throws IllegalArgumentException.
 *
 * <p>Scale the numbers towards 1. The engine's tolerances are absolute, and it takes a coefficient
 * under 1e-12 for zero, or under 1e-9 if the program has integers.
 */
public final class Program {
  private static final int FIRST_CAPACITY = 16;
  private static final double NEARLY_WHOLE = 1e-6;

  private double[] lower = new double[FIRST_CAPACITY];
  private double[] upper = new double[FIRST_CAPACITY];
  private double[] costs = new double[FIRST_CAPACITY];
  private final BitSet integers = new BitSet();
  private int columns;

  private double[] rowLower = new double[FIRST_CAPACITY];
  private double[] rowUpper = new double[FIRST_CAPACITY];
  private int rows;

  private int[] entryRows = new int[FIRST_CAPACITY];
  private int[] entryColumns = new int[FIRST_CAPACITY];
  private double[] coefficients = new double[FIRST_CAPACITY];
  private int entries;

  private double constant;

  /** Adds a continuous variable, and returns its index. */
  public int column(double lower, double upper, double cost) {
    checkBounds(lower, upper);
    if (columns == costs.length) {
      this.lower = Arrays.copyOf(this.lower, grown(columns));
      this.upper = Arrays.copyOf(this.upper, grown(columns));
      costs = Arrays.copyOf(costs, grown(columns));
    }
    this.lower[columns] = lower;
    this.upper[columns] = upper;
    costs[columns] = finite(cost);
    return columns++;
  }

  /** Adds a variable that takes whole values, and returns its index among all columns. */
  public int integer(double lower, double upper, double cost) {
    int column = column(lower, upper, cost);
    integers.set(column);
    setBounds(column, lower, upper);
    return column;
  }

  /** Adds a bounded sum, as yet of nothing, and returns its index. */
  public int row(double lower, double upper) {
    checkBounds(lower, upper);
    if (rows == rowLower.length) {
      rowLower = Arrays.copyOf(rowLower, grown(rows));
      rowUpper = Arrays.copyOf(rowUpper, grown(rows));
    }
    rowLower[rows] = lower;
    rowUpper[rows] = upper;
    return rows++;
  }

  /** Adds a term to a row. Terms come in any order, and those of the same column are summed. */
  public void add(int row, int column, double coefficient) {
    if (entries == coefficients.length) {
      entryRows = Arrays.copyOf(entryRows, grown(entries));
      entryColumns = Arrays.copyOf(entryColumns, grown(entries));
      coefficients = Arrays.copyOf(coefficients, grown(entries));
    }
    entryRows[entries] = Objects.checkIndex(row, rows);
    entryColumns[entries] = Objects.checkIndex(column, columns);
    coefficients[entries] = finite(coefficient);
    entries++;
  }

  public void addCost(int column, double cost) {
    setCost(column, cost(column) + cost);
  }

  public void setCost(int column, double cost) {
    costs[Objects.checkIndex(column, columns)] = finite(cost);
  }

  /**
   * An integer's bounds are moved in to whole numbers: HiGHS takes them to be so, and can otherwise
   * lose the optimum.
   */
  public void setBounds(int column, double lower, double upper) {
    checkBounds(lower, upper);
    boolean whole = isInteger(column);
    this.lower[column] = whole ? Math.ceil(lower - NEARLY_WHOLE) + 0.0 : lower;
    this.upper[column] = whole ? Math.floor(upper + NEARLY_WHOLE) : upper;
  }

  /** Adds a cost that no column changes. It counts in the objective, the bound and the gap. */
  public void addConstant(double cost) {
    constant = finite(constant + cost);
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  /** Returns the number of terms, which are indexed in the order that they were added. */
  public int entries() {
    return entries;
  }

  public boolean hasIntegers() {
    return !integers.isEmpty();
  }

  public boolean isInteger(int column) {
    return integers.get(Objects.checkIndex(column, columns));
  }

  public double lower(int column) {
    return lower[Objects.checkIndex(column, columns)];
  }

  public double upper(int column) {
    return upper[Objects.checkIndex(column, columns)];
  }

  public double cost(int column) {
    return costs[Objects.checkIndex(column, columns)];
  }

  public double rowLower(int row) {
    return rowLower[Objects.checkIndex(row, rows)];
  }

  public double rowUpper(int row) {
    return rowUpper[Objects.checkIndex(row, rows)];
  }

  public int entryRow(int entry) {
    return entryRows[Objects.checkIndex(entry, entries)];
  }

  public int entryColumn(int entry) {
    return entryColumns[Objects.checkIndex(entry, entries)];
  }

  public double coefficient(int entry) {
    return coefficients[Objects.checkIndex(entry, entries)];
  }

  public double constant() {
    return constant;
  }

  /**
   * Returns the Lagrangian bound: the least cost within the columns' bounds, once each row is
   * replaced by a price on it. Up to rounding, no solution costs less, whatever the duals are and
   * whichever engine gave them. A dual that is not finite, or that prices a side which its row does
   * not have, counts as 0.
   *
   * <p>A column without a bound makes the result minus infinity as soon as its reduced cost points
   * that way, if only by a rounding error. So give every column finite bounds.
   */
  public double boundFrom(double[] rowDuals) {
    if (rowDuals.length != rows) {
      throw new IllegalArgumentException(rowDuals.length + " duals for " + rows + " rows");
    }
    double[] reducedCosts = reducedCosts(rowDuals);
    double[] terms = new double[rows + columns];
    for (int row = 0; row < rows; row++) {
      terms[row] = least(usable(rowDuals, row), rowLower[row], rowUpper[row]);
    }
    for (int column = 0; column < columns; column++) {
      terms[rows + column] = least(reducedCosts[column], lower[column], upper[column]);
    }
    double bound = constant + Arrays.stream(terms).sum(); // a compensated sum
    return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }

  /** Returns each column's cost, less what the duals that {@link #boundFrom} counts pay for it. */
  public double[] reducedCosts(double[] rowDuals) {
    double[] duals = new double[rows];
    Arrays.setAll(duals, row -> usable(rowDuals, row));
    double[] reduced = Arrays.copyOf(costs, columns);
    for (int entry = 0; entry < entries; entry++) {
      reduced[entryColumns[entry]] -= duals[entryRows[entry]] * coefficients[entry];
    }
    return reduced;
  }

  private double usable(double[] rowDuals, int row) {
    return Double.isFinite(least(rowDuals[row], rowLower[row], rowUpper[row])) ? rowDuals[row] : 0;
  }

  private static double least(double slope, double lower, double upper) {
    return slope == 0 ? 0 : slope * (slope > 0 ? lower : upper);
  }

  private static int grown(int capacity) {
    return capacity + capacity / 2;
  }

  /** Bounds that cross are allowed: they make the program infeasible. */
  private static void checkBounds(double lower, double upper) {
    if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException("No number lies from " + lower + " to " + upper);
    }
  }

  private static double finite(double number) {
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException("A cost or coefficient is " + number);
    }
    return number;
  }
}
