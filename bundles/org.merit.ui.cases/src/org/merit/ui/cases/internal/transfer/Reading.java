package org.merit.ui.cases.internal.transfer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.merit.dispatch.Finding;
import org.merit.formats.CaseDocument;
import org.merit.formats.InputException;
import org.merit.formats.LocatedProblem;
import org.merit.formats.tables.TablePreview;
import org.merit.formats.text.FormWording;
import org.merit.model.CaseDemand;
import org.merit.model.NetworkAccount;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.ui.reading.Messages;

/**
 * What came of reading a file.
 *
 * @param model present if it holds all that was read, though it may not be valid
 * @param table the columns, if the file is a table
 */
record Reading(Optional<DispatchCase> model, Optional<TablePreview> table, List<Finding> messages) {
  static final Reading NOTHING = new Reading(Optional.empty(), Optional.empty(), List.of());

  private static final FormWording WORDING =
      new FormWording(
              Map.of(
                  "--map",
                  "Set what a column is read as in the list of columns.",
                  "--decimal",
                  "Choose the decimal mark above.",
                  "--encoding",
                  "Choose the encoding above.",
                  "--sheet",
                  "Choose the sheet above.",
                  "--loss",
                  "Choose the loss table above.",
                  "--base-mva",
                  "Enter the loss base above.",
                  "--fuel-prices",
                  "Choose a file of fuel prices above.",
                  "--with ramps",
                  "To read them, tick Ramps above.",
                  "--demand-column",
                  "Choose with the button Load File.",
                  "--period",
                  "Enter the length of a period with the button Load File."))
          .with("--with network", "To read the network, tick Network above.")
          .with("--with commitment", "To let units start and stop, tick Commitment above.")
          .with("--reserve", "Enter one reserve for the whole system in the editor.");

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
        if (CaseDemand.isKnown(document.model())
            || !Literals.DISPATCH_CASE__DEMAND.equals(found.problem().feature())) {
          messages.add(
              found.problem().isError() ? Finding.error(code, text) : Finding.warning(code, text));
        }
      }
      if (messages.stream().noneMatch(each -> each.severity() == Finding.Severity.ERROR)) {
        NetworkAccount.of(document.model())
            .ifPresent(text -> messages.add(0, Finding.note("network", text)));
      }
      boolean whole = document.unread().stream().noneMatch(found -> found.problem().isError());
      return new Reading(
          whole ? Optional.of(document.model()) : Optional.empty(),
          Optional.empty(),
          Messages.reworded(messages, file, WORDING));
    } catch (InputException e) {
      return new Reading(
          Optional.empty(), Optional.empty(), Messages.reworded(Messages.errors(e), file, WORDING));
    }
  }

  /** Adds a table's columns, and the questions that its guesses have answered for now. */
  Reading withTable(Path file, TablePreview preview) {
    List<Finding> questions =
        preview.questions().stream()
            .map(question -> Finding.warning("guess", question.text()))
            .toList();
    Stream<Finding> asked =
        model.isEmpty()
            ? Stream.of()
            : Messages.reworded(
                questions, file, WORDING.with("--map", "Check the guess in the list of columns."))
                .stream();
    return new Reading(
        model, Optional.of(preview), Stream.concat(asked, messages.stream()).toList());
  }

  boolean hasErrors() {
    return messages.stream().anyMatch(each -> each.severity() == Finding.Severity.ERROR);
  }
}
