package org.merit.model.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.merit.model.CaseDemand;
import org.merit.model.CaseLimits;
import org.merit.model.CasePeriods;
import org.merit.model.SeriesSlot;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.matrix.TimeSeries;

/** Changes to a case's demands and series, gathered so that they become one command. */
final class ProfileChange {
  private final DispatchCase model;
  private final Map<SeriesSlot, List<Double>> series = new LinkedHashMap<>();
  private List<Double> demands;

  /** Whether the demands are a list of their own. If not, the buses' loads may stand for them. */
  private boolean ownDemands;

  ProfileChange(DispatchCase model) {
    this.model = model;
    demands = new ArrayList<>(PeriodEdits.demands(model));
    ownDemands = model.isSetProfile() && !onlyCountsPeriods();
  }

  /**
   * Whether the length of a series, or of the demand if there is none, is the number of periods.
   */
  boolean setsPeriods(Optional<SeriesSlot> slot) {
    return slot.isEmpty() || !ownDemands && isLoad(slot.get());
  }

  int periods() {
    return demands.size();
  }

  /**
   * Makes each period a copy of one of the present ones, in the demand and in every list. A list
   * that did not fit the demand before is left for the user to mend.
   */
  void rearrange(int[] origins) {
    for (SeriesSlot slot : SeriesSlot.listed(model)) {
      if (slot.get().size() == periods()) {
        series.put(slot, pick(slot.get()::at, origins));
      }
    }
    demands = pick(demands::get, origins);
  }

  /** Adds periods like the last, until there are this many. */
  void extendTo(int count) {
    int last = periods() - 1;
    if (last < 0) {
      demands =
          new ArrayList<>(
              Collections.nCopies(
                  count, Arrays.stream(CaseDemand.mw(model)).findFirst().orElse(0)));
    } else if (count > periods()) {
      rearrange(IntStream.range(0, count).map(period -> Math.min(period, last)).toArray());
    }
  }

  /** Sets all values of a series, or of the demand if there is none. */
  void putAll(Optional<SeriesSlot> slot, List<Double> values) {
    if (slot.isPresent()) {
      series.put(slot.get(), new ArrayList<>(values));
      if (setsPeriods(slot) && values.size() != periods()) {
        demands = new ArrayList<>(Collections.nCopies(values.size(), Double.NaN));
      }
    } else {
      ownDemands |= !values.equals(demands);
      demands = new ArrayList<>(values);
    }
  }

  /** Sets one value of a series, or of the demand if there is none. */
  void put(Optional<SeriesSlot> slot, int period, double value) {
    double before = slot.map(this::listed).orElse(demands).set(period, value);
    ownDemands |= slot.isEmpty() && before != value;
  }

  /** Makes a series a list with a value for each period, which changes nothing in effect. */
  List<Double> listed(SeriesSlot slot) {
    return series.computeIfAbsent(
        slot,
        key -> {
          TimeSeries present =
              slot.owner().eIsSet(slot.attribute()) ? slot.get() : TimeSeries.ofList();
          int count = present.isList() ? Math.max(present.size(), periods()) : periods();
          return pick(
              period ->
                  present.isList() && period >= present.size() ? neutral(slot) : present.at(period),
              IntStream.range(0, count).toArray());
        });
  }

  CompoundCommand command() throws RefusedEdit {
    if (demands.isEmpty()) {
      throw new RefusedEdit(
          "A profile needs at least one "
              + CasePeriods.noun(model)
              + ". Keep one, or choose One demand.");
    }
    if (periods() > Math.max(CaseDemand.periods(model), CaseLimits.PERIODS)) {
      throw new RefusedEdit(
          String.format(
              Locale.ROOT,
              "A profile has at most %,d periods. Remove some first.",
              CaseLimits.PERIODS));
    }
    CompoundCommand all = new CompoundCommand("Edit profile");
    boolean byBuses =
        !ownDemands
            && (CaseDemand.hasListedLoads(model)
                || series.keySet().stream().anyMatch(ProfileChange::isLoad));
    if (!byBuses) {
      all.append(new Assignment(model, Literals.DISPATCH_CASE__DEMAND, SetCommand.UNSET_VALUE));
    }
    all.append(
        new Assignment(
            model,
            Literals.DISPATCH_CASE__PROFILE,
            byBuses ? SetCommand.UNSET_VALUE : List.copyOf(demands)));
    series.forEach(
        (slot, values) ->
            all.append(
                new Assignment(
                    slot.owner(),
                    slot.attribute(),
                    TimeSeries.ofList(
                        values.stream().mapToDouble(Double::doubleValue).toArray()))));
    return all;
  }

  /**
   * Whether the demands only repeat the sum of constant loads. They give way to the first load that
   * becomes a list, since they would otherwise scale away whatever is typed into it.
   */
  private boolean onlyCountsPeriods() {
    return model.getNetwork() != null
        && !CaseDemand.hasListedLoads(model)
        && Arrays.equals(CaseDemand.mw(model), CaseDemand.ofBuses(model));
  }

  private static boolean isLoad(SeriesSlot slot) {
    return slot.attribute() == GridPackage.Literals.NETWORK_BUS__LOAD;
  }

  /** The value that means the same as no value, or for a store's capacity its largest. */
  private static double neutral(SeriesSlot slot) {
    if (slot.owner() instanceof GeneratingUnit unit
        && slot.attribute() == Literals.GENERATING_UNIT__AVAILABLE) {
      return unit.getPmax();
    }
    if (slot.owner() instanceof GeneratingUnit unit
        && slot.attribute() == Literals.GENERATING_UNIT__REQUIRED) {
      // Anything over 0 would keep a switchable unit on.
      return unit.getCommitment() == null ? unit.getPmin() : Math.min(0, unit.getPmin());
    }
    return slot.attribute() == GridPackage.Literals.STORAGE_UNIT__ENERGY_MAX && slot.isListed()
        ? slot.get().stream().max().orElse(0)
        : 0;
  }

  private static List<Double> pick(IntToDoubleFunction values, int[] origins) {
    return new ArrayList<>(Arrays.stream(origins).mapToDouble(values).boxed().toList());
  }
}
