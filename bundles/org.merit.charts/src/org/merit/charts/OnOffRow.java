package org.merit.charts;

import java.awt.Color;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Switching;
import org.merit.dispatch.Unit;

/**
 * When one unit is on.
 *
 * @param index its place in the case
 * @param on by period
 */
record OnOffRow(int index, Unit unit, Color colour, BitSet on) {
  /**
   * Returns a row for each unit that can be switched off, from the bottom up: the groups as in the
   * stack, and within a group those that run longest first, so that neighbours look alike.
   */
  static List<OnOffRow> of(DispatchProblem problem, Schedule series, List<UnitGroup> groups) {
    List<Unit> units = problem.units();
    List<BitSet> on = units.stream().map(unit -> new BitSet()).toList();
    for (int period = 0; period < problem.periods(); period++) {
      for (int i = 0; i < units.size(); i++) {
        on.get(i).set(period, Switching.isOn(units.get(i), i, series, period));
      }
    }
    return groups.stream()
        .flatMap(
            group ->
                group.members().stream()
                    .filter(i -> units.get(i).commitment().isPresent())
                    .map(i -> new OnOffRow(i, units.get(i), group.colour(), on.get(i)))
                    .sorted(Comparator.comparingInt(row -> -row.on.cardinality())))
        .toList();
  }

  int periodsOn(Window window) {
    return on.get(window.from(), window.to()).cardinality();
  }

  int starts(Window window) {
    int starts = 0;
    for (int period = on.nextSetBit(window.from());
        period >= 0 && period < window.to();
        period = on.nextSetBit(on.nextClearBit(period))) {
      boolean wasOn = period > 0 ? on.get(period - 1) : unit.commitment().orElseThrow().wasOn();
      starts += wasOn ? 0 : 1;
    }
    return starts;
  }

  /** Returns the stretch around a period in which the unit stays on, or stays off. */
  Window spell(int period, int periods) {
    if (on.get(period)) {
      return new Window(on.previousClearBit(period) + 1, on.nextClearBit(period), 1);
    }
    int next = on.nextSetBit(period);
    return new Window(on.previousSetBit(period) + 1, next < 0 ? periods : next, 1);
  }
}
