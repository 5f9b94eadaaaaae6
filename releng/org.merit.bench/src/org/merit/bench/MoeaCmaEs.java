package org.merit.bench;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.RealVariable;

/**
 * The MOEA Framework's CMA-ES at its defaults, from the cube's centre, restarted when it has
 * converged. It redraws a sample until all of it is in bounds, which stalls where most units end at
 * a limit. So its variables are left free: a repair replaces them, and a penalty draws them back to
 * the cube.
 */
final class MoeaCmaEs extends Peer {
  private static final double FREE = 1e100;
  private static final double OUTSIDE_WEIGHT = 100;

  MoeaCmaEs() {
    super("MOEA CMA-ES");
  }

  @Override
  void minimise(Cube cube, long seed) {
    PRNG.setSeed(seed);
    do {
      converge(cube);
    } while (cube.nextGeneration());
  }

  private static void converge(Cube cube) {
    Landscape landscape = new Landscape(cube);
    double[] centre = new double[cube.dimension()];
    Arrays.fill(centre, 0.5);
    // A negative setting stands for the default.
    CMAES strategy =
        new CMAES(
            landscape,
            100,
            null,
            new NondominatedPopulation(),
            centre,
            false,
            -1,
            -1,
            -1,
            -1,
            -1,
            -1,
            -1);
    boolean moving = advance(strategy);
    while (moving && !landscape.wasFlat() && cube.nextGeneration()) {
      moving = advance(strategy);
    }
  }

  /** Makes a generation; false if the covariance has collapsed, as repaired samples can make it. */
  private static boolean advance(CMAES strategy) {
    try {
      strategy.step();
      return strategy.getSigma() < 1e3;
    } catch (ArrayIndexOutOfBoundsException e) {
      return false;
    }
  }

  private static final class Landscape extends MoeaProblem {
    private final Cube cube;
    private DoubleSummaryStatistics values = new DoubleSummaryStatistics();

    Landscape(Cube cube) {
      super(cube.dimension(), -FREE, FREE);
      this.cube = cube;
    }

    @Override
    public void evaluate(Solution solution) {
      double[] point = RealVariable.getReal(solution);
      double value = cube.evaluate(point);
      if (cube.repairs()) {
        RealVariable.setReal(solution, point);
      }
      for (double gene : point) {
        double outside = Math.max(0, Math.max(-gene, gene - 1));
        value += OUTSIDE_WEIGHT * outside * outside;
      }
      solution.setObjectiveValue(0, value);
      values.accept(value);
    }

    /** Tells whether the values since the last call were all alike. */
    boolean wasFlat() {
      boolean flat = values.getMax() - values.getMin() < 1e-6;
      values = new DoubleSummaryStatistics();
      return flat;
    }
  }
}
