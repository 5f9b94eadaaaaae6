package org.merit.formats.tables.internal.systems.rts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.systems.SystemSeries;
import org.merit.formats.tables.internal.cells.TableNumbers;
import org.merit.formats.tables.internal.columns.Column;
import org.merit.formats.tables.internal.columns.HeatRateCurve;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.formats.tables.internal.systems.SystemFolder;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.formats.tables.internal.systems.SystemTable;
import org.merit.model.cases.CaseFactory;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.StartCost;

/** The generators of RTS-GMLC's gen.csv. */
record RtsUnits(SystemFolder folder, RtsSeries series, RtsReserves reserves, RtsStores stores) {
  private static final String FUEL_PRICE = "Fuel Price $/MMBTU";

  void read(String place) throws InputException {
    SystemTable table =
        folder.required(
            place + "gen.csv",
            "GEN UID",
            "Bus ID",
            "Category",
            "PMax MW",
            "PMin MW",
            "Min Down Time Hr",
            "Min Up Time Hr",
            "Ramp Rate MW/Min",
            FUEL_PRICE,
            "Output_pct_0",
            "HR_avg_0");
    Table cells = table.asTable();
    HeatRateCurve curve = new HeatRateCurve(cells);
    TableNumbers numbers =
        TableNumbers.ofAll(
            cells.grid(), curve.columns().stream().map(Column::cells).toList(), ReadOptions.NONE);
    for (int k = 0; k < table.rows().size(); k++) {
      SystemRow row = table.rows().get(k);
      if (!stores.add(row)) {
        GeneratingUnit unit = unit(row);
        double vom = row.number("VOM", 0);
        if (row.number(FUEL_PRICE) != 0) {
          curve.apply(unit, k, numbers, row.number(FUEL_PRICE), vom);
        }
        if (unit.getPoints().isEmpty()) {
          unit.setLinear(unit.getLinear() + vom);
        }
        folder.add(folder.model().getUnits(), unit, row);
      }
    }
    folder.note(
        "initial-state",
        table.problem(
            "the data give no initial state, so every unit counts as on for long, and may stop at once. Forced outages and emissions are left out."));
  }

  private GeneratingUnit unit(SystemRow row) throws InputException {
    GeneratingUnit unit = CaseFactory.eINSTANCE.createGeneratingUnit();
    unit.setName(row.name("GEN UID"));
    unit.setBus(row.id("Bus ID"));
    unit.setKind(row.name("Category"));
    Optional<double[]> least = series.find("Generator", row.name("GEN UID"), "PMin MW");
    Optional<double[]> most = series.find("Generator", row.name("GEN UID"), "PMax MW");
    SystemSeries.limit(
        unit,
        least.orElse(new double[] {row.number("PMin MW")}),
        most.orElse(new double[] {row.number("PMax MW")}),
        row.number("PMax MW"));
    double mwPerMinute = row.number("Ramp Rate MW/Min");
    // A unit that follows a series must be free to follow it.
    if (mwPerMinute > 0 && least.isEmpty() && most.isEmpty()) {
      unit.setRampUp(60 * mwPerMinute);
      unit.setRampDown(60 * mwPerMinute);
    }
    if (least.isEmpty() && (unit.getPmin() > 0 || row.number(FUEL_PRICE) != 0)) {
      unit.setCommitment(commitment(row, unit));
    }
    reserves.limit(unit, mwPerMinute);
    return unit;
  }

  private CommitmentModel commitment(SystemRow row, GeneratingUnit unit) throws InputException {
    CommitmentModel rule = GridFactory.eINSTANCE.createCommitmentModel();
    rule.setMinUp(row.number("Min Up Time Hr"));
    rule.setMinDown(row.number("Min Down Time Hr"));
    rule.getStartCosts().addAll(startCosts(row, rule.getMinDown()));
    if (row.number("Non Fuel Shutdown Cost $", 0) != 0) {
      rule.setStopCost(row.number("Non Fuel Shutdown Cost $"));
    }
    // A unit ramps from and to 0 MW at its usual rate, but can always reach its minimum.
    double stepMw = row.number("Ramp Rate MW/Min") * series.minutes();
    if (stepMw > 0 && Math.max(stepMw, unit.getPmin()) < unit.getPmax()) {
      rule.setStartMax(Math.max(stepMw, unit.getPmin()));
      rule.setStopMax(rule.getStartMax());
    }
    return rule;
  }

  /**
   * A start time is the time off from which that kind of start applies. A warmer kind is left out
   * if a colder one applies as early, or by the end of the minimum down time.
   */
  private static List<StartCost> startCosts(SystemRow row, double minDownHours)
      throws InputException {
    List<StartCost> starts = new ArrayList<>();
    for (String kind : List.of("Cold", "Warm", "Hot")) {
      StartCost start = GridFactory.eINSTANCE.createStartCost();
      start.setHoursOff(Math.max(minDownHours, row.number("Start Time " + kind + " Hr")));
      start.setCost(
          row.number("Start Heat " + kind + " MBTU") * row.number(FUEL_PRICE)
              + row.number("Non Fuel Start Cost $", 0));
      if (starts.isEmpty() || start.getHoursOff() < starts.get(0).getHoursOff()) {
        starts.add(0, start);
      }
    }
    starts.get(0).setHoursOff(minDownHours);
    return starts;
  }
}
