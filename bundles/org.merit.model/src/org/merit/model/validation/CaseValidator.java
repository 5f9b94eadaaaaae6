package org.merit.model.validation;

import java.util.List;
import org.merit.dispatch.network.Network;
import org.merit.model.NetworkConversion;
import org.merit.model.cases.DispatchCase;

/** Runs every check on a case. */
public final class CaseValidator {
  private CaseValidator() {}

  /**
   * All errors and warnings. Whether the demand can be met is not asked here: that is a result, not
   * a fault of the input.
   */
  public static List<CaseProblem> validate(DispatchCase model) {
    Inspection inspection = new Inspection(model);
    inspection.run("size", new SizeCheck());
    inspection.run("required-value", new RequiredValueCheck());
    inspection.run("finite-number", new FiniteNumberCheck());
    inspection.run("demand", new DemandCheck());
    inspection.run("period-length", new PeriodLengthCheck());
    inspection.run("series-length", new SeriesLengthCheck());
    inspection.run("negative-value", new SignCheck());
    inspection.run("unit-name", new UnitNameCheck());
    inspection.run("output-limit", new OutputLimitCheck());
    inspection.run("availability", new AvailabilityCheck());
    inspection.run("cost-kind", new CostKindCheck());
    inspection.run("valve-point", new ValvePointCheck());
    inspection.run("cost-magnitude", new CostMagnitudeCheck());
    inspection.run("fuel", new FuelCheck());
    inspection.run("cost-point", new CostPointCheck());
    inspection.run("zone", new ZoneCheck());
    inspection.run("ramp", new RampCheck());
    inspection.run("commitment", new CommitmentCheck());
    inspection.run("storage", new StoreCheck());
    inspection.run("stored-energy", new StoreLevelCheck());
    inspection.run("loss-shape", new LossShapeCheck());
    inspection.run("loss-symmetry", new LossSymmetryCheck());
    inspection.run("loss-magnitude", new LossMagnitudeCheck());
    inspection.run("network", new NetworkCheck());
    inspection.run("network-name", new NetworkNameCheck());
    inspection.run("unknown-bus", new BusReferenceCheck());
    inspection.run("line", new LineCheck());
    inspection.run("link", new LinkCheck());
    // What follows asks about the network as a whole, which only a case without errors gives.
    if (model.getNetwork() != null && !inspection.hasErrors()) {
      Network network = NetworkConversion.toNetwork(model);
      inspection.run("bus-load", new BusLoadCheck());
      inspection.run("island", new IslandCheck(network));
      inspection.run("flow", new FlowCheck(network));
      inspection.run("outage", new OutageCheck(network));
    }
    return inspection.problems();
  }
}
