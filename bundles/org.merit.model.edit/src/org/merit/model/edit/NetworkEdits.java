package org.merit.model.edit;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.merit.model.CaseDemand;
import org.merit.model.SeriesSlot;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.grid.Branch;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.NetworkBus;
import org.merit.model.cases.grid.NetworkLine;
import org.merit.model.cases.grid.NetworkModel;
import org.merit.model.matrix.TimeSeries;

/** The commands that act on a case's network as a whole. */
public record NetworkEdits(DispatchCase model) {
  /** Adds a network of one bus, which takes over the demand and has every unit and store. */
  public Command add() throws RefusedEdit {
    if (model.getLoss() != null) {
      throw new RefusedEdit(
          "A case has a network or loss coefficients, not both. Remove them on the Losses page first.");
    }
    NetworkModel network = GridFactory.eINSTANCE.createNetworkModel();
    network.setBaseMva(100);
    NetworkBus bus = NewParts.bus(network);
    network.getBuses().add(bus);
    if (model.isSetProfile()) {
      bus.setLoad(TimeSeries.ofList(CaseDemand.mw(model)));
    } else if (model.isSetDemand()) {
      bus.setLoad(TimeSeries.of(model.getDemand()));
    }
    CompoundCommand all =
        new CompoundCommand("Add network") {
          @Override
          public Collection<?> getResult() {
            return List.of(bus);
          }
        };
    // A demand that stayed would scale away every change to the buses' loads.
    all.append(new Assignment(model, Literals.DISPATCH_CASE__DEMAND, SetCommand.UNSET_VALUE));
    all.append(new Assignment(model, Literals.DISPATCH_CASE__PROFILE, SetCommand.UNSET_VALUE));
    all.append(new Assignment(model, Literals.DISPATCH_CASE__NETWORK, network));
    BusReferences.in(model)
        .forEach(each -> all.append(new Assignment(each.object(), each.feature(), bus.getName())));
    return all;
  }

  /** Removes the network. Its load stays as the demand, shunts included. */
  public Command remove() throws RefusedEdit {
    int periods = CaseDemand.periods(model);
    if (!model.isSetProfile()
        && !model.isSetDemand()
        && SeriesSlot.all(model.getNetwork()).stream()
            .anyMatch(slot -> slot.isListed() && slot.get().size() != periods)) {
      throw new RefusedEdit(
          "The buses' loads are lists of different lengths, so they add up to no demand. Correct them first.");
    }
    double shuntsMw = CaseDemand.shuntMw(model);
    List<Double> demands =
        Arrays.stream(CaseDemand.mw(model)).map(mw -> mw + shuntsMw).boxed().toList();
    boolean profile = CaseDemand.isProfile(model);
    CompoundCommand all = new CompoundCommand("Remove network");
    all.append(
        new Assignment(
            model,
            Literals.DISPATCH_CASE__DEMAND,
            profile ? SetCommand.UNSET_VALUE : demands.get(0)));
    all.append(
        new Assignment(
            model, Literals.DISPATCH_CASE__PROFILE, profile ? demands : SetCommand.UNSET_VALUE));
    all.append(new Assignment(model, Literals.DISPATCH_CASE__NETWORK, SetCommand.UNSET_VALUE));
    BusReferences.in(model).stream()
        .filter(each -> !(each.object() instanceof Branch))
        .forEach(
            each ->
                all.append(new Assignment(each.object(), each.feature(), SetCommand.UNSET_VALUE)));
    return all;
  }

  /** Marks every line as an outage, or none. */
  public Command markOutages(boolean marked) {
    CompoundCommand all = new CompoundCommand("Mark outages");
    for (NetworkLine line : model.getNetwork().getLines()) {
      all.append(
          new Assignment(
              line,
              GridPackage.Literals.NETWORK_LINE__OUTAGE,
              marked ? true : SetCommand.UNSET_VALUE));
    }
    return all;
  }
}
