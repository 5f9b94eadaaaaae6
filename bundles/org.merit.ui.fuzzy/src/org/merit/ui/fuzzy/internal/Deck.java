package org.merit.ui.fuzzy.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Several controls in one place, and a radio button for each. */
final class Deck {
  private final Widgets widgets;
  private final Composite buttons;
  private final Composite area;
  private final StackLayout stack = new StackLayout();
  private final Map<Control, Button> cards = new LinkedHashMap<>();
  private Consumer<Control> turned = card -> {};

  Deck(Composite bar, Composite parent, Widgets widgets) {
    this.widgets = widgets;
    buttons = widgets.grid(bar, 4);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(buttons);
    area = widgets.toolkit().createComposite(parent);
    area.setLayout(stack);
    Widgets.fill(area);
  }

  /** Returns the parent of the cards. */
  Composite area() {
    return area;
  }

  void add(String title, Control card) {
    Button button = widgets.toolkit().createButton(buttons, title, SWT.RADIO);
    button.addListener(
        SWT.Selection,
        event -> {
          if (button.getSelection()) {
            show(card);
          }
        });
    cards.put(card, button);
    if (cards.size() == 1) {
      show(card);
    }
  }

  void onTurn(Consumer<Control> listener) {
    turned = listener;
  }

  void show(Control card) {
    cards.forEach((each, button) -> button.setSelection(each == card));
    stack.topControl = card;
    area.layout();
    turned.accept(card);
  }
}
