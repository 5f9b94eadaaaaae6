package org.merit.ui.cases.internal.transfer;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A label, a path and a button to browse for it, in a row of a grid. */
final class FileField {
  private final Text text;
  private final Button browse;

  /**
   * Adds the field.
   *
   * @param span the columns that the path takes
   * @param style {@link SWT#OPEN} or {@link SWT#SAVE}
   */
  FileField(Composite parent, String label, int span, int style, Runnable changed) {
    new Label(parent, SWT.NONE).setText(label);
    text = new Text(parent, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(span, 1)
        .hint(80, SWT.DEFAULT)
        .applyTo(text);
    text.addModifyListener(event -> changed.run());
    browse = new Button(parent, SWT.PUSH);
    browse.setText("Browse...");
    browse.addListener(SWT.Selection, event -> browse(style));
  }

  /** Adds a second button, for a path that may also be a folder. It takes a column of its own. */
  void offerFolders(String tip) {
    Button folders = new Button(browse.getParent(), SWT.PUSH);
    folders.setText("F&older...");
    folders.setToolTipText(tip);
    folders.addListener(SWT.Selection, event -> browseFolders());
  }

  /** The path, if a full one is given. */
  Optional<Path> path() {
    try {
      Path path = Path.of(text().replaceAll("^\"(.*)\"$", "$1"));
      return path.isAbsolute() && path.getFileName() != null
          ? Optional.of(path.normalize())
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  String text() {
    return text.getText().strip();
  }

  void set(Path path) {
    text.setText(path.toString());
    text.setSelection(text.getCharCount());
  }

  private void browse(int style) {
    FileDialog dialog = new FileDialog(text.getShell(), style);
    dialog.setText("Choose a File");
    path()
        .ifPresent(
            path -> {
              dialog.setFilterPath(path.getParent().toString());
              dialog.setFileName(path.getFileName().toString());
            });
    String chosen = dialog.open();
    if (chosen != null) {
      set(Path.of(chosen));
    }
  }

  private void browseFolders() {
    DirectoryDialog dialog = new DirectoryDialog(text.getShell());
    dialog.setText("Choose a Folder");
    path()
        .ifPresent(
            path ->
                dialog.setFilterPath(
                    (Files.isDirectory(path) ? path : path.getParent()).toString()));
    String chosen = dialog.open();
    if (chosen != null) {
      set(Path.of(chosen));
    }
  }

  static String extension(Path file) {
    return Objects.toString(IPath.fromPath(file).getFileExtension(), "").toLowerCase(Locale.ROOT);
  }

  static String stem(Path file) {
    String name = file.getFileName().toString();
    return Files.isDirectory(file) ? name : name.replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
