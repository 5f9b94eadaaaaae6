package org.merit.solver.program.prices;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Limit;
import org.merit.dispatch.Price;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.constraints.Constraint;
import org.merit.dispatch.constraints.Row;
import org.merit.dispatch.constraints.Term;
import org.merit.dispatch.constraints.Variable;
import org.merit.dispatch.curves.OperatingPoint;
import org.merit.dispatch.curves.TypicalPrice;

/**
 * The conditions that make a schedule stationary (Karush, Kuhn and Tucker), read off the rows that
 * bind. Each such row has a multiplier: what the cost rises by as the row's limit rises.
 */
final class Stationarity {
  /** A multiplier that is a price. It is at most the cap, which a further MW could be shed at. */
  record Priced(Price price, int period, double cap) {}

  final List<Condition> conditions = new ArrayList<>();
  private final Map<Integer, Priced> priced = new HashMap<>();

  /** The typical size of a slope, in $/MWh. */
  final double scale;

  /** By period; empty without a network. */
  final List<BusMultipliers> buses = new ArrayList<>();

  final DispatchProblem problem;
  final Schedule series;

  /** How near to its limit a flow counts as on it. */
  final double lineNearMw;

  private final double systemNearMw;

  /** For each multiplier, the tightest floor and the tightest ceiling that name it alone. */
  private final List<Condition[]> limits = new ArrayList<>();

  private final BindingTerms terms;

  Stationarity(DispatchProblem problem, Schedule schedule, double lineNearMw) {
    this.lineNearMw = lineNearMw;
    this.problem = problem;
    series = Audit.of(problem, schedule).series();
    systemNearMw = OperatingPoint.nearMw(problem);
    scale = TypicalPrice.of(problem);
    terms = new BindingTerms(problem);
  }

  /** Works the conditions out, and tells whether the time was enough. */
  boolean gather(BooleanSupplier hasTime) {
    for (int period = 0; period < problem.periods() && hasTime.getAsBoolean(); period++) {
      for (Constraint constraint : problem.constraints()) {
        constraint.rows(problem, period, this::addIfBinding);
      }
      if (problem.network().isPresent()) {
        buses.add(new BusMultipliers(this, period));
      }
    }
    for (int period = 0; period < problem.periods(); period++) {
      if (!hasTime.getAsBoolean()) {
        return false;
      }
      addOutputs(period);
      for (Constraint constraint : problem.constraints()) {
        for (Variable variable : constraint.variables(problem, period)) {
          add(variable, period);
        }
      }
    }
    limits.forEach(pair -> conditions.addAll(Arrays.asList(pair)));
    return true;
  }

  boolean isPriced(int multiplier) {
    return priced.containsKey(multiplier);
  }

  Priced priced(int multiplier) {
    return Optional.ofNullable(priced.get(multiplier)).orElseThrow();
  }

  /** Drops the digits of a price that only the tolerance has put there. */
  double tidy(double price) {
    return Math.abs(price) < 1e-10 * scale
        ? 0
        : new BigDecimal(price).round(new MathContext(11)).doubleValue();
  }

  int multipliers() {
    return limits.size();
  }

  /** Adds the multiplier of a row that is at its lower limit, at its upper, or at both. */
  int multiplier(boolean atLow, boolean atHigh) {
    int multiplier = limits.size();
    limits.add(
        new Condition[] {
          floor(multiplier, atHigh ? Double.NEGATIVE_INFINITY : 0, 0),
          ceiling(multiplier, atLow ? Double.POSITIVE_INFINITY : 0, 0)
        });
    return multiplier;
  }

  /** Adds a multiple of a term to the row of a multiplier. */
  void add(Term term, int multiplier, double factor) {
    terms.add(term, multiplier, factor * term.factor());
  }

  private void addIfBinding(Row row) {
    double sum = row.sumMw(series);
    boolean atLow = row.isBalance() || sum - row.lowMw() <= nearMw(row.unit());
    boolean atHigh = row.isBalance() || row.highMw() - sum <= nearMw(row.unit());
    if (atLow || atHigh) {
      int multiplier = multiplier(atLow, atHigh);
      addTerms(row, multiplier);
      row.price()
          .ifPresent(price -> priced.put(multiplier, new Priced(price, row.period(), cap(row))));
    }
  }

  private void addTerms(Row row, int multiplier) {
    double[] incremental = new double[row.isBalance() ? problem.size() : 0];
    if (row.isBalance()) {
      problem.losses().incremental(series.outputsMw(row.period()), incremental);
    }
    for (Term term : row.terms()) {
      boolean lossy = row.isBalance() && term.quantity() == Quantity.OUTPUT;
      terms.add(term, multiplier, term.factor() - (lossy ? incremental[term.index()] : 0));
    }
  }

  private double cap(Row row) {
    return !row.isBalance()
        ? Double.POSITIVE_INFINITY
        : problem.added().stream()
            .flatMap(constraint -> constraint.variables(problem, row.period()).stream())
            .filter(Variable::growsWithLoad)
            .mapToDouble(Variable::price)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
  }

  private void addOutputs(int period) {
    for (int i = 0; i < problem.size(); i++) {
      if (problem.units().get(i).minMw(period) < problem.units().get(i).maxMw(period)) {
        OperatingPoint point = point(period, i);
        double low = point.floor() == Limit.NONE ? point.below() : Double.NEGATIVE_INFINITY;
        double high = point.ceiling() == Limit.NONE ? point.above() : Double.POSITIVE_INFINITY;
        // The slope of a straight line does not depend on how precise the output is.
        boolean straight =
            !problem.losses().isPresent()
                && point.unit().curve().segmentAt(point.outputMw()).isStraight();
        add(
            terms.condition(
                Quantity.OUTPUT, period, i, low, high, (straight ? 1e-3 : 1) * size(low, high)));
      }
    }
  }

  private void add(Variable variable, int period) {
    double value = series.value(variable.quantity(), period, variable.index());
    double nearMw =
        nearMw(variable.quantity().scope() == Quantity.Scope.UNIT ? variable.index() : Row.SYSTEM);
    double low = value > variable.minMw() + nearMw ? variable.price() : Double.NEGATIVE_INFINITY;
    double high = value < variable.maxMw() - nearMw ? variable.price() : Double.POSITIVE_INFINITY;
    add(
        terms.condition(
            variable.quantity(),
            period,
            variable.index(),
            low,
            high,
            1e-3 * Math.abs(variable.price())));
  }

  /** Most conditions name one multiplier, and of those only the tightest are worth keeping. */
  private void add(Condition condition) {
    if (condition.multipliers().length > 1) {
      if (Double.isFinite(condition.low()) || Double.isFinite(condition.high())) {
        conditions.add(condition);
      }
    } else if (condition.multipliers().length == 1) {
      int multiplier = condition.multipliers()[0];
      double factor = condition.factors()[0];
      double low = (factor > 0 ? condition.low() : condition.high()) / factor;
      double high = (factor > 0 ? condition.high() : condition.low()) / factor;
      Condition[] pair = limits.get(multiplier);
      pair[0] =
          low > pair[0].low()
              ? floor(multiplier, low, condition.doubt() / Math.abs(factor))
              : pair[0];
      pair[1] =
          high < pair[1].high()
              ? ceiling(multiplier, high, condition.doubt() / Math.abs(factor))
              : pair[1];
    }
  }

  private OperatingPoint point(int period, int unit) {
    return OperatingPoint.of(
        problem.units().get(unit).inPeriod(period), series.outputMw(period, unit), 0);
  }

  private double size(double low, double high) {
    return Math.max(
        scale,
        Math.max(
            Double.isFinite(low) ? Math.abs(low) : 0, Double.isFinite(high) ? Math.abs(high) : 0));
  }

  private double nearMw(int unit) {
    return unit < 0 ? systemNearMw : OperatingPoint.nearMw(problem.units().get(unit));
  }

  private static Condition floor(int multiplier, double low, double doubt) {
    return new Condition(
        low, Double.POSITIVE_INFINITY, doubt, new int[] {multiplier}, new double[] {1});
  }

  private static Condition ceiling(int multiplier, double high, double doubt) {
    return new Condition(
        Double.NEGATIVE_INFINITY, high, doubt, new int[] {multiplier}, new double[] {1});
  }
}
