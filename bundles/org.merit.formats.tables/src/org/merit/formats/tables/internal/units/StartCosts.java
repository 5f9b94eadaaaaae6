package org.merit.formats.tables.internal.units;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.merit.formats.InputException;
import org.merit.formats.tables.internal.cells.ReadingLog;
import org.merit.formats.tables.internal.columns.ColumnMeanings;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.formats.tables.internal.headers.CommitmentHeader;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.StartCost;

/** Gives a commitment its costs of starting, from hot to cold, and of stopping. */
record StartCosts(CostColumns costs) {
  /**
   * A kind of start, with the columns of its money, its heat, and the time off from which it
   * applies.
   */
  private record Kind(ColumnKey money, ColumnKey heat, ColumnKey after) {}

  private static final Kind HOT =
      new Kind(ColumnKey.HOT_COST, ColumnKey.START_HEAT, ColumnKey.HOT_AFTER);
  private static final Kind WARM =
      new Kind(ColumnKey.WARM_COST, ColumnKey.WARM_HEAT, ColumnKey.WARM_AFTER);
  private static final Kind COLD =
      new Kind(ColumnKey.COLD_COST, ColumnKey.COLD_HEAT, ColumnKey.COLD_AFTER);

  /** Refuses columns that leave the cost of a start open. */
  void checkColumns(ColumnMeanings mapping, Table table, ReadingLog log) {
    boolean hot = mapping.has(HOT.money, HOT.heat, ColumnKey.START_COST);
    boolean warm = mapping.has(WARM.money, WARM.heat);
    boolean cold = mapping.has(COLD.money, COLD.heat);
    Consumer<String> refuse = text -> log.problem(table.grid(), table.headerLine(), text);
    if (mapping.has(ColumnKey.START_COSTS) && List.of(hot, warm, cold).contains(true)) {
      refuse.accept("start_costs and other columns both give the cost of a start. Keep one kind.");
    }
    if (cold && (hot || warm) && !mapping.has(COLD.after, ColumnKey.COLD_HOURS)) {
      refuse.accept(untimed("cold"));
    }
    if (warm && hot && !mapping.has(WARM.after)) {
      refuse.accept(untimed("warm"));
    }
  }

  private static String untimed(String kind) {
    return "a %s start has its own cost, but no column says when a start is %1$s. Add a column %1$s_after, with the hours off from which it is. Or give --map HEADER=%1$s_after."
        .formatted(kind);
  }

  void apply(CommitmentModel rule, int row) throws InputException {
    amount(ColumnKey.STOP_COST, row).ifPresent(rule::setStopCost);
    List<Double> pairs = costs.values().pairs(ColumnKey.START_COSTS, row);
    for (int i = 0; i < pairs.size(); i += 2) {
      rule.getStartCosts().add(start(pairs.get(i), pairs.get(i + 1)));
    }
    List<Kind> kinds = Stream.of(HOT, WARM, COLD).filter(kind -> isGiven(kind, row)).toList();
    double colder = Double.POSITIVE_INFINITY;
    for (int k = kinds.size() - 1; k >= 0; k--) {
      // No start comes before min_down, so a kind that ends by then never applies.
      double hours = Math.max(rule.getMinDown(), hoursOff(kinds.get(k), k == 0, rule, row));
      if (hours < colder) {
        rule.getStartCosts().add(0, start(hours, cost(kinds.get(k), row)));
        colder = hours;
      }
    }
  }

  private boolean isGiven(Kind kind, int row) {
    return Stream.of(kind.money, kind.heat, kind == HOT ? ColumnKey.START_COST : kind.money)
        .anyMatch(key -> costs.values().isGiven(key, row));
  }

  private double hoursOff(Kind kind, boolean hottest, CommitmentModel rule, int row)
      throws InputException {
    OptionalDouble after = costs.values().number(kind.after, row);
    OptionalDouble beyond = costs.values().number(ColumnKey.COLD_HOURS, row);
    if (after.isEmpty() && kind == COLD && beyond.isPresent()) {
      // Kazarlis: hot for up to min_down plus these hours, so cold from the hour after.
      return rule.getMinDown() + beyond.getAsDouble() + 1;
    }
    if (after.isEmpty() && !hottest) {
      throw costs
          .values()
          .error(
              costs.values().has(kind.money) ? kind.money : kind.heat,
              row,
              "belongs to a start whose time off is blank. Give the hours from which it applies.");
    }
    return after.orElse(0);
  }

  /** A kind without money or heat of its own has that of any start. */
  private double cost(Kind kind, int row) throws InputException {
    double money = amount(kind.money, row).orElse(amount(ColumnKey.START_COST, row).orElse(0));
    ColumnKey key = amount(kind.heat, row).isPresent() ? kind.heat : ColumnKey.START_HEAT;
    double heat = amount(key, row).orElse(0);
    return heat == 0 ? money : money + heat * costs.price(key, row);
  }

  private OptionalDouble amount(ColumnKey key, int row) throws InputException {
    OptionalDouble value = costs.values().number(key, row);
    return value.isPresent() && CommitmentHeader.isPerMw(costs.values().measure(key))
        ? OptionalDouble.of(
            value.getAsDouble() * costs.values().number(ColumnKey.PMAX, row).orElse(0))
        : value;
  }

  private static StartCost start(double hoursOff, double cost) {
    StartCost start = GridFactory.eINSTANCE.createStartCost();
    start.setHoursOff(hoursOff);
    start.setCost(cost);
    return start;
  }
}
