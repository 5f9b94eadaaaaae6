package org.merit.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Words why a period's demand is beyond the units.
 *
 * @param corner every unit's highest output if the demand is too high, and else its lowest
 */
record ReachText(DispatchProblem problem, int period, double[] corner, boolean rising) {
  private static final int MOST_NAMED = 6;

  /** Words why a unit has no output between the floor and the ceiling that its ramps allow. */
  static Finding stranded(Unit unit, int period, double floor, double ceiling) {
    double least = unit.minMw(period);
    double most = unit.maxMw(period);
    double from = Math.max(least, floor);
    double to = Math.min(most, ceiling);
    String why;
    if (least > most) {
      return Finding.error(
              "no-output",
              unit.name()
                  + " must give at least "
                  + Figures.mw(least)
                  + ", but can give at most "
                  + Figures.mw(most)
                  + ". Check what is available and required against its limits.")
          .by(least - most)
          .about(unit.name());
    } else if (from <= to) {
      why =
          " can reach "
              + Figures.brief(from)
              + " to "
              + Figures.mw(to)
              + ", all of it prohibited. Check its zones and ramp limits, or take it out of service.";
    } else {
      String start = period == 0 ? " from " + Figures.mw(unit.ramp().previousMw().orElse(0)) : "";
      why =
          " cannot ramp"
              + start
              + " into its limits of "
              + Figures.brief(least)
              + " to "
              + Figures.mw(most)
              + ": it stays "
              + Figures.mw(from - to)
              + " outside. Check "
              + (period == 0 ? "p0" : "what is available and required,")
              + " and the ramp limits, or take it out of service.";
    }
    Finding finding = Finding.error("no-output", unit.name() + why).about(unit.name());
    return from > to ? finding.by(from - to) : finding;
  }

  Finding unreachable(double gapMw, boolean atLeast) {
    StringBuilder text =
        new StringBuilder("Demand of " + Figures.mw(problem.demandMw(period)) + " is ");
    text.append(atLeast ? "at least " : "").append(Figures.mw(gapMw));
    text.append(rising ? " more than the units can reach" : " less than the units must give");
    text.append(" (")
        .append(Figures.mw(Arrays.stream(corner).sum()))
        .append(rising ? " at most" : " at least");
    if (problem.losses().isPresent()) {
      text.append(", less ")
          .append(Figures.mw(problem.losses().totalMw(corner)))
          .append(" of loss");
    }
    if (!problem.stores().isEmpty()) {
      text.append(", with every store ").append(rising ? "discharging" : "charging");
    }
    text.append("). ").append(reasons());
    return Finding.error(rising ? "demand-too-high" : "demand-too-low", text.toString()).by(gapMw);
  }

  private String reasons() {
    List<String> held = new ArrayList<>();
    for (int i = 0; i < corner.length; i++) {
      reason(problem.units().get(i), corner[i]).ifPresent(held::add);
    }
    List<String> sentences = new ArrayList<>(held.subList(0, Math.min(held.size(), MOST_NAMED)));
    if (held.size() > MOST_NAMED) {
      sentences.add((held.size() - MOST_NAMED) + " more are held likewise.");
    }
    if (held.size() < corner.length) {
      sentences.add(
          (held.isEmpty() ? "Every unit" : "Every other unit")
              + " is at its "
              + (rising ? "maximum." : "minimum."));
    }
    return String.join(" ", sentences);
  }

  private Optional<String> reason(Unit unit, double outputMw) {
    if (!unit.inService()) {
      return Optional.of(unit.name() + " is out of service.");
    }
    if (!rising && outputMw == 0 && !unit.mustRun(period)) {
      return Optional.of(unit.name() + " may be off.");
    }
    String held = unit.name() + " is held to " + Figures.mw(outputMw) + " by ";
    Unit now = unit.inPeriod(period);
    return switch (rising ? Limit.above(now, outputMw) : Limit.below(now, outputMw)) {
      case MINIMUM, MAXIMUM -> Optional.empty();
      case AVAILABLE -> Optional.of(held + "its availability.");
      case REQUIRED -> Optional.of(held + "what is required of it.");
      case ZONE_ABOVE, ZONE_BELOW -> Optional.of(held + "a prohibited zone that it cannot cross.");
      default -> Optional.of(held + "its ramp limit.");
    };
  }
}
