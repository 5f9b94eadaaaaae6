package org.merit.ui.studies.internal.results;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.merit.ui.Editors;
import org.merit.ui.ReadOnlyEditor;

/** Shows the result folder of the manifest that it is opened on. */
public final class ResultsEditor extends ReadOnlyEditor {
  private @Nullable ResultsForm form;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (Editors.location(input).isEmpty()) {
      throw new PartInitException(
          input.getName() + " is not a local file. Copy its folder, and open that.");
    }
    setSite(site);
    setInput(input);
    setPartName(String.valueOf(folder().getFileName()));
  }

  @Override
  public void createPartControl(Composite parent) {
    form = new ResultsForm(parent, getSite().getPage(), folder());
  }

  @Override
  public void setFocus() {
    ResultsForm shown = form;
    if (shown != null) {
      shown.setFocus();
    }
  }

  private Path folder() {
    return Editors.location(getEditorInput()).orElseThrow().resolveSibling("").normalize();
  }
}
