package org.merit.ui.studies.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Where each study's results go. The workspace remembers it, since a study file does not say. */
public final class ResultFolders {
  private ResultFolders() {}

  /** Returns the folder that was last chosen, or else one beside the study and named after it. */
  public static Path of(Path study) {
    String usual =
        String.valueOf(study.getFileName()).replaceFirst("(?i)\\.json$", "") + "-results";
    String chosen = settings().get(study.toString());
    return study.resolveSibling(chosen == null || chosen.isEmpty() ? usual : chosen).normalize();
  }

  public static void choose(Path study, Path folder) {
    settings().put(study.toString(), folder.toString());
  }

  /** Returns a folder that does not exist yet: results-2 for results, and so on. */
  static Path unusedBeside(Path folder) {
    String stem = String.valueOf(folder.getFileName()).replaceFirst("-\\d{1,3}$", "");
    return IntStream.iterate(2, number -> number + 1)
        .mapToObj(number -> folder.resolveSibling(stem + "-" + number))
        .filter(other -> !Files.exists(other))
        .findFirst()
        .orElseThrow();
  }

  private static IDialogSettings settings() {
    return DialogSettings.getOrCreateSection(
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ResultFolders.class))
            .getDialogSettings(),
        "resultFolders");
  }
}
