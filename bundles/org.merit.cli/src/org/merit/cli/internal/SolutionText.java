package org.merit.cli.internal;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.merit.dispatch.Figures;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Task;
import org.merit.study.solve.Appraisal;
import org.merit.study.solve.Hours;
import org.merit.study.solve.Solution;

/** Prints a solution for people. */
record SolutionText(Appraisal appraisal, PrintWriter out) {
  void print() {
    Solution solution = appraisal.solution();
    RunResult best = solution.best();
    Task task = solution.task();
    out.println(
        Console.printable(task.problem().name())
            + ": "
            + appraisal.status().word()
            + " ("
            + task.solver().id()
            + ", seed "
            + best.seed()
            + ", "
            + best.evaluations()
            + (best.evaluations() == 1 ? " evaluation, " : " evaluations, ")
            + Figures.fixed(best.seconds(), 3)
            + " s)");
    appraisal
        .audit()
        .ifPresent(
            audit ->
                new DispatchText(
                        task.problem(),
                        audit,
                        appraisal.proof(),
                        appraisal.margins(),
                        appraisal.hours().map(Hours::prices).orElse(List.of()),
                        out)
                    .print());
    if (solution.runs().size() > 1) {
      printRuns(solution);
    }
  }

  private void printRuns(Solution solution) {
    double[] costs = solution.feasibleCosts();
    out.println();
    out.println(solution.runs().size() + " runs, " + costs.length + " feasible");
    if (costs.length == 0) {
      return;
    }
    DoubleSummaryStatistics all = Arrays.stream(costs).summaryStatistics();
    String unit = DispatchText.costUnit(solution.task().problem());
    Table table =
        new Table("lrl")
            .row("Best", Figures.fixed(all.getMin(), 4), unit)
            .row("Mean", Figures.fixed(all.getAverage(), 4), unit)
            .row("Worst", Figures.fixed(all.getMax(), 4), unit);
    if (costs.length > 1) {
      double squares =
          Arrays.stream(costs)
              .map(cost -> (cost - all.getAverage()) * (cost - all.getAverage()))
              .sum();
      table.row("Deviation", Figures.fixed(Math.sqrt(squares / (costs.length - 1)), 4), unit);
    }
    table.print(out);
  }
}
