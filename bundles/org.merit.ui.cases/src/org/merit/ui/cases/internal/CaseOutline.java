package org.merit.ui.cases.internal;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.merit.ui.editing.EditAction;
import org.merit.ui.editing.PartHandler;
import org.merit.ui.editing.TextFormEditor;

/** The model tree in the Outline view. */
final class CaseOutline extends ContentOutlinePage {
  private final TextFormEditor editor;
  private final Editing editing;

  CaseOutline(TextFormEditor editor, Editing editing) {
    this.editor = editor;
    this.editing = editing;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeActions actions = new CaseTree(getTreeViewer(), editing).actions();
    for (EditAction action : EditAction.values()) {
      PartHandler.activate(
          getSite(), action.commandId(), editing::isReadable, () -> actions.edit(action));
    }
    editor.shareHistory(getSite().getActionBars());
  }
}
