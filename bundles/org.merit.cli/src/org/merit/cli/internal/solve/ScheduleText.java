package org.merit.cli.internal.solve;

import java.io.PrintWriter;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.merit.cli.internal.terminal.Console;
import org.merit.cli.internal.terminal.TextColumns;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.results.ResultTables;
import org.merit.results.files.NamedTable;
import org.merit.results.table.Column;
import org.merit.results.table.Table;

/**
 * Prints a dispatch with commitment or storage: the totals first, and then as much detail as can be
 * read, however many units and periods there are.
 */
record ScheduleText(PrintWriter out, ResultTables tables) {
  private static final int MOST_AT_LOSS = 10;
  private static final int MOST_PERIODS = 48;
  private static final int MOST_MARKS = 96;

  /** These are in the files, and would make the table too wide for a terminal. */
  private static final Set<String> DETAILS =
      Set.of(
          "least",
          "reserve_revenue",
          "limit_worth",
          "lowest_price",
          "highest_price",
          "congestion_rent");

  /** Prints what follows the totals. */
  void print(boolean knowsFlows) {
    DispatchProblem problem = tables.dispatch().problem();
    TableText.printIfShort(tables.kinds(), NamedTable.KINDS, out);
    TableText.printIfShort(tables.stores(), NamedTable.STORES, out);
    Table units = tables.units();
    printLosses(units);
    if (problem.network().isPresent() && knowsFlows) {
      new NetworkText(out, tables).print();
    }
    TableText.printIfShort(
        units.keeping(
            column ->
                !DETAILS.contains(column.key())
                    && !(column.key().equals("penalty_factor") && !problem.losses().isPresent())),
        NamedTable.UNITS,
        out);
    if (problem.periods() > 1) {
      printPattern(problem);
      printPeriods(problem);
    }
  }

  private void printLosses(Table units) {
    Table losses = tables.unitsAtLoss();
    Column profit = units.column("profit").orElseThrow();
    long unknown =
        IntStream.range(0, units.rows()).filter(unit -> Double.isNaN(profit.number(unit))).count();
    out.println();
    if (unknown == units.rows()) {
      out.println("Who runs at a loss is unknown, for lack of prices.");
    } else {
      Column lost = losses.column("profit").orElseThrow();
      out.println(
          (losses.rows() == 0
                  ? "No unit runs at a loss"
                  : "Units at a loss: "
                      + losses.rows()
                      + " of "
                      + units.rows()
                      + ", by "
                      + Figures.fixed(
                          -IntStream.range(0, losses.rows()).mapToDouble(lost::number).sum(), 2)
                      + " "
                      + lost.unit()
                      + " in all")
              + (unknown > 0 ? "; for " + unknown + " it is unknown, for lack of a price." : "."));
    }
    if (losses.rows() > 0) {
      TableText.print(
          losses.atRows(
              losses.title(), IntStream.range(0, Math.min(MOST_AT_LOSS, losses.rows())).toArray()),
          out);
    }
    if (losses.rows() > MOST_AT_LOSS) {
      out.println(
          "... and "
              + (losses.rows() - MOST_AT_LOSS)
              + " more; '--table at_loss' prints them all as CSV.");
    }
    DispatchProblem problem = tables.dispatch().problem();
    if (problem.periods() > 1) { // a single period's are beside its prices
      tables.priceNotes().forEach(note -> out.println(Console.printable(note)));
    }
  }

  /** Prints a line for each unit that starts or stops, with a mark for each period. */
  private void printPattern(DispatchProblem problem) {
    if (!problem.quantities().contains(Quantity.ON)) {
      return;
    }
    out.println();
    Schedule series = tables.dispatch().audit().series();
    int[] switching =
        IntStream.range(0, problem.size())
            .filter(
                unit ->
                    IntStream.range(1, problem.periods())
                        .anyMatch(
                            period ->
                                series.value(Quantity.ON, period, unit)
                                    != series.value(Quantity.ON, 0, unit)))
            .toArray();
    String noun = problem.horizon().noun();
    if (switching.length == 0) {
      out.println("No unit starts or stops after the first " + noun + ".");
    } else if (switching.length > TableText.MOST_ROWS || problem.periods() > MOST_MARKS) {
      out.println(
          switching.length
              + " unit(s) start or stop; '--table starts' and '--table on' print when, as CSV.");
    } else {
      out.println("Units that start or stop, by " + noun + ": # is on");
      TextColumns text = new TextColumns("ll");
      for (int unit : switching) {
        text.row(
            problem.units().get(unit).name(),
            IntStream.range(0, problem.periods())
                .mapToObj(
                    period ->
                        (period > 0 && period % 6 == 0 ? " " : "")
                            + (series.value(Quantity.ON, period, unit) > 0.5 ? "#" : "."))
                .collect(Collectors.joining()));
      }
      text.print(out);
    }
  }

  private void printPeriods(DispatchProblem problem) {
    out.println();
    boolean few = problem.periods() <= MOST_PERIODS;
    if (few) {
      TableText.print(
          tables
              .periods()
              .keeping(
                  column -> !DETAILS.contains(column.key()) && !isIdle(column, problem.periods())),
          out);
    } else {
      out.println(
          problem.periods()
              + " "
              + problem.horizon().noun()
              + "s; '--table periods' prints them as CSV.");
    }
    out.println();
    if (few && problem.size() <= TableText.MOST_ROWS) {
      out.println("Outputs in MW");
      TableText.printInBlocks(tables.byPeriod(Quantity.OUTPUT), out);
    } else {
      out.println(
          "'merit solve --out FILE.csv' saves each " + problem.horizon().noun() + "'s outputs.");
    }
  }

  private static boolean isIdle(Column column, int periods) {
    return Set.of("loss", "mismatch", "shed", "spill", "start_cost", "curtailed")
            .contains(column.key())
        && IntStream.range(0, periods).allMatch(period -> Math.abs(column.number(period)) < 5e-7);
  }
}
