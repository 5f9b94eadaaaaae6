package org.merit.solver.exact.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Series;
import org.merit.dispatch.Storage;
import org.merit.dispatch.Store;
import org.merit.dispatch.Switching;
import org.merit.dispatch.Unit;

/**
 * The state in which one window leaves the units and the stores to the next.
 *
 * @param period the first that is still to be solved
 * @param units none at the start
 * @param stores the whole profile's, from the levels that they have now. A cyclic one has its first
 *     level as the one to end at, once the first window has chosen that.
 */
record Handover(DispatchProblem whole, int period, List<State> units, List<Store> stores) {
  /**
   * A unit's last output, its commitment from now on, and whether it must be on in the next period.
   */
  record State(double outputMw, Optional<Commitment> rule, boolean staysOn) {}

  static Handover atStart(DispatchProblem whole) {
    return new Handover(whole, 0, List.of(), whole.stores());
  }

  /** Returns the problem of the periods from this state up to another. */
  DispatchProblem until(int to) {
    DispatchProblem part = whole.part(period, to);
    DispatchProblem carried =
        period == 0
            ? part
            : part.withUnits(
                IntStream.range(0, part.size())
                    .mapToObj(i -> carried(part.units().get(i), units.get(i), to - period))
                    .toList());
    return stores.isEmpty()
        ? carried
        : carried.with(
            new Storage(stores.stream().map(store -> leadingOn(store, to)).toList())
                .part(period, to));
  }

  /**
   * Returns the state at the start of a period, given the schedule of the problem that began in
   * this one.
   */
  Handover after(DispatchProblem part, Schedule schedule, int next) {
    Schedule series = Audit.of(part, schedule).series();
    int last = next - period - 1;
    List<Store> carried = new ArrayList<>();
    for (Store store : stores) {
      int index = carried.size();
      Store.Levels levels = store.levels();
      if (store.isCyclic()) {
        double began =
            part.constraint(Storage.class)
                .orElseThrow()
                .startMwh(index, series, whole.horizon().hours());
        levels =
            new Store.Levels(
                levels.least(),
                capped(levels.most(), whole.periods() - 1, began),
                levels.first(),
                began);
      }
      carried.add(
          store.withLevels(
              new Store.Levels(
                  levels.least(),
                  levels.most(),
                  OptionalDouble.of(series.value(Quantity.ENERGY, last, index)),
                  levels.last())));
    }
    return new Handover(
        whole,
        next,
        IntStream.range(0, part.size()).mapToObj(i -> state(part, i, series, last)).toList(),
        carried);
  }

  private static State state(DispatchProblem part, int index, Schedule series, int last) {
    double output = series.outputMw(last, index);
    Unit unit = part.units().get(index);
    if (unit.commitment().isEmpty()) {
      return new State(output, Optional.empty(), false);
    }
    boolean on = Switching.isOn(unit, index, series, last);
    double hours = Switching.hoursBefore(part, index, series, last + 1);
    Commitment rule = unit.commitment().get().withInitial(on ? hours : -hours);
    // A stop would cut the reserve that this period has counted on.
    double counted = output + series.value(Quantity.RESERVE, last, index);
    return new State(
        output,
        Optional.of(rule),
        on
            && counted > rule.stopMaxMw() + 1e-3 * Audit.TOLERANCE_MW
            && (last + 1 == series.periods() || Switching.isOn(unit, index, series, last + 1)));
  }

  private static Unit carried(Unit unit, State state, int periods) {
    Unit committed = state.rule().map(unit::withCommitment).orElse(unit);
    return (state.staysOn() ? onAtFirst(committed, periods) : committed)
        .withRamp(RampLimits.from(state.outputMw(), unit.ramp().upMw(), unit.ramp().downMw()));
  }

  /** Requiring any output at all keeps a unit on. */
  private static Unit onAtFirst(Unit unit, int periods) {
    return unit.withRequired(
        Series.ofPeriods(
            IntStream.range(0, periods)
                .mapToDouble(
                    t ->
                        t == 0
                            ? Math.max(unit.requiredMw(0), Double.MIN_NORMAL)
                            : unit.requiredMw(t))
                .toArray()));
  }

  /**
   * Returns a store that ends a window at a level from which it can still keep all its later
   * limits.
   */
  private Store leadingOn(Store store, int to) {
    double hours = whole.horizon().hours();
    double kept = store.kept(hours);
    int periods = whole.periods();
    double least = store.leastMwh(periods - 1, periods);
    double most = store.levels().most().at(periods - 1);
    for (int t = periods - 1; t >= to; t--) {
      double gain =
          hours * (store.charge().efficiency() * store.charge().maxMw() + store.inflowMw().at(t));
      least = Math.max(store.leastMwh(t - 1, periods), (least - gain) / kept);
      most =
          Math.min(
              store.levels().most().at(t - 1),
              (most + hours * store.discharge().maxMw() / store.discharge().efficiency()) / kept);
    }
    return store.withLevels(
        new Store.Levels(
            store.levels().least(),
            capped(store.levels().most(), to - 1, most),
            store.levels().first(),
            least));
  }

  private Series capped(Series series, int at, double most) {
    return most >= series.at(at)
        ? series
        : Series.ofPeriods(
            IntStream.range(0, whole.periods())
                .mapToDouble(t -> t == at ? most : series.at(t))
                .toArray());
  }
}
