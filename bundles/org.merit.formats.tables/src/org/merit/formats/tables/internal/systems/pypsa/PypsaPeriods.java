package org.merit.formats.tables.internal.systems.pypsa;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merit.dispatch.Figures;
import org.merit.formats.InputException;
import org.merit.formats.scenario.PeriodLength;
import org.merit.formats.systems.SystemSeries;
import org.merit.formats.tables.internal.systems.SystemFolder;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.formats.tables.internal.systems.SystemTable;
import org.merit.model.CaseLimits;

/** PyPSA's snapshots as periods of one length. */
final class PypsaPeriods {
  /** A longer weight says how often a period recurs, and is not its length. */
  private static final double LONGEST_HOURS = 24;

  private final SystemFolder folder;
  private final List<SystemRow> snapshots;
  private final double hours;

  /** Costs count by one weight and stores by another; with stores, theirs is the length. */
  PypsaPeriods(SystemFolder folder, Optional<SystemTable> table, boolean hasStores)
      throws InputException {
    this.folder = folder;
    snapshots = table.map(SystemTable::rows).orElse(List.of());
    if (snapshots.size() > CaseLimits.PERIODS) {
      throw snapshots
          .get(CaseLimits.PERIODS)
          .error(
              String.format(
                  Locale.ROOT,
                  "the snapshots are over the limit of %,d periods. Export fewer.",
                  CaseLimits.PERIODS));
    }
    double[] costs = weights("objective");
    double[] stores = hasStores ? weights("stores") : costs;
    double mean =
        SystemSeries.isSteady(stores) ? stores[0] : Arrays.stream(stores).average().orElseThrow();
    hours = count() == 1 || !hasStores && mean > LONGEST_HOURS ? 1 : mean;
    warnOfOther("objective", costs, "the total cost");
    if (hasStores) {
      warnOfOther("stores", stores, "the stored energy and the dispatch");
    }
  }

  int count() {
    return Math.max(1, snapshots.size());
  }

  double hours() {
    return hours;
  }

  /**
   * Returns the row of a series for each period. New exports label the rows with the snapshots'
   * numbers, and old ones with their times.
   */
  int[] rowsOf(SystemTable series) throws InputException {
    Map<String, Integer> rows = new HashMap<>();
    series.rows().forEach(row -> rows.put(SystemRow.plain(row.cell(0).text()), rows.size()));
    int columns = snapshots.isEmpty() ? 0 : snapshots.get(0).cells().size();
    for (int column = 0; column < columns && rows.size() == series.rows().size(); column++) {
      int labels = column;
      int[] found =
          snapshots.stream()
              .mapToInt(row -> rows.getOrDefault(SystemRow.plain(row.cell(labels).text()), -1))
              .filter(row -> row >= 0)
              .distinct()
              .toArray();
      // Rows with times may be more than the snapshots, but numbered ones would then be shifted.
      if (found.length == count() && (rows.size() == count() || !rows.containsKey("0"))) {
        return found;
      }
    }
    if (series.rows().size() != count()) {
      throw series.error(
          "it has "
              + series.rows().size()
              + " rows, and snapshots.csv has "
              + count()
              + ". Give it a row for each snapshot.");
    }
    folder.warn(
        "snapshots",
        series.problem(
            "its first column does not match snapshots.csv, so its rows are taken in the order that they have. Check that they are the same periods."));
    return IntStream.range(0, count()).toArray();
  }

  /** Old exports have one column of weights for everything. */
  private double[] weights(String column) throws InputException {
    double[] weights = SystemSeries.steady(1, count());
    for (int k = 0; k < snapshots.size(); k++) {
      SystemRow row = snapshots.get(k);
      weights[k] = row.number(column, row.number("weightings", 1));
      if (weights[k] <= 0) {
        throw row.error(
            "the weight "
                + column
                + " is not above 0. Give the hours that the snapshot stands for, or remove it.");
      }
      if (row.table().has("timestep")
          && !row.text("period").equals(snapshots.get(0).text("period"))) {
        throw row.error(
            "a second investment period starts here, and Merit dispatches one system. Export each as a network of its own.");
      }
    }
    return weights;
  }

  private void warnOfOther(String column, double[] weights, String what) {
    IntStream.range(0, weights.length)
        .filter(k -> weights[k] != hours)
        .findFirst()
        .ifPresent(
            k ->
                folder.leaveOut(
                    snapshots
                        .get(k)
                        .problem(
                            "the snapshot weights \""
                                + column
                                + "\" are "
                                + (SystemSeries.isSteady(weights)
                                    ? Figures.brief(weights[0])
                                    : "unequal, from "
                                        + Figures.brief(SystemSeries.least(weights))
                                        + " to "
                                        + Figures.brief(SystemSeries.most(weights)))
                                + ", but Merit counts every period as "
                                + PeriodLength.words(60 * hours)
                                + ", so "
                                + what
                                + " will differ from PyPSA's.")));
  }
}
