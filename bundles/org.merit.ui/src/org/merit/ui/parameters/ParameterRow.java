package org.merit.ui.parameters;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.solver.Parameter;
import org.merit.solver.Settings;
import org.merit.solver.Solver;

/** Makes the row of a solver's parameter. A key that the solver lacks has a row to clear it in. */
record ParameterRow(Solver solver, String key, Supplier<Path> baseFolder) {
  FormRow addTo(Composite parent, FormToolkit toolkit) {
    FormRow.Rule rule = text -> Settings.parse(solver, Map.of(key, text), baseFolder.get());
    for (Parameter<?> parameter : solver.parameters()) {
      if (parameter.key().equals(key)) {
        Label label = toolkit.createLabel(parent, key);
        return new FormRow(
            label, field(parent, toolkit, parameter), toolkit, help(parameter), rule);
      }
    }
    return FormRow.of(parent, toolkit, key, "Clear the value to remove it.", rule);
  }

  private Field field(Composite parent, FormToolkit toolkit, Parameter<?> parameter) {
    String fallback = Parameter.text(parameter.defaultValue());
    return switch (parameter.kind()) {
      case INTEGER, REAL -> Field.number(parent, toolkit, fallback);
      case CHOICE -> Field.choice(parent, toolkit, parameter.choices(), fallback);
      case FILE -> Field.file(parent, toolkit, baseFolder, parameter.template());
    };
  }

  private static String help(Parameter<?> parameter) {
    String fallback = Parameter.text(parameter.defaultValue());
    return parameter.help()
        + "\nTakes "
        + parameter.accepts()
        + (fallback.isEmpty() ? "." : "; the default is " + fallback + ".");
  }
}
