package org.merit.solver.genetic;

import java.util.random.RandomGenerator;

/** Chooses a whole generation's parents by roulette wheel. */
public final class RouletteSelection {
  private final RouletteWheel wheel;
  private final double[] fitness;
  private final int[] chosen;

  public RouletteSelection(int size) {
    wheel = new RouletteWheel(size);
    fitness = new double[size];
    chosen = new int[size];
  }

  /** Returns a parent for each slot, in an array that the next call overwrites. */
  public int[] select(Population population, RandomGenerator random) {
    population.fitness(fitness);
    wheel.select(fitness, chosen, random);
    return chosen;
  }
}
