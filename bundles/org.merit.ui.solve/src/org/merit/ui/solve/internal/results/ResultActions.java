package org.merit.ui.solve.internal.results;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.merit.ui.ClipboardText;
import org.merit.ui.Icons;
import org.merit.ui.parameters.Remark;
import org.merit.ui.solve.internal.work.History;
import org.merit.ui.solve.internal.work.Result;

/** The Results view's toolbar and context menu. */
final class ResultActions {
  private final ResultList list;
  private final Remark notice;
  private final Action stop = action("&Stop", "stop", this::stop);
  private final Action copy = action("&Copy as Command", "command", this::copy);
  private final Action export = action("&Export", "export", this::export);
  private final Action remove = action("&Remove", "remove", this::remove);
  private final Action clear =
      action("Remove &All", "clear", () -> History.SHARED.remove(History.SHARED.all()));
  private final MenuManager formats = new MenuManager();

  ResultActions(ResultList list, Remark notice, Exports exports, IActionBars bars) {
    this.list = list;
    this.notice = notice;
    List.of(stop, copy, export, remove, clear).forEach(bars.getToolBarManager()::add);
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), remove);
    bars.setGlobalActionHandler(
        ActionFactory.SELECT_ALL.getId(), action("Select All", "results", this::selectAll));
    formats.setRemoveAllWhenShown(true);
    formats.addMenuListener(exports::addTo);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        items -> {
          List.of(stop, copy).forEach(items::add);
          items.add(new Separator());
          exports.addTo(items);
          items.add(new Separator());
          List.of(remove, clear).forEach(items::add);
        });
    list.table().setMenu(menu.createContextMenu(list.table()));
  }

  static Action action(String text, String icon, Runnable work) {
    Action action =
        new Action(text, Icons.of(ResultActions.class, icon)) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setToolTipText(Action.removeMnemonics(text));
    return action;
  }

  void enable() {
    List<Result> selected = list.selected();
    boolean running = selected.stream().anyMatch(Result::isRunning);
    stop.setEnabled(running);
    copy.setEnabled(!selected.isEmpty());
    export.setEnabled(!selected.isEmpty() && !running);
    remove.setEnabled(!selected.isEmpty());
    clear.setEnabled(list.table().getItemCount() > 0);
  }

  private void stop() {
    list.selected().forEach(result -> result.computation().cancel());
  }

  private void export() {
    formats.createContextMenu(list.table()).setVisible(true);
  }

  private void remove() {
    History.SHARED.remove(list.selected());
  }

  private void selectAll() {
    list.table().selectAll();
    list.table().notifyListeners(SWT.Selection, null);
  }

  private void copy() {
    List<Result> selected = list.selected();
    String lines =
        selected.stream()
            .map(result -> result.computation().command())
            .collect(Collectors.joining(System.lineSeparator()));
    ClipboardText.copy(lines);
    List<Result> unsaved = selected.stream().filter(each -> !History.SHARED.isSaved(each)).toList();
    if (unsaved.isEmpty()) {
      notice.note("Copied: " + (selected.size() == 1 ? lines : selected.size() + " commands"));
    } else if (unsaved.stream().noneMatch(Result::isStale)) {
      notice.warning("Copied. The case has unsaved edits: save it before you run the command.");
    } else {
      notice.warning("Copied. The file is not the case that was solved, so the answer may differ.");
    }
  }
}
