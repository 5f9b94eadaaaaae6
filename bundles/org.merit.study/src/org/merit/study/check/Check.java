package org.merit.study.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Margins;
import org.merit.dispatch.Reach;
import org.merit.solver.runner.Gap;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.Status;
import org.merit.study.solve.Appraisal;
import org.merit.study.solve.BoundSearch;
import org.merit.study.solve.Proof;

/**
 * The result of checking a case, or a schedule for it.
 *
 * @param audit of the schedule, if one was given
 */
public record Check(
    DispatchProblem problem,
    Optional<Audit> audit,
    Proof proof,
    Optional<Margins> margins,
    List<Finding> findings) {

  /** Finds out whether a case's demand can be met. */
  public static Check ofCase(DispatchProblem problem, BoundSearch search, RunMonitor monitor) {
    List<Finding> obstacles = Reach.obstacles(problem);
    Proof proof =
        obstacles.isEmpty()
            ? search.execute(problem, monitor)
            : new Proof(
                Status.INFEASIBLE, OptionalDouble.empty(), OptionalDouble.empty(), obstacles);
    return new Check(problem, Optional.empty(), proof, Optional.empty(), proof.findings());
  }

  /** Audits a schedule, and sets its cost against the optimum. */
  public static Check ofSchedule(
      DispatchProblem problem,
      ScheduleFile file,
      double toleranceMw,
      BoundSearch search,
      RunMonitor monitor) {
    Audit audit = Audit.of(problem, file.schedule(), toleranceMw);
    Proof proof = search.execute(problem, monitor);
    List<Finding> findings = new ArrayList<>();
    file.otherDemand(problem).ifPresent(findings::add);
    findings.addAll(audit.findings());
    findings.addAll(proof.findings());
    double bound = proof.lowerBound().orElse(Double.NEGATIVE_INFINITY);
    if (Gap.of(audit.cost(), bound) < -Gap.OPTIMAL) {
      findings.add(
          Finding.note(
              "below-optimum",
              "The schedule costs "
                  + Figures.brief(proof.optimum().orElse(bound) - audit.cost())
                  + (problem.periods() > 1 ? " $" : " $/h")
                  + " less than "
                  + (proof.optimum().isPresent() ? "the optimum" : "the lower bound")
                  + ", which is possible only because "
                  + (audit.feasible()
                      ? "the tolerance lets it miss the balance or a limit."
                      : "it is not feasible.")));
    }
    return new Check(
        problem,
        Optional.of(audit),
        proof,
        Appraisal.margins(problem, audit),
        List.copyOf(findings));
  }

  /** Tells whether the schedule fails its audit or, without one, the case is proven infeasible. */
  public boolean failed() {
    return audit.isPresent() ? !audit.get().feasible() : proof.status() == Status.INFEASIBLE;
  }

  /** Tells whether feasibility is settled, one way or the other. */
  public boolean isDecided() {
    return audit.isPresent() || failed() || proof.status().isFeasible();
  }
}
