package org.merit.solver;

import java.util.List;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Schedule;

/** How a run ended, in the solver's view. */
public sealed interface Outcome {
  /** A schedule, with no claim about how good it is. */
  record Found(Schedule schedule) implements Outcome {}

  /** A schedule, and a cost that no feasible schedule is under. */
  record Bounded(Schedule schedule, double lowerBound) implements Outcome {}

  /** A proof that no schedule is feasible. */
  record Infeasible(List<Finding> reasons) implements Outcome {
    public Infeasible {
      reasons = List.copyOf(reasons);
    }
  }

  /** Neither a schedule nor a proof that there is none. */
  record NotFound(List<Finding> reasons) implements Outcome {
    public NotFound {
      reasons = List.copyOf(reasons);
    }

    /** For a search that ran out of budget. */
    public NotFound() {
      this(List.of());
    }
  }
}
