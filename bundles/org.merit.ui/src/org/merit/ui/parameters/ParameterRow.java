package org.merit.ui.parameters;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.solver.Parameter;
import org.merit.solver.RefusalException;
import org.merit.solver.Settings;
import org.merit.solver.Solver;

/** One parameter's name, field and error. A key that the solver lacks has a row to clear it in. */
final class ParameterRow {
  private final Solver solver;
  private final String key;
  private final Supplier<Path> baseFolder;
  private final Field field;
  private final Remark remark;
  private String finished = "";

  ParameterRow(
      Composite parent,
      FormToolkit toolkit,
      Solver solver,
      String key,
      Supplier<Path> baseFolder,
      Runnable changed) {
    this.solver = solver;
    this.key = key;
    this.baseFolder = baseFolder;
    Optional<Parameter<?>> declared =
        solver.parameters().stream().filter(each -> each.key().equals(key)).findFirst();
    Label label = toolkit.createLabel(parent, key.replace("&", "&&"));
    field =
        declared.isPresent()
            ? field(parent, toolkit, declared.get(), baseFolder)
            : Field.number(parent, toolkit, "");
    String help = declared.map(ParameterRow::help).orElse("Clear the value to remove it.");
    label.setToolTipText(help.replace("&", "&&"));
    field.control().setToolTipText(label.getToolTipText());
    remark = new Remark(parent, toolkit);
    for (int type : new int[] {SWT.FocusOut, SWT.DefaultSelection, SWT.Selection}) {
      field.control().addListener(type, event -> finish(changed));
    }
  }

  private static Field field(
      Composite parent, FormToolkit toolkit, Parameter<?> parameter, Supplier<Path> baseFolder) {
    String fallback = Parameter.text(parameter.defaultValue());
    return switch (parameter.kind()) {
      case INTEGER, REAL -> Field.number(parent, toolkit, fallback);
      case CHOICE -> Field.choice(parent, toolkit, parameter.choices(), fallback);
      case FILE -> Field.file(parent, toolkit, baseFolder);
    };
  }

  private static String help(Parameter<?> parameter) {
    String fallback = Parameter.text(parameter.defaultValue());
    return parameter.help()
        + "\nTakes "
        + parameter.accepts()
        + (fallback.isEmpty() ? "." : "; the default is " + fallback + ".");
  }

  String key() {
    return key;
  }

  /** Returns what is entered; empty for the default. */
  String text() {
    return field.text().get().strip();
  }

  void set(String text) {
    if (!text.equals(text()) || text.isEmpty()) {
      field.setter().accept(text);
    }
    finished = text();
    check();
  }

  /** Returns why the value is refused, and shows that under the field. */
  Optional<String> check() {
    try {
      Settings.parse(solver, text().isEmpty() ? Map.of() : Map.of(key, text()), baseFolder.get());
      remark.clear();
      return Optional.empty();
    } catch (RefusalException e) {
      String reason = String.valueOf(e.getMessage());
      remark.error(reason);
      return Optional.of(reason);
    }
  }

  private void finish(Runnable changed) {
    if (!text().equals(finished)) {
      finished = text();
      check();
      changed.run();
    }
  }
}
