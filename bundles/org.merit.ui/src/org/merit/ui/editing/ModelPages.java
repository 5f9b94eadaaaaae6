package org.merit.ui.editing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps an editor's model pages and its text in step, in both directions. */
final class ModelPages {
  private final TextFormEditor editor;
  private final SourcePage source;
  private final List<CoveredPage> pages = new ArrayList<>();
  private @Nullable Object typingIn;
  private boolean stale = true;
  private boolean shown;

  ModelPages(TextFormEditor editor, SourcePage source) {
    this.editor = editor;
    this.source = source;
  }

  void add(CoveredPage page) {
    pages.add(page);
  }

  void markStale() {
    stale = true;
  }

  boolean synchronize() {
    if (stale) {
      stale = false;
      shown = editor.file().unreadable().isEmpty() && editor.showText(editor.text());
      pages.forEach(page -> page.setCovered(!shown));
    }
    return shown;
  }

  void replace(String text) {
    endTyping();
    write(text);
  }

  void type(Object field, String text) {
    if (typingIn == field && source.history().undoable()) {
      source.history().undo();
    }
    boolean changed = write(text);
    typingIn = changed ? field : null;
  }

  /** The next keystroke starts an undo step of its own. */
  void endTyping() {
    typingIn = null;
  }

  private boolean write(String text) {
    String present = editor.text();
    String next =
        LongLines.broken(
            present.contains("\r\n") ? text.replace("\r\n", "\n").replace("\n", "\r\n") : text);
    boolean changed = shown && !next.equals(present);
    if (changed) {
      source.replace(next);
    }
    stale = false;
    return changed;
  }
}
