package org.merit.operations.solve;

import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import org.merit.solver.Parameter;
import org.merit.solver.RefusalException;
import org.merit.solver.Settings;
import org.merit.solver.Solver;
import org.merit.solver.runner.Task;

/** The gap at which a solver is asked to stop. A run that is within it did all that was asked. */
public final class AskedGap {
  private static final String KEY = "gap";

  private AskedGap() {}

  /** Returns the gap that a task asks for, if a run's own gap is within it. */
  public static OptionalDouble reached(Task task, double gap) {
    return task.settings().values().get(KEY) instanceof Number asked
            && gap <= asked.doubleValue() * (1 + 1e-6)
        ? OptionalDouble.of(asked.doubleValue())
        : OptionalDouble.empty();
  }

  /** Returns the defaults with the gap of a proof, which with commitment has to be asked for. */
  static Settings forProof(Solver solver) throws RefusalException {
    Settings usual = Settings.defaults(solver);
    return usual.values().get(KEY) instanceof Number gap
        ? Settings.parse(solver, Map.of(KEY, Parameter.text(gap)), Path.of(""))
        : usual;
  }
}
