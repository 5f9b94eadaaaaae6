package org.merit.solver.program.commitment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Reserve;
import org.merit.dispatch.Schedule;
import org.merit.solver.program.fleet.UnitGroup;

/**
 * Makes a commitment of the units' own plans. Wherever too little is on for the demand and the
 * reserve, the unit that loses least for each MW that it adds is switched on.
 */
final class FirstSchedule {
  /** A unit's plan, and the most that it could give under it by period. */
  private record Member(int group, int unit, Plan plan, double[] reachMw) {}

  private final DispatchProblem problem;
  private final List<UnitGroup> groups;
  private final List<Planner> planners;
  private final List<Member> members = new ArrayList<>();
  private final double[] shortMw;

  FirstSchedule(DispatchProblem problem, List<UnitGroup> groups, List<Planner> planners) {
    this.problem = problem;
    this.groups = groups;
    this.planners = planners;
    shortMw = new double[problem.periods()];
    Arrays.setAll(
        shortMw,
        t ->
            problem.demandMw(t)
                + problem
                    .constraint(Reserve.class)
                    .map(reserve -> reserve.requiredMw().at(t))
                    .orElse(0.0)
                - problem.units().stream()
                    .filter(unit -> unit.commitment().isEmpty())
                    .mapToDouble(unit -> unit.maxMw(t))
                    .sum());
    for (int g = 0; g < groups.size(); g++) {
      Plan plan = planners.get(g).plan(period -> false);
      for (int k = 0; k < groups.get(g).size(); k++) {
        members.add(member(g, groups.get(g).member(k), plan));
        count(members.get(members.size() - 1), 1);
      }
    }
  }

  /**
   * Returns a schedule with a margin of so much of the demand, as far as units can be found. Its
   * outputs do not balance.
   */
  Schedule withMargin(double share, BooleanSupplier hasTime) {
    double[] margins =
        IntStream.range(0, shortMw.length)
            .mapToDouble(t -> share * Math.abs(problem.demandMw(t)))
            .toArray();
    IntToDoubleFunction lacking = t -> shortMw[t] + margins[t];
    List<Integer> open = new ArrayList<>(IntStream.range(0, shortMw.length).boxed().toList());
    while (!open.isEmpty() && hasTime.getAsBoolean()) {
      Integer worst = Collections.max(open, Comparator.comparingDouble(lacking::applyAsDouble));
      if (lacking.applyAsDouble(worst) <= 0 || !addUnit(worst, lacking)) {
        open.remove(worst);
      }
    }
    double[][] outputs = new double[shortMw.length][problem.size()];
    double[][] on = new double[shortMw.length][problem.size()];
    for (Member member : members) {
      for (int t = 0; t < on.length; t++) {
        outputs[t][member.unit()] = member.plan().outputMw()[t];
        on[t][member.unit()] = member.plan().on()[t] ? 1 : 0;
      }
    }
    return Schedule.ofPeriods(outputs).with(Quantity.ON, on);
  }

  private boolean addUnit(int period, IntToDoubleFunction lacking) {
    int chosen = -1;
    Member best = members.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < members.size(); k++) {
      Member old = members.get(k);
      for (Member longer : extensions(old, period)) {
        double gain = 0;
        for (int t = 0; t < shortMw.length; t++) {
          gain +=
              Math.max(
                  0, Math.min(lacking.applyAsDouble(t), longer.reachMw()[t] - old.reachMw()[t]));
        }
        double ratio = (longer.plan().loss() - old.plan().loss()) / gain;
        if (ratio < least && longer.reachMw()[period] > old.reachMw()[period]) {
          least = ratio;
          best = longer;
          chosen = k;
        }
      }
    }
    if (chosen >= 0) {
      count(members.set(chosen, best), -1);
      count(best, 1);
    }
    return chosen >= 0;
  }

  /**
   * A unit may give little as it starts and stops, so it is also tried with the periods on either
   * side.
   */
  private List<Member> extensions(Member old, int period) {
    List<Member> longer = new ArrayList<>();
    double top = groups.get(old.group()).topMw(period);
    double reached = old.reachMw()[period];
    for (int spread = 0; spread <= 2 && reached < top; spread++) {
      int width = spread;
      Plan plan =
          planners.get(old.group()).plan(t -> old.plan().on()[t] || Math.abs(t - period) <= width);
      if (Double.isFinite(plan.loss())) {
        longer.add(member(old.group(), old.unit(), plan));
        reached = longer.get(longer.size() - 1).reachMw()[period];
      }
    }
    return longer;
  }

  private Member member(int index, int unit, Plan plan) {
    UnitGroup group = groups.get(index);
    RampLimits ramp = group.unit().ramp();
    boolean[] on = plan.on();
    double[] reach = new double[on.length];
    for (int t = 0; t < on.length; t++) {
      if (on[t]) {
        boolean starts = t == 0 ? !group.rule().wasOn() : !on[t - 1];
        reach[t] = group.ceilingMw(t, starts, t + 1 < on.length && !on[t + 1]);
        reach[t] = t == 0 || starts ? reach[t] : Math.min(reach[t], reach[t - 1] + ramp.upMw());
      }
    }
    for (int t = on.length - 2; t >= 0; t--) {
      reach[t] = on[t + 1] ? Math.min(reach[t], reach[t + 1] + ramp.downMw()) : reach[t];
    }
    return new Member(index, unit, plan, reach);
  }

  private void count(Member member, int sign) {
    Arrays.setAll(shortMw, t -> shortMw[t] - sign * member.reachMw()[t]);
  }
}
