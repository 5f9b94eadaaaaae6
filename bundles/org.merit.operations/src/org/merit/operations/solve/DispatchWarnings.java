package org.merit.operations.solve;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Periods;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Store;
import org.merit.dispatch.constraints.Names;

/** What a dispatch does that breaks no limit, but must not pass unnoticed. */
public final class DispatchWarnings {
  private static final String BOTH_WAYS = "charge-and-discharge";

  private DispatchWarnings() {}

  /** Returns the warnings on load that is shed, and on stores that charge while they discharge. */
  public static List<Finding> of(DispatchProblem problem, Audit audit) {
    return Stream.concat(
            ShedWarning.of(problem, audit).stream(), bothWays(problem, audit.series()).stream())
        .toList();
  }

  /** Tells whether a finding is one of these, which follow from the dispatch each time. */
  public static boolean includes(Finding finding) {
    return finding.code().equals("load-shed") || finding.code().equals(BOTH_WAYS);
  }

  private static Optional<Finding> bothWays(DispatchProblem problem, Schedule series) {
    List<Store> stores = problem.stores();
    Set<String> names = new LinkedHashSet<>();
    BitSet periods = new BitSet();
    double mostMw = 0;
    for (int period = 0; period < problem.periods(); period++) {
      for (int k = 0; k < stores.size(); k++) {
        double mw =
            Math.min(
                series.value(Quantity.CHARGE, period, k),
                series.value(Quantity.DISCHARGE, period, k));
        if (mw > Audit.TOLERANCE_MW) {
          names.add(stores.get(k).name());
          periods.set(period);
          mostMw = Math.max(mostMw, mw);
        }
      }
    }
    if (names.isEmpty()) {
      return Optional.empty();
    }
    String who = Names.few(List.copyOf(names));
    String message =
        (names.size() == 1
                ? "Store " + who + " charges and discharges"
                : "Stores " + who + " charge and discharge")
            + " at once, by up to "
            + Figures.mw(mostMw)
            + when(problem.horizon(), periods)
            + ". The model allows that, and may use it to waste a surplus, but few real stores can do it.";
    return Optional.of(Finding.warning(BOTH_WAYS, message).by(mostMw));
  }

  private static String when(Periods horizon, BitSet periods) {
    if (horizon.count() == 1) {
      return "";
    }
    String first = horizon.label(periods.nextSetBit(0));
    return periods.cardinality() == 1
        ? ", in " + first
        : ", in " + periods.cardinality() + " " + horizon.noun() + "s, first in " + first;
  }
}
