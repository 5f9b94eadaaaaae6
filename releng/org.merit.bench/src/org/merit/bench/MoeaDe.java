package org.merit.bench;

import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;

/** The MOEA Framework's differential evolution at its defaults. Repaired genes replace the old. */
final class MoeaDe extends Peer {
  MoeaDe() {
    super("MOEA DE");
  }

  @Override
  void minimise(Cube cube, long seed) {
    PRNG.setSeed(seed);
    Algorithm evolution =
        new DifferentialEvolution(
            new MoeaProblem(cube.dimension(), 0, 1) {
              @Override
              public void evaluate(Solution solution) {
                double[] point = RealVariable.getReal(solution);
                solution.setObjectiveValue(0, cube.evaluate(point));
                if (cube.repairs()) {
                  RealVariable.setReal(solution, point);
                }
              }
            });
    do {
      evolution.step();
    } while (cube.nextGeneration());
  }
}
