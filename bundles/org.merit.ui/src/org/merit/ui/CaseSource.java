package org.merit.ui;

import java.nio.file.Path;
import org.merit.dispatch.DispatchProblem;
import org.merit.formats.CaseDocument;
import org.merit.formats.InputException;

/** A case that is open in an editor, which adapts to this. It is used on the UI thread. */
public interface CaseSource {
  /** A case as it was at some time. */
  interface Snapshot {
    CaseDocument read() throws InputException;
  }

  /** Returns the file that the case is saved in. */
  Path file();

  /** Tells whether there are edits that the file lacks. */
  boolean isDirty();

  /** Returns the problem as it is now, with unsaved edits; the same object until the next edit. */
  DispatchProblem problem() throws InputException;

  /** Tells whether some unit can be switched off. It is quick, and ends no edit. */
  boolean hasCommitment();

  /** Returns the case as it is now, with unsaved edits, to be read later and on any thread. */
  Snapshot snapshot();

  /** Returns a text that two states of the case share just if they have the same content. */
  String fingerprint();

  /** Calls the listener after each edit, undo, reload and save. */
  void addListener(Runnable listener);

  void removeListener(Runnable listener);
}
