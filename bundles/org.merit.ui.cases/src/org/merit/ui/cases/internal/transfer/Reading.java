package org.merit.ui.cases.internal.transfer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.merit.dispatch.Finding;
import org.merit.formats.CaseDocument;
import org.merit.formats.InputException;
import org.merit.formats.LocatedProblem;
import org.merit.formats.tables.TablePreview;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;

/**
 * What came of reading a file.
 *
 * @param model present if it holds all that was read, though it may not be valid
 * @param table the columns, if the file is a table
 */
record Reading(Optional<DispatchCase> model, Optional<TablePreview> table, List<Finding> messages) {
  static final Reading NOTHING = new Reading(Optional.empty(), Optional.empty(), List.of());

  /** A way to get a document. */
  interface Source {
    CaseDocument read() throws InputException;
  }

  static Reading of(Path file, Source source) {
    try {
      CaseDocument document = source.read();
      List<Finding> messages = new ArrayList<>(document.notes());
      for (LocatedProblem found : document.problems()) {
        String code = found.problem().code();
        String text = found.inFile().text();
        if (hasDemand(document.model())
            || !Literals.DISPATCH_CASE__DEMAND.equals(found.problem().feature())) {
          messages.add(
              found.problem().isError() ? Finding.error(code, text) : Finding.warning(code, text));
        }
      }
      boolean whole = document.unread().stream().noneMatch(found -> found.problem().isError());
      return new Reading(
          whole ? Optional.of(document.model()) : Optional.empty(),
          Optional.empty(),
          shortened(file, messages));
    } catch (InputException e) {
      List<Finding> errors =
          e.problems().stream().map(problem -> Finding.error("input", problem.text())).toList();
      return new Reading(Optional.empty(), Optional.empty(), shortened(file, errors));
    }
  }

  static boolean hasDemand(DispatchCase model) {
    return model.isSetDemand() || model.isSetProfile();
  }

  boolean hasErrors() {
    return messages.stream().anyMatch(each -> each.severity() == Finding.Severity.ERROR);
  }

  /** The wizard shows the folder already. */
  private static List<Finding> shortened(Path file, List<Finding> messages) {
    return messages.stream()
        .map(
            each ->
                new Finding(
                    each.severity(),
                    each.code(),
                    each.message().replace(file.toString(), file.getFileName().toString()),
                    each.unit(),
                    each.amountMw()))
        .toList();
  }
}
