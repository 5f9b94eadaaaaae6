package org.merit.ui.fuzzy.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.merit.fuzzy.Rule;
import org.merit.fuzzy.edit.RuleEdits;
import org.merit.fuzzy.io.RuleText;

/** The rules as a table, as a matrix and as sentences. */
final class RulesPage {
  private final Draft draft;
  private final Deck deck;
  private final RuleTable table;

  RulesPage(Composite page, Draft draft) {
    this.draft = draft;
    Widgets widgets = draft.widgets();
    Composite bar = widgets.grid(page, 4);
    deck = new Deck(bar, page, widgets);
    table = new RuleTable(deck.area(), draft);
    MatrixCanvas matrix = new MatrixCanvas(deck.area(), draft::apply);
    Text sentences =
        widgets
            .toolkit()
            .createText(
                deck.area(),
                "",
                SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
    sentences.setToolTipText("Type a rule under the table, or on the Source page");
    deck.add("Table", table.control());
    deck.add("Matrix", matrix.control());
    deck.add("Text", sentences);
    widgets.button(bar, "Add Rule", this::add);
    Button remove = widgets.button(bar, "Remove", this::delete);
    deck.onTurn(card -> remove.setEnabled(card == table.control()));
    Button reset =
        widgets.button(
            bar, "Reset", () -> Controller.nearest(draft.system()).ifPresent(draft::reset));
    reset.setToolTipText("Replace the variables and rules with the paper's controller");
    reset.setEnabled(!Controller.installed().isEmpty());
    draft.addListener(
        () -> {
          List<Rule> rules = draft.system().rules();
          table.refresh();
          matrix.show(draft.system());
          sentences.setText(
              IntStream.range(0, rules.size())
                  .mapToObj(k -> (k + 1) + ".\t" + RuleText.print(draft.system(), rules.get(k)))
                  .collect(Collectors.joining("\n")));
        });
  }

  void select(int rule) {
    deck.show(table.control());
    table.select(rule);
  }

  void finishEditing() {
    table.finishEditing();
  }

  void delete() {
    finishEditing();
    if (table.control().isVisible()) {
      draft.apply(system -> RuleEdits.remove(system, table.selected()));
    }
  }

  private void add() {
    finishEditing();
    if (draft.apply(RuleEdits::add)) {
      select(draft.system().rules().size() - 1);
    }
  }
}
