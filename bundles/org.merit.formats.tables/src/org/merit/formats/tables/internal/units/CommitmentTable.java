package org.merit.formats.tables.internal.units;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.merit.formats.InputException;
import org.merit.formats.tables.internal.cells.ReadingLog;
import org.merit.formats.tables.internal.columns.Ambiguities;
import org.merit.formats.tables.internal.columns.Column;
import org.merit.formats.tables.internal.columns.ColumnMeanings;
import org.merit.formats.tables.internal.columns.CommitmentColumns;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.GridPackage.Literals;
import org.merit.text.Numerals;
import org.merit.text.TableCell;

/** Gives the units of a table their commitment. */
public final class CommitmentTable {
  private static final List<ColumnKey> KEYS =
      Stream.of(ColumnKey.values()).filter(ColumnKey::isOfCommitment).toList();

  private final Table table;
  private final ColumnMeanings mapping;
  private final CostColumns costs;
  private final ReadingLog log;
  private final boolean asked;
  private final boolean initialHoldsHours;

  /** If the user has asked for commitment, units may switch even without its columns. */
  public CommitmentTable(
      Table table, ColumnMeanings mapping, CostColumns costs, ReadingLog log, boolean asked) {
    this.table = table;
    this.mapping = mapping;
    this.costs = costs;
    this.log = log;
    this.asked = asked;
    initialHoldsHours =
        mapping.column(ColumnKey.INITIAL).filter(CommitmentTable::holdsHours).isPresent();
  }

  /** Whether any unit can get a commitment. In PyPSA's table, only one that is marked can. */
  public boolean isRead() {
    return mapping.has(ColumnKey.COMMITTABLE)
        || !Pypsa.isIn(table) && (asked || KEYS.stream().anyMatch(mapping::has));
  }

  void checkColumns() throws InputException {
    if (isRead()) {
      new StartCosts(costs).checkColumns(mapping, table, log);
      log.stopAtProblems();
    }
  }

  void apply(GeneratingUnit unit, int row) throws InputException {
    if (!isRead() || !isCommittable(row)) {
      return;
    }
    ColumnValues values = costs.values();
    CommitmentModel rule = GridFactory.eINSTANCE.createCommitmentModel();
    unit.setCommitment(rule);
    values.number(ColumnKey.MIN_UP, row).ifPresent(rule::setMinUp);
    values.number(ColumnKey.MIN_DOWN, row).ifPresent(rule::setMinDown);
    values.flag(ColumnKey.MUST_RUN, row).ifPresent(rule::setMustRun);
    readLimit(
        rule,
        Literals.COMMITMENT_MODEL__START_MAX,
        ColumnKey.START_MAX,
        ColumnKey.START_MAX_PU,
        row);
    readLimit(
        rule, Literals.COMMITMENT_MODEL__STOP_MAX, ColumnKey.STOP_MAX, ColumnKey.STOP_MAX_PU, row);
    new StartCosts(costs).apply(rule, row);
    if (mapping.has(ColumnKey.INITIAL)) {
      readInitial(rule, row);
    } else {
      readTimesBefore(rule, row);
    }
  }

  /** Says who may switch, and what is assumed where the table is silent. */
  void account(List<GeneratingUnit> units) {
    List<CommitmentModel> rules =
        units.stream()
            .filter(unit -> unit.getCommitment() != null)
            .map(GeneratingUnit::getCommitment)
            .toList();
    if (rules.isEmpty()) {
      if (asked) {
        log.warning(
            "with-no-effect",
            table.grid(),
            table.headerLine(),
            "asking for commitment has no effect, because no unit is marked as committable. Write true in a column committable for those that may be switched off.");
      }
      return;
    }
    log.note(
        "commitment",
        table.grid(),
        table.headerLine(),
        rules.size()
            + " of "
            + units.size()
            + " units may be switched off."
            + (rules.stream().anyMatch(CommitmentModel::isSetInitial)
                ? ""
                : " The table gives no initial state, so each has been on for long.")
            + (rules.stream().anyMatch(rule -> !rule.getStartCosts().isEmpty())
                ? ""
                : " There are no start costs, so starts are free.")
            + (Pypsa.isIn(table)
                ? " PyPSA counts times in snapshots, and each is read as an hour."
                : ""));
    mapping
        .column(ColumnKey.COLD_HOURS)
        .filter(column -> !mapping.isChosen(column))
        .ifPresent(
            column ->
                log.warning(
                    "cold-start",
                    table.grid(),
                    column.line(),
                    "a start is taken as hot for up to min_down plus "
                        + column.quoted()
                        + " hours off, as in Kazarlis's system. Some sources count those hours from the stop. For that, give "
                        + column.option(ColumnKey.COLD_AFTER.word())
                        + "."));
  }

  private boolean isCommittable(int row) throws InputException {
    if (!mapping.has(ColumnKey.COMMITTABLE)) {
      return asked || hasValues(row);
    }
    return costs
        .values()
        .flag(ColumnKey.COMMITTABLE, row)
        .orElse(!Pypsa.isIn(table) && hasValues(row));
  }

  private boolean hasValues(int row) {
    return KEYS.stream().anyMatch(key -> costs.values().isGiven(key, row));
  }

  private void readLimit(
      CommitmentModel rule, EAttribute limit, ColumnKey mw, ColumnKey share, int row)
      throws InputException {
    ColumnValues values = costs.values();
    values.number(mw, row).ifPresent(value -> rule.eSet(limit, value));
    double part = values.number(share, row).orElse(1);
    if (part < 1) {
      rule.eSet(limit, part * values.number(ColumnKey.PMAX, row).orElse(0));
    }
  }

  /** A column of ones and zeros, or of words, gives the state without its hours. */
  private void readInitial(CommitmentModel rule, int row) throws InputException {
    ColumnValues values = costs.values();
    Optional<TableCell> cell = values.cell(ColumnKey.INITIAL, row);
    if (cell.isEmpty()) {
      return;
    }
    if (Numerals.isNumber(cell.get()) && initialHoldsHours
        || Ambiguities.flag(cell.get()).isEmpty()) {
      values.number(ColumnKey.INITIAL, row).ifPresent(rule::setInitial);
    } else if (!Ambiguities.flag(cell.get()).orElseThrow()) {
      setLongOff(rule);
    }
  }

  private static boolean holdsHours(Column column) {
    return !column.header().measure().spelling().isEmpty()
        || column.header().stem().matches(".*(time|h|hrs?|hours?)")
        || !CommitmentColumns.holdsFlags(column);
  }

  /** PyPSA's default is a unit that has just been on for one snapshot. */
  private void readTimesBefore(CommitmentModel rule, int row) throws InputException {
    ColumnValues values = costs.values();
    OptionalDouble up = values.number(ColumnKey.UP_BEFORE, row);
    double down = values.number(ColumnKey.DOWN_BEFORE, row).orElse(0);
    if (down < 0 || up.orElse(0) < 0) {
      throw values.error(
          down < 0 ? ColumnKey.DOWN_BEFORE : ColumnKey.UP_BEFORE,
          row,
          "is negative. Write the hours as a positive number.");
    }
    if (down > 0 && up.orElse(0) > 0) {
      throw values.error(
          ColumnKey.DOWN_BEFORE,
          row,
          "says that the unit was off, but its time up says that it was on. Set one of them to 0.");
    }
    double hours = down > 0 ? -down : up.orElse(Pypsa.isIn(table) ? 1 : Double.NaN);
    if (hours == 0) {
      setLongOff(rule);
    } else if (!Double.isNaN(hours)) {
      rule.setInitial(hours);
    }
  }

  /** Long enough to start at once, from cold. */
  private static void setLongOff(CommitmentModel rule) {
    double coldest =
        rule.getStartCosts().stream().mapToDouble(start -> start.getHoursOff()).max().orElse(0);
    rule.setInitial(-Math.max(1, Math.max(rule.getMinDown(), coldest)));
  }
}
