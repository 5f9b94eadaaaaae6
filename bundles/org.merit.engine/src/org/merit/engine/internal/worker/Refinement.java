package org.merit.engine.internal.worker;

import java.util.Arrays;
import org.merit.engine.Program;

/**
 * One step of iterative refinement of a linear program's optimum. HiGHS leaves each row off by up
 * to 1e-10, and over 10,000 buses that adds up to more than the audit allows.
 */
final class Refinement {
  private static final int FEWEST_ROWS = 200;

  private Refinement() {}

  static double[] of(double[] values, Program program, Highs highs) {
    int[] basis = program.rows() < FEWEST_ROWS ? new int[0] : highs.basis(program.rows());
    if (basis.length == 0) {
      return values;
    }
    double[] misses = misses(values, program, basis);
    double[] steps = highs.basisSolve(misses);
    double[] refined = values.clone();
    for (int k = 0; k < basis.length; k++) {
      if (basis[k] >= 0) {
        refined[basis[k]] += steps[k];
      }
    }
    return size(misses(refined, program, basis)) < size(misses) ? refined : values;
  }

  /** Returns what each row outside the basis lacks of the bound that it is on. */
  private static double[] misses(double[] values, Program program, int[] basis) {
    double[] sums = new double[program.rows()];
    for (int entry = 0; entry < program.entries(); entry++) {
      sums[program.entryRow(entry)] +=
          program.coefficient(entry) * values[program.entryColumn(entry)];
    }
    for (int row = 0; row < sums.length; row++) {
      double toLower = program.rowLower(row) - sums[row];
      double toUpper = program.rowUpper(row) - sums[row];
      double miss = Math.abs(toLower) < Math.abs(toUpper) ? toLower : toUpper;
      sums[row] = Double.isFinite(miss) ? miss : 0;
    }
    Arrays.stream(basis)
        .filter(variable -> variable < 0)
        .forEach(variable -> sums[-1 - variable] = 0);
    return sums;
  }

  private static double size(double[] misses) {
    return Arrays.stream(misses).map(Math::abs).sum();
  }
}
