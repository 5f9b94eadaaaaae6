package org.merit.bench;

import java.util.ArrayList;
import java.util.List;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Polynomial;
import org.merit.dispatch.Unit;
import org.merit.dispatch.network.Line;
import org.merit.dispatch.network.Network;
import org.merit.engine.Answer;
import org.merit.engine.EngineException;
import org.merit.engine.HighsEngine;
import org.merit.engine.Program;
import org.merit.engine.Request;
import org.merit.engine.Session;
import org.merit.engine.Status;
import org.merit.solver.runner.Gap;

/**
 * The textbook model of one period on the same HiGHS: an angle for each bus, a flow for each line,
 * and every limit stated. A quadratic cost is its tangents, added where the answer lies until the
 * gap is that of {@code exact}. Each round starts from the basis of the last.
 */
final class PlainAngles {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final double BASE_MVA = 100;
  private static final int FIRST_TANGENTS = 6;

  /** A quadratic cost, with the columns of its output and its value. */
  private record Curve(Polynomial cost, int output, int value) {}

  private final Program program = new Program();
  private final List<Curve> curves = new ArrayList<>();

  /** Takes a problem of one island whose costs are polynomials. */
  PlainAngles(DispatchProblem problem) {
    Network network = problem.network().orElseThrow();
    addNetwork(program, network, problem.loadsMw(0));
    for (int i = 0; i < problem.size(); i++) {
      add(problem.units().get(i), network.busOf(i));
    }
  }

  /** Returns the optimal cost. */
  double solve() throws EngineException {
    try (Session session = new HighsEngine().open(program)) {
      while (true) {
        Answer answer = session.solve(Request.of(() -> true));
        if (answer.status() != Status.OPTIMAL) {
          throw new IllegalStateException("The plain model ended " + answer.status());
        }
        double[] values = answer.values();
        double under = curves.stream().mapToDouble(curve -> under(curve, values)).sum();
        double allowed = Gap.OPTIMAL * answer.objective();
        if (under <= allowed) {
          return answer.objective() + under;
        }
        curves.stream()
            .filter(curve -> under(curve, values) > allowed / curves.size())
            .forEach(curve -> touch(curve, values[curve.output()]));
        session.update();
      }
    }
  }

  /**
   * Adds a balance for each bus of one island, and the lines between them. Returns the first bus's
   * row.
   */
  static int addNetwork(Program program, Network network, double[] loadsMw) {
    int balances = program.rows();
    int angles = program.columns();
    for (double load : loadsMw) {
      double reach = program.rows() == balances ? 0 : FREE;
      program.row(load, load);
      program.column(-reach, reach, 0);
    }
    for (Line line : network.lines().stream().filter(Line::inService).toList()) {
      int flow = program.column(line.leastMw(), line.mostMw(), 0);
      program.add(balances + line.from(), flow, -1);
      program.add(balances + line.to(), flow, 1);
      int row = program.row(BASE_MVA * line.shift(), BASE_MVA * line.shift());
      program.add(row, angles + line.from(), 1);
      program.add(row, angles + line.to(), -1);
      program.add(row, flow, -BASE_MVA / line.mwPerRadian());
    }
    return balances;
  }

  private void add(Unit unit, int bus) {
    Polynomial cost = unit.curve().segments().get(0).polynomial();
    int output = program.column(unit.minMw(), unit.maxMw(), 0);
    program.add(bus, output, 1);
    if (cost.quadratic() == 0) {
      program.addCost(output, cost.linear());
      program.addConstant(cost.constant());
      return;
    }
    Curve curve = new Curve(cost, output, program.column(-FREE, FREE, 1));
    curves.add(curve);
    for (int k = 0; k < FIRST_TANGENTS; k++) {
      touch(curve, unit.minMw() + (unit.maxMw() - unit.minMw()) * k / (FIRST_TANGENTS - 1));
    }
  }

  private void touch(Curve curve, double outputMw) {
    double slope = curve.cost().slope(outputMw);
    int row = program.row(curve.cost().at(outputMw) - slope * outputMw, FREE);
    program.add(row, curve.value(), 1);
    program.add(row, curve.output(), -slope);
  }

  private static double under(Curve curve, double[] values) {
    return curve.cost().at(values[curve.output()]) - values[curve.value()];
  }
}
