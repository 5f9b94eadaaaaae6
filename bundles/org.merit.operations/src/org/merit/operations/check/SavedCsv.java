package org.merit.operations.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.formats.InputException;
import org.merit.text.CellText;

/**
 * Reads a CSV file that is exactly as {@code solve --out} saves it, in one pass. A year's has
 * millions of rows, too many to weigh every reading of each cell as {@link PastedText} does.
 */
final class SavedCsv {
  private static final Pattern HEADER = Pattern.compile("((hour|period),)?unit,output,cost,");

  private SavedCsv() {}

  /** Returns the decisions by period; empty if the text is in any way unlike such a file. */
  static Optional<Map<Quantity, double[][]>> decisions(
      String file, String text, DispatchProblem problem) throws InputException {
    if (!HEADER.matcher(text).lookingAt()) {
      return Optional.empty();
    }
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT)) {
      Iterator<CSVRecord> rows = parser.iterator();
      List<String> header = rows.next().toList();
      Map<Quantity, PlacedSeries> named = new EnumMap<>(Quantity.class);
      ScheduleFile.otherDecisions(problem)
          .forEach(quantity -> named.put(quantity, new PlacedSeries(file, quantity, problem)));
      Map<Integer, double[]> columns = new TreeMap<>();
      IntStream.range(0, header.size())
          .filter(
              k ->
                  named.values().stream()
                      .anyMatch(series -> series.place(new Cell(header.get(k), 1)).isPresent()))
          .forEach(k -> columns.put(k, new double[problem.periods()]));
      Map<Quantity, double[][]> byUnit = new EnumMap<>(Quantity.class);
      byUnit.put(Quantity.OUTPUT, new double[problem.periods()][problem.size()]);
      if (problem.quantities().contains(Quantity.ON)) {
        if (!header.contains(Quantity.ON.key())) {
          return Optional.empty();
        }
        byUnit.put(Quantity.ON, new double[problem.periods()][problem.size()]);
      }
      if (!fill(byUnit, columns, header, rows, problem) || rows.hasNext()) {
        return Optional.empty();
      }
      Map<Quantity, double[][]> decisions = gathered(named, columns, header);
      decisions.putAll(byUnit);
      return Optional.of(decisions);
    } catch (IOException | UncheckedIOException | NumberFormatException e) {
      // The other reader may make sense of it, and otherwise says what is wrong and where.
      return Optional.empty();
    }
  }

  private static Map<Quantity, double[][]> gathered(
      Map<Quantity, PlacedSeries> named, Map<Integer, double[]> columns, List<String> header)
      throws InputException {
    Map<Quantity, double[][]> decisions = new EnumMap<>(Quantity.class);
    for (Map.Entry<Quantity, PlacedSeries> each : named.entrySet()) {
      PlacedSeries series = each.getValue();
      for (Map.Entry<Integer, double[]> column : columns.entrySet()) {
        Cell heading = new Cell(header.get(column.getKey()), 1);
        if (series.place(heading).isPresent()) {
          series.add(heading, column.getValue());
        }
      }
      if (!series.isEmpty()) {
        decisions.put(each.getKey(), series.whole());
      }
    }
    return decisions;
  }

  private static boolean fill(
      Map<Quantity, double[][]> byUnit,
      Map<Integer, double[]> columns,
      List<String> header,
      Iterator<CSVRecord> rows,
      DispatchProblem problem) {
    List<String> names =
        problem.units().stream().map(unit -> CellText.guarded(unit.name())).toList();
    int nameColumn = header.indexOf("unit");
    int onColumn = Math.max(0, header.indexOf(Quantity.ON.key()));
    for (int period = 0; period < problem.periods(); period++) {
      String number = Integer.toString(period + 1);
      for (int unit = 0; unit < problem.size(); unit++) {
        if (!rows.hasNext()) {
          return false;
        }
        CSVRecord row = rows.next();
        boolean inPlace =
            row.size() == header.size()
                && row.get(nameColumn).equals(names.get(unit))
                && (nameColumn == 0 || row.get(0).equals(number));
        if (!inPlace || !take(columns, row, period, unit == 0)) {
          return false;
        }
        take(byUnit, row.get(nameColumn + 1), row.get(onColumn), period, unit);
      }
    }
    return true;
  }

  /** A figure of a whole period stands in its first row only. */
  private static boolean take(
      Map<Integer, double[]> columns, CSVRecord row, int period, boolean isFirst) {
    for (Map.Entry<Integer, double[]> column : columns.entrySet()) {
      String cell = row.get(column.getKey());
      if (isFirst) {
        column.getValue()[period] = plain(cell);
      } else if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static void take(
      Map<Quantity, double[][]> byUnit, String output, String on, int period, int unit) {
    byUnit.forEach(
        (quantity, values) ->
            values[period][unit] = quantity == Quantity.ON ? state(on) : plain(output));
  }

  private static double state(String cell) {
    if (!cell.equals("0") && !cell.equals("1")) {
      throw new NumberFormatException(cell);
    }
    return cell.equals("1") ? 1 : 0;
  }

  /** Java would also read "NaN", "5d" and "0x1p3". */
  private static double plain(String cell) {
    if (cell.isEmpty()
        || !Character.isDigit(cell.charAt(cell.length() - 1))
        || cell.indexOf('x') >= 0
        || cell.indexOf('X') >= 0) {
      throw new NumberFormatException(cell);
    }
    return Double.parseDouble(cell);
  }
}
