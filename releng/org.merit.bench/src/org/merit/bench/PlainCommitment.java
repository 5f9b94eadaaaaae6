package org.merit.bench;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Reserve;
import org.merit.dispatch.Store;
import org.merit.dispatch.network.Link;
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
 * The textbook model of a whole system, given to the same HiGHS in one piece: every unit by itself,
 * an angle for each bus, and tangents added where the answer lies.
 */
final class PlainCommitment {
  /** The best cost, which is infinite if there is none, and the bound. */
  record Result(double cost, double bound, double seconds) {}

  private final DispatchProblem problem;
  private final Program program = new Program();
  private final List<PlainUnit> units;

  /** By period, the row of the first bus's balance. */
  private final int[] balances;

  private PlainCommitment(DispatchProblem problem) {
    this.problem = problem;
    units =
        problem.units().stream()
            .map(unit -> new PlainUnit(program, unit, problem.periods()))
            .toList();
    balances = IntStream.range(0, problem.periods()).map(this::addPeriod).toArray();
    problem.stores().forEach(this::add);
  }

  /** Takes periods of an hour, convex costs and at most one island. */
  static Result solve(DispatchProblem problem, double gap, double seconds) throws EngineException {
    long started = System.nanoTime();
    BooleanSupplier hasTime = () -> System.nanoTime() - started < seconds * 1e9;
    PlainCommitment plain = new PlainCommitment(problem);
    double cost = Double.POSITIVE_INFINITY;
    double bound = Double.NEGATIVE_INFINITY;
    for (boolean refined = true;
        refined && hasTime.getAsBoolean() && !(Gap.of(cost, bound) <= gap); ) {
      Answer answer;
      try (Session session = new HighsEngine().open(plain.program)) {
        answer = session.solve(Request.of(hasTime).withRelativeGap(gap / 2).unchecked());
      }
      double[] values = answer.values();
      double under =
          values.length == 0
              ? 0
              : plain.units.stream().mapToDouble(unit -> unit.touch(values)).sum();
      cost = Math.min(cost, answer.objective() + under);
      bound = Math.max(bound, answer.bound());
      refined = under > 0 && answer.status() == Status.OPTIMAL;
    }
    return new Result(cost, bound, (System.nanoTime() - started) / 1e9);
  }

  private int addPeriod(int t) {
    int first =
        problem
            .network()
            .map(network -> PlainAngles.addNetwork(program, network, problem.loadsMw(t)))
            .orElseGet(() -> program.row(problem.demandMw(t), problem.demandMw(t)));
    int reserve =
        program.row(
            problem.constraint(Reserve.class).map(each -> each.requiredMw().at(t)).orElse(0.0),
            Double.POSITIVE_INFINITY);
    for (int i = 0; i < units.size(); i++) {
      int bus = problem.network().isPresent() ? problem.network().get().busOf(i) : 0;
      program.add(first + bus, units.get(i).outputs[t], 1);
      program.add(reserve, units.get(i).reserves[t], 1);
    }
    for (Link link : problem.network().map(Network::links).orElse(List.of())) {
      int flow = program.column(link.minMw(), link.maxMw(), 0);
      program.add(first + link.from(), flow, -1);
      program.add(first + link.to(), flow, link.efficiency());
    }
    return first;
  }

  private void add(Store store) {
    int periods = balances.length;
    int[] levels =
        IntStream.range(0, periods)
            .map(t -> program.column(store.leastMwh(t, periods), store.levels().most().at(t), 0))
            .toArray();
    double first = store.levels().first().orElse(0);
    int before = store.isCyclic() ? levels[periods - 1] : program.column(first, first, 0);
    for (int t = 0; t < periods; t++) {
      int charge = program.column(0, store.charge().maxMw(), 0);
      int discharge = program.column(0, store.discharge().maxMw(), store.price());
      program.add(balances[t] + store.bus(), charge, -1);
      program.add(balances[t] + store.bus(), discharge, 1);
      // What it does not take of the inflow is spilt.
      int row = program.row(0, store.inflowMw().at(t));
      program.add(row, levels[t], 1);
      program.add(row, t == 0 ? before : levels[t - 1], -store.kept(1));
      program.add(row, charge, -store.charge().efficiency());
      program.add(row, discharge, 1 / store.discharge().efficiency());
    }
  }
}
