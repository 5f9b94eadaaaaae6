package org.merit.ui.solve.internal.setup;

import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.solver.Parameter;
import org.merit.solver.RefusalException;
import org.merit.ui.parameters.FormRow;

/** A row for a number that may be left out, checked as a solver's parameters are. */
record NumberRow(Parameter<? extends Number> parameter, FormRow row) {
  private static final Path NOWHERE = Path.of("");

  static NumberRow of(
      Composite parent,
      FormToolkit toolkit,
      String label,
      String fallback,
      Parameter<? extends Number> parameter) {
    FormRow row =
        FormRow.of(
            parent, toolkit, label, parameter.help(), text -> parameter.parse(text, NOWHERE));
    row.showDefault(fallback);
    return new NumberRow(parameter, row);
  }

  /** Declares a power in MW. */
  static Parameter<@NonNull Double> power(String key, double least, String help) {
    return Parameter.real(key, least, least, 1e12, help);
  }

  OptionalDouble value() throws RefusalException {
    row.check();
    return row.text().isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(parameter.parse(row.text(), NOWHERE).doubleValue());
  }

  void load(Map<String, String> texts) {
    row.set(texts.getOrDefault(parameter.key(), ""));
  }

  void store(Map<String, String> texts) {
    texts.put(parameter.key(), row.text());
  }
}
