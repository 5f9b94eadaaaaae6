package org.merit.ui.parameters;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.solver.Attachment;
import org.merit.ui.Editors;
import org.merit.ui.Icons;

/**
 * The widget in which one value is entered.
 *
 * @param text what is entered; empty for the default
 */
record Field(Control control, Supplier<String> text, Consumer<String> setter) {
  private static final int LEAST_WIDTH = 60;

  static Field number(Composite parent, FormToolkit toolkit, String fallback) {
    Text text = text(parent, toolkit, fallback);
    return new Field(text, text::getText, text::setText);
  }

  /** Returns a list whose first item stands for the default. */
  static Field choice(
      Composite parent, FormToolkit toolkit, List<String> choices, String fallback) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    toolkit.adapt(combo, false, false);
    fill(combo);
    combo.add(fallback + " (default)");
    choices.forEach(combo::add);
    // Scrolling past a list must not change it.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return new Field(
        combo,
        () -> combo.getSelectionIndex() > 0 ? combo.getText() : "",
        word -> {
          if (!word.isEmpty() && combo.indexOf(word) < 0) {
            combo.add(word);
          }
          combo.select(word.isEmpty() ? 0 : combo.indexOf(word));
        });
  }

  /** Returns a path with its buttons after it. */
  static Field file(
      Composite parent, FormToolkit toolkit, Supplier<Path> baseFolder, Attachment template) {
    Composite line = toolkit.createComposite(parent);
    fill(line);
    Text text = text(line, toolkit, template.isPresent() ? "built-in" : "none");
    Button browse = toolkit.createButton(line, "…", SWT.PUSH);
    browse.setToolTipText("Choose a file");
    browse.addListener(SWT.Selection, event -> browse(text, baseFolder.get()));
    if (template.isPresent()) {
      Button edit = toolkit.createButton(line, "", SWT.PUSH);
      edit.setImage(Icons.image(Field.class, "edit", edit));
      edit.setToolTipText("Edit the file, or a copy of the built-in one");
      edit.addListener(SWT.Selection, event -> edit(text, baseFolder.get(), template));
    }
    GridLayoutFactory.fillDefaults()
        .numColumns(line.getChildren().length)
        .spacing(2, 0)
        .applyTo(line);
    return new Field(text, text::getText, text::setText);
  }

  private static void browse(Text text, Path baseFolder) {
    Path base = baseFolder.toAbsolutePath().normalize();
    FileDialog dialog = new FileDialog(text.getShell(), SWT.OPEN);
    dialog.setText("Choose a File");
    dialog.setFilterPath(base.toString());
    String chosen = dialog.open();
    if (chosen != null && !text.isDisposed()) {
      enter(text, base, Path.of(chosen));
    }
  }

  private static void edit(Text text, Path baseFolder, Attachment template) {
    Path base = baseFolder.toAbsolutePath().normalize();
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    if (text.getText().isBlank()) {
      Templates.copy(text.getShell(), template, baseFolder)
          .ifPresent(
              copy -> {
                // With no folder of its own yet, the form needs the whole path.
                enter(text, baseFolder.normalize(), copy);
                Editors.open(page, copy);
              });
      return;
    }
    try {
      Editors.open(page, base.resolve(text.getText().strip()));
    } catch (InvalidPathException e) {
      MessageDialog.openError(
          text.getShell(), "Open", text.getText() + " cannot be the name of a file.");
    }
  }

  private static void enter(Text text, Path base, Path file) {
    text.setText((file.startsWith(base) ? base.relativize(file) : file).toString());
    text.notifyListeners(SWT.DefaultSelection, null);
  }

  private static Text text(Composite parent, FormToolkit toolkit, String fallback) {
    Text text = toolkit.createText(parent, "", SWT.SINGLE | SWT.BORDER);
    text.setMessage(fallback);
    fill(text);
    return text;
  }

  private static void fill(Control control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(LEAST_WIDTH, SWT.DEFAULT)
        .applyTo(control);
  }
}
