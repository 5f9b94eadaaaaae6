package org.merit.solver.genetic;

import java.util.Arrays;
import org.merit.solver.Search;

/** Individuals in preallocated arrays: genes, objective and mutation step. */
public final class Population {
  private final double[][] genes;
  private final double[] objective;
  private final double[] step;
  private final int[] slots;
  private final double[][] waiting;
  private final double[] results;

  /** Makes room for individuals, none of them evaluated. */
  public Population(int size, int dimension) {
    genes = new double[size][dimension];
    objective = new double[size];
    step = new double[size];
    slots = new int[size];
    waiting = new double[size][];
    results = new double[size];
    Arrays.fill(objective, Double.NaN);
  }

  /** Returns uniformly drawn and evaluated individuals, all with the given mutation step. */
  public static Population random(int size, double step, Search search) {
    Population population = new Population(size, search.dimension());
    for (double[] individual : population.genes) {
      search.randomize(individual);
    }
    Arrays.fill(population.step, step);
    population.evaluate(search);
    return population;
  }

  public int size() {
    return genes.length;
  }

  /** Returns an individual's own array; after changing it, call {@link #changed}. */
  public double[] genes(int individual) {
    return genes[individual];
  }

  public double objective(int individual) {
    return objective[individual];
  }

  public double step(int individual) {
    return step[individual];
  }

  public void setStep(int individual, double value) {
    step[individual] = value;
  }

  /** Marks an individual for the next {@link #evaluate}. */
  public void changed(int individual) {
    objective[individual] = Double.NaN;
  }

  /** Copies evaluated genes into a slot, which keeps its step. */
  public void set(int individual, double[] values, double value) {
    System.arraycopy(values, 0, genes[individual], 0, values.length);
    objective[individual] = value;
  }

  /** Fills each slot with a copy of the parent chosen for it. */
  public void copyFrom(Population parents, int[] chosen) {
    for (int i = 0; i < chosen.length; i++) {
      copy(i, parents, chosen[i]);
    }
  }

  /** Evaluates the individuals that have changed; the others cost no budget. */
  public void evaluate(Search search) {
    int count = 0;
    for (int i = 0; i < genes.length; i++) {
      slots[count] = i;
      count += Double.isNaN(objective[i]) ? 1 : 0;
    }
    for (int k = 0; k < count; k++) {
      waiting[k] = genes[slots[k]];
    }
    search.evaluateAll(waiting, count, results);
    for (int k = 0; k < count; k++) {
      objective[slots[k]] = results[k];
    }
  }

  /** Puts the parents' best in the worst one's place, unless some individual here is as good. */
  public void keepElite(Population parents) {
    int elite = parents.best();
    if (parents.objective[elite] < objective[best()]) {
      copy(worst(), parents, elite);
    }
  }

  /** Copies evaluated genes over the worst individual, if they are better. */
  public void replaceWorst(double[] values, double value) {
    int worst = worst();
    if (value < objective[worst]) {
      set(worst, values, value);
    }
  }

  public int best() {
    int best = 0;
    for (int i = 1; i < objective.length; i++) {
      best = objective[i] < objective[best] ? i : best;
    }
    return best;
  }

  public int worst() {
    int worst = 0;
    for (int i = 1; i < objective.length; i++) {
      worst = objective[i] > objective[worst] ? i : worst;
    }
    return worst;
  }

  /** Writes each individual's fitness: how much cheaper it is than the worst. */
  public void fitness(double[] into) {
    double worst = objective[worst()];
    for (int i = 0; i < objective.length; i++) {
      into[i] = worst - objective[i];
    }
  }

  private void copy(int slot, Population source, int individual) {
    set(slot, source.genes[individual], source.objective[individual]);
    step[slot] = source.step[individual];
  }
}
