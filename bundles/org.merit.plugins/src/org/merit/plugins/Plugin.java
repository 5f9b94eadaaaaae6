package org.merit.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A jar in a plug-in folder, and what became of it.
 *
 * @param bundle its symbolic name and version; empty if it is no bundle
 * @param provides such as "solver de" or "format .raw"; empty for a library
 * @param rejection why it is not loaded, and what to try
 */
public record Plugin(Path jar, String bundle, List<String> provides, Optional<String> rejection) {
  /** Returns "loaded: ..." or "rejected: ...". */
  public String state() {
    return rejection
        .map(reason -> "rejected: " + reason)
        .orElse("loaded: " + (provides.isEmpty() ? "a library" : String.join(", ", provides)));
  }
}
