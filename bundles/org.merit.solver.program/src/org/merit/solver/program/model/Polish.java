package org.merit.solver.program.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.constraints.Row;
import org.merit.dispatch.constraints.Score;
import org.merit.dispatch.curves.Domain;
import org.merit.engine.Answer;
import org.merit.engine.Engine;
import org.merit.engine.EngineException;
import org.merit.engine.Request;
import org.merit.engine.Session;
import org.merit.engine.Status;

/**
 * Moves a schedule, feasible or nearly so, to the bottom of its valley by a sequence of linear
 * programs. Each has the costs as ever shorter chords around the last answer, and the loss as its
 * tangent there, with its curvature charged at the last price: sequential quadratic programming.
 */
public final class Polish {
  private static final int MOST_ROUNDS = 40;

  /** By how much the slope changes along a short chord, as a share of the typical price. */
  private static final double FIRST_TURN = 1e-2;

  private static final double LAST_TURN = 2e-8;

  /** A program with binaries leaves an output this near to the edge that it is on. */
  private static final double ON_EDGE_MW = 1e-6;

  private final Curves curves;
  private final DispatchProblem problem;
  private final Engine engine;
  private final WatchedLimits watched;
  private final double slackMw;
  private final double[] prices;
  private final int[] balances;
  private double bound = Double.NEGATIVE_INFINITY;

  private interface Step {
    Optional<Schedule> from(Schedule now, double turn, BooleanSupplier hasTime)
        throws EngineException;
  }

  /** The rows on the whole system may be missed by the slack. */
  public Polish(Curves curves, Engine engine, WatchedLimits watched, double slackMw) {
    this.watched = watched;
    this.curves = curves;
    this.engine = engine;
    this.slackMw = slackMw;
    problem = curves.problem();
    prices = new double[problem.periods()];
    balances = new int[prices.length];
    Arrays.fill(prices, curves.typicalPrice());
  }

  /** Returns the last feasible schedule on the way, if there was one. */
  public Optional<Schedule> from(Schedule start, BooleanSupplier hasTime) throws EngineException {
    if (problem.losses().isPresent()) {
      return descend(start, this::lossyStep, hasTime);
    }
    try (ChordProgram chords = new ChordProgram(curves, engine, watched, slackMw)) {
      Optional<Schedule> bottom = descend(start, chords::step, hasTime);
      bound = chords.bound();
      return bottom;
    }
  }

  /**
   * Returns a bound that was proven on the way. For a convex problem without losses it is tight.
   */
  public double bound() {
    return bound;
  }

  private Optional<Schedule> descend(Schedule start, Step step, BooleanSupplier hasTime)
      throws EngineException {

    Optional<Schedule> feasible = Optional.empty();
    Schedule now = onEdges(start);
    double turn = curves.anyBends() ? FIRST_TURN : LAST_TURN;
    for (int round = 0; round < MOST_ROUNDS && hasTime.getAsBoolean(); round++) {
      Optional<Schedule> next = step.from(now, turn * curves.typicalPrice(), hasTime);
      if (next.isEmpty()) {
        break;
      }
      double moved = slopeChange(now, next.get()) / curves.typicalPrice();
      now = next.get();
      double missedMw = Score.of(problem, now).worstMw();
      feasible = missedMw <= Audit.TOLERANCE_MW ? next : feasible;
      if (moved <= Neighbourhood.SHORT_CHORDS * turn) {
        if (turn <= LAST_TURN && missedMw <= sharpMw()) {
          break;
        }
        turn = Math.max(LAST_TURN, turn / (moved == 0 ? 16 : 4));
      }
    }
    return feasible;
  }

  private double sharpMw() {
    return slackMw + (problem.network().isPresent() ? Audit.TOLERANCE_MW : 1e-8);
  }

  private Optional<Schedule> lossyStep(Schedule now, double turn, BooleanSupplier hasTime)
      throws EngineException {
    ScheduleProgram written =
        new ScheduleProgram(curves, problem.periods(), true, watched, slackMw);
    for (int period = 0; period < problem.periods(); period++) {
      double[] outputs = now.outputsMw(period);
      for (int i = 0; i < outputs.length; i++) {
        written.addOutput(
            period, i, Neighbourhood.around(curves.cost(period, i), outputs[i], turn), true);
      }
      written.addRows(period, balance -> addBalance(written, balance, outputs, turn));
    }

    Answer answer;
    try (Session session = engine.open(written.program())) {
      answer = session.solve(Request.of(hasTime));
    }
    if (answer.status() != Status.OPTIMAL) {
      return Optional.empty();
    }
    Arrays.setAll(prices, period -> curves.typicalPrice() * answer.rowDuals()[balances[period]]);
    return Optional.of(written.schedule(answer.values()));
  }

  private int[] addBalance(ScheduleProgram written, Row balance, double[] outputs, double turn) {
    int period = balance.period();
    double[] incremental = new double[outputs.length];
    double need = balance.lowMw() + problem.losses().incremental(outputs, incremental);
    for (int i = 0; i < outputs.length; i++) {
      need -= incremental[i] * outputs[i];
    }
    balances[period] = written.addTerms(balance, need, need);
    written.addOutputs(balances[period], period, incremental, -1);
    for (LossAxis axis : curves.axes()) {
      // Where the true curvature is none or negative, a trace of it keeps ties from wandering.
      double bend =
          Math.max(
              prices[period] * axis.weight(),
              1e-3 * curves.typicalPrice() * Math.abs(axis.weight()));
      double centre = axis.position(outputs);
      Polyline charge =
          Neighbourhood.around(axis.parabola(curves, period, bend, centre), centre, turn);
      written
          .addAlong(axis, period, charge)
          .addToCost(written.program(), 1 / curves.typicalPrice());
    }
    return new int[] {balances[period]};
  }

  /** Returns about the most that a slope has changed by, in $/MWh. */
  private double slopeChange(Schedule before, Schedule after) {
    double most = 0;
    for (int period = 0; period < problem.periods(); period++) {
      double[] move = after.outputsMw(period);
      for (int i = 0; i < move.length; i++) {
        Domain curve = curves.cost(period, i);
        double bend = Math.abs(curve.nearest(move[i]).formula().curvature(move[i]));
        move[i] -= before.outputMw(period, i);
        most = Math.max(most, Math.abs(move[i]) * Math.max(bend, Neighbourhood.curvature(curve)));
      }
      for (LossAxis axis : curves.axes()) {
        most = Math.max(most, Math.abs(2 * prices[period] * axis.weight() * axis.position(move)));
      }
    }
    return most;
  }

  /** Where fuels meet, a hair's breadth decides which of them an output starts on. */
  private Schedule onEdges(Schedule schedule) {
    double[][] outputs = new double[problem.periods()][];
    for (int period = 0; period < outputs.length; period++) {
      outputs[period] = schedule.outputsMw(period);
      for (int i = 0; i < problem.size(); i++) {
        outputs[period][i] = curves.cost(period, i).snap(outputs[period][i], ON_EDGE_MW);
      }
    }
    return schedule.with(Quantity.OUTPUT, outputs);
  }
}
