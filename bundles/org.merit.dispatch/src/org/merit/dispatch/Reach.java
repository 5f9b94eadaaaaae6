package org.merit.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The quick proofs that a problem has no feasible dispatch, with the reasons. */
public final class Reach {
  private static final int MOST_NAMED = 6;

  private Reach() {}

  /**
   * Returns why no dispatch can exist: a unit with no allowed output, or a demand beyond what the
   * units can deliver. An empty list does not prove that one exists.
   */
  public static List<Finding> obstacles(DispatchProblem problem) {
    List<Finding> first = inFirstPeriod(problem);
    if (!problem.isProfile() || !first.isEmpty()) {
      return problem.isProfile() ? inHour(1, first) : first;
    }
    double highest = problem.demandMw();
    double lowest = highest;
    for (int period = 1; period < problem.periods(); period++) {
      double demand = problem.demandMw(period);
      // The units' reach only widens with time, so only a new peak or trough can lie beyond it.
      if (demand > highest || demand < lowest) {
        int hours = period + 1;
        List<Finding> found =
            inFirstPeriod(
                problem
                    .withUnits(
                        problem.units().stream()
                            .map(
                                unit ->
                                    unit.withRamp(
                                        new RampLimits(
                                            unit.ramp().previousMw(),
                                            hours * unit.ramp().upMw(),
                                            hours * unit.ramp().downMw())))
                            .toList())
                    .withDemand(demand));
        if (!found.isEmpty()) {
          return inHour(hours, found);
        }
        highest = Math.max(highest, demand);
        lowest = Math.min(lowest, demand);
      }
    }
    return List.of();
  }

  private static List<Finding> inHour(int hour, List<Finding> findings) {
    return findings.stream().map(finding -> finding.at("hour " + hour)).toList();
  }

  private static List<Finding> inFirstPeriod(DispatchProblem problem) {
    List<Finding> stranded =
        problem.units().stream()
            .filter(unit -> unit.allowed().isEmpty())
            .map(Reach::stranded)
            .toList();
    if (!stranded.isEmpty()) {
      return stranded;
    }
    double[] low = problem.units().stream().mapToDouble(unit -> unit.window().fromMw()).toArray();
    double[] high = problem.units().stream().mapToDouble(unit -> unit.window().toMw()).toArray();
    // Where a unit's loss can outgrow its output, the corners are not the extremes; allow for that.
    double slack = 0;
    for (int i = 0; i < low.length; i++) {
      slack +=
          Math.max(0, problem.losses().highestIncremental(i, low, high) - 1) * (high[i] - low[i]);
    }
    double shortfall = problem.demandMw() - problem.deliveredMw(high) - slack;
    double surplus = problem.deliveredMw(low) - slack - problem.demandMw();
    if (Math.max(shortfall, surplus) <= Audit.TOLERANCE_MW) {
      return List.of();
    }
    return List.of(
        shortfall > surplus
            ? unreachable(problem, high, shortfall, true, slack)
            : unreachable(problem, low, surplus, false, slack));
  }

  private static Finding stranded(Unit unit) {
    double from = Math.max(unit.minMw(), unit.ramp().floorMw());
    double to = Math.min(unit.maxMw(), unit.ramp().ceilingMw());
    Finding finding =
        from > to
            ? Finding.error(
                    "no-output",
                    unit.name()
                        + " cannot ramp from "
                        + Figures.mw(unit.ramp().previousMw().orElse(0))
                        + " into its limits of "
                        + Figures.brief(unit.minMw())
                        + " to "
                        + Figures.mw(unit.maxMw())
                        + ": it stays "
                        + Figures.mw(from - to)
                        + " outside. Check p0 and the ramp limits, or take it out of service.")
                .by(from - to)
            : Finding.error(
                "no-output",
                unit.name()
                    + " can reach "
                    + Figures.brief(from)
                    + " to "
                    + Figures.mw(to)
                    + ", all of it prohibited. Check its zones and ramp limits, or take it out of service.");
    return finding.about(unit.name());
  }

  private static Finding unreachable(
      DispatchProblem problem, double[] corner, double gapMw, boolean rising, double slack) {
    StringBuilder text = new StringBuilder("Demand of " + Figures.mw(problem.demandMw()) + " is ");
    text.append(slack > 0 ? "at least " : "").append(Figures.mw(gapMw));
    text.append(rising ? " more than the units can reach" : " less than the units must give");
    text.append(" (")
        .append(Figures.mw(Arrays.stream(corner).sum()))
        .append(rising ? " at most" : " at least");
    if (problem.losses().isPresent()) {
      text.append(", less ")
          .append(Figures.mw(problem.losses().totalMw(corner)))
          .append(" of loss");
    }
    text.append("). ").append(reasons(problem, corner, rising));
    return Finding.error(rising ? "demand-too-high" : "demand-too-low", text.toString()).by(gapMw);
  }

  private static String reasons(DispatchProblem problem, double[] corner, boolean rising) {
    List<String> held = new ArrayList<>();
    for (int i = 0; i < corner.length; i++) {
      reason(problem.units().get(i), corner[i], rising).ifPresent(held::add);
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

  private static Optional<String> reason(Unit unit, double outputMw, boolean rising) {
    if (!unit.inService()) {
      return Optional.of(unit.name() + " is out of service.");
    }
    String held = unit.name() + " is held to " + Figures.mw(outputMw) + " by ";
    return switch (rising ? Limit.above(unit, outputMw) : Limit.below(unit, outputMw)) {
      case RAMP_UP, RAMP_DOWN -> Optional.of(held + "its ramp limit.");
      case ZONE_ABOVE, ZONE_BELOW -> Optional.of(held + "a prohibited zone that it cannot cross.");
      default -> Optional.empty();
    };
  }
}
