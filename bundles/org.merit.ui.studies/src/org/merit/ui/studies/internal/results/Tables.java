package org.merit.ui.studies.internal.results;

import java.nio.file.Path;
import java.util.List;
import org.merit.dispatch.Finding;
import org.merit.report.Remarks;
import org.merit.report.SummaryTables;
import org.merit.report.TestTables;
import org.merit.report.page.Grid;
import org.merit.report.statistics.CaseStatistics;
import org.merit.report.statistics.StudyStatistics;
import org.merit.study.store.Manifest;

/** The pages of the results that are text and tables. */
final class Tables {
  private Tables() {}

  static void statistics(Sheet sheet, CaseStatistics subject, List<Finding> findings) {
    Grid grid = SummaryTables.forReading(subject);
    findings.forEach(finding -> sheet.warning(finding.message()));
    sheet.paragraph(Remarks.subject(subject));
    // In one piece, the table is wider than an editor.
    sheet.table(grid, 1, SummaryTables.COST_COLUMNS);
    sheet.table(grid, SummaryTables.COST_COLUMNS, grid.header().size());
    Remarks.setbacks(subject).forEach(sheet::warning);
    sheet.paragraph(Remarks.FIGURES);
  }

  static void tests(Sheet sheet, StudyStatistics study, CaseStatistics subject) {
    sheet.heading("Pairwise tests");
    if (subject.comparisons().isEmpty()) {
      sheet.paragraph("A test needs runs of two solvers on this case.");
    } else {
      sheet.table(TestTables.forReading(subject));
      sheet.paragraph(Remarks.PAIRWISE_TESTS);
    }
    sheet.heading("Ranks across cases");
    study
        .friedman()
        .ifPresentOrElse(
            test -> {
              sheet.table(TestTables.ranks(study.manifest(), test));
              sheet.paragraph(Remarks.ranks(test));
            },
            () -> sheet.paragraph("Ranks need runs of two solvers on two cases."));
  }

  static void settings(Sheet sheet, Manifest manifest, Path folder) {
    sheet.paragraph(Remarks.design(manifest));
    for (List<String> row : SummaryTables.settings(manifest).rows()) {
      sheet.heading(
          row.get(0).equals(row.get(1)) ? row.get(0) : row.get(0) + " (" + row.get(1) + ")");
      sheet.paragraph(row.get(2).isEmpty() ? "No parameters." : row.get(2));
    }
    sheet.heading("Folder");
    sheet.paragraph(folder + ", begun with Merit " + manifest.productVersion() + ".");
  }
}
