package org.merit.formats.tables.internal.systems.pypsa;

import java.util.Arrays;
import java.util.List;
import org.merit.dispatch.Figures;
import org.merit.formats.InputException;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.NetworkLink;

/** The links of a PyPSA network. */
record PypsaLinks(PypsaFiles files) {
  void read() throws InputException {
    for (PypsaPart part : files.parts("links", "bus0", "bus1")) {
      if (part.isActive()) {
        read(part);
        warnOfRest(part);
      }
    }
  }

  private void read(PypsaPart part) throws InputException {
    SystemRow row = part.row();
    double capacityMw = part.finiteCapacity("p_nom");
    double share = part.highest("p_min_pu", 0);
    // One that can be switched off need not carry its minimum.
    double leastMw =
        capacityMw * (row.flag("committable", false) ? Math.min(0, share) : share) + 0.0;
    double mostMw = capacityMw * part.lowest("p_max_pu", 1) + 0.0;
    double efficiency = part.mean("efficiency", 1);
    if (!(efficiency > 0 && efficiency <= 1)) {
      throw row.error(
          "link "
              + part.name()
              + " has an efficiency of "
              + Figures.brief(efficiency)
              + ", as a converter between kinds of energy may. Merit's links carry power, with an efficiency above 0 and up to 1. Remove it.");
    }
    if (efficiency == 1 || leastMw >= 0) {
      add(part, false, leastMw, mostMw, efficiency);
      return;
    }
    part.omit(
        "in PyPSA a link with losses gains energy when it runs backwards. For %s, Merit has a link each way, and both lose energy.");
    add(part, false, 0, Math.max(0, mostMw), efficiency);
    add(part, true, Math.max(0, -mostMw), -leastMw, efficiency);
  }

  private void add(
      PypsaPart part, boolean backwards, double leastMw, double mostMw, double efficiency)
      throws InputException {
    NetworkLink link = GridFactory.eINSTANCE.createNetworkLink();
    link.setName(part.name() + (backwards ? " backwards" : ""));
    link.setFrom(part.row().name(backwards ? "bus1" : "bus0"));
    link.setTo(part.row().name(backwards ? "bus0" : "bus1"));
    link.setMin(leastMw);
    link.setMax(mostMw);
    if (efficiency != 1) {
      link.setEfficiency(efficiency);
    }
    files.folder().add(files.folder().model().getNetwork().getLinks(), link, part.row());
  }

  private static void warnOfRest(PypsaPart part) throws InputException {
    SystemRow row = part.row();
    for (String title : row.table().titles()) {
      if (title.matches("bus([2-9]|\\d\\d+)") && !row.text(title).isEmpty()) {
        part.omit(
            "multi-port links are not modelled. What %s would give to or take from "
                + title
                + " is left out.");
      }
    }
    part.omitNumbers("marginal_cost", "marginal_cost_quadratic", "delay");
    part.omitSetPoints("p_set");
    for (String ramp : List.of("ramp_limit_up", "ramp_limit_down")) {
      part.omitIf(Arrays.stream(part.values(ramp, Double.NaN)).anyMatch(Double::isFinite), ramp);
    }
    for (String flag : List.of("committable", "maintainable")) {
      part.omitIf(row.flag(flag, false), flag);
    }
  }
}
