package org.merit.ui.cases.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.widgets.Display;
import org.merit.dispatch.DispatchProblem;
import org.merit.formats.CaseDocument;
import org.merit.formats.InputException;
import org.merit.formats.json.JsonCaseFormat;
import org.merit.model.cases.DispatchCase;
import org.merit.ui.CaseSource;

/** The editor's present text as a case to solve. */
final class OpenCase implements CaseSource {
  /** Listeners read the case again, which for a longer text must not happen at each keystroke. */
  private static final int QUICKLY_READ = 200_000;

  private static final int PAUSE_MILLIS = 400;

  private final CaseEditor editor;
  private final Editing editing;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Runnable announcement = () -> listeners.forEach(Runnable::run);
  private String text = "";
  private Optional<DispatchProblem> problem = Optional.empty();
  private String fingerprint = "";

  OpenCase(CaseEditor editor, Editing editing) {
    this.editor = editor;
    this.editing = editing;
  }

  /** The model of a text, if it holds all that the text says. */
  static Optional<DispatchCase> modelOf(String text) {
    try {
      CaseDocument document = JsonCaseFormat.parse("", text);
      return document.unread().isEmpty() ? Optional.of(document.model()) : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  void changed() {
    if (editor.text().length() < QUICKLY_READ) {
      announcement.run();
    } else {
      Display.getCurrent().timerExec(PAUSE_MILLIS, announcement);
    }
  }

  @Override
  public Path file() {
    return editor.path();
  }

  @Override
  public boolean isDirty() {
    return editor.isDirty();
  }

  @Override
  public DispatchProblem problem() throws InputException {
    editor.finishEditing();
    forgetIfEdited();
    if (problem.isEmpty()) {
      problem =
          Optional.of(
              JsonCaseFormat.parse(editor.getEditorInput().getName(), text).load().problem());
    }
    return problem.orElseThrow();
  }

  @Override
  public boolean hasCommitment() {
    return editing.model().getUnits().stream()
        .anyMatch(unit -> unit.isInService() && unit.getCommitment() != null);
  }

  @Override
  public CaseSource.Snapshot snapshot() {
    editor.finishEditing();
    String name = editor.getEditorInput().getName();
    String now = editor.text();
    return () -> JsonCaseFormat.parse(name, now);
  }

  @Override
  public String fingerprint() {
    forgetIfEdited();
    if (fingerprint.isEmpty()) {
      try {
        String content = editing.normalised(text);
        fingerprint =
            HexFormat.of()
                .formatHex(
                    MessageDigest.getInstance("SHA-256")
                        .digest(content.getBytes(StandardCharsets.UTF_8)));
      } catch (IOException | NoSuchAlgorithmException e) {
        fingerprint = text;
      }
    }
    return fingerprint;
  }

  @Override
  public void addListener(@NonNull Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(@NonNull Runnable listener) {
    listeners.remove(listener);
  }

  private void forgetIfEdited() {
    if (!text.equals(editor.text())) {
      text = editor.text();
      problem = Optional.empty();
      fingerprint = "";
    }
  }
}
