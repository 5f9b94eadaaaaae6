package org.merit.formats.tables.internal.systems.pypsa;

import java.util.List;
import org.merit.formats.InputException;
import org.merit.formats.systems.SystemSeries;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.model.cases.CaseFactory;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.matrix.TimeSeries;

/** The generators of a PyPSA network. One's output in MW is its p times its sign. */
record PypsaGenerators(PypsaFiles files) {
  void read() throws InputException {
    List<PypsaPart> parts = files.parts("generators", "bus");
    List<GeneratingUnit> units = files.folder().model().getUnits();
    for (PypsaPart part : parts) {
      files.folder().add(units, unit(part), part.row());
    }
    if (units.stream().allMatch(unit -> unit.getPmax() == 0)) {
      throw new InputException(
          files.folder().shown("generators.csv"),
          "no generator has any capacity, and Merit builds none. Give each its p_nom, or export the network after PyPSA has solved it.");
    }
  }

  private GeneratingUnit unit(PypsaPart part) throws InputException {
    SystemRow row = part.row();
    double sign = row.number("sign", 1);
    if (sign == 0) {
      throw row.error(
          "the sign of " + part.name() + " is 0. Give 1 for a generator, or -1 for a consumer.");
    }
    GeneratingUnit unit = CaseFactory.eINSTANCE.createGeneratingUnit();
    unit.setName(part.name());
    unit.setBus(row.name("bus"));
    if (!row.text("carrier").isEmpty()) {
      unit.setKind(row.text("carrier"));
    }
    if (!part.isActive()) {
      unit.setInService(false);
    }
    double capacityMw = sign * part.finiteCapacity("p_nom") + 0.0;
    boolean committable = row.flag("committable", false);
    limit(unit, part, capacityMw, committable);
    price(unit, part, sign);
    ramp(unit, part, capacityMw, sign);
    if (committable) {
      new PypsaCommitment(part, capacityMw, files.periods().hours()).addTo(unit);
    }
    part.omitIf(
        row.limit("e_sum_min", Double.NEGATIVE_INFINITY) > Double.NEGATIVE_INFINITY, "e_sum_min");
    part.omitIf(
        row.limit("e_sum_max", Double.POSITIVE_INFINITY) < Double.POSITIVE_INFINITY, "e_sum_max");
    part.omitIf(row.flag("maintainable", false), "maintainable");
    return unit;
  }

  private void limit(GeneratingUnit unit, PypsaPart part, double capacityMw, boolean committable)
      throws InputException {
    double sign = part.row().number("sign", 1);
    // A required output would keep a committable unit on, so its minimum cannot vary.
    double[] low =
        committable
            ? SystemSeries.steady(part.highest("p_min_pu", 0), files.periods().count())
            : part.values("p_min_pu", 0);
    double[] high = part.values("p_max_pu", 1);
    if (sign > 0) {
      limit(
          unit,
          part,
          SystemSeries.times(low, capacityMw),
          SystemSeries.times(high, capacityMw),
          capacityMw);
    } else {
      limit(
          unit,
          part,
          SystemSeries.times(high, capacityMw),
          SystemSeries.times(low, capacityMw),
          capacityMw);
    }
  }

  /** Narrows the limits to p_set wherever that is given. */
  private static void limit(
      GeneratingUnit unit, PypsaPart part, double[] leastMw, double[] mostMw, double capacityMw)
      throws InputException {
    double sign = part.row().number("sign", 1);
    boolean committable = part.row().flag("committable", false);
    double[] set = part.setPoints("p_set");
    double[] requiredMw = new double[set.length];
    for (int period = 0; period < set.length; period++) {
      if (!Double.isNaN(set[period])) {
        requiredMw[period] = sign * set[period] + 0.0;
        mostMw[period] = Math.min(mostMw[period], requiredMw[period]);
        leastMw[period] =
            committable ? leastMw[period] : Math.max(leastMw[period], requiredMw[period]);
      }
    }
    SystemSeries.limit(unit, leastMw, mostMw, capacityMw);
    if (committable) {
      SystemSeries.unlessZero(requiredMw).ifPresent(unit::setRequired);
      if (unit.getPmax() < unit.getPmin()) { // It can only be off.
        unit.setAvailable(SystemSeries.of(mostMw));
        unit.setPmax(unit.getPmin());
      }
    }
  }

  private static void price(GeneratingUnit unit, PypsaPart part, double sign)
      throws InputException {
    double[] prices = SystemSeries.times(part.values("marginal_cost", 0), 1 / sign);
    unit.setLinear(SystemSeries.isSteady(prices) ? prices[0] : 0);
    if (!SystemSeries.isSteady(prices)) {
      unit.setCostAdder(TimeSeries.ofList(prices));
    }
    double quadratic = part.mean("marginal_cost_quadratic", 0);
    if (quadratic != 0) {
      unit.setQuadratic(quadratic / (sign * sign));
    }
  }

  /** PyPSA's ramps are shares of the capacity from one snapshot to the next. */
  private void ramp(GeneratingUnit unit, PypsaPart part, double capacityMw, double sign)
      throws InputException {
    double mwAnHour = Math.abs(capacityMw) / files.periods().hours();
    double up = part.lowest(sign > 0 ? "ramp_limit_up" : "ramp_limit_down", Double.NaN);
    double down = part.lowest(sign > 0 ? "ramp_limit_down" : "ramp_limit_up", Double.NaN);
    if (!Double.isNaN(up)) {
      unit.setRampUp(up * mwAnHour);
    }
    if (!Double.isNaN(down)) {
      unit.setRampDown(down * mwAnHour);
    }
    double before = part.row().number("p_init", Double.NaN);
    if (!Double.isNaN(before) && part.row().number("up_time_before", 1) > 0) {
      unit.setPreviousOutput(sign * before);
    }
  }
}
