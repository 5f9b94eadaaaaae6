package org.merit.formats.tables.internal.systems.pypsa;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.merit.dispatch.Spelling;
import org.merit.formats.InputException;
import org.merit.formats.systems.SystemSeries;
import org.merit.formats.tables.internal.systems.SystemFolder;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.NetworkBus;

/** The buses of a PyPSA network, with the loads at each added up. */
final class PypsaBuses {
  private final Map<String, SystemRow> rows = new HashMap<>();

  PypsaBuses(PypsaFiles files) throws InputException {
    SystemFolder folder = files.folder();
    for (PypsaPart part : files.parts("buses")) {
      NetworkBus bus = GridFactory.eINSTANCE.createNetworkBus();
      bus.setName(part.name());
      part.row().position("x", "y").ifPresent(bus::setPosition);
      folder.add(folder.model().getNetwork().getBuses(), bus, part.row());
      rows.put(part.name(), part.row());
    }
    int periods = files.periods().count();
    Map<String, double[]> loads = new HashMap<>();
    for (PypsaPart load : files.parts("loads", "bus")) {
      rowOf(load, "bus");
      double[] mw =
          SystemSeries.times(
              load.values("p_set", 0), load.isActive() ? -load.row().number("sign", -1) : 0);
      double[] sum = loads.computeIfAbsent(load.row().name("bus"), bus -> new double[periods]);
      Arrays.setAll(sum, period -> sum[period] + mw[period]);
    }
    folder.setLoads(loads, periods, 60 * files.periods().hours());
  }

  /** Returns the row of the bus that a component names in a column. */
  SystemRow rowOf(PypsaPart part, String column) throws InputException {
    String name = part.row().name(column);
    return Optional.ofNullable(rows.get(name))
        .orElseThrow(
            () ->
                part.row()
                    .error(
                        column
                            + " of "
                            + part.name()
                            + " is \""
                            + name
                            + "\", which is not in buses.csv."
                            + Spelling.suggestion(name, rows.keySet())
                            + " Correct the name, or add the bus."));
  }
}
