package org.merit.cli.internal;

import java.io.PrintWriter;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Limit;
import org.merit.dispatch.Unit;

/** Prints an audited dispatch for people: the units, then the balance. */
record DispatchText(DispatchProblem problem, Audit audit, PrintWriter out) {
  void print() {
    Table units = new Table("lrrl").row("Unit", "Output MW", "Cost $/h", "Limit");
    for (int i = 0; i < problem.size(); i++) {
      Unit unit = problem.units().get(i);
      double output = audit.schedule().outputMw(0, i);
      units.row(
          unit.name(),
          Figures.fixed(output, 4),
          Figures.fixed(unit.cost(output), 4),
          Limit.binding(unit, output).label());
    }
    out.println();
    units.print(out);
    out.println();
    new Table("lrl")
        .row("Generation", Figures.fixed(audit.generationMw(), 4), "MW")
        .row("Demand", Figures.fixed(problem.demandMw(), 4), "MW")
        .row("Loss", Figures.fixed(audit.lossMw(), 4), "MW")
        .row("Mismatch", Figures.fixed(audit.mismatchMw(), 6), "MW")
        .row(
            "Cost",
            Figures.fixed(audit.cost(), 4),
            audit.feasible() ? "$/h" : "$/h, for a dispatch that is not feasible")
        .print(out);
  }
}
