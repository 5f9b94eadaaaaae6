package org.merit.formats.tables.internal.systems.rts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.merit.dispatch.constraints.Names;
import org.merit.formats.InputException;
import org.merit.formats.systems.SystemSeries;
import org.merit.formats.tables.internal.headers.Header;
import org.merit.formats.tables.internal.systems.SystemFolder;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.model.cases.GeneratingUnit;

/** RTS-GMLC's regional spinning reserves, held as one for the whole system. */
final class RtsReserves {
  private static final String PRODUCT = "Reserve Product";

  /** The categories of unit that may hold the reserve, squeezed. */
  private final Set<String> eligible = new HashSet<>();

  private double minutes = Double.POSITIVE_INFINITY;

  /** Reads reserves.csv, and gives the case its reserve. */
  RtsReserves(SystemFolder folder, String place, RtsSeries series) throws InputException {
    double[] totalMw = new double[series.periods()];
    List<String> held = new ArrayList<>();
    List<String> others = new ArrayList<>();
    List<SystemRow> rows =
        folder.rows(
            place + "reserves.csv",
            PRODUCT,
            "Timeframe (sec)",
            "Requirement (MW)",
            "Eligible Device SubCategories");
    for (SystemRow row : rows) {
      String name = row.name(PRODUCT);
      if (Header.squeeze(name).startsWith("spinup")) {
        held.add(name);
        double[] mw =
            series
                .find("Reserve", name, "Requirement")
                .orElse(SystemSeries.steady(row.number("Requirement (MW)"), totalMw.length));
        Arrays.setAll(totalMw, period -> totalMw[period] + mw[period]);
        minutes = Math.min(minutes, row.number("Timeframe (sec)") / 60);
        Stream.of(row.text("Eligible Device SubCategories").split(","))
            .map(Header::squeeze)
            .forEach(eligible::add);
      } else {
        others.add(name);
        series.skip("Reserve", name, "Requirement");
      }
    }
    SystemSeries.unlessZero(totalMw).ifPresent(folder.model()::setReserve);
    if (held.size() > 1) {
      folder.leaveOut(
          rows.get(0)
              .table()
              .problem(
                  Names.few(held)
                      + " are added up to one spinning reserve, which units in any region may hold."));
    }
    if (!others.isEmpty()) {
      folder.leaveOut(
          rows.get(0)
              .table()
              .problem(
                  "the reserves "
                      + Names.few(others)
                      + " are left out; only spinning reserve is held."));
    }
  }

  /** Limits a unit's reserve to what it can ramp in the time allowed, if it may hold any. */
  void limit(GeneratingUnit unit, double mwPerMinute) {
    if (eligible.isEmpty()) {
      return;
    }
    if (!eligible.contains(Header.squeeze(Objects.toString(unit.getKind(), "")))) {
      unit.setReserveMax(0);
    } else if (mwPerMinute > 0 && mwPerMinute * minutes < unit.getPmax() - unit.getPmin()) {
      unit.setReserveMax(mwPerMinute * minutes);
    }
  }
}
