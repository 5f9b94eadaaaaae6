package org.merit.cli.internal.solve;

import java.io.PrintWriter;
import java.util.Optional;
import org.merit.cli.internal.terminal.Console;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Periods;
import org.merit.dispatch.Quantity;
import org.merit.operations.check.CheckResult;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.RunSeries;
import org.merit.operations.solve.ShedWarning;
import org.merit.operations.solve.SolveResult;
import org.merit.results.NetworkTables;
import org.merit.results.ResultTables;
import org.merit.results.RunTables;
import org.merit.results.files.NamedTable;
import org.merit.results.table.Table;
import org.merit.solver.runner.RunResult;

/** Prints results for people: it chooses the tables, and their order. */
record ResultText(PrintWriter out) {
  private static final int MOST_OUTPUTS = 10_000;

  void print(SolveResult solved) {
    RunSeries series = solved.series();
    RunResult best = series.best();
    out.println(
        Console.printable(solved.problem().name())
            + ": "
            + solved.status().word()
            + (solved.gapReached().isPresent() ? ", within the gap asked for" : "")
            + shed(solved.problem(), solved.audit())
            + " ("
            + series.task().solver().id()
            + ", seed "
            + best.seed()
            + ", "
            + best.evaluations()
            + (best.evaluations() == 1 ? " evaluation, " : " evaluations, ")
            + Figures.fixed(best.seconds(), 3)
            + " s)");
    solved.dispatch().ifPresent(dispatch -> print(dispatch, true));
    if (series.runs().size() > 1) {
      out.println();
      out.println(series.runs().size() + " runs, " + series.feasibleCosts().length + " feasible");
      TableText.printFigures(new RunTables(series).spread(), out);
    }
  }

  void print(CheckResult check, double toleranceMw) {
    DispatchProblem problem = check.problem();
    String name = Console.printable(problem.name());
    if (check.dispatch().isPresent()) {
      out.println(
          name
              + ": the schedule is "
              + (check.failed() ? "not " : "")
              + "feasible within "
              + Figures.mw(toleranceMw)
              + shed(problem, check.dispatch().map(AuditedDispatch::audit)));
      print(check.dispatch().get(), check.knowsFlows());
      return;
    }
    Periods horizon = problem.horizon();
    out.println(
        name
            + ": a valid case of "
            + problem.size()
            + " unit(s)"
            + (problem.stores().isEmpty() ? "" : ", " + problem.stores().size() + " store(s)")
            + problem
                .network()
                .map(
                    network ->
                        ", "
                            + network.buses().size()
                            + " bus(es) and "
                            + network.lines().size()
                            + " line(s)")
                .orElse("")
            + (horizon.count() > 1
                ? " over " + horizon.count() + " " + horizon.noun() + "s; "
                : "; ")
            + verdict(check));
    check
        .boundResult()
        .optimum()
        .ifPresent(
            cost -> out.println("Optimum " + Figures.fixed(cost, 4) + " " + horizon.costUnit()));
  }

  private static String verdict(CheckResult check) {
    if (!check.isDecided()) {
      return "whether its demand can be met is not settled";
    }
    String shed = shed(check.problem(), check.boundResult().best());
    if (!shed.isEmpty()) {
      return "it has a feasible dispatch" + shed;
    }
    return check.failed() ? "its demand cannot be met" : "its demand can be met";
  }

  private static String shed(DispatchProblem problem, Optional<Audit> audit) {
    return audit.flatMap(each -> ShedWarning.of(problem, each)).isPresent()
        ? ", WITH LOAD SHED"
        : "";
  }

  private void print(AuditedDispatch dispatch, boolean knowsFlows) {
    ResultTables tables = new ResultTables(dispatch);
    if (AuditedDispatch.isScheduled(dispatch.problem())) {
      printTotals(tables);
      new ScheduleText(out, tables).print(knowsFlows);
      return;
    }
    boolean wired = dispatch.problem().network().isPresent();
    if (wired && knowsFlows) {
      new NetworkText(out, tables).print();
    }
    if (dispatch.problem().periods() > 1) {
      out.println();
      printPeriods(dispatch.problem(), tables);
    } else if (wired) {
      TableText.printIfShort(tables.units(), NamedTable.UNITS, out);
    } else {
      out.println();
      TableText.print(tables.units(), out);
    }
    if (tables.kinds().rows() > 0) {
      out.println();
      TableText.print(tables.kinds(), out);
    }
    printTotals(tables);
  }

  private void printTotals(ResultTables tables) {
    out.println();
    Optional<Table> said = tables.network().map(NetworkTables::congestion);
    TableText.printFigures(
        tables
            .summary()
            .keeping(figure -> said.flatMap(table -> table.column(figure.key())).isEmpty()),
        out);
    Table parts = tables.costParts().keeping(part -> part.number(0) != 0);
    if (parts.columns().size() > 1) {
      out.println();
      out.println("Parts of the cost");
      TableText.printFigures(parts, out);
    }
  }

  private void printPeriods(DispatchProblem problem, ResultTables tables) {
    TableText.print(tables.periods(), out);
    tables.priceNotes().forEach(note -> out.println(Console.printable(note)));
    if (problem.network().isPresent() && problem.size() > TableText.MOST_ROWS) {
      TableText.printIfShort(tables.units(), NamedTable.UNITS, out);
      return;
    }
    if ((long) problem.periods() * problem.size() > MOST_OUTPUTS) {
      String noun = problem.horizon().noun();
      out.println();
      out.println(
          "Over all "
              + noun
              + "s; 'merit solve --out FILE.csv' saves each "
              + noun
              + "'s outputs.");
      TableText.print(tables.units(), out);
      return;
    }
    for (Quantity quantity : problem.quantities()) {
      // The others are in the table of periods already, or summed up in those of the network.
      if (quantity == Quantity.OUTPUT
          || (quantity.scope() == Quantity.Scope.UNIT && problem.size() > 1)) {
        out.println();
        out.println(
            (quantity == Quantity.OUTPUT ? "Outputs" : quantity.label())
                + " in "
                + quantity.unit());
        TableText.printInBlocks(tables.byPeriod(quantity), out);
      }
    }
  }
}
