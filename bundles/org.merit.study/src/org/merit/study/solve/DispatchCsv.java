package org.merit.study.solve;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Limit;
import org.merit.dispatch.Unit;
import org.merit.dispatch.UnitMargin;
import org.merit.formats.text.Json;

/** A result's dispatch as CSV at full precision: a line for each unit in each period. */
public final class DispatchCsv {
  private static final CSVFormat CSV = CSVFormat.DEFAULT;

  private DispatchCsv() {}

  /** Returns the table, which is only a header if there is no dispatch. */
  public static String of(Appraisal appraisal) {
    boolean profile = appraisal.solution().task().problem().periods() > 1;
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    lines.add(
        profile
            ? "hour,unit,output,cost"
            : "unit,output,cost,incremental_cost_below,incremental_cost_above,penalty_factor,"
                + "limit,limit_worth");
    appraisal.audit().ifPresent(audit -> addLines(lines, appraisal, audit, profile));
    return lines.toString();
  }

  private static void addLines(
      StringJoiner lines, Appraisal appraisal, Audit audit, boolean profile) {
    for (int period = 0; period < audit.schedule().periods(); period++) {
      for (int i = 0; i < audit.schedule().size(); i++) {
        Unit unit = appraisal.solution().task().problem().units().get(i);
        double output = audit.schedule().outputMw(period, i);
        String basics = CSV.format(text(unit.name()), field(output), field(unit.cost(output)));
        lines.add(
            profile
                ? (period + 1) + "," + basics
                : basics + "," + margin(appraisal, i, Limit.binding(unit, output)));
      }
    }
  }

  private static String margin(Appraisal appraisal, int unit, Limit binding) {
    Optional<UnitMargin> known = appraisal.margins().map(all -> all.units().get(unit));
    UnitMargin margin =
        known.orElse(
            new UnitMargin(Double.NaN, Double.NaN, Double.NaN, binding, OptionalDouble.empty()));
    return String.join(
        ",",
        field(margin.incrementalBelow()),
        field(margin.incrementalAbove()),
        field(margin.penaltyFactor()),
        margin.limit().label().replace(' ', '-'),
        field(margin.limitWorth().orElse(Double.NaN)));
  }

  /** A spreadsheet would run a name that starts like a formula. */
  private static String text(String name) {
    return name.matches("(?s)([\\t\\r]|\\s*[=+\\-@]).*") ? "'" + name : name;
  }

  private static String field(double value) {
    return Double.isFinite(value) ? Json.number(value + 0.0) : "";
  }
}
