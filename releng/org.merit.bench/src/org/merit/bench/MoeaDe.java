package org.merit.bench;

import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;

/** The MOEA Framework's differential evolution. Repaired genes replace the old. */
final class MoeaDe extends Peer {
  private final double crossoverRate;
  private final int population;

  /** The library's defaults are a crossover rate of 0.1 and 100 individuals. */
  MoeaDe(double crossoverRate, int population) {
    super(
        "MOEA DE, CR "
            + crossoverRate
            + (population == 100 ? "" : ", " + population + " individuals"));
    this.population = population;
    this.crossoverRate = crossoverRate;
  }

  @Override
  void minimise(Cube cube, long seed) {
    PRNG.setSeed(seed);
    DifferentialEvolution evolution =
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
    evolution.getVariation().setCrossoverRate(crossoverRate);
    evolution.setInitialPopulationSize(population);
    do {
      evolution.step();
    } while (cube.nextGeneration());
  }
}
