package org.merit.solver.program.prices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Convexity;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Margins;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.curves.OperatingPoint;
import org.merit.engine.Engine;
import org.merit.engine.EngineException;
import org.merit.engine.Status;

/**
 * Prices a feasible schedule from its outputs alone, whichever solver made it.
 *
 * <p>A solver's dual is just one of the multipliers that fit, and where limits coincide those range
 * widely. The cost of the next MW is the highest that fits, and of the last MW the lowest (Gauvin
 * and Tolle 1977), so each price is found as the end of its range. The engine is needed only where
 * binding rows tie several unknown multipliers in a cycle.
 */
public final class Pricing {
  /** The shares by which slopes may disagree, tried in turn: outputs are never quite precise. */
  private static final double[] TOLERANCES = {1e-12, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4};

  private static final double SHARP = 1e-6;
  static final String NO_TIME = "The time ran out before every price was worked out.";

  private final DispatchProblem problem;
  private final Stationarity stationarity;
  private final Engine engine;
  private final BooleanSupplier hasTime;
  private final Prices.Builder found;
  private boolean sharp = true;
  private boolean stationary = true;

  /**
   * A schedule's prices.
   *
   * @param sharp false if polishing the schedule might give more prices, or more precise ones
   */
  public record Result(Prices prices, boolean sharp) {}

  private Pricing(
      DispatchProblem problem,
      Schedule schedule,
      double lineNearMw,
      Engine engine,
      BooleanSupplier hasTime) {
    this.problem = problem;
    this.engine = engine;
    this.hasTime = hasTime;
    stationarity = new Stationarity(problem.held(schedule), schedule, lineNearMw);
    found = new Prices.Builder(problem.periods());
  }

  public static Result of(
      DispatchProblem problem, Schedule schedule, Engine engine, BooleanSupplier hasTime) {
    // With outages, hundreds of limits can be nearly reached, so the wider margin is a last resort.
    Result strict = of(problem, schedule, 2 * Audit.TOLERANCE_MW, engine, hasTime);
    return problem.network().isEmpty() || strict.prices().any() || strict.sharp()
        ? strict
        : of(problem, schedule, OperatingPoint.nearMw(problem), engine, hasTime);
  }

  private static Result of(
      DispatchProblem problem,
      Schedule schedule,
      double lineNearMw,
      Engine engine,
      BooleanSupplier hasTime) {
    if (hasTime.getAsBoolean()) {
      Pricing pricing = new Pricing(problem, schedule, lineNearMw, engine, hasTime);
      if (pricing.stationarity.gather(hasTime)) {
        return pricing.price();
      }
    }
    return new Result(Prices.absent(NO_TIME), true);
  }

  private Result price() {
    List<Group> groups = Group.of(stationarity.conditions, multiplier -> true, hasTime);
    if (groups.isEmpty()) {
      return new Result(Prices.absent(NO_TIME), true);
    }
    // A row that does not bind is free to ask more of.
    for (Price price : problem.prices()) {
      for (int period = 0; period < problem.periods(); period++) {
        found.set(price, period, 0, Margins.Basis.NEXT_MW);
      }
    }
    if (problem.network().isPresent()) {
      NetworkPricing network = new NetworkPricing(stationarity, engine, hasTime, found);
      double tolerance = groups.stream().mapToDouble(network::price).max().orElse(0);
      stationary = Double.isFinite(tolerance);
      sharp = tolerance <= SHARP;
    } else {
      priceByRanges(groups);
    }
    Prices prices = found.build();
    return new Result(localReason(prices).map(prices::local).orElse(prices), sharp);
  }

  private void priceByRanges(List<Group> groups) {
    Ranges ranges = new Ranges(stationarity.multipliers(), stationarity.scale);
    for (Group group : groups) {
      int level = 0;
      while (level < TOLERANCES.length && !price(group, ranges, TOLERANCES[level])) {
        level++;
      }
      if (level == TOLERANCES.length) {
        withhold(group, Margins.Basis.NOT_STATIONARY);
        stationary = false;
      }
      sharp &= level < TOLERANCES.length && TOLERANCES[level] <= SHARP;
    }
  }

  /** Sets the prices of a group, unless no multipliers fit to this tolerance. */
  private boolean price(Group group, Ranges ranges, double tolerance) {
    if (hasTime.getAsBoolean() && !ranges.narrow(group, tolerance, hasTime)) {
      return false;
    }
    List<Group> rest =
        Group.of(group.conditions(), multiplier -> !ranges.isFixed(multiplier, tolerance), hasTime);
    if (!hasTime.getAsBoolean()) {
      found.explain(NO_TIME);
      withhold(group, Margins.Basis.UNKNOWN);
      return true;
    }
    wanted(group)
        .forEach(multiplier -> report(multiplier, ranges, ranges.isFixed(multiplier, tolerance)));
    List<Group> unpriced = new ArrayList<>();
    for (Group open : rest) {
      if (open.cyclic() && wanted(open).isEmpty()) {
        unpriced.add(open);
      } else if (open.cyclic() && !priceOnEngine(open, ranges, tolerance)) {
        return false;
      }
    }
    return unpriced.isEmpty() || priceOnEngine(Group.union(unpriced), ranges, tolerance);
  }

  private boolean priceOnEngine(Group group, Ranges ranges, double tolerance) {
    Status status = Status.STOPPED;
    String failure = NO_TIME;
    try {
      if (hasTime.getAsBoolean()) {
        status =
            new RangeProgram(engine, ranges, stationarity.scale, hasTime)
                .narrow(group, wanted(group), tolerance);
      }
    } catch (EngineException e) {
      failure = "Some prices need the engine. " + e.getMessage();
    }
    if (status == Status.OPTIMAL) {
      wanted(group).forEach(multiplier -> report(multiplier, ranges, false));
    } else if (status == Status.STOPPED && !wanted(group).isEmpty()) {
      found.explain(failure);
      withhold(group, Margins.Basis.UNKNOWN);
    }
    return status != Status.INFEASIBLE;
  }

  private void report(int multiplier, Ranges ranges, boolean fixed) {
    Stationarity.Priced row = stationarity.priced(multiplier);
    double last = ranges.low[multiplier];
    double next =
        Math.min(
            row.cap(), fixed ? 0.5 * (last + ranges.high[multiplier]) : ranges.high[multiplier]);
    if (Double.isFinite(next)) {
      found.set(row.price(), row.period(), stationarity.tidy(next), Margins.Basis.NEXT_MW);
    } else if (Double.isFinite(last)) {
      found.set(row.price(), row.period(), stationarity.tidy(last), Margins.Basis.LAST_MW);
    } else {
      found.set(row.price(), row.period(), Double.NaN, Margins.Basis.NO_UNIT_CAN_MOVE);
    }
  }

  private void withhold(Group group, Margins.Basis basis) {
    for (int multiplier : wanted(group)) {
      Stationarity.Priced row = stationarity.priced(multiplier);
      found.set(row.price(), row.period(), Double.NaN, basis);
    }
  }

  private List<Integer> wanted(Group group) {
    return group.multipliers().stream().filter(stationarity::isPriced).toList();
  }

  private Optional<String> localReason(Prices prices) {
    boolean rewardsLosses =
        problem.losses().isPresent()
            && IntStream.range(0, problem.periods())
                .anyMatch(period -> prices.at(Price.ENERGY, period) < 0);
    Optional<String> otherwise =
        rewardsLosses
            ? Optional.of(Convexity.NEGATIVE_PRICE)
            : stationary
                ? Optional.empty()
                : Optional.of("the schedule is not the cheapest in other periods");
    return Convexity.obstacle(problem).or(() -> otherwise);
  }
}
