package org.merit.ui.cases.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** A list under a cell that is being typed in, of the values that fit what is typed so far. */
final class CellChoices extends ContentProposalAdapter {
  private static final int MOST = 200;

  private final Text box;
  private final List<String> values;
  private final String present;
  private boolean browsed;

  /** {@code chosen} runs once a value from the list is in the box. */
  CellChoices(Text box, List<String> values, String present, Runnable chosen) {
    super(
        box,
        new TextContentAdapter(),
        (typed, caret) ->
            fitting(values, typed, typed.equals(present))
                .map(ContentProposal::new)
                .toArray(IContentProposal[]::new),
        null,
        null);
    this.box = box;
    this.values = values;
    this.present = present;
    setProposalAcceptanceStyle(PROPOSAL_REPLACE);
    setPopupSize(new Point(170, Math.min(values.size() + 1, 8) * (box.getLineHeight() + 8)));
    addContentProposalListener((IContentProposalListener) proposal -> chosen.run());
    box.addListener(SWT.Modify, event -> browsed = false);
    // The list itself would wait for a double click.
    Listener click =
        event -> {
          if (event.widget instanceof Table list && hasProposalPopupFocus()) {
            list.notifyListeners(SWT.DefaultSelection, new Event());
          }
        };
    box.getDisplay().addFilter(SWT.MouseUp, click);
    box.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.MouseUp, click));
    openProposalPopup();
  }

  /**
   * Whether the list acts on a key that would otherwise leave the cell. It takes Enter only after
   * the arrows, since it lags behind quick typing. Leaving the cell completes a text that fits one
   * value alone.
   */
  boolean takes(Event key) {
    boolean arrow = key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN;
    browsed |= arrow;
    if (isProposalPopupOpen() && (arrow || browsed && key.detail == SWT.TRAVERSE_RETURN)) {
      return true;
    }
    List<String> fitting = fitting(values, box.getText(), false).toList();
    if (fitting.size() == 1 && !box.getText().equals(present)) {
      box.setText(fitting.get(0));
    }
    return false;
  }

  /** The typed value itself leads. Until the cell's value is changed, all the others follow it. */
  private static Stream<String> fitting(List<String> values, String typed, boolean untouched) {
    String part = typed.strip().toLowerCase(Locale.ROOT);
    if (part.isEmpty() && !untouched) {
      return Stream.of();
    }
    return Stream.of(
            values.stream().filter(typed.strip()::equals),
            values.stream().filter(value -> value.toLowerCase(Locale.ROOT).startsWith(part)),
            values.stream()
                .filter(value -> untouched || value.toLowerCase(Locale.ROOT).contains(part)))
        .flatMap(each -> each)
        .distinct()
        .limit(MOST);
  }
}
