package org.merit.formats.tables.internal.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.merit.dispatch.Figures;
import org.merit.formats.scenario.PeriodLength;
import org.merit.formats.tables.internal.cells.ReadingLog;
import org.merit.formats.tables.internal.columns.Column;
import org.merit.formats.tables.internal.columns.ColumnMeanings;
import org.merit.formats.tables.internal.columns.HeatRateCurve;
import org.merit.formats.tables.internal.columns.Shares;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.model.CaseDemand;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.NetworkModel;

/**
 * Says what was understood of a table of units, and warns where the fleet as read is not plausible.
 */
public record TableAccount(
    Table table, ColumnMeanings mapping, DispatchCase model, ReadingLog log) {
  /** With a demand given elsewhere, the file's own is not mentioned. */
  public void give(boolean withDemand) {
    List<GeneratingUnit> units = model.getUnits();
    List<GeneratingUnit> running = units.stream().filter(GeneratingUnit::isInService).toList();
    String text =
        String.format(
            Locale.ROOT,
            "read %,d unit%s%s with a capacity of %s. Columns: %s.%s",
            units.size(),
            units.size() == 1 ? "" : "s",
            running.size() < units.size() ? ", " + running.size() + " of them in service," : "",
            Figures.mw(
                    running.stream()
                        .mapToDouble(GeneratingUnit::getPmax)
                        .filter(mw -> mw != ColumnValues.UNLIMITED_MW)
                        .sum())
                + (running.stream().anyMatch(unit -> unit.getPmax() == ColumnValues.UNLIMITED_MW)
                    ? ", besides those that have no limit"
                    : ""),
            columns(),
            network() + stores() + (withDemand ? demand() : ""));
    log.first("account", table.grid(), text);
    if (!units.isEmpty() && units.stream().noneMatch(TableAccount::costsMoreWithOutput)) {
      log.warning(
          "flat-cost",
          table.grid(),
          table.headerLine(),
          "no cost depends on output, so every dispatch costs the same. Add a column c1, with each unit's cost per MWh.");
    }
    new MeasureDoubts(table, mapping, log).warn();
    // Published valve points have a positive amplitude, and a few dozen ripples at most.
    if (units.stream()
        .anyMatch(
            unit ->
                unit.getValveAmplitude() < 0 && unit.getValveFrequency() * unit.getPmax() > 100)) {
      log.warning(
          "valve-points",
          table.grid(),
          table.headerLine(),
          "e and f are read as valve points, but their values are unlike any. If they are coefficients of emissions, rename or remove them.");
    }
    for (Column column : Shares.suspects(mapping)) {
      log.warning(
          "shares",
          table.grid(),
          column.line(),
          Shares.reason(column, mapping.keyOf(column).orElseThrow())
              + " It is read as MW; head it \""
              + column.title()
              + " (MW)\" to say so, or add _pu to its header.");
    }
  }

  private String columns() {
    List<String> read = new ArrayList<>();
    for (Column column : mapping.all()) {
      mapping
          .keyOf(column)
          .map(ColumnKey::word)
          .ifPresent(
              word ->
                  read.add(column.title().equals(word) ? word : column.quoted() + " as " + word));
    }
    if (HeatRateCurve.isIn(table)) {
      read.add("the heat-rate curve as points");
    }
    return String.join(", ", read);
  }

  private String network() {
    NetworkModel network = model.getNetwork();
    return network == null
        ? ""
        : String.format(
            Locale.ROOT,
            " The network has %,d bus(es), %,d line(s) and %,d link(s).",
            network.getBuses().size(),
            network.getLines().size(),
            network.getLinks().size());
  }

  private String stores() {
    int count = model.getStorage().size();
    return count == 0 ? "" : " There " + (count == 1 ? "is 1 store." : "are " + count + " stores.");
  }

  private String demand() {
    double[] mw = CaseDemand.mw(model);
    if (!CaseDemand.isKnown(model) || mw.length == 0) {
      return "";
    }
    if (!CaseDemand.isProfile(model)) {
      return " The demand is " + Figures.mw(mw[0]) + ".";
    }
    return " The demand has "
        + mw.length
        + " period(s) of "
        + PeriodLength.words(model.getPeriodMinutes())
        + ", and a peak of "
        + Figures.mw(Arrays.stream(mw).max().orElseThrow())
        + ".";
  }

  private static boolean costsMoreWithOutput(GeneratingUnit unit) {
    return unit.getLinear() != 0
        || unit.getQuadratic() != 0
        || unit.getCubic() != 0
        || unit.getValveAmplitude() != 0
        || !unit.getPoints().isEmpty()
        || !unit.getFuels().isEmpty()
        || unit.eIsSet(Literals.GENERATING_UNIT__COST_ADDER);
  }
}
