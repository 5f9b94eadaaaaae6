package org.merit.engine.internal.worker;

import java.util.Optional;
import org.merit.engine.Answer;
import org.merit.engine.EngineException;
import org.merit.engine.Program;
import org.merit.engine.Status;
import org.merit.engine.internal.wire.Order;

/** A program in HiGHS. Turns an order into options, and the end of a run into an answer. */
final class LoadedProgram {
  private static final double TOLERANCE = 1e-9;

  // HighsModelStatus
  private static final int EMPTY = 6;
  private static final int OPTIMAL = 7;
  private static final int INFEASIBLE = 8;
  private static final int UNBOUNDED_OR_INFEASIBLE = 9;
  private static final int UNBOUNDED = 10;
  private static final int NODE_LIMIT = 16;
  private static final int INTERRUPTED = 17;

  // SimplexStrategy
  private static final int PRIMAL_IF_FEASIBLE = 0;
  private static final int DUAL = 1;

  // SimplexEdgeWeightStrategy
  private static final int DEVEX = 1;

  // HighsSolutionStatus
  private static final int ABSENT = 0;
  private static final int FEASIBLE = 2;

  private static final double[] NONE = {};

  private final Highs highs = new Highs();
  private final Program program;
  private final Monitor monitor;
  private Extent held;

  LoadedProgram(Program program, Monitor monitor) throws EngineException {
    this.program = program;
    this.monitor = monitor;
    highs.set("output_flag", false);
    highs.set("threads", 1);
    highs.set("random_seed", 0);
    highs.set("primal_feasibility_tolerance", TOLERANCE);
    highs.set("dual_feasibility_tolerance", TOLERANCE);
    highs.set("mip_feasibility_tolerance", TOLERANCE);
    if (!program.hasIntegers()) {
      // A network's small shift factors add up. The integer search uses this as a tolerance too.
      highs.set("small_matrix_value", 1e-12);
    }
    highs.pass(program);
    held = Extent.of(program);
    if (program.hasIntegers()) {
      highs.listen(monitor, Monitor.MIP_INTERRUPT, Monitor.MIP_IMPROVING_SOLUTION);
    } else {
      highs.listen(monitor, Monitor.SIMPLEX_INTERRUPT, Monitor.IPM_INTERRUPT);
    }
  }

  Program program() {
    return program;
  }

  /**
   * Passes on what has changed in the program, and tells whether HiGHS could take that in place.
   */
  boolean catchUp() throws EngineException {
    if (program.hasIntegers() || !held.onlyGrew(program)) {
      return false;
    }
    highs.extend(program, held);
    held = Extent.of(program);
    // The default would first spend a solve on each row, to weigh the rows of the basis that it
    // has.
    highs.set("simplex_dual_edge_weight_strategy", DEVEX);
    return true;
  }

  void setCost(int column, double cost) throws EngineException {
    program.setCost(column, cost);
    highs.setCost(column, cost);
  }

  /** Solves once, and returns nothing if HiGHS reached no conclusion. */
  Optional<Answer> run(Order order, boolean presolve) throws EngineException {
    highs.set("presolve", presolve && order.presolve() ? "choose" : "off");
    if (program.hasIntegers()) {
      limit(order);
    } else {
      // After a change of costs the basis is still feasible, and the primal simplex is far faster.
      highs.set("simplex_strategy", presolve ? PRIMAL_IF_FEASIBLE : DUAL);
    }
    return switch (highs.run()) {
      case OPTIMAL -> Optional.of(read(Status.OPTIMAL));
      case NODE_LIMIT, INTERRUPTED -> Optional.of(read(Status.STOPPED));
      case INFEASIBLE -> Optional.of(Answer.empty(Status.INFEASIBLE));
      case UNBOUNDED -> Optional.of(Answer.empty(Status.UNBOUNDED));
      case UNBOUNDED_OR_INFEASIBLE ->
          presolve ? Optional.empty() : unboundedOrInfeasible().map(Answer::empty);
      case EMPTY -> Optional.of(withoutColumns());
      default -> Optional.empty();
    };
  }

  void forgetBasis() {
    highs.forgetBasis();
  }

  /** Returns how many nodes the last run searched. */
  long nodes() {
    return Math.max(0, highs.longInfo("mip_node_count"));
  }

  void close() {
    highs.destroy();
  }

  private void limit(Order order) throws EngineException {
    highs.set("mip_rel_gap", order.relativeGap());
    highs.set("mip_abs_gap", order.absoluteGap());
    highs.set("mip_max_nodes", (int) Math.min(order.nodeLimit(), Integer.MAX_VALUE));
    if (order.start().length > 0) {
      highs.startFrom(order.start());
    }
    // With a start in hand the work is the proof, and these searches took about half of the time.
    for (String search : new String[] {"rins", "rens", "root_reduced_cost", "feasibility_jump"}) {
      highs.set("mip_heuristic_run_" + search, order.start().length == 0 || !order.checked());
    }
  }

  /** Without its costs a program cannot be unbounded, so solving it tells the two apart. */
  private Optional<Status> unboundedOrInfeasible() throws EngineException {
    for (int column = 0; column < program.columns(); column++) {
      highs.setCost(column, 0);
    }
    monitor.reset(0);
    int status = highs.run();
    for (int column = 0; column < program.columns(); column++) {
      highs.setCost(column, program.cost(column));
    }
    return switch (status) {
      case OPTIMAL -> Optional.of(Status.UNBOUNDED);
      case INFEASIBLE, UNBOUNDED_OR_INFEASIBLE -> Optional.of(Status.INFEASIBLE);
      case NODE_LIMIT, INTERRUPTED -> Optional.of(Status.STOPPED);
      default -> Optional.empty();
    };
  }

  private Answer read(Status status) {
    boolean optimal = status == Status.OPTIMAL;
    boolean solved = optimal || highs.intInfo("primal_solution_status") == FEASIBLE;
    double objective = solved ? highs.objective() : Double.POSITIVE_INFINITY;
    double[] values = solved ? highs.values(program.columns()) : NONE;
    if (program.hasIntegers()) {
      double bound = highs.doubleInfo("mip_dual_bound");
      bound = Double.isFinite(bound) ? Math.min(bound, objective) : Double.NEGATIVE_INFINITY;
      return new Answer(status, objective, bound, values, NONE);
    }
    if (highs.intInfo("dual_solution_status") == ABSENT) {
      return new Answer(status, objective, Double.NEGATIVE_INFINITY, values, NONE);
    }
    double[] duals = highs.rowDuals(program.rows());
    return new Answer(
        status,
        objective,
        optimal ? objective : program.boundFrom(duals),
        optimal ? Refinement.of(values, program, highs) : values,
        duals);
  }

  /** HiGHS does not look at the rows of a program without columns. */
  private Answer withoutColumns() {
    for (int row = 0; row < program.rows(); row++) {
      if (program.rowLower(row) > TOLERANCE || program.rowUpper(row) < -TOLERANCE) {
        return Answer.empty(Status.INFEASIBLE);
      }
    }
    double cost = program.constant();
    return new Answer(Status.OPTIMAL, cost, cost, NONE, new double[program.rows()]);
  }
}
