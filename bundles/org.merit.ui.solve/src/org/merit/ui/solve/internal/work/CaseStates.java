package org.merit.ui.solve.internal.work;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.PlatformUI;
import org.merit.ui.CaseSource;

/** Follows the cases that have results, through edits, saves and the closing of their editors. */
final class CaseStates {
  /** What a file held when it had a certain time stamp. */
  private record Saved(String fingerprint, long modified) {}

  private final Map<Path, Saved> saved = new HashMap<>();
  private final Map<Path, String> edited = new HashMap<>();
  private final Runnable listener;
  private List<CaseSource> watched = List.of();

  /** The listener is told of every change to an open case. */
  CaseStates(Runnable listener) {
    this.listener = listener;
  }

  /** Looks afresh at the given files' editors. */
  void update(Set<Path> files) {
    List<CaseSource> open = openCases().filter(source -> files.contains(source.file())).toList();
    watched.stream()
        .filter(old -> !open.contains(old))
        .forEach(old -> old.removeListener(listener));
    open.stream().filter(now -> !watched.contains(now)).forEach(now -> now.addListener(listener));
    watched = open;
    edited.clear();
    saved.keySet().retainAll(files);
    for (CaseSource source : open) {
      Path file = source.file();
      if (source.isDirty()) {
        edited.put(file, source.fingerprint());
      } else {
        saved.put(file, new Saved(source.fingerprint(), file.toFile().lastModified()));
      }
    }
  }

  /** Tells whether the case, with its unsaved edits, is as it was. */
  boolean isCurrent(Origin origin) {
    return edited.containsKey(origin.file())
        ? origin.fingerprint().equals(edited.get(origin.file()))
        : isSaved(origin);
  }

  /** Tells whether the file is known to hold the case as it was. */
  boolean isSaved(Origin origin) {
    return new Saved(origin.fingerprint(), origin.file().toFile().lastModified())
        .equals(saved.get(origin.file()));
  }

  private static Stream<CaseSource> openCases() {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Arrays.stream(window.getPages()))
        .flatMap(page -> Arrays.stream(page.getEditorReferences()))
        .map(editor -> Adapters.adapt(editor.getEditor(false), CaseSource.class))
        .filter(Objects::nonNull);
  }
}
