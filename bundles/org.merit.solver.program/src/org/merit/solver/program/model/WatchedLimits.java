package org.merit.solver.program.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.network.FlowLimit;
import org.merit.dispatch.network.LineLimits;
import org.merit.dispatch.network.Network;

/**
 * The limits on flows that a solve's programs state, and the form that they take. Few limits ever
 * bind, so each is stated only once an answer has broken it, as a dense row of shift factors. Where
 * those rows become too many, the programs change to the sparse model with angles.
 */
public final class WatchedLimits {
  /** A flow may pass a limit that is not watched by so much. */
  private static final double LEEWAY_MW = 1e-8;

  /** Easing the worst overloads cures many of the others, so only some are taken at a time. */
  private static final int FEWEST_AT_A_TIME = 24;

  private final DispatchProblem problem;
  private final List<List<FlowLimit>> limits = new ArrayList<>();
  private final Map<FlowLimit, double[]> shiftFactors = new HashMap<>();
  private boolean byAngles;

  public WatchedLimits(DispatchProblem problem) {
    this.problem = problem;
    for (int period = 0; period < problem.periods(); period++) {
      limits.add(new ArrayList<>());
    }
  }

  /**
   * Tells whether so many rows of shift factors, each with so many terms, are slower than angles.
   */
  public static boolean areTooDense(Network network, int rows, int terms) {
    double buses = network.buses().size();
    return (double) rows * rows * terms > Math.max(2e6, 2 * buses * buses);
  }

  /**
   * From now on the programs have angles and flows, and state every limit but those after outages.
   */
  public void useAngles() {
    byAngles = true;
    shiftFactors.clear();
  }

  boolean byAngles() {
    return byAngles;
  }

  /** Returns a period's limits, in the order that they were found. */
  List<FlowLimit> in(int period) {
    return limits.get(period);
  }

  double[] shiftFactors(FlowLimit limit) {
    return shiftFactors.computeIfAbsent(limit, network().flow()::shiftFactors);
  }

  /** Watches the worst of the limits that some flows break, and tells whether any was new. */
  boolean watch(int period, double[] flowsMw, int terms) {
    LineLimits all = network().limits();
    List<FlowLimit> own = limits.get(period);
    Set<FlowLimit> known = new HashSet<>(own);
    List<LineLimits.Loaded> overloads = all.worst(flowsMw, LEEWAY_MW);
    List<FlowLimit> broken =
        overloads.stream()
            .filter(
                over ->
                    !known.contains(over.limit()) && (!byAngles || over.limit().isAfterOutage()))
            .sorted(
                Comparator.comparingDouble(
                    over -> -over.excessMw() / (1 + Math.abs(over.flowMw()))))
            .limit(byAngles ? Integer.MAX_VALUE : Math.max(FEWEST_AT_A_TIME, own.size() / 2))
            .map(LineLimits.Loaded::limit)
            .toList();
    own.addAll(broken);
    // About half of the other overloads will need a row too. The work with angles grows faster than
    // the periods do.
    int expected = own.size() + (overloads.size() - broken.size()) / 2;
    if (areTooDense(network(), expected, terms / Math.min(10, limits.size()))) {
      useAngles();
    }
    return !broken.isEmpty();
  }

  private Network network() {
    return problem.network().orElseThrow();
  }
}
