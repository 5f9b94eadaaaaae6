package org.merit.operations.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.formats.InputException;

/** A table's column or row headed "on", whose cells stand beside the units' outputs. */
final class StatesBeside {
  private final List<List<Cell>> rest = new ArrayList<>();

  /** The cells of a column, by their lines. */
  private final Map<Integer, Cell> byLine = new HashMap<>();

  /** The cells of a row, by those above and below them. */
  private final Map<Cell, Cell> byCell = new IdentityHashMap<>();

  /** Takes the first such column or row out of a table, if the problem has commitment. */
  StatesBeside(List<List<Cell>> rows, DispatchProblem problem) {
    rest.addAll(rows);
    if (!problem.quantities().contains(Quantity.ON) || rows.isEmpty()) {
      return;
    }
    UnitNames names = new UnitNames(problem);
    Predicate<Cell> isHeading = cell -> OnOff.isHeading(cell) && names.place(cell) < 0;
    for (int k = 0; k < rows.size(); k++) {
      List<Cell> row = rows.get(k);
      if (k > 0 && isHeading.test(row.get(0))) {
        takeRow(k);
        return;
      }
      OptionalInt column =
          IntStream.range(0, row.size())
              .filter(place -> isHeading.test(row.get(place)))
              .findFirst();
      if (column.isPresent() && isHeader(row, names)) {
        takeColumn(k, column.getAsInt());
        return;
      }
    }
  }

  /** Returns the table without that column or row. */
  List<List<Cell>> rest() {
    return rest;
  }

  /**
   * Returns the states by period, given the cells of the outputs. There are none if outputs share a
   * cell, as they do where a column counts the units that are on.
   */
  Optional<double[][]> of(String file, List<List<Cell>> outputs) throws InputException {
    Set<Cell> used = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Cell> states = new ArrayList<>();
    for (List<Cell> period : outputs) {
      for (Cell output : period) {
        Cell state = byLine.isEmpty() ? byCell.get(output) : byLine.get(output.line());
        if (state == null || !used.add(state)) {
          return Optional.empty();
        }
        states.add(state);
      }
    }
    int units = outputs.get(0).size();
    double[][] on = new double[outputs.size()][units];
    for (int k = 0; k < states.size(); k++) {
      on[k / units][k % units] = OnOff.of(file, states.get(k));
    }
    return Optional.of(on);
  }

  /** In a unit's own row, "on" is a state and not a heading. */
  private static boolean isHeader(List<Cell> row, UnitNames names) {
    return row.stream().noneMatch(cell -> cell.isNumber() && names.place(cell) < 0);
  }

  private void takeRow(int index) {
    List<Cell> states = rest.remove(index);
    for (List<Cell> row : rest) {
      for (int k = 0; k < Math.min(row.size(), states.size()); k++) {
        byCell.put(row.get(k), states.get(k));
      }
    }
  }

  private void takeColumn(int header, int column) {
    BitSet taken = new BitSet();
    taken.set(column);
    for (int k = header; k < rest.size(); k++) {
      Cell state = OutputTable.cell(rest.get(k), column);
      rest.get(k).forEach(cell -> byLine.put(cell.line(), state));
      rest.set(k, NamedSeries.without(rest.get(k), taken));
    }
  }
}
