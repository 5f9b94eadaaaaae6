package org.merit.solver.exact.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;

/**
 * Finds the first hour of an infeasible profile that cannot be met, by how much, and which ramps
 * are why.
 */
final class Shortfall {
  private static final int MOST_NAMED = 8;

  private Shortfall() {}

  static Finding explain(Horizon horizon, ProfileRelaxation relaxation) {
    int met = 0;
    int hours = horizon.hours();
    while (hours - met > 1) {
      int middle = (met + hours) / 2;
      if (relaxation.isInfeasible(Arrays.copyOf(horizon.domains(), middle))) {
        hours = middle;
      } else {
        met = middle;
      }
    }
    InteriorPoint point = relaxation.closest(Arrays.copyOf(horizon.domains(), hours), 1e3).point();
    double missed = point.shortfallMw(hours - 1);
    String message =
        "Demand of "
            + Figures.mw(horizon.problem().demandMw(hours - 1))
            + " in hour "
            + hours
            + " is "
            + Figures.mw(Math.abs(missed))
            + (missed > 0 ? " more than the units can reach" : " less than the units must give")
            + " once the hours before are met."
            + ramps(horizon, point, missed > 0);
    return Finding.error(missed > 0 ? "demand-too-high" : "demand-too-low", message)
        .by(Math.abs(missed));
  }

  /** Names the ramps that have a price: easing them would bring the hour nearer. */
  private static String ramps(Horizon horizon, InteriorPoint point, boolean rising) {
    List<String> held = new ArrayList<>();
    for (int i = 0; i < horizon.size(); i++) {
      if ((rising ? 1 : -1) * point.rampPrice(point.outputs.length - horizon.size() + i) > 1e-3) {
        held.add(
            horizon.problem().units().get(i).name()
                + " ("
                + Figures.brief((rising ? horizon.up() : horizon.down())[i])
                + " MW/h)");
      }
    }
    if (held.isEmpty()) {
      return "";
    }
    return " The ramps "
        + (rising ? "up" : "down")
        + " that bind are those of "
        + String.join(", ", held.subList(0, Math.min(held.size(), MOST_NAMED)))
        + (held.size() > MOST_NAMED ? " and " + (held.size() - MOST_NAMED) + " more." : ".");
  }
}
