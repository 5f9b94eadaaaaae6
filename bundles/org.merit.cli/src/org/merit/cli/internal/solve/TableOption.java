package org.merit.cli.internal.solve;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Spelling;
import org.merit.formats.InputException;
import org.merit.results.files.CsvTable;
import org.merit.results.files.NamedTable;
import org.merit.results.table.Table;
import picocli.CommandLine.Option;

/** The option that prints one whole table as CSV, in place of the text for people. */
final class TableOption {
  @Option(
      names = "--table",
      paramLabel = "NAME",
      description =
          "Print one table as CSV: dispatch, units, periods, kinds or cost_parts; with commitment also on, starts or at_loss; with storage also stores, charge, discharge, spill or energy; of a network also binding, buses, lines, links, and by period prices, flows or loading.")
  private @Nullable String name;

  /** Returns the table that is asked for, or refuses it before any time is spent on solving. */
  Optional<NamedTable> chosen(DispatchProblem problem, boolean json) throws InputException {
    String word = name;
    if (word == null) {
      return Optional.empty();
    }
    List<String> words = Stream.of(NamedTable.values()).map(NamedTable::word).toList();
    int index = words.indexOf(word.toLowerCase(Locale.ROOT).replace('-', '_'));
    if (index < 0) {
      throw new InputException(
          "--table",
          "there is no table '"
              + word
              + "'."
              + Spelling.suggestion(word, words)
              + " Give one of "
              + String.join(", ", words)
              + ".");
    }
    if (json) {
      throw new InputException(
          "--table", "it prints CSV, and --json prints JSON. Leave one of them out.");
    }
    NamedTable table = NamedTable.values()[index];
    Optional<String> lacking = table.lacking(problem);
    if (lacking.isPresent()) {
      String advice =
          switch (lacking.get()) {
            case "network" -> " For a MATPOWER file, add --with network.";
            case "commitment" -> " For a table of units or a MATPOWER file, add --with commitment.";
            default -> " Choose another, such as units.";
          };
      throw new InputException(
          "--table",
          problem.name()
              + " has no "
              + lacking.get()
              + ", so it has no table '"
              + word
              + "'."
              + advice);
    }
    return Optional.of(table);
  }

  static void print(Table table, PrintWriter out) {
    CsvTable csv = new CsvTable(table);
    out.println(csv.header());
    // Ends early if the reader of a pipe has gone.
    for (int row = 0; row < table.rows() && (row % 1024 > 0 || !out.checkError()); row++) {
      out.println(csv.line(row));
    }
  }
}
