package org.merit.ui.solve.internal.setup;

import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.dispatch.DispatchProblem;
import org.merit.operations.sweep.SweepArguments;
import org.merit.solver.Parameter;
import org.merit.solver.RefusalException;
import org.merit.solver.Solver;

/** The rows for a sweep's demands. */
record SweepOptions(NumberRow from, NumberRow to, NumberRow step) {
  static SweepOptions of(Composite parent, FormToolkit toolkit) {
    Parameter<@NonNull Double> from = NumberRow.power("from", 0, "The first demand.");
    Parameter<@NonNull Double> to =
        NumberRow.power("to", 0, "The last demand, if a step lands on it.");
    Parameter<@NonNull Double> step =
        NumberRow.power("step", 0.001, "The distance between demands.");
    SweepOptions options =
        new SweepOptions(
            NumberRow.of(parent, toolkit, "From (MW)", "what must run", from),
            NumberRow.of(parent, toolkit, "To (MW)", "sum of maxima", to),
            NumberRow.of(parent, toolkit, "Step (MW)", "automatic", step));
    String words = "A sweep runs the solver once a demand, with its default parameters.";
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(120, SWT.DEFAULT)
        .applyTo(toolkit.createLabel(parent, words, SWT.WRAP));
    return options;
  }

  SweepArguments order(DispatchProblem problem, Solver solver, OptionalDouble seconds)
      throws RefusalException {
    return SweepArguments.over(problem, solver, from.value(), to.value(), step.value(), seconds);
  }
}
