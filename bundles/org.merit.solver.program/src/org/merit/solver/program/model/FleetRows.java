package org.merit.solver.program.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.constraints.Term;
import org.merit.solver.program.fleet.Cover;
import org.merit.solver.program.fleet.Region;

/** The units with commitment in a program. A problem without them adds nothing. */
final class FleetRows {
  private final ScheduleProgram written;
  private final DispatchProblem problem;
  private final List<GroupRows> groups = new ArrayList<>();

  private final List<CoverRows> covers = new ArrayList<>();

  FleetRows(ScheduleProgram written) {
    this.written = written;
    problem = written.problem();
  }

  /** Adds the counts, with each $ of a start or a stop at a weight. */
  void addSwitches(Region region, int periods, boolean integral, double weight) {
    for (int g = 0; g < region.groups().size(); g++) {
      SwitchRows switches = new SwitchRows(written.program(), region, g, periods, integral);
      if (weight > 0) {
        switches.addCosts(weight);
      }
      groups.add(new GroupRows(written, switches));
    }
  }

  /** Adds a period's outputs, given each unit's cost, with each $/h at a weight. */
  void addOutputs(int period, IntFunction<Polyline> costs, double weight) {
    groups.forEach(rows -> rows.add(period, costs.apply(rows.switches.group.member(0)), weight));
    if (!groups.isEmpty()
        && !problem.losses().isPresent()
        && written.program().hasIntegers()
        && weight > 0
        && written.slackMw() == 0) {
      addCapacity(period);
    }
  }

  void settle(int period, Schedule schedule, boolean tied) {
    groups.forEach(rows -> rows.settle(period, schedule, tied));
  }

  void addCover(int period, Cover cover, boolean integral) {
    covers.add(
        new CoverRows(written.program(), cover, g -> groups.get(g).switches.on[period], integral));
  }

  /** States the cuts that have been found since. */
  void catchUp() {
    covers.forEach(CoverRows::catchUp);
  }

  void start(double[] values, Schedule schedule) {
    groups.forEach(rows -> rows.start(values, schedule));
    covers.forEach(rows -> rows.start(values));
  }

  /**
   * Returns how many of each group are on in a solution, by period. In a relaxation that may be a
   * fraction.
   */
  double[][] counts(double[] values) {
    return groups.stream()
        .map(
            rows -> Arrays.stream(rows.switches.on).mapToDouble(column -> values[column]).toArray())
        .toArray(double[][]::new);
  }

  /** Returns a schedule with who is on, and with the groups' totals shared among their members. */
  Schedule shared(Schedule totals, double[] values) {
    if (groups.isEmpty()) {
      return totals;
    }
    double[][] outputs =
        IntStream.range(0, totals.periods()).mapToObj(totals::outputsMw).toArray(double[][]::new);
    double[][] states = new double[outputs.length][problem.size()];
    for (double[] row : states) {
      Arrays.setAll(row, i -> problem.units().get(i).inService() ? 1 : 0);
    }
    groups.forEach(rows -> rows.switches.read(values, states, outputs));
    return totals.with(Quantity.OUTPUT, outputs).with(Quantity.ON, states);
  }

  /**
   * Enough must be on for the demand and the reserve. Other rows imply that, but the engine draws
   * its best cuts from this one.
   */
  private void addCapacity(int period) {
    Sum capacity = new Sum(written.program());
    groups.forEach(rows -> rows.addCapacity(period, capacity));
    for (int bus = 0;
        problem.quantities().contains(Quantity.SHED) && bus < problem.width(Quantity.SHED);
        bus++) {
      capacity.plus(written.column(new Term(Quantity.SHED, period, bus, 1)), 1);
    }
    capacity.atLeast(Cover.needMw(problem, period));
  }
}
