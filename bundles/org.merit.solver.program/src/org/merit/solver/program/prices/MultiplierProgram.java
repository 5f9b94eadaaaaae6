package org.merit.solver.program.prices;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.merit.engine.Answer;
import org.merit.engine.Engine;
import org.merit.engine.EngineException;
import org.merit.engine.Program;
import org.merit.engine.Request;
import org.merit.engine.Session;
import org.merit.engine.Status;

/** The multipliers that fit a group of conditions, as a linear program that stays in the engine. */
final class MultiplierProgram implements AutoCloseable {
  /** The most by which slopes may disagree, as a share of their size. */
  static final double MOST_TOLERANCE = 1e-4;

  private static final int ROWS_WORTH_PRESOLVE = 1000;

  private final Program program = new Program();
  private final Map<Integer, Integer> columns = new HashMap<>();
  private final double scale;
  private final boolean strict;
  private final BooleanSupplier hasTime;

  /** The column of the tolerance, as a share of the most. */
  private final int tolerance = program.column(0, 1, 1);

  private final Session session;
  private double[] values = new double[0];

  /**
   * A strict program allows no tolerance. It is far smaller, since most conditions are then mere
   * bounds.
   */
  MultiplierProgram(
      Group group, double scale, boolean strict, Engine engine, BooleanSupplier hasTime)
      throws EngineException {
    this.scale = scale;
    this.strict = strict;
    this.hasTime = hasTime;
    for (int multiplier : group.multipliers()) {
      columns.put(
          multiplier, program.column(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0));
    }
    group.conditions().forEach(this::add);
    session = engine.open(program);
  }

  /** Finds the least tolerance at which any multipliers fit, and keeps to it from now on. */
  Status fit() throws EngineException {
    Status status = solve();
    if (status == Status.OPTIMAL) {
      program.setCost(tolerance, 0);
      program.setBounds(tolerance, 0, 1.01 * Math.max(0, values[tolerance]));
    }
    return status;
  }

  double tolerance() {
    return MOST_TOLERANCE * program.upper(tolerance);
  }

  /** Takes a sum of multipliers as high as it can go for a direction of 1, and as low for -1. */
  Status push(Map<Integer, Double> sum, int direction) throws EngineException {
    sum.forEach((multiplier, factor) -> program.setCost(column(multiplier), -direction * factor));
    session.update();
    Status status = solve();
    if (status == Status.INFEASIBLE) {
      // They fitted only within the engine's own tolerance.
      program.setBounds(tolerance, 0, 2 * program.upper(tolerance) + 1e-2);
      session.update();
      status = solve();
    }
    sum.keySet().forEach(multiplier -> program.setCost(column(multiplier), 0));
    return status;
  }

  /** Returns a multiplier in the last solution. */
  double value(int multiplier) {
    return scale * values[column(multiplier)];
  }

  @Override
  public void close() {
    session.close();
  }

  private Status solve() throws EngineException {
    Request request = Request.of(hasTime);
    Answer answer =
        session.solve(program.rows() < ROWS_WORTH_PRESOLVE ? request.withoutPresolve() : request);
    values = answer.values();
    return answer.status();
  }

  private void add(Condition condition) {
    double give = strict ? 0 : MOST_TOLERANCE * condition.doubt() / scale;
    if (strict && condition.multipliers().length == 1 && condition.factors()[0] == 1) {
      int column = column(condition.multipliers()[0]);
      program.setBounds(
          column,
          Math.max(program.lower(column), condition.low() / scale),
          Math.min(program.upper(column), condition.high() / scale));
    } else if (give == 0) {
      addIfLimited(condition);
    } else {
      addSides(condition, give);
    }
  }

  private void addIfLimited(Condition condition) {
    if (Double.isFinite(condition.low()) || Double.isFinite(condition.high())) {
      add(condition, condition.low(), condition.high(), 0);
    }
  }

  private void addSides(Condition condition, double give) {
    if (Double.isFinite(condition.low())) {
      add(condition, condition.low(), Double.POSITIVE_INFINITY, give);
    }
    if (Double.isFinite(condition.high())) {
      add(condition, Double.NEGATIVE_INFINITY, condition.high(), -give);
    }
  }

  private void add(Condition condition, double low, double high, double give) {
    int row = program.row(low / scale, high / scale);
    for (int k = 0; k < condition.multipliers().length; k++) {
      program.add(row, column(condition.multipliers()[k]), condition.factors()[k]);
    }
    if (give != 0) {
      program.add(row, tolerance, give);
    }
  }

  private int column(int multiplier) {
    return columns.getOrDefault(multiplier, -1);
  }
}
