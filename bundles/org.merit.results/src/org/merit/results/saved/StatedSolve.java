package org.merit.results.saved;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;
import org.merit.formats.InputException;
import org.merit.formats.text.JsonValue;
import org.merit.operations.check.ScheduleFile;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.BoundResult;
import org.merit.operations.solve.DispatchWarnings;
import org.merit.operations.solve.RunSeries;
import org.merit.operations.solve.RunSummary;
import org.merit.operations.solve.SolveResult;
import org.merit.results.json.TraceJson;
import org.merit.solver.runner.Gap;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;
import org.merit.solver.runner.Task;
import org.merit.solver.runner.TracePoint;

/** What a result's file states, set against a problem. No cost is taken from the file. */
record StatedSolve(SealedFile file, DispatchProblem problem) {
  /** Returns the audit of the dispatch, if the file has one. */
  Optional<Audit> audit() throws InputException {
    return audit(file.root());
  }

  /** Returns why the audit contradicts the file's status or totals, as a clause, if it does. */
  Optional<String> contradiction(Optional<Audit> audit) throws InputException {
    boolean feasible = Members.status(file.root()).isFeasible();
    if (audit.isEmpty()) {
      return Optional.of("it has no dispatch").filter(reason -> feasible);
    }
    if (feasible != audit.get().feasible()) {
      return Optional.of(
          feasible
              ? "its dispatch is not feasible"
              : "its dispatch is feasible, though the file says it is not");
    }
    double stated = Members.number(file.root(), "cost").orElse(Double.NaN);
    return Math.abs(Gap.of(audit.get().cost(), stated)) <= 1e-9
        ? Optional.empty()
        : Optional.of(
            "its dispatch costs "
                + Figures.fixed(audit.get().cost(), 4)
                + " "
                + problem.horizon().costUnit()
                + ", and the file says "
                + (Double.isNaN(stated) ? "nothing" : Figures.fixed(stated, 4)));
  }

  /**
   * Returns the result with the file's own bound and prices, unless its checksum or the audits of
   * its dispatches speak against them.
   */
  Optional<SolveResult> believed(Task task, Optional<Audit> audit) throws InputException {
    if (!file.isIntact() || contradiction(audit).isPresent()) {
      return Optional.empty();
    }
    JsonValue root = file.root();
    Status status = Members.status(root);
    OptionalDouble bound = Members.number(root, "lower_bound");
    Status proof = Members.status(root.get("reference"));
    Optional<Audit> best =
        audit(root.get("reference")).or(() -> audit.filter(each -> proof.isFeasible()));
    if (!holds(status, audit, bound) || !holds(proof, best, bound)) {
      return Optional.empty();
    }
    List<Finding> findings =
        Members.findings(root).stream()
            .skip(root.get("case_findings").asInt())
            .filter(each -> !DispatchWarnings.includes(each))
            .toList();
    Prices prices = StatedPrices.read(root, problem);
    boolean ofOptimum = Members.text(root, "price_of").equals("optimum");
    BoundResult boundResult =
        new BoundResult(proof, bound, best, ofOptimum ? prices : Prices.NONE, List.of());
    List<TracePoint> trace =
        root.find("trace").isPresent() ? TraceJson.read(root.get("trace")) : List.of();
    return Optional.of(
        new SolveResult(
            new RunSeries(task, run(status, audit, findings, trace), runs(), findings),
            boundResult,
            audit.map(
                each ->
                    new AuditedDispatch(
                        problem,
                        each,
                        boundResult,
                        AuditedDispatch.of(
                                problem, each, boundResult, ofOptimum ? Prices.NONE : prices)
                            .margins(),
                        prices,
                        ofOptimum))));
  }

  /**
   * Returns the series with no claim but what the audit shows.
   *
   * @param remark says why, and comes first among the findings
   */
  RunSeries doubted(Task task, Optional<Audit> audit, Finding remark) throws InputException {
    List<Finding> findings = new ArrayList<>(List.of(remark));
    audit.ifPresent(each -> findings.addAll(each.findings()));
    RunResult best =
        run(
            audit.filter(Audit::feasible).isPresent() ? Status.FEASIBLE : Status.NOT_FOUND,
            audit,
            findings,
            List.of());
    List<RunSummary> runs = new ArrayList<>();
    // The other runs have no dispatch to audit, so those of an edited file are left out.
    for (RunSummary run : file.seal() == SealedFile.Seal.ABSENT ? runs() : List.<RunSummary>of()) {
      runs.add(
          run.seed() == best.seed()
              ? RunSummary.of(best)
              : new RunSummary(
                  run.seed(),
                  run.status().isFeasible() ? Status.FEASIBLE : run.status(),
                  run.cost(),
                  run.mismatchMw(),
                  run.evaluations(),
                  run.seconds()));
    }
    return new RunSeries(
        task, best, runs.isEmpty() ? List.of(RunSummary.of(best)) : runs, findings);
  }

  /** Tells whether a dispatch bears out a status, and does not undercut the bound. */
  private static boolean holds(Status status, Optional<Audit> audit, OptionalDouble bound) {
    if (!status.isFeasible()) {
      return true;
    }
    double least = bound.orElse(Double.NEGATIVE_INFINITY);
    return audit
        .filter(Audit::feasible)
        .map(each -> Gap.of(each.cost(), least))
        .filter(
            gap ->
                gap >= -100 * Gap.OPTIMAL && (status != Status.OPTIMAL || gap <= 2 * Gap.OPTIMAL))
        .isPresent();
  }

  private Optional<Audit> audit(JsonValue holder) throws InputException {
    return holder.find(Quantity.OUTPUT.key()).filter(value -> !value.isNull()).isEmpty()
        ? Optional.empty()
        : Optional.of(Audit.of(problem, ScheduleFile.of(file.name(), holder, problem).schedule()));
  }

  private RunResult run(
      Status status, Optional<Audit> audit, List<Finding> findings, List<TracePoint> trace)
      throws InputException {
    JsonValue root = file.root();
    return new RunResult(
        root.get("seed").asLong(),
        status,
        audit,
        OptionalDouble.empty(),
        root.get("evaluations").asLong(),
        OptionalLong.empty(),
        root.get("seconds").asNumber(),
        findings,
        trace,
        Prices.NONE);
  }

  private List<RunSummary> runs() throws InputException {
    List<RunSummary> runs = new ArrayList<>();
    for (JsonValue run : file.root().get("runs").asList()) {
      Status status = Members.status(run);
      runs.add(
          new RunSummary(
              run.get("seed").asLong(),
              status,
              status.isFeasible()
                  ? OptionalDouble.of(run.get("cost").asNumber())
                  : Members.number(run, "cost"),
              Members.number(run, "mismatch"),
              run.get("evaluations").asLong(),
              run.get("seconds").asNumber()));
    }
    return runs;
  }
}
