package org.merit.solver.runner;

import java.util.random.RandomGenerator;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Schedule;

/** How a vector of genes stands for a schedule. An instance serves one run. */
interface Genome {
  static Genome of(DispatchProblem problem, boolean snapping) {
    return problem.periods() == 1 ? new HourGenome(problem, snapping) : new ProfileGenome(problem);
  }

  double[] lower();

  double[] upper();

  /** Repairs any genes in place, and returns the MW of violation that are left. */
  double repair(double[] genes, RandomGenerator random);

  /** Returns the MW by which genes within their bounds break the constraints. */
  double violationMw(double[] genes);

  double cost(double[] genes);

  Schedule schedule(double[] genes);
}
