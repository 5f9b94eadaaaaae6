package org.merit.formats.tables.internal;

import java.util.ArrayList;
import java.util.List;
import org.merit.dispatch.Finding;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.tables.Grid;

/**
 * What a reading has found so far: problems that refuse the file, and things that the user should
 * know.
 */
final class Remarks {
  private static final int LISTED = 80;

  /** A part of a reading that may fail without stopping the others. */
  interface Step {
    void run() throws InputException;
  }

  private final List<InputProblem> problems = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  void attempt(Step step) {
    try {
      step.run();
    } catch (InputException e) {
      problems.addAll(e.problems());
    }
  }

  void problem(InputProblem problem) {
    problems.add(problem);
  }

  void problem(Grid grid, int line, String message) {
    problem(new InputProblem(grid.file(), line, message));
  }

  void warning(String code, Grid grid, int line, String message) {
    findings.add(Finding.warning(code, new InputProblem(grid.file(), line, message).text()));
  }

  void note(String code, Grid grid, int line, String message) {
    findings.add(Finding.note(code, new InputProblem(grid.file(), line, message).text()));
  }

  void stopAtProblems() throws InputException {
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  List<Finding> findings() {
    return findings;
  }

  static String listed(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(names.size(), LISTED)))
        + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
  }
}
