package org.merit.operations.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Storage;
import org.merit.dispatch.Store;
import org.merit.dispatch.constraints.Names;

/**
 * What {@code check} says of who is on and what the stores hold: what it assumed, or did not use.
 */
record StatedStates(ScheduleFile file, DispatchProblem problem, Audit audit, double toleranceMw) {
  /** Stated levels are often rounded, so a smaller difference is not worth a warning. */
  private static final double ROUNDING_MWH = 0.01;

  List<Finding> all() {
    List<Finding> findings = new ArrayList<>();
    Schedule stated = file.schedule();
    if (problem.quantities().contains(Quantity.ON)) {
      (stated.has(Quantity.ON) ? alwaysOn() : Optional.of(assumedOn())).ifPresent(findings::add);
    }
    if (!problem.stores().isEmpty()) {
      assumedSpill().ifPresent(findings::add);
      (stated.has(Quantity.ENERGY) ? otherEnergy() : Optional.of(assumedEnergy()))
          .ifPresent(findings::add);
    }
    return findings;
  }

  private Finding assumedOn() {
    return Finding.note(
        "assumed-on",
        file.name()
            + " does not say which units are on, so those are taken to be on that give something or must run."
            + " To keep a unit on at 0 MW, give 1 or 0 in a column headed \"on\", or in JSON as \"on\" beside \"dispatch\".");
  }

  /** Being off would save such a unit nothing, unless it has a cost at 0 MW. */
  private Optional<Finding> alwaysOn() {
    List<String> names =
        IntStream.range(0, problem.size())
            .filter(
                i ->
                    problem.units().get(i).commitment().isEmpty()
                        && problem.units().get(i).inService())
            .filter(i -> problem.units().get(i).minMw() > 0 || problem.units().get(i).cost(0) != 0)
            .filter(
                i ->
                    IntStream.range(0, problem.periods())
                        .anyMatch(period -> file.schedule().value(Quantity.ON, period, i) == 0))
            .mapToObj(i -> problem.units().get(i).name())
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.warning(
                "always-on",
                file.name()
                    + " has "
                    + Names.few(names)
                    + " off, but a unit without \"commitment\" in the case is always on, and is audited and charged as that."));
  }

  private Optional<Finding> assumedSpill() {
    boolean maySpill =
        problem.stores().stream()
            .anyMatch(store -> store.inflowMw().values().anyMatch(mw -> mw != 0));
    return maySpill && !file.schedule().has(Quantity.SPILL)
        ? Optional.of(
            Finding.note(
                "assumed-spill",
                file.name()
                    + " states no spill, so the stores are taken to keep all their inflow. Give any in a column or a row headed \"spill:STORE\", or in JSON as \"spill\"."))
        : Optional.empty();
  }

  private Finding assumedEnergy() {
    List<Store> stores = problem.stores();
    Storage storage = problem.constraint(Storage.class).orElseThrow();
    List<String> cyclic =
        IntStream.range(0, stores.size())
            .filter(k -> stores.get(k).isCyclic())
            .mapToObj(
                k ->
                    stores.get(k).name()
                        + " at "
                        + mwh(storage.startMwh(k, audit.series(), problem.horizon().hours())))
            .toList();
    return Finding.note(
        "assumed-energy",
        file.name()
            + " states no stored energy, so that is worked out from what the stores charge and discharge."
            + (cyclic.isEmpty()
                ? ""
                : " A cyclic store is taken to begin at the lowest level that fits: "
                    + Names.few(cyclic)
                    + "."));
  }

  /** Names the stated level that is furthest from the audit's. */
  private Optional<Finding> otherEnergy() {
    int stores = problem.stores().size();
    ToDoubleBiFunction<Schedule, Integer> level =
        (schedule, place) -> schedule.value(Quantity.ENERGY, place / stores, place % stores);
    ToDoubleFunction<Integer> miss =
        place ->
            Math.abs(
                level.applyAsDouble(file.schedule(), place)
                    - level.applyAsDouble(audit.series(), place));
    return IntStream.range(0, stores * problem.periods())
        .boxed()
        .max(Comparator.comparingDouble(miss))
        .filter(place -> miss.applyAsDouble(place) > Math.max(ROUNDING_MWH, toleranceMw))
        .map(
            place ->
                problem
                    .horizon()
                    .locate(
                        Finding.warning(
                            "other-energy",
                            file.name()
                                + " states "
                                + mwh(level.applyAsDouble(file.schedule(), place))
                                + " in store "
                                + problem.stores().get(place % stores).name()
                                + ", but its charge and discharge leave "
                                + mwh(level.applyAsDouble(audit.series(), place))
                                + ", which is what is audited. Check the efficiencies, and that levels are those at each period's end."),
                        place / stores));
  }

  private static String mwh(double value) {
    return Figures.brief(Math.abs(value) < 1e-9 ? 0 : value) + " MWh";
  }
}
