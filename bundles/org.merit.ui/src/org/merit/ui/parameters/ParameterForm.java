package org.merit.ui.parameters;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.solver.Parameter;
import org.merit.solver.Solver;

/** A field for each parameter that a solver declares. An empty field shows its default. */
public final class ParameterForm extends Composite {
  private final FormToolkit toolkit;
  private final Composite grid;
  private final Supplier<Path> baseFolder;
  private final Map<String, FormRow> rows = new LinkedHashMap<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private @Nullable Solver shown;
  private boolean rebuilding;

  /** Creates an empty form, whose file parameters are relative to the folder. */
  public ParameterForm(Composite parent, FormToolkit toolkit, Supplier<Path> baseFolder) {
    super(parent, SWT.NONE);
    this.toolkit = toolkit;
    this.baseFolder = baseFolder;
    toolkit.adapt(this);
    grid = Backdrop.in(this, toolkit);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 3).applyTo(grid);
  }

  /** Shows a solver's parameters with the values that are set. Listeners are not told. */
  public void show(Solver solver, Map<String, String> set) {
    Set<String> keys = new LinkedHashSet<>();
    solver.parameters().forEach(parameter -> keys.add(parameter.key()));
    keys.addAll(set.keySet());
    // The same rows stay, and with them the focus.
    if (!solver.equals(shown) || !rows.keySet().containsAll(keys)) {
      rebuild(solver, keys);
    }
    rows.forEach((key, row) -> row.set(set.getOrDefault(key, "")));
    layout(true, true);
    Remark.reflow(this);
  }

  /**
   * Shows words in place of some number fields' defaults, by key, and the usual defaults in the
   * others.
   */
  public void showDefaults(Map<String, String> words) {
    Solver solver = shown;
    for (Parameter<?> parameter : solver == null ? List.<Parameter<?>>of() : solver.parameters()) {
      FormRow row = rows.get(parameter.key());
      if (row != null && parameter.kind() != Parameter.Kind.FILE) {
        row.showDefault(
            words.getOrDefault(parameter.key(), Parameter.text(parameter.defaultValue())));
      }
    }
  }

  /** Returns the values that are set, as they were typed, in the order of declaration. */
  public Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    rows.forEach((key, row) -> values.put(key, row.text()));
    values.values().removeIf(String::isEmpty);
    return values;
  }

  /** Checks every value, shows the errors in place, and returns the first. */
  public Optional<String> error() {
    List<String> errors = rows.values().stream().flatMap(row -> row.check().stream()).toList();
    return errors.stream().findFirst();
  }

  /** Adds a listener, which is told once of each finished edit. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  private void rebuild(Solver solver, Set<String> keys) {
    rebuilding = true;
    shown = solver;
    rows.clear();
    for (Control child : grid.getChildren()) {
      child.dispose();
    }
    for (String key : keys) {
      FormRow row = new ParameterRow(solver, key, baseFolder).addTo(grid, toolkit);
      row.onChange(this::changed);
      rows.put(key, row);
    }
    if (keys.isEmpty()) {
      GridDataFactory.swtDefaults()
          .span(2, 1)
          .applyTo(toolkit.createLabel(grid, "This solver has no parameters."));
    }
    rebuilding = false;
  }

  private void changed() {
    if (!rebuilding) {
      listeners.forEach(Runnable::run);
    }
  }
}
