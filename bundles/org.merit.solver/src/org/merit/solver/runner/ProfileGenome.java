package org.merit.solver.runner;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.ProfileRepair;
import org.merit.dispatch.Schedule;

/** A load profile: a gene for each unit in each hour, an hour after another. */
final class ProfileGenome implements Genome {
  private final int size;
  private final int periods;
  private final Objective objective;
  private final ProfileRepair repair;

  ProfileGenome(DispatchProblem problem) {
    size = problem.size();
    periods = problem.periods();
    objective = new Objective(problem);
    repair = new ProfileRepair(problem);
  }

  @Override
  public double[] lower() {
    return IntStream.range(0, periods * size)
        .mapToDouble(gene -> repair.lowestMw(gene / size, gene % size))
        .toArray();
  }

  @Override
  public double[] upper() {
    return IntStream.range(0, periods * size)
        .mapToDouble(gene -> repair.highestMw(gene / size, gene % size))
        .toArray();
  }

  @Override
  public double repair(double[] genes, RandomGenerator random) {
    return repair.apply(genes, random);
  }

  @Override
  public double violationMw(double[] genes) {
    return repair.violationMw(genes);
  }

  @Override
  public double cost(double[] genes) {
    double cost = 0;
    for (int period = 0; period < periods; period++) {
      cost += objective.cost(genes, period * size);
    }
    return cost;
  }

  @Override
  public Schedule schedule(double[] genes) {
    return Schedule.ofHours(size, genes);
  }
}
