package org.merit.ui.editing;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/**
 * Checks an editor's text in the background, and shows the problems unless the text has moved on.
 */
final class TextCheck {
  private static final int DELAY_MILLIS = 200;
  private static final int MOST_PROBLEMS = 500;

  private final TextFormEditor editor;
  private final SourcePage source;
  private final ProblemMarkers markers;

  /** Always the same object, so that each keystroke restarts one timer. */
  private final Runnable starter = this::start;

  private boolean disposed;

  TextCheck(TextFormEditor editor, SourcePage source) {
    this.editor = editor;
    this.source = source;
    markers = new ProblemMarkers(editor);
  }

  void startAfterTyping() {
    Display.getCurrent().timerExec(DELAY_MILLIS, starter);
  }

  void start() {
    String text = editor.text();
    Supplier<List<Problem>> search = search();
    Display display = Display.getCurrent();
    Job.createSystem(
            "Checking " + editor.getEditorInput().getName(),
            (ICoreRunnable)
                monitor -> {
                  List<Problem> problems = search.get();
                  if (!display.isDisposed()) {
                    display.asyncExec(() -> show(text, problems));
                  }
                })
        .schedule();
  }

  /** Checks at once, and puts the source's caret on the first problem. */
  void goToFirstProblem() {
    search().get().stream().findFirst().ifPresent(first -> source.goTo(first.line()));
  }

  void dispose() {
    disposed = true;
    markers.dispose();
  }

  /** A search of the text as it is now, which any thread may run. Errors come first. */
  private Supplier<List<Problem>> search() {
    String name = editor.getEditorInput().getName();
    String text = editor.text();
    List<Problem> unreadable = editor.file().unreadable();
    List<Problem> doubts = editor.file().doubts();
    return () ->
        Stream.concat(
                doubts.stream(),
                (unreadable.isEmpty() ? editor.check(name, text) : unreadable).stream())
            .sorted(Comparator.comparing(problem -> !problem.isError()))
            .limit(MOST_PROBLEMS)
            .toList();
  }

  private void show(String text, List<Problem> problems) {
    if (!disposed && !source.control().isDisposed() && text.equals(editor.text())) {
      markers.show(problems);
      source.mark(problems);
      editor.showProblems(problems);
    }
  }
}
