package org.merit.ui.internal.application;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** What {@code merit ide} was given. */
record StartArguments(Path workspace, List<Path> files) {
  private static final String WORKSPACE = "--workspace";

  /**
   * The launch script puts a colon before each of the user's arguments, to hide it from Equinox.
   */
  static StartArguments parse(String[] arguments) {
    Path workspace =
        Path.of(
            System.getProperty(
                "merit.workspace",
                Path.of(System.getProperty("user.home"), "merit-workspace").toString()));
    List<Path> files = new ArrayList<>();
    Iterator<String> words =
        Arrays.stream(arguments)
            .filter(word -> word.startsWith(":"))
            .map(word -> word.substring(1))
            .iterator();
    while (words.hasNext()) {
      String word = words.next();
      if (word.startsWith(WORKSPACE + "=")) {
        workspace = Path.of(word.substring(WORKSPACE.length() + 1));
      } else if (word.equals(WORKSPACE) && words.hasNext()) {
        workspace = Path.of(words.next());
      } else {
        files.add(Path.of(word));
      }
    }
    return new StartArguments(workspace.toAbsolutePath(), files);
  }
}
