package org.merit.formats.tables.internal.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.cells.Pairs;
import org.merit.formats.tables.internal.cells.ReadingLog;
import org.merit.formats.tables.internal.cells.TableNumbers;
import org.merit.formats.tables.internal.columns.Ambiguities;
import org.merit.formats.tables.internal.columns.Column;
import org.merit.formats.tables.internal.columns.ColumnMeanings;
import org.merit.formats.tables.internal.columns.HeatRateCurve;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.formats.tables.internal.headers.UnitOfMeasure;
import org.merit.text.CellText;
import org.merit.text.TableCell;

/** The cells of a mapped table, with its numbers in Merit's units of measure. */
public final class ColumnValues {
  /** What a capacity of "inf" is read as, since a unit needs a finite one. */
  public static final double UNLIMITED_MW = 1e7;

  private static final Pattern NO_LIMIT =
      Pattern.compile("(?i)[-–—]|n/?a|nan|none|null|\\+?inf(inity)?|∞|unlimited");
  private static final Set<ColumnKey> MAY_BE_ABSENT =
      Set.of(
          ColumnKey.P0,
          ColumnKey.RAMP,
          ColumnKey.RAMP_UP,
          ColumnKey.RAMP_DOWN,
          ColumnKey.RAMP_PU,
          ColumnKey.RAMP_UP_PU,
          ColumnKey.RAMP_DOWN_PU);

  /** The keys whose cells hold pairs, each with an example. */
  private static final Map<ColumnKey, String> PAIRS =
      Map.of(
          ColumnKey.ZONES,
          "210-240;350-380",
          ColumnKey.POINTS,
          "50:700;200:2500",
          ColumnKey.START_COSTS,
          "4:500;10:900");

  private record Source(Column column, BigDecimal factor) {}

  private final CellGrid grid;
  private final Map<ColumnKey, Source> sources = new EnumMap<>(ColumnKey.class);
  private final TableNumbers numerals;

  public ColumnValues(Table table, ColumnMeanings mapping, ReadOptions options, ReadingLog log)
      throws InputException {
    grid = table.grid();
    List<TableCell> numbers = new ArrayList<>();
    new HeatRateCurve(table).columns().forEach(column -> numbers.addAll(column.cells()));
    for (ColumnKey key : ColumnKey.values()) {
      for (Column column : mapping.columns(key)) {
        log.attempt(
            () ->
                sources.put(
                    key, new Source(column, factor(column, key, mapping.isChosen(column), log))));
        if (key.isNumber()) {
          numbers.addAll(column.cells());
        } else if (PAIRS.containsKey(key)) {
          column.cells().forEach(cell -> Pairs.split(cell).ifPresent(numbers::addAll));
        }
      }
    }
    // A column in doubt will be read once the question is answered, so its numbers are asked about
    // too.
    table.columns().stream()
        .filter(mapping::isInDoubt)
        .forEach(column -> numbers.addAll(column.cells()));
    log.attempt(() -> TableNumbers.of(grid, numbers, options));
    log.stopAtProblems();
    numerals = TableNumbers.of(grid, numbers, options);
  }

  private BigDecimal factor(Column column, ColumnKey key, boolean chosen, ReadingLog log)
      throws InputException {
    UnitOfMeasure measure = column.header().measure();
    Optional<BigDecimal> factor = measure.factorFor(key);
    boolean mayBeRemark =
        !measure.isKnown() && !measure.spelling().matches(".*([kg]w|[/%$]|pu|\\d).*");
    if (factor.isEmpty() && !(chosen && mayBeRemark)) {
      throw new InputException(
          grid.file(),
          column.line(),
          "column "
              + column.quoted()
              + " is read as "
              + key.word()
              + ", which cannot be in \""
              + measure.text()
              + "\". "
              + (mayBeRemark
                  ? "If that is only a remark, give " + column.option(key.word()) + "."
                  : "Convert it to MW, hours and money, and write that unit in the header, as in (MW) or ($/MWh). "
                      + (chosen
                          ? ""
                          : "If the column is something else, give its meaning with --map HEADER=KEY. ")
                      + "For shares of the capacity there are pmin_pu, ramp_up_pu and ramp_down_pu."));
    }
    BigDecimal scale = factor.orElse(BigDecimal.ONE);
    if (scale.compareTo(BigDecimal.ONE) != 0) {
      log.note(
          "converted",
          grid,
          column.line(),
          "column "
              + column.quoted()
              + " is converted from "
              + measure.text()
              + ": multiplied by "
              + scale.round(MathContext.DECIMAL64).stripTrailingZeros().toPlainString()
              + ".");
    }
    return scale;
  }

  TableNumbers numerals() {
    return numerals;
  }

  public boolean has(ColumnKey key) {
    return source(key).isPresent();
  }

  public UnitOfMeasure measure(ColumnKey key) {
    return source(key).map(source -> source.column().header().measure()).orElse(UnitOfMeasure.NONE);
  }

  /** Empty if there is no such column, or its cell is blank. */
  public Optional<TableCell> cell(ColumnKey key, int row) {
    return source(key)
        .map(source -> source.column().cells().get(row))
        .filter(cell -> !cell.isBlank());
  }

  /**
   * A cell's text, without the apostrophe that keeps a spreadsheet from taking it for a formula.
   */
  public String text(ColumnKey key, int row) {
    String text = cell(key, row).map(TableCell::text).orElse("");
    return grid.separator().isEmpty() ? text : CellText.unguarded(text);
  }

  /** The same for a name that other sheets give too. */
  String name(ColumnKey key, int row) {
    return cell(key, row)
        .filter(TableCell::numeric)
        .map(CellGrid::name)
        .orElseGet(() -> text(key, row));
  }

  public OptionalDouble number(ColumnKey key, int row) throws InputException {
    Optional<TableCell> cell = cell(key, row);
    if (cell.isEmpty() || isAbsent(key, cell.get())) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        key == ColumnKey.PMAX && isUnlimited(row) ? UNLIMITED_MW : read(key, cell.get()));
  }

  /** An infinite time or cost is not the same as none, so only a limit may be "inf". */
  static boolean isAbsent(ColumnKey key, TableCell cell) {
    boolean mayLackLimit =
        key.isOfCommitment()
            ? key.word().contains("_max")
            : MAY_BE_ABSENT.contains(key) || key.isOptionalColumn();
    return cell.text().matches("[-–—]")
        || mayLackLimit && NO_LIMIT.matcher(cell.text()).matches()
        || key.isOfCommitment() && cell.text().matches("(?i)n/?a|nan|none|null");
  }

  /** A cell that says yes or no; empty if it is blank. */
  Optional<Boolean> flag(ColumnKey key, int row) throws InputException {
    Optional<TableCell> cell = cell(key, row).filter(each -> !each.text().matches("[-–—]"));
    if (cell.isPresent() && Ambiguities.flag(cell.get()).isEmpty()) {
      throw error(key, row, "is neither yes nor no. Write true or false.");
    }
    return cell.flatMap(Ambiguities::flag);
  }

  boolean isUnlimited(int row) {
    return text(ColumnKey.PMAX, row).matches("(?i)\\+?inf(inity)?|∞|unlimited");
  }

  /** The numbers of a cell of pairs, one after the other. */
  List<Double> pairs(ColumnKey key, int row) throws InputException {
    TableCell cell = cell(key, row).orElse(TableCell.of("", 0));
    if (key == ColumnKey.START_COSTS && cell.numeric()) {
      return List.of(0.0, read(key, cell));
    }
    List<Double> numbers = new ArrayList<>();
    for (TableCell number :
        Pairs.split(key == ColumnKey.START_COSTS ? Pairs.ofStartCosts(cell) : cell)
            .orElseThrow(
                () ->
                    error(
                        key, row, "is not a list of pairs. Write it as " + PAIRS.get(key) + "."))) {
      numbers.add(read(key, number));
    }
    return numbers;
  }

  InputException error(ColumnKey key, int row, String complaint) {
    Column column = source(key).orElseThrow().column();
    TableCell cell = column.cells().get(row);
    return new InputException(
        grid.file(),
        cell.line(),
        "column " + column.quoted() + ": " + cell.quoted() + " " + complaint);
  }

  private double read(ColumnKey key, TableCell cell) throws InputException {
    Source source = source(key).orElseThrow();
    return numerals.read(cell, source.factor(), "column " + source.column().quoted());
  }

  private Optional<Source> source(ColumnKey key) {
    return Optional.ofNullable(sources.get(key));
  }

  boolean isGiven(ColumnKey key, int row) {
    return cell(key, row).filter(cell -> !isAbsent(key, cell)).isPresent();
  }
}
