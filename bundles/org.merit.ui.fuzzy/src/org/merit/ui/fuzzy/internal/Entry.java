package org.merit.ui.fuzzy.internal;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A text field that passes on what was typed at Enter, or when it is left. */
final class Entry {
  private final Text text;
  private final Consumer<String> entered;
  private String shown = "";

  Entry(Composite parent, Widgets widgets, String help, int width, Consumer<String> entered) {
    this.entered = entered;
    text = widgets.toolkit().createText(parent, "", SWT.SINGLE | SWT.BORDER);
    text.setToolTipText(help);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(width == 0, false)
        .hint(width == 0 ? 50 : width, SWT.DEFAULT)
        .applyTo(text);
    text.addListener(SWT.DefaultSelection, event -> finish());
    text.addListener(SWT.FocusOut, event -> finish());
  }

  Text control() {
    return text;
  }

  void show(String value) {
    shown = value;
    if (!text.getText().equals(value)) {
      text.setText(value);
    }
  }

  void finish() {
    if (!text.getText().equals(shown)) {
      shown = text.getText();
      entered.accept(shown.strip());
    }
  }
}
