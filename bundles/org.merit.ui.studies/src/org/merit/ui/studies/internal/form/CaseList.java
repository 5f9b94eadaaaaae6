package org.merit.ui.studies.internal.form;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.dispatch.Figures;
import org.merit.formats.BuiltInCases;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.scenario.Scenario;
import org.merit.formats.tables.GivenDemand;
import org.merit.study.ScenarioJson;
import org.merit.study.StudyFile.CaseEntry;
import org.merit.study.StudyFile.ProfileEntry;
import org.merit.ui.editing.Banner;
import org.merit.ui.reading.LoadFile;
import org.merit.ui.reading.LoadFileDialog;

/** The study's cases, edited in place. */
final class CaseList {
  private final EditedStudy edited;
  private final EntryList list;
  private final Banner refusal;

  CaseList(Composite parent, FormToolkit toolkit, EditedStudy edited) {
    this.edited = edited;
    refusal = new Banner(parent);
    list = new EntryList(parent, toolkit, edited, edited.cases);
    column("Case", SWT.LEFT, 26, CaseEntry::name, CaseEntry::withName);
    column("Label", SWT.LEFT, 15, CaseEntry::label, CaseEntry::withLabel);
    column(
        "Demand (MW)",
        SWT.RIGHT,
        25,
        entry ->
            entry.demandMw().isPresent()
                ? Figures.exact(entry.demandMw().getAsDouble())
                : entry.profile().label("period"),
        this::withDemand);
    list.column(
        "What If", SWT.LEFT, 34, row -> ScenarioJson.describe(edited.cases.get(row).options()));
    TableViewerEditor.create(
        list.viewer(),
        new ColumnViewerEditorActivationStrategy(list.viewer()),
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
    Table table = list.viewer().getTable();
    table.getColumn(0).setToolTipText("A built-in case, or a path from the study's folder");
    table.getColumn(1).setToolTipText("Click a cell to give a name other than the case's own");
    table
        .getColumn(2)
        .setToolTipText("Click a cell to give another demand, or the file of a profile");
    table
        .getColumn(3)
        .setToolTipText(
            "Double-click a cell to choose periods, a reserve or a shed price, or to leave something out");
    table.addListener(SWT.DefaultSelection, event -> askOptions(toolkit));
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.F2 && list.selection() >= 0) {
            list.viewer().editElement(list.selection(), 0);
          }
        });
    list.onSelect(refusal::hide);
    list.addButton("Add Case", this::offer);
    list.entryButton("Load File...", this::chooseLoads);
    list.entryButton("What If...", () -> askOptions(toolkit));
    list.entryButton("Remove", list::remove);
  }

  EntryList list() {
    return list;
  }

  private void askOptions(FormToolkit toolkit) {
    int index = list.selection();
    if (index >= 0 && !list.viewer().isCellEditorActive()) {
      CaseEntry entry = edited.cases.get(index);
      Scenario options = ScenarioDialog.ask(list.viewer().getTable().getShell(), toolkit, entry);
      // The file may have been reloaded while the dialog was open.
      if (index < edited.cases.size() && edited.cases.get(index).equals(entry)) {
        edited.cases.set(index, entry.withOptions(options));
        list.commit(index);
      }
    }
  }

  private void chooseLoads() {
    int index = list.selection();
    if (index < 0) {
      return;
    }
    CaseEntry entry = edited.cases.get(index);
    Shell shell = list.viewer().getTable().getShell();
    ProfileEntry old = entry.profile();
    Optional<LoadFile> choice =
        (old.file().isEmpty()
                ? LoadFileDialog.browse(shell, edited.folder())
                : Optional.of(edited.folder().resolve(old.file())))
            .flatMap(
                file ->
                    LoadFileDialog.ask(
                        shell,
                        new LoadFile(
                            file,
                            old.column(),
                            entry.options().options().getOrDefault("period", "")),
                        ReadOptions.NONE,
                        60))
            .map(LoadFileDialog.Answer::choice);
    // The file may have been reloaded while a dialog was open.
    if (choice.isPresent()
        && index < edited.cases.size()
        && edited.cases.get(index).equals(entry)) {
      try {
        ProfileEntry profile =
            new ProfileEntry(relative(choice.get().file()), choice.get().columns(), List.of());
        edited.cases.set(
            index,
            entry
                .withDemand(OptionalDouble.empty(), profile)
                .withOptions(choice.get().withMinutes(entry.options())));
        list.commit(index);
      } catch (InputException e) {
        refusal.show(true, e.getMessage());
      }
    }
  }

  private void offer(Menu menu) {
    BuiltInCases.names().forEach(name -> EntryList.item(menu, name, () -> add(List.of(name))));
    new MenuItem(menu, SWT.SEPARATOR);
    EntryList.item(menu, "&Files...", this::browse);
    EntryList.item(menu, "&PyPSA or RTS-GMLC Folder...", this::browseFolders);
  }

  private void browseFolders() {
    DirectoryDialog dialog = new DirectoryDialog(list.viewer().getTable().getShell());
    dialog.setText("Add a System's Folder");
    dialog.setFilterPath(edited.folder().toString());
    String chosen = dialog.open();
    if (chosen != null) {
      String name = relative(Path.of(chosen));
      // A bare name could be that of a built-in case, and an empty one is no name.
      add(List.of(name.isEmpty() || BuiltInCases.names().contains(name) ? "./" + name : name));
    }
  }

  private void browse() {
    FileDialog dialog = new FileDialog(list.viewer().getTable().getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Add Cases");
    dialog.setFilterPath(edited.folder().toString());
    if (dialog.open() != null) {
      add(
          Stream.of(dialog.getFileNames())
              .map(name -> relative(Path.of(dialog.getFilterPath()).resolve(name)))
              .toList());
    }
  }

  /**
   * With forward slashes, so that the study can move to any system. Another drive stays absolute.
   */
  private String relative(Path file) {
    Path base = edited.folder();
    return (Objects.equals(base.getRoot(), file.getRoot()) ? base.relativize(file) : file)
        .toString()
        .replace(File.separatorChar, '/');
  }

  private void add(List<String> names) {
    names.stream().map(CaseEntry::of).forEach(edited.cases::add);
    list.commit(edited.cases.size());
  }

  /** Takes a number of MW, or the path of a profile from the study's folder. */
  private CaseEntry withDemand(CaseEntry old, String typed) {
    GivenDemand demand = new GivenDemand(typed);
    try {
      ProfileEntry profile = ProfileEntry.NONE;
      if (!typed.isEmpty() && demand.mw().isEmpty()) {
        demand.file("Demand", edited.folder());
        profile = new ProfileEntry(typed, "", List.of());
      }
      return old.withDemand(demand.mw(), profile);
    } catch (InputException e) {
      refusal.show(true, e.getMessage());
      return old;
    }
  }

  private void column(
      String title,
      int style,
      int weight,
      Function<CaseEntry, String> getter,
      BiFunction<CaseEntry, String, CaseEntry> setter) {
    TableViewer viewer = list.viewer();
    CellEditor field = new TextCellEditor(viewer.getTable());
    IntFunction<String> text = row -> getter.apply(edited.cases.get(row));
    list.column(title, style, weight, text)
        .setEditingSupport(
            new EditingSupport(viewer) {
              @Override
              protected boolean canEdit(Object row) {
                return true;
              }

              @Override
              protected CellEditor getCellEditor(Object row) {
                return field;
              }

              @Override
              protected Object getValue(Object row) {
                return text.apply((Integer) row);
              }

              @Override
              protected void setValue(Object row, Object value) {
                int index = (Integer) row;
                if (!getValue(row).equals(value)) {
                  refusal.hide();
                  edited.cases.set(
                      index, setter.apply(edited.cases.get(index), value.toString().strip()));
                  edited.commit();
                  viewer.update(row, null);
                }
              }
            });
  }
}
