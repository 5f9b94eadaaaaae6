package org.merit.ui.studies.internal.form;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.study.ShellCommand;
import org.merit.study.store.StudyFolder;
import org.merit.ui.ClipboardText;
import org.merit.ui.editing.TextFormEditor;
import org.merit.ui.studies.internal.run.ResultFolders;
import org.merit.ui.studies.internal.run.RunBar;
import org.merit.ui.studies.internal.run.StudyLaunch;

/** The result folder, and what runs the study into it. */
final class RunControls {
  private final TextFormEditor editor;
  private final Text name;
  private final Link links;
  private final RunBar bar;

  /** The parent has three columns. */
  RunControls(Composite parent, FormToolkit toolkit, TextFormEditor editor) {
    this.editor = editor;
    toolkit.createLabel(parent, "F&older:");
    name = Fields.text(parent, toolkit, "");
    name.setToolTipText("Relative to the study. Running into the same folder again resumes it.");
    Button browse = new Button(parent, SWT.PUSH);
    browse.setText("Browse...");
    GridDataFactory.swtDefaults().hint(RunBar.BUTTON_WIDTH, SWT.DEFAULT).applyTo(browse);
    browse.addListener(SWT.Selection, event -> browse());
    Composite row = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(row);
    links = new Link(row, SWT.NONE);
    links.addListener(
        SWT.Selection,
        event -> {
          if ("open".equals(event.text)) {
            launch().open(folder());
          } else {
            copyCommand();
          }
        });
    bar = new RunBar(row, this::folder, this::run);
    bar.onChange(this::refresh);
    showFolder();
    name.addListener(SWT.FocusOut, event -> finishEditing());
    name.addListener(SWT.DefaultSelection, event -> finishEditing());
  }

  /** Saves first, since a study is run from its file, as on the command line. */
  void run() {
    finishEditing();
    editor.doSave(new NullProgressMonitor());
    if (!editor.isDirty()) {
      launch().into(folder());
    }
  }

  void copyCommand() {
    finishEditing();
    ShellCommand command =
        new ShellCommand(
            List.of("merit", "study", editor.path().toString(), "--out", folder().toString()));
    ClipboardText.copy(Platform.OS.isWindows() ? command.windows() : command.posix());
    editor
        .getEditorSite()
        .getActionBars()
        .getStatusLineManager()
        .setMessage(
            editor.isDirty()
                ? "The command is copied. Save the study before you run it."
                : "The command is copied.");
  }

  void showFolder() {
    Path base = editor.path().resolveSibling("");
    Fields.set(
        name,
        (folder().startsWith(base) && !folder().equals(base) ? base.relativize(folder()) : folder())
            .toString());
    refresh();
  }

  private void refresh() {
    boolean begun = StudyFolder.isOne(folder());
    links.setText(
        "<a href=\"copy\">Copy as command</a>"
            + (begun ? "     <a href=\"open\">Open results</a>" : ""));
    links.requestLayout();
    bar.offer(begun ? "Runs in this folder are kept" : "", "Run", true);
  }

  private void finishEditing() {
    try {
      ResultFolders.choose(editor.path(), Path.of(name.getText().strip()));
    } catch (InvalidPathException e) {
      editor
          .getEditorSite()
          .getActionBars()
          .getStatusLineManager()
          .setMessage("That cannot be a folder's name: " + e.getReason() + ".");
    }
    showFolder();
  }

  private void browse() {
    DirectoryDialog dialog = new DirectoryDialog(name.getShell());
    dialog.setText("Result Folder");
    dialog.setFilterPath(editor.path().resolveSibling("").toString());
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::moveTo);
  }

  private void moveTo(Path folder) {
    ResultFolders.choose(editor.path(), folder);
    if (!name.isDisposed()) {
      showFolder();
    }
  }

  private Path folder() {
    return ResultFolders.of(editor.path());
  }

  private StudyLaunch launch() {
    return new StudyLaunch(editor.getSite().getPage(), editor.path(), Optional.of(this::moveTo));
  }
}
