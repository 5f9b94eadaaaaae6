package org.merit.solver.program.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Price;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.constraints.Constraint;
import org.merit.dispatch.constraints.Row;
import org.merit.dispatch.constraints.Term;
import org.merit.dispatch.constraints.Variable;
import org.merit.engine.Answer;
import org.merit.engine.Program;
import org.merit.engine.Request;

/**
 * A program whose columns include a schedule's entries, and whose rows include its constraints'.
 */
public final class ScheduleProgram {

  /** By how much rounding may have left a schedule outside its rows. */
  private static final double SETTLED_MW = 1e-8;

  /** A constraint's row, and the rows of the program that state it. */
  record Placed(Row row, int[] indexes) {}

  record Bounded(Variable variable, int period, int column) {}

  /** A polyline, and its argument in a schedule. */
  private record Shaped(Polyline.Written written, ToDoubleFunction<Schedule> argument) {}

  private final Curves curves;
  private final DispatchProblem problem;
  private final int periods;
  private final WatchedLimits watched;
  private final boolean byAngles;
  private final double slackMw;
  private final Program program = new Program();

  /** By quantity, period and index. */
  private final int[][][] columns = new int[Quantity.values().length][][];

  private final List<Placed> placed = new ArrayList<>();
  private final List<Bounded> variables = new ArrayList<>();
  private final List<Shaped> shapes = new ArrayList<>();
  private final List<NetworkRows> networks = new ArrayList<>();
  private final FleetRows fleet;

  /**
   * Starts a program for the first periods of a problem, with the variables that are not outputs.
   *
   * @param slackMw how far each row on the whole system may be missed, at no cost
   */
  ScheduleProgram(
      Curves curves, int periods, boolean costed, WatchedLimits watched, double slackMw) {
    this.watched = watched;
    this.slackMw = slackMw;
    byAngles = watched.byAngles();
    this.curves = curves;
    this.periods = periods;
    problem = curves.problem();
    for (Quantity quantity : problem.quantities()) {
      columns[quantity.ordinal()] =
          new int[periods][quantity == Quantity.FLOW ? 0 : problem.width(quantity)];
    }
    for (int period = 0; period < periods; period++) {
      for (Constraint constraint : problem.constraints()) {
        for (Variable variable : constraint.variables(problem, period)) {
          int column =
              program.column(
                  variable.minMw(),
                  variable.maxMw(),
                  costed ? variable.price() / curves.typicalPrice() : 0);
          columns[variable.quantity().ordinal()][period][variable.index()] = column;
          variables.add(new Bounded(variable, period, column));
        }
      }
    }
    fleet = new FleetRows(this);
  }

  public Program program() {
    return program;
  }

  /** Returns the cost that an objective of 1 stands for. */
  public double dollars() {
    return curves.typicalPrice() * problem.horizon().hours();
  }

  /** Returns the decisions in a solution, each moved into its limits. */
  public Schedule schedule(double[] values) {
    return fleet.shared(totals(values), values);
  }

  /** Returns how many of each group of units are on in a solution, by period. */
  public double[][] counts(double[] values) {
    return fleet.counts(values);
  }

  FleetRows fleet() {
    return fleet;
  }

  /** A group's first member has the output of all. */
  private Schedule totals(double[] values) {
    Schedule schedule = Schedule.ofPeriods(read(Quantity.OUTPUT, values));
    for (Quantity quantity : problem.quantities()) {
      if (quantity.isDecision() && quantity != Quantity.OUTPUT && quantity != Quantity.ON) {
        schedule = schedule.with(quantity, read(quantity, values));
      }
    }
    return schedule;
  }

  /** Returns the binaries of a schedule, as a solution to start from; empty if there are none. */
  public double[] start(Schedule schedule) {
    double[] values = new double[program.hasIntegers() ? program.columns() : 0];
    shapes.forEach(
        shape -> shape.written().start(values, shape.argument().applyAsDouble(schedule)));
    if (values.length > 0) {
      fleet.start(values, schedule);
    }
    return values;
  }

  /** Returns a period's rows on the whole system, the balance first. */
  public List<Row> requirements(int period) {
    return placed.stream()
        .map(Placed::row)
        .filter(row -> row.period() == period && row.unit() == Row.SYSTEM)
        .toList();
  }

  /** Watches limits on flows that an answer breaks, and tells whether there were any. */
  public boolean watch(Answer answer) {
    boolean found = false;
    if (!networks.isEmpty() && answer.values().length > 0) {
      Schedule schedule = totals(answer.values());
      for (NetworkRows rows : networks) {
        found |= rows.watch(answer.values(), schedule);
      }
    }
    return found;
  }

  /**
   * States the limits and cuts that have been found since; false if the program must be written
   * anew.
   */
  public boolean catchUp() {
    if (byAngles != watched.byAngles()) {
      return false;
    }
    networks.forEach(NetworkRows::catchUp);
    fleet.catchUp();
    return true;
  }

  /** Returns a period's network in a program that has angles. */
  public AngleRows angles(int period) {
    return (AngleRows) networks.get(period);
  }

  /**
   * Returns what no schedule costs less than. It rests on no tolerance, unless angles or integers
   * are in play.
   */
  public double bound(Answer answer) {
    return dollars()
        * (answer.rowDuals().length > 0 && !byAngles
            ? program.boundFrom(answer.rowDuals())
            : answer.bound());
  }

  /** Returns a request that suits this program, if it is linear. */
  Request request(BooleanSupplier hasTime) {
    return problem.network().isPresent() && !byAngles && periods == 1
        ? Request.of(hasTime).withoutPresolve()
        : Request.of(hasTime);
  }

  int periods() {
    return periods;
  }

  DispatchProblem problem() {
    return problem;
  }

  WatchedLimits watched() {
    return watched;
  }

  double slackMw() {
    return slackMw;
  }

  /** Adds a column that counts towards the row of a price, if the period has such a row. */
  int supply(Price price, int period, double least, double most) {
    Optional<Placed> row =
        placed.stream()
            .filter(
                each ->
                    each.row().period() == period && each.row().price().equals(Optional.of(price)))
            .findFirst();
    int column = row.isPresent() ? program.column(least, most, 0) : program.column(0, 0, 0);
    row.ifPresent(each -> addToRows(each, column, 1));
    return column;
  }

  /** Lets a row be missed at a cost, and returns the columns of its shortfall and its excess. */
  public int[] allowMiss(Row row, double cost) {
    Placed missed =
        placed.stream().filter(each -> each.row().equals(row)).findFirst().orElseThrow();
    int[] misses = {
      program.column(0, Double.POSITIVE_INFINITY, cost),
      program.column(0, Double.POSITIVE_INFINITY, cost)
    };
    addToRows(missed, misses[0], 1);
    addToRows(missed, misses[1], -1);
    return misses;
  }

  /**
   * Returns the units that each kind of limit holds in a period of a solution, by the limit's name.
   */
  public Map<String, Set<String>> bindingLimits(Answer answer, int period) {
    return new BindingLimits(this, curves, answer, period).among(placed, variables);
  }

  /** Gives an output its column, with a polyline of its cost in $/h. */
  void addOutput(int period, int unit, Polyline cost, boolean costed) {
    Polyline.Written written = addShape(cost, schedule -> schedule.outputMw(period, unit));
    columns[Quantity.OUTPUT.ordinal()][period][unit] = written.variable();
    if (costed) {
      written.addToCost(program, 1 / curves.typicalPrice());
    }
  }

  /** Gives an output a column that the caller has made. */
  void addOutput(int period, int unit, int column) {
    columns[Quantity.OUTPUT.ordinal()][period][unit] = column;
  }

  /** Adds a polyline of the outputs' position along an axis. */
  Polyline.Written addAlong(LossAxis axis, int period, Polyline shape) {
    Polyline.Written written =
        addShape(shape, schedule -> axis.position(schedule.outputsMw(period)));
    int row = program.row(0, 0);
    program.add(row, written.variable(), -1);
    addOutputs(row, period, axis.direction(), 1);
    return written;
  }

  /**
   * Writes a period's rows. With losses the balance is left to the caller, who returns its rows.
   */
  void addRows(int period, Function<Row, int[]> lossyBalance) {
    int first = placed.size();
    List<Row> rows = new ArrayList<>();
    problem.constraints().forEach(constraint -> constraint.rows(problem, period, rows::add));
    for (Row row : rows) {
      if (row.isBalance() && problem.losses().isPresent()) {
        placed.add(new Placed(row, lossyBalance.apply(row)));
      } else if (row.terms().stream().allMatch(term -> term.period() < periods)) {
        placed.add(new Placed(row, new int[] {addTerms(row, row.lowMw(), row.highMw())}));
      }
    }
    for (Placed each : placed.subList(first, placed.size())) {
      if (slackMw > 0 && each.row().unit() == Row.SYSTEM) {
        addToRows(each, program.column(-slackMw, slackMw, 0), 1);
      }
    }
    if (problem.network().isPresent()) {
      networks.add(NetworkRows.write(this, period));
    }
  }

  /**
   * Fixes a period as a schedule has it. It needs rows only if it is tied to an open period before
   * it.
   */
  void settle(int period, Schedule schedule, boolean tied) {
    for (Quantity quantity : problem.quantities()) {
      for (int k = 0;
          quantity.isDecision() && quantity != Quantity.ON && k < problem.width(quantity);
          k++) {
        double value = schedule.value(quantity, period, k);
        if (quantity == Quantity.OUTPUT) {
          addOutput(period, k, program.column(value, value, 0));
        } else {
          program.setBounds(columns[quantity.ordinal()][period][k], value, value);
        }
      }
    }
    fleet.settle(period, schedule, tied);
    for (Constraint constraint : tied ? problem.constraints() : List.<Constraint>of()) {
      constraint.rows(
          problem,
          period,
          row -> {
            if (!row.isBalance()) {
              addTerms(row, row.lowMw() - SETTLED_MW, row.highMw() + SETTLED_MW);
            }
          });
    }
  }

  /** Adds a multiple of a term to a row of the program. */
  void add(int row, Term term, double factor) {
    program.add(row, column(term), factor * term.factor());
  }

  /** Adds a row's terms between other limits, and returns the index of that row of the program. */
  int addTerms(Row row, double low, double high) {
    int index = program.row(low, high);
    for (Term term : row.terms()) {
      add(index, term, 1);
    }
    return index;
  }

  /** Adds a multiple of each of a period's outputs to a row. */
  void addOutputs(int row, int period, double[] factors, double sign) {
    for (int i = 0; i < factors.length; i++) {
      program.add(row, columns[Quantity.OUTPUT.ordinal()][period][i], sign * factors[i]);
    }
  }

  private Polyline.Written addShape(Polyline shape, ToDoubleFunction<Schedule> argument) {
    Polyline.Written written = shape.write(program);
    if (written.switches().length > 0) {
      shapes.add(new Shaped(written, argument));
    }
    return written;
  }

  int column(Term term) {
    return columns[term.quantity().ordinal()][term.period()][term.index()];
  }

  private void addToRows(Placed row, int column, double factor) {
    for (int index : row.indexes()) {
      program.add(index, column, factor);
    }
  }

  private double[][] read(Quantity quantity, double[] values) {
    double[][] series = new double[periods][problem.width(quantity)];
    for (int period = 0; period < periods; period++) {
      int[] own = columns[quantity.ordinal()][period];
      Arrays.setAll(
          series[period],
          k ->
              Math.max(program.lower(own[k]), Math.min(program.upper(own[k]), values[own[k]]))
                  + 0.0);
    }
    return series;
  }
}
