package org.merit.model.edit;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.merit.dispatch.Figures;
import org.merit.model.CaseDemand;
import org.merit.model.CasePeriods;
import org.merit.model.cases.DispatchCase;

/** A profile against what the units and stores can give in each of its periods. */
public final class ProfileSummary {
  private final DispatchCase model;
  private final List<Double> demands;
  private final double shuntsMw;
  private final Capacity capacity;

  public ProfileSummary(DispatchCase model) {
    this.model = model;
    demands = PeriodEdits.demands(model);
    shuntsMw = CaseDemand.shuntMw(model);
    capacity = new Capacity(model, demands.size());
  }

  /** A sentence on a period whose demand is more than the units and stores can give. */
  public Optional<String> shortfall(int period) {
    return excessMw(period, capacity::totalMw) > 0
        ? Optional.of(
            (shuntsMw == 0 ? "More than the " : "With the shunts, more than the ")
                + Figures.mw(capacity.totalMw(period))
                + " that all units"
                + (model.getStorage().isEmpty() ? "" : " and stores")
                + " can give.")
        : Optional.empty();
  }

  /** The profile's length, range and energy, or else where it is furthest over the capacity. */
  public String text() {
    if (demands.isEmpty()) {
      return "";
    }
    DoubleSummaryStatistics mw =
        demands.stream().mapToDouble(Double::doubleValue).summaryStatistics();

    return CasePeriods.length(model)
        + ", from "
        + Figures.brief(mw.getMin())
        + " to "
        + Figures.mw(mw.getMax())
        + "; "
        + remark(mw)
        + ".";
  }

  private String remark(DoubleSummaryStatistics mw) {
    int peak = demands.indexOf(mw.getMax());
    int worst = worst(capacity::totalMw);
    if (shortfall(worst).isPresent()) {
      return subject(worst, peak)
          + " is over the units' "
          + (model.getStorage().isEmpty() ? "" : "and stores' ")
          + Figures.mw(capacity.totalMw(worst));
    }
    worst = worst(capacity::unitsMw);
    return excessMw(worst, capacity::unitsMw) > 0
        ? subject(worst, peak)
            + " needs "
            + Figures.mw(excessMw(worst, capacity::unitsMw))
            + " from the stores"
        : Figures.brief(mw.getSum() * model.getPeriodMinutes() / 60)
            + " MWh, with the peak in "
            + label(peak);
  }

  private String subject(int period, int peak) {
    return (period == peak ? "the peak in " : "the demand in ")
        + label(period)
        + (shuntsMw == 0 ? "" : ", with the shunts,");
  }

  private int worst(IntToDoubleFunction capacityMw) {
    return IntStream.range(0, demands.size())
        .boxed()
        .max(Comparator.comparingDouble(period -> excessMw(period, capacityMw)))
        .orElse(0);
  }

  private double excessMw(int period, IntToDoubleFunction capacityMw) {
    return demands.get(period) + shuntsMw - capacityMw.applyAsDouble(period);
  }

  private String label(int period) {
    return CasePeriods.noun(model) + " " + (period + 1);
  }
}
