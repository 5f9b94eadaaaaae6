package org.merit.operations.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Reach;
import org.merit.dispatch.Schedule;
import org.merit.formats.scenario.Scenario;
import org.merit.formats.text.Json;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.BoundAndPrices;
import org.merit.operations.solve.BoundResult;
import org.merit.operations.solve.BoundSearch;
import org.merit.operations.solve.DispatchWarnings;
import org.merit.operations.solve.PriceSearch;
import org.merit.operations.solve.ShedWarning;
import org.merit.solver.runner.Gap;
import org.merit.solver.runner.RunMonitor;

/**
 * Checks a case, or audits a schedule for it.
 *
 * @param scenario the options that the problem was read with
 */
public record CheckOperation(
    DispatchProblem problem, Scenario scenario, BoundSearch search, PriceSearch pricing) {
  /** Finds out whether the demand can be met. */
  public CheckResult ofCase(RunMonitor monitor) {
    List<Finding> obstacles = Reach.obstacles(problem);
    BoundResult bound =
        obstacles.isEmpty() ? search.execute(problem, monitor) : BoundResult.infeasible(obstacles);
    List<Finding> findings = new ArrayList<>(bound.findings());
    bound
        .best()
        .flatMap(audit -> ShedWarning.of(problem, audit))
        .ifPresent(
            warning ->
                findings.add(
                    warning.at(
                        bound.optimum().isPresent()
                            ? "at the optimum"
                            : "in the best dispatch found")));
    return new CheckResult(problem, Optional.empty(), bound, findings);
  }

  /** Audits a schedule, prices it, and sets its cost against the optimum. */
  public CheckResult ofSchedule(ScheduleFile file, double toleranceMw, RunMonitor monitor) {
    List<Finding> findings = new ArrayList<>();
    file.solvedFor().otherOptions(file.name(), scenario.options()).ifPresent(findings::add);
    file.solvedFor().otherReading(file.name(), scenario, problem).ifPresent(findings::add);
    file.solvedFor().otherDemand(file.name(), problem).ifPresent(findings::add);
    Audit audit = Audit.of(problem, allowedPart(file, findings), toleranceMw);
    findings.addAll(new StatedStates(file, problem, audit, toleranceMw).all());
    if (problem.network().isPresent()) {
      findings.addAll(DispatchWarnings.of(problem, audit));
      findings.addAll(new NetworkFindings(file, problem, audit, toleranceMw).all());
    } else {
      file.solvedFor().lostNetwork(file.name(), scenario.options()).ifPresent(findings::add);
      unstatedShed(file, audit, toleranceMw).ifPresent(findings::add);
      findings.addAll(DispatchWarnings.of(problem, audit));
      findings.addAll(audit.findings());
    }
    BoundAndPrices found = BoundAndPrices.search(problem, audit, search, pricing, monitor);
    BoundResult bound = found.boundResult();
    findings.addAll(bound.findings());
    belowOptimum(audit, bound).ifPresent(findings::add);
    return new CheckResult(
        problem,
        Optional.of(AuditedDispatch.of(problem, audit, bound, found.prices())),
        bound,
        findings);
  }

  /**
   * Returns the schedule without the decisions that this case does not have, and warns of those.
   */
  private Schedule allowedPart(ScheduleFile file, List<Finding> findings) {
    Schedule given = file.schedule();
    Schedule allowed = Schedule.ofPeriods(values(given, Quantity.OUTPUT));
    for (Quantity quantity : ScheduleFile.otherDecisions(problem)) {
      double[][] values = values(given, quantity);
      if (given.has(quantity) && problem.quantities().contains(quantity)) {
        allowed = allowed.with(quantity, values);
      } else if (Arrays.stream(values)
          .flatMapToDouble(Arrays::stream)
          .anyMatch(value -> value != (quantity == Quantity.ON ? 1 : 0))) {
        findings.add(
            Finding.warning(
                "not-in-case",
                "The figures for "
                    + Json.quote(quantity.key())
                    + " in "
                    + file.name()
                    + " are left out, as "
                    + problem.name()
                    + lack(quantity)));
      }
    }
    return allowed;
  }

  private static String lack(Quantity quantity) {
    return quantity == Quantity.ON
        ? " has no commitment, so all its units are on. For a table of units or a MATPOWER file, add --with commitment."
        : " allows none." + (quantity == Quantity.SHED ? " Add --shed-price to allow it." : "");
  }

  private static double[][] values(Schedule schedule, Quantity quantity) {
    return IntStream.range(0, schedule.periods())
        .mapToObj(period -> schedule.values(quantity, period))
        .toArray(double[][]::new);
  }

  /** A shortfall is never taken for shed load: a mistyped output would pass the audit. */
  private Optional<Finding> unstatedShed(ScheduleFile file, Audit audit, double toleranceMw) {
    boolean unstated =
        problem.quantities().contains(Quantity.SHED) && !file.schedule().has(Quantity.SHED);
    return unstated
            && IntStream.range(0, problem.periods())
                .anyMatch(period -> audit.mismatchMw(period) < -toleranceMw)
        ? Optional.of(
            Finding.note(
                "state-shed",
                file.name()
                    + " states no shed load, so none is assumed. If the shortfall is shed, give its MW in a column or a row headed \"shed\", or in JSON as \"shed\" beside \"dispatch\"."))
        : Optional.empty();
  }

  private Optional<Finding> belowOptimum(Audit audit, BoundResult found) {
    double bound = found.lowerBound().orElse(Double.NEGATIVE_INFINITY);
    if (!(Gap.of(audit.cost(), bound) < -Gap.OPTIMAL)) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.note(
            "below-optimum",
            "The schedule costs "
                + Figures.brief(found.optimum().orElse(bound) - audit.cost())
                + " "
                + problem.horizon().costUnit()
                + " less than "
                + (found.optimum().isPresent() ? "the optimum" : "the lower bound")
                + ", which is possible only because "
                + (audit.feasible()
                    ? "the tolerance lets it miss the balance or a limit."
                    : "it is not feasible.")));
  }
}
