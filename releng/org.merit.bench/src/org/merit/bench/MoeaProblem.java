package org.merit.bench;

import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/** A function of real variables, all within the same bounds, for the MOEA Framework. */
abstract class MoeaProblem extends AbstractProblem {
  private final double lower;
  private final double upper;

  MoeaProblem(int dimension, double lower, double upper) {
    super(dimension, 1);
    this.lower = lower;
    this.upper = upper;
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, 1);
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(i, new RealVariable(lower, upper));
    }
    return solution;
  }
}
