package org.merit.formats.tables.internal.units;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.merit.dispatch.Figures;
import org.merit.formats.InputException;
import org.merit.formats.SourceLines;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.cells.Pairs;
import org.merit.formats.tables.internal.cells.ReadingLog;
import org.merit.formats.tables.internal.columns.Ambiguities;
import org.merit.formats.tables.internal.columns.Column;
import org.merit.formats.tables.internal.columns.ColumnMeanings;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.model.Terms;
import org.merit.model.cases.CaseFactory;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.LossModel;
import org.merit.model.matrix.TimeSeries;
import org.merit.text.Numerals;
import org.merit.text.TableCell;

/** Reads the units of a table, and any demand or fixed loss beside them, into a case. */
public final class UnitTable {
  private static final List<ColumnKey> OPTIONAL =
      Stream.of(ColumnKey.values()).filter(ColumnKey::isOptionalColumn).toList();

  private final Table table;
  private final ColumnMeanings mapping;
  private final ColumnValues values;
  private final CostColumns costs;
  private final CommitmentTable commitment;
  private final SourceLines lines;
  private final ReadingLog log;

  public UnitTable(
      Table table,
      ColumnMeanings mapping,
      CostColumns costs,
      CommitmentTable commitment,
      SourceLines lines,
      ReadingLog log) {
    this.table = table;
    this.mapping = mapping;
    this.values = costs.values();
    this.costs = costs;
    this.commitment = commitment;
    this.lines = lines;
    this.log = log;
  }

  public void readInto(DispatchCase model) throws InputException {
    commitment.checkColumns();
    for (int i = 0; i < table.size(); i++) {
      int row = i;
      log.attempt(() -> add(row, model.getUnits()));
    }
    log.stopAtProblems();
    single(ColumnKey.DEMAND)
        .ifPresent(
            demand -> {
              model.setDemand(demand);
              lines.put(model, table.headerLine());
              lines.put(
                  model,
                  Literals.DISPATCH_CASE__DEMAND,
                  CellGrid.filled(mapping.columns(ColumnKey.DEMAND).get(0).cells()).get(0).line());
            });
    single(ColumnKey.LOSS_MW).ifPresent(loss -> fixLoss(model, loss));
    warnOfReversal(model.getUnits());
    commitment.account(model.getUnits());
    ColumnKey.COEFFICIENTS.subList(0, 3).forEach(key -> warnOfGap(key, model.getUnits()));
  }

  private void add(int row, List<GeneratingUnit> units) throws InputException {
    int line = mapping.columns(ColumnKey.PMAX).get(0).cells().get(row).line();
    if (new TotalRows(table, values, log).isTotal(row, units)) {
      log.note("skipped-row", table.grid(), line, "the row of totals is skipped.");
      return;
    }
    GeneratingUnit unit = CaseFactory.eINSTANCE.createGeneratingUnit();
    units.add(unit);
    lines.put(unit, line);
    if (!values.text(ColumnKey.NAME, row).isEmpty()) {
      unit.setName(values.text(ColumnKey.NAME, row));
    }
    readLimits(unit, row);
    readOptional(unit, row);
    costs.apply(unit, row);
    commitment.apply(unit, row);
    if (Pypsa.isIn(table)) {
      Pypsa.applyDefaults(table, row, unit);
    }
    if (values.isUnlimited(row)) {
      log.note(
          "unlimited",
          table.grid(),
          line,
          "this unit has no limit on its output, and is given "
              + Figures.mw(ColumnValues.UNLIMITED_MW)
              + ".");
    }
    List<Double> edges = values.pairs(ColumnKey.ZONES, row);
    for (int i = 0; i < edges.size(); i += 2) {
      unit.getZones().add(Pairs.zone(edges.get(i), edges.get(i + 1)));
    }
    Optional<TableCell> status = values.cell(ColumnKey.IN_SERVICE, row);
    if (status.isPresent()) {
      unit.setInService(
          Ambiguities.flag(status.get())
              .orElseThrow(
                  () ->
                      values.error(
                          ColumnKey.IN_SERVICE,
                          row,
                          "is neither on nor off. Write true or false.")));
    }
  }

  private void readOptional(GeneratingUnit unit, int row) throws InputException {
    for (ColumnKey key : OPTIONAL) {
      EStructuralFeature feature = key.attribute();
      if (key.isNumber()) {
        values
            .number(key, row)
            .ifPresent(
                value ->
                    unit.eSet(
                        feature, Terms.isSeries(feature) ? TimeSeries.of(value) : (Object) value));
      } else if (!values.text(key, row).isEmpty()) {
        unit.eSet(feature, key == ColumnKey.BUS ? values.name(key, row) : values.text(key, row));
      }
    }
  }

  private void readLimits(GeneratingUnit unit, int row) throws InputException {
    for (ColumnKey key :
        List.of(
            ColumnKey.PMIN, ColumnKey.PMAX, ColumnKey.P0, ColumnKey.RAMP_UP, ColumnKey.RAMP_DOWN)) {
      values.number(key, row).ifPresent(value -> unit.eSet(key.attribute(), value));
    }
    values
        .number(ColumnKey.RAMP, row)
        .ifPresent(
            ramp -> {
              unit.setRampUp(ramp);
              unit.setRampDown(ramp);
            });
    double capacity = unit.getPmax();
    if (!values.has(ColumnKey.PMIN)) {
      unit.setPmin(values.number(ColumnKey.PMIN_PU, row).orElse(0) * capacity);
    }
    values
        .number(ColumnKey.PMAX_PU, row)
        .ifPresent(
            share -> {
              if (unit.isSetPmax()) {
                unit.setPmax(share * capacity);
              }
            });
    values
        .number(ColumnKey.RAMP_PU, row)
        .ifPresent(
            share -> {
              unit.setRampUp(share * capacity);
              unit.setRampDown(share * capacity);
            });
    values.number(ColumnKey.RAMP_UP_PU, row).ifPresent(share -> unit.setRampUp(share * capacity));
    values
        .number(ColumnKey.RAMP_DOWN_PU, row)
        .ifPresent(share -> unit.setRampDown(share * capacity));
  }

  /** A value of the whole case, given once or repeated for each unit. */
  private OptionalDouble single(ColumnKey key) throws InputException {
    OptionalDouble found = OptionalDouble.empty();
    for (int row = 0;
        row < mapping.column(key).map(column -> column.cells().size()).orElse(0);
        row++) {
      OptionalDouble value = values.number(key, row);
      if (found.isPresent() && value.isPresent() && !found.equals(value)) {
        throw values.error(
            key,
            row,
            "differs from the value above it, but a case has one "
                + key.word()
                + ". Keep one. Or ignore the column with "
                + mapping.columns(key).get(0).option(ColumnMeanings.IGNORE)
                + ".");
      }
      found = found.isPresent() ? found : value;
    }
    return found;
  }

  private void fixLoss(DispatchCase model, double lossMw) {
    LossModel loss = CaseFactory.eINSTANCE.createLossModel();
    loss.setBaseMva(1);
    loss.setConstant(lossMw);
    model.setLoss(loss);
    Column column = mapping.columns(ColumnKey.LOSS_MW).get(0);
    log.warning(
        "fixed-loss",
        table.grid(),
        column.line(),
        column.quoted()
            + " is read as a fixed loss of "
            + Numerals.spelt(lossMw)
            + " MW, which the units supply on top of the demand. If the demand includes it, give "
            + column.option(ColumnMeanings.IGNORE)
            + ".");
  }

  /** A blank among the numbers of a column may be a 0, or a value that was lost. */
  private void warnOfGap(ColumnKey key, List<GeneratingUnit> units) {
    List<GeneratingUnit> blank =
        units.stream()
            .filter(
                unit ->
                    !unit.eIsSet(key.attribute())
                        && (unit.isSetConstant() || unit.isSetLinear() || unit.isSetQuadratic()))
            .toList();
    if (values.has(key)
        && !blank.isEmpty()
        && units.stream().anyMatch(unit -> unit.eIsSet(key.attribute()))) {
      log.warning(
          "blank-coefficient",
          table.grid(),
          lines.lineOf(blank.get(0), null, 0),
          key.word()
              + " is blank here, and is taken as 0 ("
              + blank.size()
              + " of "
              + units.size()
              + " units). Write 0 where that is meant.");
    }
  }

  private void warnOfReversal(List<GeneratingUnit> units) {
    List<GeneratingUnit> curved = units.stream().filter(unit -> unit.getQuadratic() > 0).toList();
    // In real data the quadratic term at full output is at most a few times the linear one.
    long odd =
        curved.stream()
            .filter(
                unit ->
                    unit.getQuadratic() > Math.abs(unit.getConstant())
                        && unit.getQuadratic() * unit.getPmax() > 20 * Math.abs(unit.getLinear())
                        && (unit.getConstant() != 0 || unit.getQuadratic() > 1))
            .count();
    if (2 * odd > curved.size()) {
      log.warning(
          "reversed-coefficients",
          table.grid(),
          table.headerLine(),
          "the cost coefficients look reversed: for "
              + odd
              + " of "
              + units.size()
              + " units the quadratic term c2 is larger than the constant c0 and dwarfs the linear term. If so, swap them with --map.");
    }
  }
}
