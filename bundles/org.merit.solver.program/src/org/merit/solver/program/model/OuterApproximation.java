package org.merit.solver.program.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.KronLosses;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Switching;
import org.merit.dispatch.constraints.Balance;
import org.merit.dispatch.constraints.Row;
import org.merit.solver.program.fleet.Cover;
import org.merit.solver.program.fleet.Fleet;
import org.merit.solver.program.fleet.Region;
import org.merit.solver.program.fleet.UnitGroup;

/**
 * The programs that give bounds. Every cost is replaced by a polyline under it. The balance lets
 * the loss lie anywhere between a polyline under it and one over it.
 */
public final class OuterApproximation {
  /** How far a loss may be off before its polylines are refined. */
  private static final double LOSS_MW = 1e-9;

  private final Curves curves;
  private final WatchedLimits watched;
  private final DispatchProblem problem;
  private final List<UnitGroup> groups;
  private final List<Cover> covers = new ArrayList<>();
  private final Underestimator[][] costs;

  /** By period and axis: under the axis's share of the loss, and under its negative. */
  private final Underestimator[][] floors;

  private final Underestimator[][] ceilings;

  /** The periods in which an answer has had a surplus. Only those need the loss from above. */
  private final BitSet wasteful = new BitSet();

  public OuterApproximation(Curves curves, WatchedLimits watched) {
    this.watched = watched;
    this.curves = curves;
    problem = curves.problem();
    groups = Fleet.groups(problem);
    List<LossAxis> axes = curves.axes();
    costs = new Underestimator[problem.periods()][problem.size()];
    floors = new Underestimator[costs.length][axes.size()];
    ceilings = new Underestimator[costs.length][axes.size()];
    for (int t = 0; t < costs.length; t++) {
      int period = t;
      Arrays.setAll(costs[t], i -> new Underestimator(curves.cost(period, i)));
      for (UnitGroup group : groups) {
        for (int k = 1; k < group.size(); k++) {
          costs[t][group.member(k)] = costs[t][group.member(0)];
        }
      }
      Arrays.setAll(
          floors[t],
          k -> new Underestimator(axes.get(k).parabola(curves, period, axes.get(k).weight(), 0)));
      Arrays.setAll(
          ceilings[t],
          k -> new Underestimator(axes.get(k).parabola(curves, period, -axes.get(k).weight(), 0)));
    }
  }

  /**
   * Returns the program of the first periods; without costs it only asks whether they can be met.
   * The rows on the whole system may be missed by the slack.
   */
  public ScheduleProgram write(int periods, boolean costed, double slackMw) {
    return write(
        everything(), true, new ScheduleProgram(curves, periods, costed, watched, slackMw), costed);
  }

  /** Returns the program of some commitments. Unless it is integral, a unit may be partly on. */
  public ScheduleProgram write(Region region, boolean integral) {
    return write(
        region, integral, new ScheduleProgram(curves, problem.periods(), true, watched, 0), true);
  }

  /**
   * Returns the corners of a convex polyline under a unit's cost in a period: outputs, then costs.
   */
  public double[][] corners(int period, int unit) {
    Polyline.Span span = new Underestimator(curves.cost(period, unit)).polyline().spans().get(0);
    double[] outputs = new double[span.count() + 1];
    outputs[0] = span.from;
    for (int k = 0; k < span.count(); k++) {
      outputs[k + 1] = outputs[k] + span.width(k);
    }
    return new double[][] {outputs, Arrays.stream(outputs).map(span::at).toArray()};
  }

  /**
   * Returns each period's cover, whose cuts the programs hold; none where shedding or losses change
   * the need, or the classes are too many.
   */
  public List<Cover> covers() {
    if (covers.isEmpty()
        && !problem.losses().isPresent()
        && !problem.features().contains(Feature.SHEDDING)) {
      IntStream.range(0, problem.periods())
          .forEach(period -> covers.add(new Cover(problem, groups, period)));
      if (covers.stream().anyMatch(cover -> cover.classes().size() > Cover.MOST_CLASSES)) {
        covers.clear();
      }
    }
    return covers;
  }

  /** Returns the region that leaves every commitment open. */
  public Region everything() {
    return new Region(groups, problem.periods());
  }

  private ScheduleProgram write(
      Region region, boolean integral, ScheduleProgram written, boolean costed) {
    double weight = costed ? 1 / curves.typicalPrice() : 0;
    written
        .fleet()
        .addSwitches(region, written.periods(), integral, weight / problem.horizon().hours());
    for (int period = 0; period < written.periods(); period++) {
      Optional<Schedule> settled = region.settled(period);
      if (settled.isPresent()) {
        boolean tied = period > 0 && region.settled(period - 1).isEmpty();
        written.settle(period, settled.get(), tied);
      } else {
        addPeriod(written, period, costed);
        if (costed && !covers.isEmpty()) {
          written.fleet().addCover(period, covers.get(period), integral);
        }
      }
    }
    return written;
  }

  /**
   * Adds tangents at a good schedule. At the optimum of a convex problem they complete the proof.
   */
  public void touch(Schedule schedule) {
    for (int period = 0; period < costs.length; period++) {
      double[] outputs = schedule.outputsMw(period);
      for (int i = 0; i < outputs.length; i++) {
        if (Switching.isOn(problem.units().get(i), i, schedule, period)) {
          costs[period][i].touch(outputs[i]);
        }
      }
      for (int k = 0; k < floors[period].length; k++) {
        double position = curves.axes().get(k).position(outputs);
        floors[period][k].touch(position);
        ceilings[period][k].touch(position);
      }
    }
  }

  /**
   * Pulls the polylines up where a program's answer lies, and tells whether any changed.
   *
   * @param allowance the cost that all of them together may still leave out
   */
  public boolean refine(Schedule relaxed, double allowance) {
    double each = allowance / (problem.horizon().hours() * costs.length * problem.size());
    boolean refined = false;
    for (int period = 0; period < costs.length; period++) {
      double[] outputs = relaxed.outputsMw(period);
      for (int i = 0; i < outputs.length; i++) {
        refined |=
            Switching.isOn(problem.units().get(i), i, relaxed, period)
                && costs[period][i].refine(outputs[i], each);
      }
      double surplus = Balance.mismatchMw(problem, relaxed, period);
      if (problem.losses().isPresent() && surplus > LOSS_MW && !wasteful.get(period)) {
        wasteful.set(period);
        refined = true;
      }
      Underestimator[] side = surplus < 0 ? floors[period] : ceilings[period];
      for (int k = 0; Math.abs(surplus) > LOSS_MW && k < side.length; k++) {
        refined |=
            side[k].refine(
                curves.axes().get(k).position(outputs), Math.abs(surplus) / (4 * side.length));
      }
    }
    return refined;
  }

  private void addPeriod(ScheduleProgram written, int period, boolean costed) {
    Underestimator[] own = costs[period];
    for (int i = 0; i < problem.size(); i++) {
      if (problem.units().get(i).commitment().isEmpty()) {
        written.addOutput(period, i, own[i].polyline(), costed);
      }
    }
    written
        .fleet()
        .addOutputs(period, unit -> own[unit].polyline(), costed ? 1 / curves.typicalPrice() : 0);
    written.addRows(period, balance -> addBalance(written, balance));
  }

  private int[] addBalance(ScheduleProgram written, Row balance) {
    int floor = addSide(written, balance, floors, 1);
    return wasteful.get(balance.period())
        ? new int[] {floor, addSide(written, balance, ceilings, -1)}
        : new int[] {floor};
  }

  /**
   * With a sign of 1, the supply covers the demand and the least loss; with -1, at most the most.
   */
  private int addSide(ScheduleProgram written, Row balance, Underestimator[][] side, int sign) {
    int period = balance.period();
    KronLosses losses = problem.losses();
    List<Polyline.Written> shares = new ArrayList<>();
    double need = balance.lowMw() + losses.constantMw();
    for (int k = 0; k < side[period].length; k++) {
      shares.add(written.addAlong(curves.axes().get(k), period, side[period][k].polyline()));
      need += sign * shares.get(k).constant();
    }
    int row =
        sign > 0
            ? written.addTerms(balance, need, Double.POSITIVE_INFINITY)
            : written.addTerms(balance, Double.NEGATIVE_INFINITY, need);
    written.addOutputs(
        row, period, IntStream.range(0, problem.size()).mapToDouble(losses::linear).toArray(), -1);
    shares.forEach(share -> share.addToRow(written.program(), row, -sign));
    return row;
  }
}
