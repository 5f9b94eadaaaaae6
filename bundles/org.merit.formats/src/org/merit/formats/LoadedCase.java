package org.merit.formats;

import java.util.List;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;
import org.merit.model.cases.DispatchCase;

/**
 * A case without errors, ready to solve.
 *
 * @param source where its data come from; may be empty
 * @param warnings what is doubtful in it; each message starts with file and line
 * @param demandLocation {@code file:line} of the demand, for a message that it cannot be met
 */
public record LoadedCase(
    DispatchCase model,
    DispatchProblem problem,
    String source,
    List<Finding> warnings,
    String demandLocation) {
  public LoadedCase {
    warnings = List.copyOf(warnings);
  }
}
