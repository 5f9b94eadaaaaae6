package org.merit.ui.tests.studies;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.merit.ui.tests.WorkbenchFixture;

/** Finds the widgets of the study's editors by what a user reads. */
abstract class StudyFixture extends WorkbenchFixture {
  /** Returns the field that follows a label. */
  Text field(String name) {
    Label label = find(Label.class, each -> each.getText().replace("&", "").equals(name));
    List<Control> siblings = List.of(label.getParent().getChildren());
    return (Text) siblings.get(siblings.indexOf(label) + 1);
  }

  /** Types over a field's text, a key at a time. */
  void type(String name, String text) {
    Text field = field(name);
    field.selectAll();
    text.chars().forEach(key -> field.insert(Character.toString(key)));
    settle();
  }

  void turnTo(String title) {
    CTabFolder tabs = find(CTabFolder.class, each -> tab(each, title).isPresent());
    Event event = new Event();
    event.item = tab(tabs, title).orElseThrow();
    tabs.setSelection((CTabItem) event.item);
    tabs.notifyListeners(SWT.Selection, event);
    settle();
  }

  /** Returns a column of the first visible table that has it. */
  List<String> column(String title) {
    Table table = find(Table.class, each -> titles(each).contains(title));
    return Stream.of(table.getItems())
        .map(item -> item.getText(titles(table).indexOf(title)))
        .toList();
  }

  boolean says(String words) {
    return all(window.getShell(), Label.class).stream()
        .anyMatch(label -> label.isVisible() && label.getText().contains(words));
  }

  void awaitWords(String words) {
    await(words, () -> says(words));
  }

  private static List<String> titles(Table table) {
    return Stream.of(table.getColumns()).map(TableColumn::getText).toList();
  }

  private static Optional<CTabItem> tab(CTabFolder tabs, String title) {
    return Stream.of(tabs.getItems()).filter(item -> item.getText().equals(title)).findFirst();
  }
}
