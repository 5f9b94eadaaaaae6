package org.merit.operations.check;

import java.util.AbstractList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.formats.InputException;
import org.merit.formats.text.Json;
import org.merit.formats.text.TextFiles;
import org.merit.text.Numerals;
import org.merit.text.TextException;

/** Finds the outputs among the cells of pasted text: by the units' names, or else by position. */
final class OutputTable {
  private static final Pattern SUMMARY =
      Pattern.compile("(total|sum|loss|losses|cost|demand)\\b.*");
  private static final Pattern NUMBERED = Pattern.compile("[^\\d]++(\\d{1,6})");

  private final String file;
  private final DispatchProblem problem;
  private final UnitNames names;

  OutputTable(String file, DispatchProblem problem) {
    this.file = file;
    this.problem = problem;
    names = new UnitNames(problem);
  }

  /** Returns a cell of a row, which is empty past the row's end. */
  static Cell cell(List<Cell> row, int column) {
    return column < row.size() ? row.get(column) : new Cell("", row.get(0).line());
  }

  /** Returns the outputs by period, and each other decision that has a column or a row. */
  Map<Quantity, double[][]> read(List<List<Cell>> all) throws InputException {
    for (Cell heading : all.isEmpty() ? List.<Cell>of() : all.get(0)) {
      if (names.place(heading) < 0
          && heading
              .key()
              .matches("(output|power|dispatch|generation|pg?)?[ _(\\[]*[kg]w[)\\]]?")) {
        throw new InputException(
            file,
            heading.line(),
            Json.quote(heading.text()) + " is not in MW. Convert the outputs to MW.");
      }
    }
    List<List<Cell>> rows =
        UnitRows.withoutTitle(all).stream()
            .filter(
                row -> names.place(row.get(0)) >= 0 || !SUMMARY.matcher(row.get(0).key()).matches())
            .toList();
    return decisions(new NamedSeries(file, rows, problem));
  }

  private Map<Quantity, double[][]> decisions(NamedSeries table) throws InputException {
    Map<Quantity, List<NamedSeries.Found>> named = new EnumMap<>(Quantity.class);
    for (Quantity quantity : ScheduleFile.otherDecisions(problem)) {
      PlacedSeries headings = new PlacedSeries(file, quantity, problem);
      named.put(quantity, table.take(cell -> headings.place(cell).isPresent()));
    }
    StatesBeside states = new StatesBeside(table.rest(), problem);
    List<List<Cell>> outputs = outputs(states.rest());
    Numerals numerals =
        Numerals.of(
            Stream.concat(
                    outputs.stream(),
                    named.values().stream().flatMap(List::stream).map(NamedSeries.Found::periods))
                .flatMap(List::stream)
                .map(Cell::typed));
    double[][] outputsMw = new double[outputs.size()][];
    for (int period = 0; period < outputsMw.length; period++) {
      outputsMw[period] = numbers(outputs.get(period), Quantity.OUTPUT, numerals);
    }
    Map<Quantity, double[][]> values = new EnumMap<>(Map.of(Quantity.OUTPUT, outputsMw));
    states.of(file, outputs).ifPresent(on -> values.put(Quantity.ON, on));
    for (Map.Entry<Quantity, List<NamedSeries.Found>> each : named.entrySet()) {
      PlacedSeries series = new PlacedSeries(file, each.getKey(), problem);
      for (NamedSeries.Found found : each.getValue()) {
        series.add(
            found.heading(),
            numbers(filled(found.periods(), each.getKey()), each.getKey(), numerals));
      }
      if (!series.isEmpty()) {
        values.put(each.getKey(), series.whole());
      }
    }
    return values;
  }

  /**
   * An empty cell sheds nothing. For a link, a store or a unit's state, 0 is no likelier than any
   * other figure.
   */
  private List<Cell> filled(List<Cell> cells, Quantity quantity) {
    return quantity != Quantity.SHED && quantity != Quantity.SPILL && problem.width(quantity) > 0
        ? cells
        : cells.stream()
            .map(cell -> cell.text().isEmpty() ? new Cell("0", cell.line()) : cell)
            .toList();
  }

  private List<List<Cell>> outputs(List<List<Cell>> rows) throws InputException {
    Optional<List<List<Cell>>> named =
        UnitRows.arrange(file, rows, problem)
            .or(() -> names.arrange(rows))
            .or(() -> names.arrange(transposed(rows)));
    List<List<Cell>> periods = named.isPresent() ? named.get() : byPosition(rows);
    if (!fits(periods)) {
      // A stray word is the likelier cause of a wrong size, and has a line to point at.
      requireNumbers(periods.stream().flatMap(List::stream).toList(), Quantity.OUTPUT);
    }
    if (named.isPresent() && periods.size() != problem.periods()) {
      throw new InputException(
          file,
          "the file has "
              + periods.size()
              + " number(s) for each unit, where "
              + problem.periods()
              + " should be. Keep only the outputs in MW, or head them \"output\".");
    }
    if (!fits(periods)) {
      throw new InputException(
          file,
          ScheduleFile.wrongSize(
              periods.size(), periods.isEmpty() ? 1 : periods.get(0).size(), problem));
    }
    return periods;
  }

  private List<List<Cell>> byPosition(List<List<Cell>> rows) throws InputException {
    List<List<Cell>> body = rows.stream().dropWhile(OutputTable::isHeading).toList();
    if (body.isEmpty()) {
      throw new InputException(
          file,
          "no row of outputs was found. Give numbers of MW, with the same separator on every line, and check that any unit names are the case's.");
    }
    if (body.size() < rows.size()) {
      requireOrder(rows.get(rows.size() - body.size() - 1));
    }
    List<Cell> headings =
        body.size() < rows.size() ? rows.get(rows.size() - body.size() - 1) : List.of();
    List<List<Cell>> all = transposed(body);
    List<List<Cell>> columns =
        IntStream.range(0, all.size())
            .filter(
                k ->
                    headings.size() != all.size()
                        || !SUMMARY.matcher(headings.get(k).key()).matches()
                        || all.size() <= 2)
            .mapToObj(all::get)
            .filter(column -> column.stream().anyMatch(cell -> !cell.text().isEmpty()))
            .toList();
    if (columns.size() > 1 && isLabels(columns.get(0), columns.size())) {
      requireOrder(columns.get(0));
      columns = columns.subList(1, columns.size());
    }
    List<List<Cell>> periods = transposed(columns);
    return !fits(periods) && fits(columns) ? columns : periods;
  }

  private static boolean isHeading(List<Cell> row) {
    long numbers = row.stream().filter(Cell::isNumber).count();
    return row.stream().filter(cell -> !cell.text().isEmpty()).count() - numbers > numbers;
  }

  /** Words are labels; so is a count from 0 or 1, in a column that the outputs do not need. */
  private boolean isLabels(List<Cell> column, int width) {
    if (column.stream().noneMatch(Cell::isNumber)) {
      return true;
    }
    int start = column.get(0).text().equals("0") ? 0 : 1;
    return column.size() > 1
        && (long) column.size() * (width - 1) == (long) problem.size() * problem.periods()
        && IntStream.range(0, column.size())
            .allMatch(k -> column.get(k).text().equals(Integer.toString(start + k)));
  }

  /** Labels that are not the case's names are passed over, unless they tell of another order. */
  private void requireOrder(List<Cell> labels) throws InputException {
    int previous = -1;
    for (Cell label : labels) {
      Matcher numbered = NUMBERED.matcher(label.key());
      int place = names.place(label);
      if (place < 0 && numbered.matches()) {
        place = Integer.parseInt(numbered.group(1)) - 1;
      }
      if (place >= 0 && place <= previous) {
        throw new InputException(
            file,
            label.line(),
            Json.quote(label.text())
                + " is repeated or out of order. Name each unit once as the case does, or keep to the case's order.");
      }
      previous = Math.max(previous, place);
    }
  }

  private double[] numbers(List<Cell> cells, Quantity quantity, Numerals numerals)
      throws InputException {
    if (quantity != Quantity.ON) {
      requireNumbers(cells, quantity);
    }
    double[] numbers = new double[cells.size()];
    try {
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] =
            quantity == Quantity.ON
                ? OnOff.of(file, cells.get(i))
                : numerals.read(cells.get(i).typed());
      }
    } catch (TextException e) {
      throw TextFiles.refusal(file, e);
    }
    return numbers;
  }

  private void requireNumbers(List<Cell> cells, Quantity quantity) throws InputException {
    for (Cell cell : cells) {
      if (!cell.isNumber()) {
        throw new InputException(
            file,
            cell.line(),
            (cell.text().isEmpty()
                    ? "an empty cell"
                    : Json.quote(cell.text().substring(0, Math.min(40, cell.text().length()))))
                + " stands where "
                + (quantity == Quantity.OUTPUT
                    ? "an output"
                    : "the " + quantity.label().toLowerCase(Locale.ROOT))
                + " should be. Write a number of "
                + quantity.unit()
                + ", such as 445.68.");
      }
    }
  }

  private boolean fits(List<List<Cell>> periods) {
    return periods.size() == problem.periods() && periods.get(0).size() == problem.size();
  }

  /** Returns the columns as views, since one long row would make a copy of them all huge. */
  private static List<List<Cell>> transposed(List<List<Cell>> rows) {
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    return IntStream.range(0, width).<List<Cell>>mapToObj(k -> new Column(rows, k)).toList();
  }

  /** One column of rows that may be ragged. */
  private static final class Column extends AbstractList<Cell> {
    private final List<List<Cell>> rows;
    private final int index;

    Column(List<List<Cell>> rows, int index) {
      this.rows = rows;
      this.index = index;
    }

    @Override
    public Cell get(int row) {
      return cell(rows.get(row), index);
    }

    @Override
    public int size() {
      return rows.size();
    }
  }
}
