package org.merit.ui.solve.internal.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.merit.formats.InputException;
import org.merit.results.saved.CaseText;
import org.merit.results.saved.Input;
import org.merit.ui.Services;

/** Watches what files hold, in a job. Nothing reports changes to a file outside the workspace. */
final class DiskStates {
  private static final int POLL_MILLIS = 1000;

  /** What a file held when it had a certain time and size. */
  private record State(List<Long> stamp, String digest) {}

  private final Map<Path, State> states = new ConcurrentHashMap<>();
  private final Runnable listener;
  private final Job job =
      Job.createSystem("Checking the inputs of results", (ICoreRunnable) monitor -> poll());
  private volatile Map<Path, Boolean> followed = Map.of();

  /** The listener is told, on the UI thread, when a file has changed. */
  DiskStates(Display display, Runnable listener) {
    this.listener = listener;
    display.disposeExec(
        () -> {
          followed = Map.of();
          job.cancel();
        });
  }

  /** Sets the files to watch, each with whether it is a case, whose layout does not count. */
  void follow(Map<Path, Boolean> files) {
    if (!files.equals(followed)) {
      followed = Map.copyOf(files);
      states.keySet().retainAll(files.keySet());
      job.schedule();
      job.wakeUp();
    }
  }

  /** Takes an editor's word for what its file holds, which spares reading a large case twice. */
  void learn(Path file, String digest) {
    states.put(file, new State(stamp(file), digest));
  }

  /**
   * Returns the digest of a file, or an empty text if it cannot be read; nothing until it is known.
   */
  Optional<String> digest(Path file) {
    return Optional.ofNullable(states.get(file)).map(State::digest);
  }

  private void poll() {
    followed.forEach(
        (file, isCase) -> {
          List<Long> stamp = stamp(file);
          if (Optional.ofNullable(states.get(file))
              .filter(known -> known.stamp().equals(stamp))
              .isEmpty()) {
            states.put(file, new State(stamp, read(file, isCase)));
            Background.onUi(listener);
          }
        });
    if (!followed.isEmpty()) {
      job.schedule(POLL_MILLIS);
    }
  }

  private static List<Long> stamp(Path path) {
    // A folder's own time does not change when a file in it is edited.
    return (Files.isDirectory(path) ? Services.cases().files(path) : List.of(path))
        .stream()
            .map(Path::toFile)
            .flatMap(file -> Stream.of(file.lastModified(), file.length()))
            .toList();
  }

  private static String read(Path file, boolean isCase) {
    try {
      return isCase
          ? CaseText.fingerprint(Services.cases(), file)
          : Input.onDisk("", file).digest();
    } catch (IOException | InputException e) {
      return ""; // A file that is gone or broken is not what was solved.
    }
  }
}
