package org.merit.solver.exact.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.merit.dispatch.KronLosses;

/**
 * Finds a diagonal that makes the loss convex, or concave, when it is added. The loss plus {@code
 * shift (x - low)(x - high)} for each unit is then a convex function under it, or a concave one
 * over it, within any box (the alpha-BB relaxation of Adjiman et al. 1998).
 */
final class Convexifier {
  /** Multiplications to spend on shrinking the shift; a smaller one only saves branching. */
  private static final double EFFORT = 1e9;

  private Convexifier() {}

  /**
   * Returns shifts such that {@code sign B + diag(shift)} is positive semidefinite on the units
   * that can move.
   */
  static double[] shifts(KronLosses losses, int sign, Domain[] domains) {
    return losses.isPresent()
        ? shifts(
            losses,
            sign,
            Arrays.stream(domains).mapToDouble(domain -> domain.high() - domain.low()).toArray())
        : new double[domains.length];
  }

  private static double[] shifts(KronLosses losses, int sign, double[] widths) {
    int[] free =
        IntStream.range(0, widths.length)
            .filter(
                i ->
                    widths[i] > 0
                        && IntStream.range(0, widths.length)
                            .anyMatch(j -> widths[j] > 0 && losses.quadratic(i, j) != 0))
            .toArray();
    // Scaled by the widths, one shift for all makes every unit's worst error the same.
    double[][] scaled = new double[free.length][free.length];
    double[] dominant = new double[free.length];
    double size = 0;
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j < free.length; j++) {
        scaled[i][j] =
            sign * losses.quadratic(free[i], free[j]) * widths[free[i]] * widths[free[j]];
        dominant[i] += i == j ? -scaled[i][j] : Math.abs(scaled[i][j]);
        size = Math.max(size, Math.abs(scaled[i][j]));
      }
      dominant[i] = Math.max(0, dominant[i]);
    }
    double common =
        leastShift(scaled, Arrays.stream(dominant).max().orElse(0), 1e-13 * size * free.length);
    // Gershgorin's discs give a valid diagonal too, and a smaller one for a sparse matrix.
    boolean discs = Arrays.stream(dominant).sum() <= common * free.length;
    double[] shifts = new double[widths.length];
    for (int i = 0; i < free.length; i++) {
      shifts[free[i]] = (discs ? dominant[i] : common) / (widths[free[i]] * widths[free[i]]);
    }
    return shifts;
  }

  private static double leastShift(double[][] matrix, double enough, double rounding) {
    if (enough == 0 || isDefinite(matrix, -rounding)) {
      return 0;
    }
    double low = rounding;
    double high = enough;
    double cube = (double) matrix.length * matrix.length * matrix.length;
    for (int step = 0; step < Math.min(16, 2 + 6 * EFFORT / cube) && low < high; step++) {
      double middle = step == 0 ? low : Math.sqrt(low * high);
      if (isDefinite(matrix, middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high + rounding;
  }

  /** Cholesky's factorisation succeeds just if the shifted matrix is positive definite. */
  private static boolean isDefinite(double[][] matrix, double shift) {
    double[][] factor = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      double[] row = Arrays.copyOf(matrix[i], i + 1);
      factor[i] = row;
      row[i] += shift;
      for (int j = 0; j <= i; j++) {
        double sum = row[j];
        double[] other = factor[j];
        for (int k = 0; k < j; k++) {
          sum -= row[k] * other[k];
        }
        row[j] = j < i ? sum / other[j] : Math.sqrt(sum);
      }
      if (!(row[i] > 0)) {
        return false;
      }
    }
    return true;
  }
}
