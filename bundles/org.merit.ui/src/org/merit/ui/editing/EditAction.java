package org.merit.ui.editing;

import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** The commands of the Edit menu that act on a selection. */
public enum EditAction {
  CUT(IWorkbenchCommandConstants.EDIT_CUT),
  COPY(IWorkbenchCommandConstants.EDIT_COPY),
  PASTE(IWorkbenchCommandConstants.EDIT_PASTE),
  DELETE(IWorkbenchCommandConstants.EDIT_DELETE),
  SELECT_ALL(IWorkbenchCommandConstants.EDIT_SELECT_ALL);

  private final String commandId;

  EditAction(String commandId) {
    this.commandId = commandId;
  }

  public String commandId() {
    return commandId;
  }

  void applyTo(Text field) {
    switch (this) {
      case CUT -> field.cut();
      case COPY -> field.copy();
      case PASTE -> field.paste();
      case DELETE -> field.insert("");
      case SELECT_ALL -> field.selectAll();
    }
  }

  int textOperation() {
    return switch (this) {
      case CUT -> ITextOperationTarget.CUT;
      case COPY -> ITextOperationTarget.COPY;
      case PASTE -> ITextOperationTarget.PASTE;
      case DELETE -> ITextOperationTarget.DELETE;
      case SELECT_ALL -> ITextOperationTarget.SELECT_ALL;
    };
  }
}
