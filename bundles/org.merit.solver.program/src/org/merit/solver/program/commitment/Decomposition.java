package org.merit.solver.program.commitment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.merit.dispatch.Unit;
import org.merit.dispatch.curves.TypicalPrice;
import org.merit.engine.EngineException;
import org.merit.solver.program.Programs;
import org.merit.solver.program.fleet.UnitGroup;
import org.merit.solver.program.model.PricedRest;

/**
 * Splits a large problem by unit, with a price on each period's demand and reserve. Any prices give
 * a bound. The volume algorithm (Barahona and Anbil 2000) looks for the best, and its average of
 * the plans on the way shows which units are in doubt.
 */
final class Decomposition implements AutoCloseable {
  private static final int PATIENCE = 8;

  /**
   * The bound at some prices, by how much the plans miss the demand and then the reserve, and how
   * many are on.
   */
  private record Response(double bound, double[] missMw, double[][] counts) {}

  private final Programs programs;
  private final List<UnitGroup> groups;
  private final int periods;
  private final ConvexLine[][] costs;

  /** Those of energy by period, and then those of reserve. */
  private double[] prices;

  private Response average = new Response(Double.NEGATIVE_INFINITY, new double[0], new double[0][]);

  private final PricedRest rest;

  /** The size of the next step, in $/MWh. */
  private double stride;

  private int steps;
  private int failures;

  Decomposition(Programs programs, List<UnitGroup> groups) throws EngineException {
    this.programs = programs;
    this.groups = groups;
    periods = programs.problem.periods();
    costs = new ConvexLine[groups.size()][periods];
    for (int g = 0; g < costs.length; g++) {
      for (int t = 0; t < periods; t++) {
        if (t > 1 && !groups.get(g).unit().variesByPeriod()) {
          costs[g][t] = costs[g][1];
        } else {
          double[][] corners = programs.relaxation().corners(t, groups.get(g).member(0));
          costs[g][t] = new ConvexLine(corners[0], corners[1]);
        }
      }
    }
    prices = meritOrderPrices();
    stride = 0.05 * TypicalPrice.of(programs.problem);
    rest = new PricedRest(programs.problem, programs.engine);
  }

  /**
   * Raises the bound until so many steps are taken in all. Returns false if the time runs out, or
   * there is no bound.
   */
  boolean advanceTo(int count) throws EngineException {
    for (; steps < count; steps++) {
      double[] tried = steps == 0 ? prices : moved();
      Optional<Response> next = respond(tried);
      if (next.isEmpty()) {
        return false;
      }
      average = steps == 0 ? next.get() : average;
      take(next.get(), tried);
      programs.best.raise(average.bound());
      programs.effort.turns().reached(programs.best.cost(), programs.best.bound());
    }
    return true;
  }

  /** Returns how many of each group are on by period, on average; nothing before the first step. */
  Optional<double[][]> counts() {
    return steps == 0 ? Optional.empty() : Optional.of(average.counts());
  }

  @Override
  public void close() {
    rest.close();
  }

  private void take(Response next, double[] tried) {
    if (next.bound() > average.bound()) {
      stride *= dot(next.missMw(), average.missMw()) > 0 ? 1.3 : 1;
      prices = tried;
      failures = 0;
    } else if (++failures % PATIENCE == 0) {
      stride *= 0.6;
    }
    blend(next, Math.max(0.02, 9.0 / (30 + steps)));
  }

  /** Returns a planner for each group, at the best prices. */
  List<Planner> planners() {
    return IntStream.range(0, groups.size()).mapToObj(g -> planner(g, prices)).toList();
  }

  private Planner planner(int group, double[] at) {
    Tariff tariff =
        new Tariff(Arrays.copyOf(at, periods), Arrays.copyOfRange(at, periods, 2 * periods));
    return new Planner(groups.get(group), costs[group], tariff, programs.problem.horizon().hours());
  }

  private Optional<Response> respond(double[] at) throws EngineException {
    Optional<PricedRest.Purchase> bought =
        rest.buy(
            Arrays.copyOf(at, periods),
            Arrays.copyOfRange(at, periods, 2 * periods),
            programs.effort.searching());
    if (bought.isEmpty()) {
      return Optional.empty();
    }
    double bound = bought.get().cost();
    double[] miss =
        DoubleStream.concat(
                Arrays.stream(bought.get().energyMw()), Arrays.stream(bought.get().reserveMw()))
            .toArray();
    double[][] counts = new double[groups.size()][periods];
    for (int g = 0; g < counts.length; g++) {
      Plan plan = planner(g, at).plan(period -> false);
      int size = groups.get(g).size();
      bound += size * plan.loss();
      for (int t = 0; t < periods; t++) {
        miss[t] -= size * plan.outputMw()[t];
        miss[periods + t] -= size * plan.reserveMw()[t];
        counts[g][t] = plan.on()[t] ? size : 0;
      }
    }
    // Reserve to spare is no miss where it is free: the units might as well hold less.
    Arrays.setAll(miss, k -> k >= periods && at[k] == 0 ? Math.max(0, miss[k]) : miss[k]);
    return Double.isFinite(bound)
        ? Optional.of(new Response(bound, miss, counts))
        : Optional.empty();
  }

  /**
   * Returns the prices after a step along the average miss, whose size is the stride on average.
   */
  private double[] moved() {
    double[] direction = average.missMw();
    double size = Math.sqrt(dot(direction, direction) / periods) + Double.MIN_NORMAL;
    double[] tried = new double[prices.length];
    Arrays.setAll(
        tried,
        k ->
            Math.max(
                k < periods ? Double.NEGATIVE_INFINITY : 0,
                prices[k] + stride * direction[k] / size));
    return tried;
  }

  /** Takes in the share of a response that makes the average miss least, within limits. */
  private void blend(Response response, double most) {
    double[] old = average.missMw();
    double[] change = response.missMw().clone();
    Arrays.setAll(change, k -> change[k] - old[k]);
    double share =
        Math.max(
            0.1 * most,
            Math.min(most, -dot(old, change) / (dot(change, change) + Double.MIN_NORMAL)));
    mix(average.missMw(), response.missMw(), share);
    for (int g = 0; g < groups.size(); g++) {
      mix(average.counts()[g], response.counts()[g], share);
    }
    average =
        new Response(
            Math.max(average.bound(), response.bound()), average.missMw(), average.counts());
  }

  /** Starts from the average cost at full load of the last unit that each period's demand needs. */
  private double[] meritOrderPrices() {
    double[] start = new double[2 * periods];
    List<Unit> units = programs.problem.units();
    for (int t = 0; t < periods; t++) {
      int period = t;
      ToDoubleFunction<Unit> fullLoad =
          unit -> unit.cost(period, unit.maxMw(period)) / unit.maxMw(period);
      double left = programs.problem.demandMw(t);
      for (Unit unit :
          units.stream()
              .filter(each -> each.maxMw(period) > 0)
              .sorted(Comparator.comparingDouble(fullLoad))
              .toList()) {
        start[t] = left > 0 ? fullLoad.applyAsDouble(unit) : start[t];
        left -= unit.maxMw(t);
      }
    }
    return start;
  }

  private static void mix(double[] into, double[] other, double share) {
    Arrays.setAll(into, k -> into[k] + share * (other[k] - into[k]));
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
