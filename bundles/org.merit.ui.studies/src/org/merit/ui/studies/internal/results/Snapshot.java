package org.merit.ui.studies.internal.results;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.merit.dispatch.Finding;
import org.merit.formats.InputException;
import org.merit.formats.text.TextFiles;
import org.merit.report.statistics.StudyStatistics;
import org.merit.study.store.StudyResults;

/** What a result folder held when it was read. */
sealed interface Snapshot {
  /** The runs that are there, and what is wrong with them. */
  record Read(StudyStatistics statistics, int stored, List<Finding> findings) implements Snapshot {
    int total() {
      return statistics.manifest().total();
    }
  }

  /** A folder that is broken, gone, or from a newer release. */
  record Unreadable(String reason) implements Snapshot {}

  static Snapshot of(Path folder) {
    try {
      StudyResults results = StudyResults.open(List.of(folder));
      return new Read(StudyStatistics.of(results), results.count(), results.findings());
    } catch (InputException e) {
      return new Unreadable(e.getMessage());
    } catch (UncheckedIOException e) {
      return new Unreadable(
          folder + ": the results cannot be read: " + TextFiles.reason(e.getCause()));
    }
  }
}
