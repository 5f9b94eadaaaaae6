package org.merit.cli.internal.solve;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.merit.cli.internal.terminal.Console;
import org.merit.results.NetworkTables;
import org.merit.results.ResultTables;
import org.merit.results.files.NamedTable;
import org.merit.results.table.Column;
import org.merit.results.table.Table;

/** Prints what people look for first in a dispatch over a network, in a bounded number of rows. */
record NetworkText(PrintWriter out, ResultTables tables) {

  private static final int MOST_BINDING = 20;

  void print() {
    NetworkTables network = tables.network().orElseThrow();
    out.println();
    printBinding(network);
    if (!network.congestion().columns().isEmpty()) {
      out.println();
      TableText.printFigures(network.congestion(), out);
    }
    if (tables.dispatch().problem().periods() == 1) { // else they follow the table of periods
      tables.priceNotes().forEach(note -> out.println(Console.printable(note)));
    }
    TableText.printIfShort(network.buses(), NamedTable.BUSES, out);
    TableText.printIfShort(
        network
            .lines()
            .keeping(
                column ->
                    !Set.of(
                            "binds",
                            "worth",
                            "overload",
                            "periods_binding",
                            "worst_period",
                            "emergency_limit")
                        .contains(column.key())),
        NamedTable.LINES,
        out);
    TableText.printIfShort(network.links(), NamedTable.LINKS, out);
  }

  private void printBinding(NetworkTables network) {
    Table binding = network.binding();
    if (binding.rows() == 0) {
      out.println(
          "No line is at a limit"
              + (tables.dispatch().hasOptimumPrices() ? " at the optimum." : "."));
      return;
    }
    out.println(heading(binding, network.lines().rows()));
    int[] first = IntStream.range(0, Math.min(MOST_BINDING, binding.rows())).toArray();
    Column after = binding.column("binds_after").orElseThrow();
    Set<String> hidden =
        new HashSet<>(
            Set.of(
                "loading",
                "mean_loading",
                "least_flow",
                "most_flow",
                "outage_loading",
                "worst_outage"));
    if (Arrays.stream(first).allMatch(row -> after.shown(row).isEmpty())) {
      hidden.addAll(Set.of("outage_flow", "emergency_limit"));
    }
    TableText.print(
        binding.atRows(binding.title(), first).keeping(column -> !hidden.contains(column.key())),
        out);
    if (binding.rows() > first.length) {
      out.println(
          "... and "
              + (binding.rows() - first.length)
              + " more; '--table binding' prints them all as CSV.");
    }
  }

  private String heading(Table binding, int lines) {
    Column overload = binding.column("overload").orElseThrow();
    long over = IntStream.range(0, binding.rows()).filter(row -> overload.number(row) > 0).count();
    if (over > 0) {
      return "Lines over a limit: "
          + over
          + " of "
          + lines
          + (binding.rows() > over ? ", and " + (binding.rows() - over) + " more at one" : "");
    }
    return "Binding lines"
        + (tables.dispatch().hasOptimumPrices() ? " at the optimum: " : ": ")
        + binding.rows()
        + " of "
        + lines;
  }
}
