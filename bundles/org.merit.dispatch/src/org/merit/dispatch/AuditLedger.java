package org.merit.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.merit.dispatch.constraints.Constraint;
import org.merit.dispatch.constraints.Ledger;

/** Goes through a schedule period by period, and words what the constraints find. */
final class AuditLedger implements Ledger {
  /** Within a period the balance comes first, then each unit in turn, then the rest. */
  private record Ranked(int rank, Finding finding) {}

  final List<Finding> findings = new ArrayList<>();
  final double[] partCosts = new double[CostPart.values().length];
  final Map<Quantity, double[][]> derived = new EnumMap<>(Quantity.class);

  private final DispatchProblem problem;
  private final Schedule schedule;
  private final double toleranceMw;
  private final List<Ranked> found = new ArrayList<>();
  private int period;
  private double costPerHour;

  AuditLedger(DispatchProblem problem, Schedule schedule, double toleranceMw) {
    this.problem = problem;
    this.schedule = schedule;
    this.toleranceMw = toleranceMw;
    for (Quantity quantity : problem.quantities()) {
      if (!quantity.isDecision() || !schedule.has(quantity)) {
        derived.put(quantity, new double[problem.periods()][problem.width(quantity)]);
      }
    }
  }

  /** Audits a period, and returns its cost. */
  double enter(int next) {
    period = next;
    costPerHour = 0;
    for (Constraint constraint : problem.constraints()) {
      constraint.audit(problem, schedule, period, this);
    }
    if (!found.isEmpty()) {
      found.sort(Comparator.comparingInt(Ranked::rank));
      found.forEach(each -> findings.add(problem.horizon().locate(each.finding(), period)));
      found.clear();
    }
    return problem.horizon().hours() * costPerHour;
  }

  @Override
  public void exceed(String code, double mw, Supplier<String> sentence) {
    if (mw > toleranceMw) {
      int rank = found.isEmpty() ? -1 : problem.size();
      found.add(new Ranked(rank, Finding.error(code, sentence.get()).by(mw)));
    }
  }

  @Override
  public void exceed(int unit, String code, double mw, Supplier<String> limit) {
    if (mw > toleranceMw) {
      String name = problem.units().get(unit).name();
      String message =
          name
              + " at "
              + Figures.mw(schedule.outputMw(period, unit))
              + " is "
              + Figures.mw(mw)
              + " "
              + limit.get()
              + ".";
      found.add(new Ranked(unit, Finding.error(code, message).about(name).by(mw)));
    }
  }

  @Override
  public void forbid(int unit, String code, Supplier<String> deed) {
    String name = problem.units().get(unit).name();
    found.add(new Ranked(unit, Finding.error(code, name + " " + deed.get() + ".").about(name)));
  }

  @Override
  public void charge(CostPart part, double perHour) {
    costPerHour += perHour;
    partCosts[part.ordinal()] += problem.horizon().hours() * perHour;
  }

  @Override
  public void derive(Quantity quantity, int index, double value) {
    double[][] series = derived.get(quantity);
    if (series != null) {
      series[period][index] = value;
    }
  }
}
