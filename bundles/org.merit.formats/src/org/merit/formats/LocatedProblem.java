package org.merit.formats;

import org.merit.model.validation.CaseProblem;

/** A problem of a case, with its place both in the model and in the file. */
public record LocatedProblem(String file, int line, CaseProblem problem) {
  /** The problem without its place in the model. */
  public InputProblem inFile() {
    return new InputProblem(file, line, problem.message());
  }
}
