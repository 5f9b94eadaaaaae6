package org.merit.formats.matpower.internal;

import java.util.List;
import org.merit.dispatch.Finding;
import org.merit.formats.InputException;
import org.merit.formats.SourceLines;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.StartCost;

/** The commitment that MATPOWER's STARTUP and SHUTDOWN costs state. */
final class GeneratorStarts {
  private GeneratorStarts() {}

  /**
   * Lets every unit be switched off at the costs in its row of gencost, and returns a note on that.
   */
  static Finding addTo(DispatchCase model, List<MatrixRow> costs, SourceLines lines, String file)
      throws InputException {
    for (int i = 0; i < model.getUnits().size(); i++) {
      CommitmentModel rule = read(costs.get(i));
      model.getUnits().get(i).setCommitment(rule);
      lines.put(rule, costs.get(i).line());
    }
    return Finding.note(
        "commitment-read",
        file
            + ": every unit may be switched off, at its STARTUP and SHUTDOWN costs. The file has no minimum times or initial states, so each unit in service has been on for long.");
  }

  private static CommitmentModel read(MatrixRow row) throws InputException {
    CommitmentModel rule = GridFactory.eINSTANCE.createCommitmentModel();
    if (row.finite(MatrixField.STARTUP) != 0) {
      StartCost start = GridFactory.eINSTANCE.createStartCost();
      start.setHoursOff(0);
      start.setCost(row.finite(MatrixField.STARTUP));
      rule.getStartCosts().add(start);
    }
    if (row.finite(MatrixField.SHUTDOWN) != 0) {
      rule.setStopCost(row.finite(MatrixField.SHUTDOWN));
    }
    return rule;
  }

  /** What is written as STARTUP: the cost of the coldest start. */
  static double startCost(GeneratingUnit unit) {
    return unit.getCommitment() == null
        ? 0
        : unit.getCommitment().getStartCosts().stream()
            .mapToDouble(StartCost::getCost)
            .max()
            .orElse(0);
  }

  static double stopCost(GeneratingUnit unit) {
    return unit.getCommitment() == null ? 0 : unit.getCommitment().getStopCost();
  }
}
