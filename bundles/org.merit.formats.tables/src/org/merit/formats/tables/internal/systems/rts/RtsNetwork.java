package org.merit.formats.tables.internal.systems.rts;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.merit.dispatch.constraints.Names;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.systems.SystemSeries;
import org.merit.formats.tables.internal.systems.SystemFolder;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.model.cases.grid.Branch;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.NetworkBus;
import org.merit.model.cases.grid.NetworkLine;
import org.merit.model.cases.grid.NetworkLink;
import org.merit.model.cases.grid.NetworkModel;

/** The buses with their loads, the lines and the DC line of RTS-GMLC. */
record RtsNetwork(SystemFolder folder, String place) {
  private static final String LOAD = "MW Load";

  void read(RtsSeries series) throws InputException {
    NetworkModel network = folder.model().getNetwork();
    List<SystemRow> buses = folder.required(place + "bus.csv", "Bus ID", LOAD, "Area").rows();
    for (SystemRow row : buses) {
      folder.add(network.getBuses(), bus(row), row);
    }
    for (SystemRow row :
        folder
            .required(place + "branch.csv", "UID", "From Bus", "To Bus", "X", "Cont Rating")
            .rows()) {
      folder.add(network.getLines(), line(row), row);
    }
    for (SystemRow row : folder.rows(place + "dc_branch.csv", "UID", "From Bus", "To Bus", LOAD)) {
      NetworkLink link = GridFactory.eINSTANCE.createNetworkLink();
      join(link, row);
      link.setMax(Math.abs(row.number(LOAD)));
      link.setMin(0 - link.getMax());
      folder.add(network.getLinks(), link, row);
    }
    shareLoads(buses, series);
  }

  private static NetworkBus bus(SystemRow row) throws InputException {
    NetworkBus bus = GridFactory.eINSTANCE.createNetworkBus();
    bus.setName(row.id("Bus ID"));
    if (row.number("MW Shunt G", 0) != 0) {
      bus.setShunt(row.number("MW Shunt G"));
    }
    row.position("lng", "lat").ifPresent(bus::setPosition);
    return bus;
  }

  private static NetworkLine line(SystemRow row) throws InputException {
    NetworkLine line = GridFactory.eINSTANCE.createNetworkLine();
    join(line, row);
    double tap = row.number("Tr Ratio", 0);
    line.setReactance(row.number("X") * (tap == 0 ? 1 : tap));
    // As in MATPOWER, a rating of 0 is no limit.
    if (row.number("Cont Rating") != 0) {
      line.setLimit(row.number("Cont Rating"));
    }
    if (row.number("STE Rating", 0) != 0) {
      line.setEmergencyLimit(row.number("STE Rating"));
    }
    return line;
  }

  private static void join(Branch branch, SystemRow row) throws InputException {
    branch.setName(row.name("UID"));
    branch.setFrom(row.id("From Bus"));
    branch.setTo(row.id("To Bus"));
  }

  /** An area's load is shared over its buses in proportion to their loads in bus.csv. */
  private void shareLoads(List<SystemRow> buses, RtsSeries series) throws InputException {
    Map<String, Double> totals = new LinkedHashMap<>();
    for (SystemRow row : buses) {
      totals.merge(row.id("Area"), row.number(LOAD), Double::sum);
    }
    Map<String, double[]> areas = new HashMap<>();
    for (String area : totals.keySet()) {
      series.find("Area", area, LOAD).ifPresent(mw -> areas.put(area, mw));
    }
    if (areas.isEmpty()) {
      series.readCalendar();
    }
    Map<String, double[]> loads = new HashMap<>();
    for (SystemRow row : buses) {
      double[] area = areas.get(row.id("Area"));
      double total = totals.getOrDefault(row.id("Area"), 0.0);
      if (area != null && total == 0) {
        throw row.error(
            "the loads of area "
                + row.id("Area")
                + " add up to 0 MW, so its series cannot be shared over its buses. Give them their loads.");
      }
      loads.put(
          row.id("Bus ID"),
          area == null
              ? SystemSeries.steady(row.number(LOAD), series.periods())
              : SystemSeries.times(area, row.number(LOAD) / total));
    }
    folder.setLoads(loads, series.periods(), series.minutes());
    totals.keySet().removeAll(areas.keySet());
    if (!totals.isEmpty() && series.periods() > 1) {
      folder.warn(
          "steady-load",
          new InputProblem(
              folder.shown(place + RtsSeries.POINTERS),
              InputProblem.NO_LINE,
              "no load series is named for area "
                  + Names.few(List.copyOf(totals.keySet()))
                  + ", so the loads of bus.csv hold there in every period."));
    }
  }
}
