package org.merit.ui;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Plain text on the clipboard. It is used on the UI thread. */
public final class ClipboardText {
  private ClipboardText() {}

  /** Puts text on the clipboard; empty text, which SWT refuses, leaves it as it is. */
  public static void copy(String text) {
    if (!text.isEmpty()) {
      Clipboard clipboard = new Clipboard(Display.getCurrent());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  /** Returns the clipboard's text; nothing if it holds none. */
  public static String read() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return text instanceof String found ? found : "";
  }
}
