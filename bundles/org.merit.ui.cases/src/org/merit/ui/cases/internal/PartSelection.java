package org.merit.ui.cases.internal;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Control;

/** The selected parts, as the workbench asks for it. */
final class PartSelection implements ISelectionProvider {
  private final Editing editing;
  private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();

  PartSelection(Control owner, Editing editing) {
    this.editing = editing;
    editing.onSelection(
        owner,
        () ->
            listeners.forEach(
                listener ->
                    listener.selectionChanged(new SelectionChangedEvent(this, getSelection()))));
  }

  @Override
  public ISelection getSelection() {
    boolean wholeCase = editing.selection().isEmpty() && editing.isReadable();
    return new StructuredSelection(wholeCase ? List.of(editing.model()) : editing.selection());
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection objects) {
      editing.select(this, Editing.partsIn(Arrays.asList(objects.toArray())));
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
