package org.merit.solver.exact.internal;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.ProfileRepair;
import org.merit.dispatch.Schedule;

/** The best feasible schedule so far, with the hourly prices that hold near it. */
final class BestSchedule {
  private static final double TOLERANCE_MW = 1e-7;

  private final Horizon horizon;
  private final ProfileRepair repair;
  private final SplittableRandom random = new SplittableRandom(0);
  private double[] outputs = new double[0];
  private double[] prices = new double[0];
  private double cost = Double.POSITIVE_INFINITY;

  BestSchedule(Horizon horizon) {
    this.horizon = horizon;
    repair = new ProfileRepair(horizon.problem());
  }

  boolean exists() {
    return outputs.length > 0;
  }

  double cost() {
    return cost;
  }

  double[] outputs() {
    return outputs;
  }

  /** Returns the prices; empty if the schedule has changed since they were found. */
  double[] prices() {
    return prices;
  }

  /** Keeps a schedule, repaired if need be, if it is the cheapest yet. */
  void offer(double[] schedule) {
    double[] trial = schedule.clone();
    if (trial.length > 0
        && Arrays.stream(trial).allMatch(Double::isFinite)
        && !keep(trial)
        && repair.apply(trial, random) == 0) {
      keep(trial);
    }
  }

  /**
   * Offers a convex problem's solution, whose prices hold for the best schedule if that is no
   * cheaper.
   */
  void offer(InteriorPoint point) {
    offer(point.outputs);
    if (exists()
        && IntStream.range(0, outputs.length)
            .allMatch(k -> Math.abs(outputs[k] - point.outputs[k]) < 1e-3)) {
      prices = point.prices;
    }
  }

  /**
   * Returns convex domains around a schedule: each output's piece, a concave one as its tangent.
   */
  Domain[][] around(double[] schedule) {
    Domain[][] local = new Domain[horizon.hours()][horizon.size()];
    Map<Piece, Domain> convex = new IdentityHashMap<>();
    for (int k = 0; k < schedule.length; k++) {
      Piece piece = horizon.domains()[k / horizon.size()][k % horizon.size()].nearest(schedule[k]);
      local[k / horizon.size()][k % horizon.size()] =
          piece.convex()
              ? convex.computeIfAbsent(piece, key -> Domain.of(List.of(key)))
              : Domain.of(List.of(piece.tangent(schedule[k])));
    }
    return local;
  }

  private boolean keep(double[] trial) {
    Audit audit =
        Audit.of(horizon.problem(), Schedule.ofHours(horizon.size(), trial), TOLERANCE_MW);
    if (audit.feasible() && audit.cost() < cost) {
      cost = audit.cost();
      outputs = trial;
      prices = new double[0];
    }
    return audit.feasible();
  }
}
