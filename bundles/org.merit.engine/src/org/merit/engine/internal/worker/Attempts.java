package org.merit.engine.internal.worker;

import java.util.Map;
import java.util.Optional;
import org.merit.engine.Answer;
import org.merit.engine.EngineException;
import org.merit.engine.Program;
import org.merit.engine.Status;
import org.merit.engine.internal.wire.Order;

/**
 * The runs of HiGHS that make up one solve.
 *
 * <p>HiGHS 1.12 cuts off the optimum of about one small zoned dispatch in 6,000, at any tolerance,
 * and then calls it infeasible or a dearer solution optimal. It does so with and without presolve,
 * but on different programs. So a claim that nobody else can check is put to a second run without
 * presolve, and is withdrawn if that finds a solution which should not exist.
 */
final class Attempts {
  /** Beyond this many terms, a run without presolve may take far longer than the first did. */
  private static final int MOST_ENTRIES_TO_CHECK = 50_000;

  private static final long LEAST_NODES_TO_CHECK = 200;

  private Attempts() {}

  static Answer solve(LoadedProgram loaded, Order order, Monitor monitor) throws EngineException {
    for (Map.Entry<Integer, Double> cost : order.costs().entrySet()) {
      loaded.setCost(cost.getKey(), cost.getValue());
    }
    monitor.reset(loaded.program().columns());
    Optional<Answer> first = loaded.run(order, true);
    // From a warm start, rounding errors in values near 1e9 can pass for an unbounded ray.
    if (first.isEmpty() || first.get().status() == Status.UNBOUNDED) {
      return retried(loaded, order);
    }
    if (!order.checked() || !needsCheck(loaded.program(), first.get())) {
      return first.get();
    }
    monitor.conclude(first.get());
    return checked(loaded, order, first.get());
  }

  private static Answer retried(LoadedProgram loaded, Order order) throws EngineException {
    loaded.forgetBasis();
    Optional<Answer> answer = loaded.run(order, false);
    if (answer.isEmpty() && !loaded.program().hasIntegers()) {
      loaded.forgetBasis();
      answer = loaded.run(order, true); // a run that starts from a basis has not used presolve
    }
    return answer.orElseThrow(Attempts::inconclusive);
  }

  /** The optimum of a linear program comes with duals, which prove it. */
  private static boolean needsCheck(Program program, Answer claim) {
    return program.entries() <= MOST_ENTRIES_TO_CHECK
        && (claim.status() == Status.INFEASIBLE
            || claim.status() == Status.OPTIMAL && program.hasIntegers());
  }

  private static Answer checked(LoadedProgram loaded, Order order, Answer claim)
      throws EngineException {
    long nodes = Math.min(order.nodeLimit(), LEAST_NODES_TO_CHECK + loaded.nodes());
    loaded.forgetBasis();
    Answer second = loaded.run(order.resumed(claim.values(), nodes), false).orElse(claim);
    if (!Monitor.refutes(second.objective(), claim.bound())) {
      return claim;
    }
    if (second.status() == Status.STOPPED && nodes < order.nodeLimit()) {
      return loaded.run(order.resumed(second.values(), order.nodeLimit()), false).orElse(second);
    }
    return second;
  }

  private static EngineException inconclusive() {
    return new EngineException(
        "it reached no conclusion, with or without presolve."
            + " Look for a cost or a limit that is far out of scale");
  }
}
