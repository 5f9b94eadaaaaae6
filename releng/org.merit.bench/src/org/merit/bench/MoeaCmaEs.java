package org.merit.bench;

import java.util.Arrays;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.RealVariable;

/**
 * The MOEA Framework's CMA-ES at its defaults, from the cube's centre. It redraws a sample until
 * all of it is in bounds, which stalls where most units end at a limit. So its variables are left
 * free and the objective clamps them. It keeps its own samples, whose distribution it learns from.
 */
final class MoeaCmaEs extends Peer {
  private static final double FREE = 1e100;

  MoeaCmaEs() {
    super("MOEA CMA-ES");
  }

  @Override
  void minimise(Cube cube, long seed) {
    PRNG.setSeed(seed);
    CMAES strategy =
        new CMAES(
            new MoeaProblem(cube.dimension(), -FREE, FREE) {
              @Override
              public void evaluate(Solution solution) {
                solution.setObjectiveValue(0, cube.evaluate(RealVariable.getReal(solution)));
              }
            },
            100,
            null,
            new NondominatedPopulation(),
            centre(cube),
            false,
            -1,
            -1,
            -1,
            -1,
            -1,
            -1,
            -1);
    do {
      strategy.step();
    } while (cube.nextGeneration());
  }

  private static double[] centre(Cube cube) {
    double[] centre = new double[cube.dimension()];
    Arrays.fill(centre, 0.5);
    return centre;
  }
}
