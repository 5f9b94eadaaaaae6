package org.merit.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.merit.dispatch.constraints.Constraint;
import org.merit.dispatch.constraints.Ledger;
import org.merit.dispatch.constraints.Row;
import org.merit.dispatch.constraints.Term;
import org.merit.dispatch.constraints.Variable;

/**
 * Stores carry energy from one period to the next. The audit works their levels out from what they
 * charge, discharge and spill. Of a schedule's own levels it takes only the last of a cyclic store,
 * which is where that store began.
 *
 * @since 1.1
 */
public record Storage(List<Store> stores) implements Constraint {
  public Storage {
    stores = List.copyOf(stores);
    if (stores.isEmpty()) {
      throw new IllegalArgumentException("Storage needs a store");
    }
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.STORAGE);
  }

  @Override
  public List<Quantity> quantities() {
    return List.of(Quantity.CHARGE, Quantity.DISCHARGE, Quantity.SPILL, Quantity.ENERGY);
  }

  @Override
  public void requireFits(int periods) {
    for (Store store : stores) {
      store.levels().least().requireFits(periods, "The least energy of " + store.name());
      store.levels().most().requireFits(periods, "The capacity of " + store.name());
      store.inflowMw().requireFits(periods, "The inflow of " + store.name());
    }
  }

  @Override
  public Storage part(int from, int to) {
    return new Storage(stores.stream().map(store -> store.part(from, to)).toList());
  }

  @Override
  public Schedule complete(DispatchProblem problem, Schedule schedule) {
    double hours = problem.horizon().hours();
    double[][] energy = new double[schedule.periods()][stores.size()];
    for (int k = 0; k < stores.size(); k++) {
      double kept = stores.get(k).kept(hours);
      double level = firstMwh(k, schedule, hours);
      for (int period = 0; period < energy.length; period++) {
        level = kept * level + gainMwh(k, schedule, period, hours);
        energy[period][k] = level;
      }
    }
    return schedule.with(Quantity.ENERGY, energy);
  }

  @Override
  public void audit(DispatchProblem problem, Schedule schedule, int period, Ledger ledger) {
    for (int k = 0; k < stores.size(); k++) {
      Store store = stores.get(k);
      Within within =
          (quantity, index, verb, least, most) -> {
            double value = schedule.value(quantity, period, index);
            ledger.exceed(
                quantity.key(),
                Math.max(least - value, value - most),
                () ->
                    "Store "
                        + store.name()
                        + " "
                        + verb
                        + " "
                        + Figures.brief(value)
                        + " "
                        + quantity.unit()
                        + ", but that must be from "
                        + Figures.brief(least)
                        + " to "
                        + Figures.brief(most)
                        + " "
                        + quantity.unit()
                        + ".");
          };
      within.check(Quantity.CHARGE, k, "charges", 0, store.charge().maxMw());
      within.check(Quantity.DISCHARGE, k, "discharges", 0, store.discharge().maxMw());
      within.check(Quantity.SPILL, k, "spills", 0, store.inflowMw().at(period));
      within.check(
          Quantity.ENERGY,
          k,
          "holds",
          store.leastMwh(period, problem.periods()),
          store.levels().most().at(period));
      ledger.charge(
          CostPart.STORAGE, store.price() * schedule.value(Quantity.DISCHARGE, period, k));
      if (store.isCyclic() && period == problem.periods() - 1) {
        auditCycle(k, schedule, problem.horizon().hours(), ledger);
      }
    }
  }

  @Override
  public List<Variable> variables(DispatchProblem problem, int period) {
    List<Variable> all = new ArrayList<>();
    for (int k = 0; k < stores.size(); k++) {
      Store store = stores.get(k);
      all.add(Variable.free(Quantity.CHARGE, k, store.charge().maxMw(), "charge limit"));
      all.add(
          new Variable(
              Quantity.DISCHARGE,
              k,
              0,
              store.discharge().maxMw(),
              store.price(),
              "discharge limit",
              false));
      all.add(Variable.free(Quantity.SPILL, k, store.inflowMw().at(period), "inflow"));
      all.add(
          new Variable(
              Quantity.ENERGY,
              k,
              store.leastMwh(period, problem.periods()),
              store.levels().most().at(period),
              0,
              "capacity",
              false));
    }
    return all;
  }

  @Override
  public void rows(DispatchProblem problem, int period, Consumer<Row> rows) {
    double hours = problem.horizon().hours();
    for (int k = 0; k < stores.size(); k++) {
      Store store = stores.get(k);
      List<Term> terms = new ArrayList<>();
      terms.add(new Term(Quantity.CHARGE, period, k, -hours * store.charge().efficiency()));
      terms.add(new Term(Quantity.DISCHARGE, period, k, hours / store.discharge().efficiency()));
      terms.add(new Term(Quantity.SPILL, period, k, hours));
      double given = hours * store.inflowMw().at(period);
      double own = 1;
      if (period == 0 && !store.isCyclic()) {
        given += store.kept(hours) * store.levels().first().orElseThrow();
      } else if (problem.periods() == 1) {
        own -= store.kept(hours);
      } else {
        terms.add(
            new Term(
                Quantity.ENERGY,
                Math.floorMod(period - 1, problem.periods()),
                k,
                -store.kept(hours)));
      }
      terms.add(new Term(Quantity.ENERGY, period, k, own));
      rows.accept(
          new Row("stored energy", period, Row.OTHER, terms, given, given, Optional.empty()));
    }
  }

  /** Returns what a store holds before the first period of a schedule that has been audited. */
  public double startMwh(int store, Schedule series, double hours) {
    return stores
        .get(store)
        .levels()
        .first()
        .orElse(
            (series.value(Quantity.ENERGY, 0, store) - gainMwh(store, series, 0, hours))
                / stores.get(store).kept(hours));
  }

  private interface Within {
    void check(Quantity quantity, int index, String verb, double least, double most);
  }

  private void auditCycle(int index, Schedule schedule, double hours, Ledger ledger) {
    double first = startMwh(index, schedule, hours);
    double last = schedule.value(Quantity.ENERGY, schedule.periods() - 1, index);
    ledger.exceed(
        "cyclic",
        Math.abs(last - first),
        () ->
            "Store "
                + stores.get(index).name()
                + " must end as it began, but ends "
                + Figures.brief(Math.abs(last - first))
                + " MWh "
                + (last > first ? "higher." : "lower."));
  }

  private double gainMwh(int index, Schedule schedule, int period, double hours) {
    Store store = stores.get(index);
    return hours
        * (store.charge().efficiency() * schedule.value(Quantity.CHARGE, period, index)
            - schedule.value(Quantity.DISCHARGE, period, index) / store.discharge().efficiency()
            + store.inflowMw().at(period)
            - schedule.value(Quantity.SPILL, period, index));
  }

  private double firstMwh(int index, Schedule schedule, double hours) {
    Store store = stores.get(index);
    if (!store.isCyclic()) {
      return store.levels().first().orElseThrow();
    }
    if (schedule.has(Quantity.ENERGY)) {
      return schedule.value(Quantity.ENERGY, schedule.periods() - 1, index);
    }
    // A standing loss leaves one level that comes back. Without one, take the lowest that is
    // enough.
    double gained = 0;
    double lowest = Double.NEGATIVE_INFINITY;
    for (int period = 0; period < schedule.periods(); period++) {
      gained = store.kept(hours) * gained + gainMwh(index, schedule, period, hours);
      lowest = Math.max(lowest, store.leastMwh(period, schedule.periods()) - gained);
    }
    return store.standingLoss() == 0
        ? lowest
        : gained / (1 - store.kept(hours * schedule.periods()));
  }
}
