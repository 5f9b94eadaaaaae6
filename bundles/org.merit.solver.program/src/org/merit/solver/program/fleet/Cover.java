package org.merit.solver.program.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Reserve;

/**
 * What one period asks of the commitment: the units that are on must cover the demand and the
 * reserve. Groups of one capacity form a class. Only whole units can be on, which implies further
 * inequalities, and the bound rises as those are found.
 */
public final class Cover {
  /**
   * With more classes their capacities can be mixed to fit almost any need, so cuts gain little.
   */
  public static final int MOST_CLASSES = 20;

  private static final int MOST_NODES = 200_000;

  /** An inequality: the weighted counts of the classes add up to at least so much. */
  public record Cut(double[] weights, double least) {}

  private final List<List<Integer>> classes;
  private final double[] capacitiesMw;

  /** By class: how many must be on, and how many more may be. */
  private final int[] least;

  private final int[] spare;

  private final double needMw;
  private final List<Cut> cuts = new ArrayList<>();

  public Cover(DispatchProblem problem, List<UnitGroup> groups, int period) {
    Map<Double, List<Integer>> byCapacity = new TreeMap<>();
    for (int g = 0; g < groups.size(); g++) {
      if (groups.get(g).canBeOn(period) && groups.get(g).topMw(period) > 0) {
        byCapacity.computeIfAbsent(groups.get(g).topMw(period), key -> new ArrayList<>()).add(g);
      }
    }
    classes = List.copyOf(byCapacity.values());
    capacitiesMw = byCapacity.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    least = new int[classes.size()];
    spare = new int[least.length];
    for (int c = 0; c < least.length; c++) {
      for (int g : classes.get(c)) {
        (groups.get(g).mustBeOn(period) ? least : spare)[c] += groups.get(g).size();
      }
    }
    needMw = needMw(problem, period);
  }

  /**
   * Returns the MW that the units with commitment, and shedding, must cover. Losses are left out.
   */
  public static double needMw(DispatchProblem problem, int period) {
    return problem.demandMw(period)
        + problem
            .constraint(Reserve.class)
            .map(reserve -> Math.max(0, reserve.requiredMw().at(period)))
            .orElse(0.0)
        + problem.network().map(network -> network.lossRange().fromMw()).orElse(0.0)
        - problem.units().stream()
            .filter(unit -> unit.commitment().isEmpty())
            .mapToDouble(unit -> unit.maxMw(period))
            .sum()
        - problem.stores().stream().mapToDouble(store -> store.discharge().maxMw()).sum();
  }

  /** Returns the indexes of each class's groups. */
  public List<List<Integer>> classes() {
    return classes;
  }

  public List<Cut> cuts() {
    return cuts;
  }

  /** Returns how many of each class are on beyond those that must be, given each group's count. */
  public double[] beyondLeast(IntToDoubleFunction count) {
    return IntStream.range(0, least.length)
        .mapToDouble(
            c ->
                Math.max(
                    0, classes.get(c).stream().mapToDouble(count::applyAsDouble).sum() - least[c]))
        .toArray();
  }

  /**
   * Adds that the counts beyond those that must be on, at weights of 0 or more, add up to a figure
   * or more.
   */
  public void add(double[] weights, double figure) {
    cuts.add(
        new Cut(
            weights,
            figure
                + IntStream.range(0, least.length).mapToDouble(c -> weights[c] * least[c]).sum()));
  }

  /**
   * Returns the cheapest such counts that cover the need, at weights of 0 or more; nothing if that
   * takes too long to find.
   */
  public Optional<int[]> cheapest(double[] weights) {
    double left =
        needMw
            - Audit.TOLERANCE_MW
            - IntStream.range(0, least.length).mapToDouble(c -> capacitiesMw[c] * least[c]).sum();
    Knapsack search = new Knapsack(weights);
    search.fill(0, left, 0);
    return search.nodes > MOST_NODES || search.best.length == 0
        ? Optional.empty()
        : Optional.of(search.best);
  }

  /** Depth first, by rising weight for each MW. */
  private final class Knapsack {
    private final double[] weights;
    private final int[] order;
    private final int[] counts = new int[least.length];
    private int[] best = new int[0];
    private double bestWeight = Double.POSITIVE_INFINITY;
    private int nodes;

    Knapsack(double[] weights) {
      this.weights = weights;
      order =
          IntStream.range(0, counts.length)
              .boxed()
              .sorted(Comparator.comparingDouble(c -> weights[c] / capacitiesMw[c]))
              .mapToInt(Integer::intValue)
              .toArray();
    }

    void fill(int place, double leftMw, double weight) {
      if (++nodes > MOST_NODES || weight + floor(place, leftMw) >= bestWeight) {
        return;
      }
      if (leftMw <= 0) {
        best = counts.clone();
        bestWeight = weight;
        return;
      }
      int c = order[place];
      for (int count = (int) Math.min(spare[c], Math.ceil(leftMw / capacitiesMw[c]));
          count >= 0;
          count--) {
        counts[c] = count;
        fill(place + 1, leftMw - count * capacitiesMw[c], weight + count * weights[c]);
      }
    }

    /** Returns the least further weight if units could be partly on. */
    private double floor(int place, double leftMw) {
      double weight = 0;
      double left = leftMw;
      for (int k = place; k < order.length && left > 0; k++) {
        double taken = Math.min(left, spare[order[k]] * capacitiesMw[order[k]]);
        weight += taken / capacitiesMw[order[k]] * weights[order[k]];
        left -= taken;
      }
      return left > 0 ? Double.POSITIVE_INFINITY : weight;
    }
  }
}
