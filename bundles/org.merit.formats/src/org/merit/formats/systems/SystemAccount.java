package org.merit.formats.systems;

import java.util.List;
import java.util.Locale;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.formats.InputProblem;
import org.merit.formats.scenario.PeriodLength;
import org.merit.model.CaseDemand;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.NetworkModel;

/** Says what was understood of a whole system. */
public final class SystemAccount {
  private SystemAccount() {}

  /**
   * Returns the note that comes first among a reader's findings.
   *
   * @param what such as "a PyPSA network"
   */
  public static Finding of(String shownName, String what, DispatchCase model) {
    List<GeneratingUnit> running =
        model.getUnits().stream().filter(GeneratingUnit::isInService).toList();
    long committed = running.stream().filter(unit -> unit.getCommitment() != null).count();
    int idle = model.getUnits().size() - running.size();
    String text =
        "read as "
            + what
            + ": "
            + count(model.getUnits().size(), "unit", "units")
            + (idle == 0 ? "" : " (" + idle + " out of service)")
            + " with a capacity of "
            + Figures.mw(running.stream().mapToDouble(GeneratingUnit::getPmax).sum())
            + (committed == 0
                ? ""
                : String.format(Locale.ROOT, ", of which %,d can be switched off", committed))
            + (model.getStorage().isEmpty()
                ? ""
                : "; " + count(model.getStorage().size(), "store", "stores"))
            + network(model)
            + ". "
            + demand(model);
    return Finding.note("account", new InputProblem(shownName, InputProblem.NO_LINE, text).text());
  }

  private static String network(DispatchCase model) {
    NetworkModel network = model.getNetwork();
    return network == null
        ? ""
        : "; "
            + count(network.getBuses().size(), "bus", "buses")
            + ", "
            + count(network.getLines().size(), "line", "lines")
            + " and "
            + count(network.getLinks().size(), "link", "links");
  }

  private static String demand(DispatchCase model) {
    String peak = Figures.mw(SystemSeries.most(CaseDemand.mw(model)));
    return (CaseDemand.isProfile(model)
            ? "The demand has "
                + count(CaseDemand.periods(model), "period", "periods")
                + " of "
                + PeriodLength.words(model.getPeriodMinutes())
                + ", and a peak of "
                + peak
            : "The demand is " + peak)
        + (model.getReserve() == null
            ? "."
            : "; the reserve is up to "
                + Figures.mw(model.getReserve().stream().max().orElse(0))
                + ".");
  }

  private static String count(int count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }
}
