package org.merit.ui.fuzzy.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.formats.BuiltInCases;
import org.merit.formats.InputException;
import org.merit.ui.CaseSource;
import org.merit.ui.Ids;

/** A list of the open cases, with their unsaved edits, and of the built-in ones. */
final class CaseChoice {
  private static final String FIRST_CHOICE = "valve13_1800";

  private final Combo combo;
  private final IWorkbenchPage page;
  private final Map<String, IEditorReference> open = new LinkedHashMap<>();

  CaseChoice(Composite parent, Widgets widgets, IWorkbenchPage page) {
    this.page = page;
    combo = widgets.combo(parent, "Case", () -> {});
    combo.setToolTipText("A built-in case, or any that is open in an editor");
    for (int type : new int[] {SWT.FocusIn, SWT.MouseEnter}) {
      combo.addListener(type, event -> refresh());
    }
    refresh();
  }

  String name() {
    return combo.getText();
  }

  DispatchProblem problem() throws InputException {
    IEditorReference editor = open.get(name());
    if (editor == null) {
      return BuiltInCases.load(name()).problem();
    }
    return Adapters.of(editor.getEditor(true), CaseSource.class)
        .orElseThrow(
            () -> new InputException(name(), "the case is no longer open. Choose another."))
        .problem();
  }

  private void refresh() {
    open.clear();
    for (IEditorReference editor : page.getEditorReferences()) {
      if (Ids.CASE_EDITOR.equals(editor.getId())) {
        open.put(
            open.containsKey(editor.getName()) ? editor.getTitleToolTip() : editor.getName(),
            editor);
      }
    }
    List<String> names =
        Stream.concat(
                open.keySet().stream(), BuiltInCases.namesWithout(Feature.COMMITMENT).stream())
            .toList();
    Widgets.offer(combo, names, open.isEmpty() ? names.indexOf(FIRST_CHOICE) : 0);
  }
}
