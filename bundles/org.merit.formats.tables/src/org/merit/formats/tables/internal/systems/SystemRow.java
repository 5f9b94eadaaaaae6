package org.merit.formats.tables.internal.systems;

import java.util.List;
import java.util.Optional;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.columns.Ambiguities;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.Position;
import org.merit.text.TableCell;

/** A row of a {@link SystemTable}. A column that the table lacks reads as an empty cell. */
public record SystemRow(SystemTable table, List<TableCell> cells) {
  public String file() {
    return table.file();
  }

  public int line() {
    return cells.get(0).line();
  }

  public TableCell cell(int column) {
    return CellGrid.at(cells, column < 0 ? cells.size() : column);
  }

  public String text(String column) throws InputException {
    return cell(table.index(column)).text();
  }

  /** Returns a text that must be there. */
  public String name(String column) throws InputException {
    if (text(column).isEmpty()) {
      throw error("\"" + column + "\" is empty. Give the name.");
    }
    return text(column);
  }

  /** As {@link #name}, for one that is often a whole number. */
  public String id(String column) throws InputException {
    return plain(name(column));
  }

  /** Some programs write the number 7 as 7.0, and it must match the text "7". */
  public static String plain(String id) {
    return id.replaceFirst("^(\\d+)\\.0+$", "$1");
  }

  /** Returns a finite number that must be there. */
  public double number(String column) throws InputException {
    double value = number(column, Double.NaN);
    if (Double.isNaN(value)) {
      throw error("\"" + column + "\" has no value. Give a number.");
    }
    return value;
  }

  /** Returns a finite number, or the given one if the cell has none. */
  public double number(String column, double absent) throws InputException {
    double value = limit(column, Double.NaN);
    if (Double.isInfinite(value)) {
      throw error("\"" + column + "\" is infinite. Give a finite number.");
    }
    return Double.isNaN(value) ? absent : value;
  }

  /** As {@link #number(String, double)}, but it may be infinite. */
  public double limit(String column, double absent) throws InputException {
    int index = table.index(column);
    double value = index < 0 ? Double.NaN : table.number(cell(index), index);
    return Double.isNaN(value) ? absent : value;
  }

  public boolean flag(String column, boolean absent) throws InputException {
    TableCell cell = cell(table.index(column));
    if (cell.isBlank()) {
      return absent;
    }
    return Ambiguities.flag(cell)
        .orElseThrow(
            () -> error("\"" + column + "\" is " + cell.quoted() + ". Write True or False."));
  }

  /** Returns a bus's place, if both columns have a number. */
  public Optional<Position> position(String east, String north) throws InputException {
    if (Double.isNaN(number(east, Double.NaN) + number(north, Double.NaN))) {
      return Optional.empty();
    }
    Position position = GridFactory.eINSTANCE.createPosition();
    position.setX(number(east));
    position.setY(number(north));
    return Optional.of(position);
  }

  public InputProblem problem(String message) {
    return new InputProblem(file(), line(), message);
  }

  public InputException error(String message) {
    return new InputException(List.of(problem(message)));
  }
}
