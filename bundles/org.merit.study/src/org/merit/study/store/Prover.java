package org.merit.study.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Prices;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.BoundResult;
import org.merit.operations.solve.BoundSearch;
import org.merit.solver.Solver;
import org.merit.solver.runner.Gap;
import org.merit.solver.runner.RunMonitor;

/**
 * Proves again each optimum and bound that a manifest states without an intact checksum, and prices
 * the best runs. It remembers its proofs, so a folder may be read often. For one thread.
 */
public final class Prover {
  /** Figures that are this close are the same but for rounding. */
  private static final double ROUNDING = 1e-12;

  private static final double PRICING_SECONDS = 10;

  private final Optional<Solver> solver;
  private final RunMonitor monitor;
  private final Map<String, ReferenceCosts> proofs = new HashMap<>();

  private final Map<String, AuditedDispatch> priced = new HashMap<>();

  /** Without a solver, such figures are left out. */
  public Prover(Optional<Solver> solver, RunMonitor monitor) {
    this.solver = solver;
    this.monitor = monitor;
  }

  /** Returns what is proven; or, if nothing can be proven now, the statement as it was. */
  StatedCosts check(Manifest.RecordedCase subject, StatedCosts stated, Consumer<Finding> findings) {
    if (stated.seal() == StatedCosts.Seal.INTACT) {
      return stated;
    }
    ReferenceCosts claimed = stated.costs();
    List<String> obstacles = new ArrayList<>();
    ReferenceCosts proven = prove(subject, obstacles);
    String states = "for " + subject.label() + " it states " + claimed.describe();
    if (proven.equals(ReferenceCosts.NONE)) {
      if (!claimed.equals(proven)) {
        findings.accept(
            Finding.warning(
                "unproven-bound",
                (states
                        + ", which could not be proven again, so the report has no gaps. "
                        + String.join(" ", obstacles))
                    .strip()));
      }
      return stated;
    }
    if (!claimed.agreesWith(proven, Gap.OPTIMAL)) {
      String cause =
          stated.seal() == StatedCosts.Seal.BROKEN
              ? "The file was edited or damaged"
              : "The file was edited, or is from a Merit that proved something else";
      findings.accept(
          Finding.warning(
              "wrong-bound",
              states
                  + ", but proving it again gives "
                  + proven.describe()
                  + ". "
                  + cause
                  + ". The new figure is used."));
    }
    return StatedCosts.proven(claimed.agreesWith(proven, ROUNDING) ? claimed : proven);
  }

  /**
   * Prices a stored run as {@code merit solve} would: by the optimum if that is proven in time, or
   * else by itself. One with commitment or storage is always priced by itself.
   */
  AuditedDispatch price(Manifest.RecordedCase subject, Audit audit) {
    AuditedDispatch earlier = priced.get(subject.digest());
    if (earlier != null && earlier.audit().schedule().equals(audit.schedule())) {
      return earlier;
    }
    DispatchProblem problem = subject.problem();
    BoundSearch search = new BoundSearch(solver, PRICING_SECONDS);
    BoundResult bound =
        earlier != null
            ? earlier.boundResult()
            : subject.optimum().isPresent() && !AuditedDispatch.isScheduled(problem)
                ? search.execute(problem, monitor)
                : BoundResult.NONE;
    boolean isOptimum =
        bound.best().filter(best -> best.schedule().equals(audit.schedule())).isPresent();
    AuditedDispatch dispatch =
        isOptimum
            ? AuditedDispatch.of(problem, audit, bound, bound.prices())
            : AuditedDispatch.of(problem, audit, bound, Prices.NONE).preferringOptimumPrices();
    if (!dispatch.prices().any() && solver.isPresent()) {
      dispatch =
          AuditedDispatch.of(
              problem, audit, bound, search.pricing().execute(problem, audit.schedule(), monitor));
    }
    if (!monitor.isCancelled()) {
      priced.put(subject.digest(), dispatch);
    }
    return dispatch;
  }

  private ReferenceCosts prove(Manifest.RecordedCase subject, List<String> obstacles) {
    if (proofs.containsKey(subject.digest())) {
      return proofs.get(subject.digest());
    }
    ReferenceCosts proven = ReferenceCosts.of(subject.problem(), solver, monitor, obstacles::add);
    if (monitor.isCancelled()) {
      return ReferenceCosts.NONE;
    }
    proofs.put(subject.digest(), proven);
    return proven;
  }
}
