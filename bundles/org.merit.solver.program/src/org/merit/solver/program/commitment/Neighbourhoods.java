package org.merit.solver.program.commitment;

import java.util.DoubleSummaryStatistics;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.constraints.Score;
import org.merit.engine.Answer;
import org.merit.engine.EngineException;
import org.merit.engine.Request;
import org.merit.engine.Session;
import org.merit.solver.program.BestKnown;
import org.merit.solver.program.Programs;
import org.merit.solver.program.fleet.Region;
import org.merit.solver.program.fleet.UnitGroup;
import org.merit.solver.program.model.ScheduleProgram;

/**
 * Improves the best schedule by mixed-integer programs in which most of the commitment is fixed.
 */
final class Neighbourhoods {
  /** A count this near to a whole number is taken for it. */
  private static final double DOUBT = 0.02;

  /** The outputs of so many periods on either side of a stretch may follow its commitment. */
  private static final int MARGIN = 3;

  private static final int MOST_NODES = 100;

  /** How closely the first schedule is searched for. */
  private static final double ROUGH_GAP = 1e-3;

  private final Programs programs;
  private final BestKnown best;
  private final int periods;

  Neighbourhoods(Programs programs) {
    this.programs = programs;
    best = programs.best;
    periods = programs.problem.periods();
  }

  /**
   * Searches between the best schedule and fractional counts, with each switch free to move by so
   * many periods.
   */
  void near(double[][] counts, int spread) throws EngineException {
    Region region = programs.relaxation().everything();
    for (int g = 0; g < counts.length; g++) {
      UnitGroup group = region.groups().get(g);
      for (int t = 0; t < periods; t++) {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        for (int s = Math.max(0, t - spread); s <= Math.min(periods - 1, t + spread); s++) {
          int period = s;
          seen.accept(counts[g][s]);
          best.schedule().ifPresent(schedule -> seen.accept(group.countOn(schedule, period)));
        }
        region.narrow(
            g, t, (int) Math.floor(seen.getMin() + DOUBT), (int) Math.ceil(seen.getMax() - DOUBT));
      }
    }
    search(region, ROUGH_GAP);
  }

  /**
   * Frees every unit in one stretch of periods after another. The stretches overlap by a third, and
   * start from an offset.
   */
  void sweep(int length, int offset) throws EngineException {
    int step = Math.max(1, 2 * length / 3);
    for (int from = -(offset % step); from + length - step < periods && isOpen(); from += step) {
      Schedule schedule = best.schedule().orElseThrow();
      Region region = programs.relaxation().everything();
      for (int g = 0; g < region.groups().size(); g++) {
        for (int t = 0; t < periods; t++) {
          if (t < from || t >= from + length) {
            int count = region.groups().get(g).countOn(schedule, t);
            region.narrow(g, t, count, count);
          }
        }
      }
      // A store ties the stretch to all other periods.
      if (programs.problem.stores().isEmpty()) {
        region.settleOutside(schedule, from - MARGIN, from + length - 1 + MARGIN);
      }
      search(region, ROUGH_GAP);
    }
  }

  /** Searches all commitments for a while. */
  void everywhere() throws EngineException {
    search(programs.relaxation().everything(), 0.1 * ROUGH_GAP);
  }

  /**
   * Searches a region for a while. If the answer overloads a line, it searches again with that
   * limit.
   */
  private void search(Region region, double firstGap) throws EngineException {
    boolean again = true;
    while (again && isOpen()) {
      ScheduleProgram written = programs.relaxation().write(region, true);
      Answer answer;
      try (Session session = programs.engine.open(written.program())) {
        answer = session.solve(request(written, firstGap));
      }
      again = false;
      double before = best.cost();
      if (answer.values().length > 0
          && Score.of(programs.problem, written.schedule(answer.values())).cost()
              < before - 1e-9 * Math.abs(best.bound())) {
        again = written.watch(answer);
        programs.learn(written, answer);
      }
      again &= best.cost() == before;
      programs.turn();
    }
  }

  boolean isOpen() {
    return programs.effort.hasBudget() && !best.isProven();
  }

  /** There is no use in settling a region far more closely than the whole gap is. */
  private Request request(ScheduleProgram written, double firstGap) {
    Request request = Request.of(programs.effort.searching()).unchecked().withNodeLimit(MOST_NODES);
    if (best.schedule().isEmpty() || !Double.isFinite(best.bound())) {
      return request.withRelativeGap(Math.max(firstGap, programs.effort.gap()));
    }
    double gap =
        Math.max(
            0.2 * (best.cost() - programs.effort.cutoff(best.cost())),
            Math.min(0.03 * (best.cost() - best.bound()), 3e-4 * Math.abs(best.cost())));
    return request
        .withAbsoluteGap(gap / written.dollars())
        .withStart(written.start(best.schedule().get()));
  }
}
