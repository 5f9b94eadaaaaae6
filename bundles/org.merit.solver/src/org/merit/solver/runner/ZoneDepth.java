package org.merit.solver.runner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Interval;

/** How deep outputs that are within their bounds lie in prohibited zones. */
final class ZoneDepth {
  private record Zone(int unit, double fromMw, double toMw) {
    double depthMw(double outputMw) {
      return Math.max(0, Math.min(outputMw - fromMw, toMw - outputMw));
    }
  }

  private final Zone[] zones;

  ZoneDepth(DispatchProblem problem) {
    List<Zone> between = new ArrayList<>();
    for (int i = 0; i < problem.size(); i++) {
      List<Interval> allowed = problem.units().get(i).allowed();
      for (int k = 1; k < allowed.size(); k++) {
        between.add(new Zone(i, allowed.get(k - 1).toMw(), allowed.get(k).fromMw()));
      }
    }
    zones = between.toArray(Zone[]::new);
  }

  double totalMw(double[] outputsMw) {
    double total = 0;
    for (Zone zone : zones) {
      total += zone.depthMw(outputsMw[zone.unit]);
    }
    return total;
  }

  /** Writes the total of each of some dispatches, given a column of outputs for each unit. */
  void totalsMw(double[][] columns, int count, double[] into) {
    Arrays.fill(into, 0, count, 0);
    for (Zone zone : zones) {
      double[] column = columns[zone.unit];
      for (int k = 0; k < count; k++) {
        into[k] += zone.depthMw(column[k]);
      }
    }
  }
}
