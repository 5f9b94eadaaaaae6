package org.merit.ui.solve.internal.work;

import java.nio.file.Path;
import java.util.Objects;

/**
 * The state of a case that a result was computed from.
 *
 * @param fingerprint of its content, unsaved edits included
 */
public record Origin(Path file, String fingerprint) {
  /** Returns the folder that file parameters are relative to. */
  public Path folder() {
    return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
  }

  /** Returns the file's name without its extension. */
  public String name() {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
