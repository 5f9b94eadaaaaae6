package org.merit.results.saved;

import java.nio.file.Path;
import java.util.Optional;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Finding;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.LoadedCase;
import org.merit.operations.solve.BoundSearch;
import org.merit.operations.solve.SolveArguments;
import org.merit.operations.solve.SolveResult;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.SolverRegistry;
import org.merit.solver.runner.Task;

/** Reads a saved solve back. Its dispatch is audited, and what is in doubt is proven again. */
public record SolveReader(SolverRegistry solvers, RunMonitor monitor) {
  /**
   * Tells whether a result holds its case. That of the first release, or of {@code --json}, does
   * not.
   */
  public static boolean holdsCase(SealedFile file) throws InputException {
    if (file.root().find("solver").isEmpty() || file.root().find("case").isEmpty()) {
      throw new InputException(
          file.name(),
          "this is not a result of a solve. Save one with 'merit solve --out FILE.json'.");
    }
    return file.root().find("inputs").isPresent();
  }

  /** Reads a result that holds its case. */
  public SavedSolve read(SealedFile file) throws InputException {
    LoadedCase loaded;
    try {
      loaded = CaseText.read(file).load();
    } catch (InputException e) {
      InputProblem first = e.problems().get(0);
      throw new InputException(
          file.name(), first.line(), "the case in this result cannot be read: " + first.message());
    }
    return read(
        file,
        loaded,
        Finding.warning(
            "edited-result",
            "This result's file was changed after Merit wrote it, or fails its audit. Only its dispatch is used: the cost, the bound and the prices are worked out afresh for the case that it holds."));
  }

  /** Reads a result that does not hold its case, with a case that it fits. */
  public SavedSolve read(SealedFile file, CaseMatch match) throws InputException {
    return read(
        file,
        match.loaded(),
        Finding.warning(
            "case-not-held",
            "The file lacks its case, so it is audited and priced with "
                + Path.of(match.name()).getFileName()
                + ". That fits, but a limit that does not bind may have changed. The budget, convergence and controller are unknown, and other runs are unchecked."));
  }

  private SavedSolve read(SealedFile file, LoadedCase loaded, Finding doubt) throws InputException {
    try {
      SolveArguments order = OrderJson.read(file.root(), loaded.problem(), solvers);
      Task task = Task.recorded(order.solver(), loaded.problem(), order.budget());
      StatedSolve stated = new StatedSolve(file, loaded.problem());
      Optional<Audit> audit = stated.audit();
      Optional<SolveResult> believed = stated.believed(task, audit);
      if (believed.isPresent()) {
        return new SavedSolve(
            believed.get(),
            order,
            loaded.model(),
            Members.findings(file.root()).subList(0, file.root().get("case_findings").asInt()));
      }
      BoundSearch search = new BoundSearch(solvers.reference(), BoundSearch.DEFAULT_SECONDS);
      return new SavedSolve(
          SolveResult.provenAgain(stated.doubted(task, audit, doubt), search, monitor),
          order,
          loaded.model(),
          loaded.warnings());
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InputException(
          file.name(), "this result is damaged (" + e.getMessage() + "). Solve the case again.");
    }
  }
}
