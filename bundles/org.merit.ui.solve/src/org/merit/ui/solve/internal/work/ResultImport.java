package org.merit.ui.solve.internal.work;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.merit.formats.BuiltInCases;
import org.merit.formats.InputException;
import org.merit.operations.solve.SolveArguments;
import org.merit.results.saved.CaseMatch;
import org.merit.results.saved.CaseSearch;
import org.merit.results.saved.Input;
import org.merit.results.saved.SavedSolve;
import org.merit.results.saved.SealedFile;
import org.merit.results.saved.ShelfLabel;
import org.merit.results.saved.SolveReader;
import org.merit.study.ShellCommand;
import org.merit.ui.Services;

/** Opens the file of {@code merit solve --out} as a result, of which the workspace keeps a copy. */
public record ResultImport(Shell shell, Path path) {
  private static final String TITLE = "Open Result";

  public void start() {
    Path folder = Objects.requireNonNullElse(path.getParent(), path);
    List<Path> folders =
        Stream.concat(
                Stream.of(folder, Objects.requireNonNullElse(folder.getParent(), folder)),
                OpenEditors.cases().stream().map(source -> new Origin(source.file(), "").folder()))
            .toList();
    inJob(
        monitor -> {
          SealedFile file = SealedFile.read(path);
          boolean holdsCase = SolveReader.holdsCase(file);
          CaseSearch search = new CaseSearch(Services.cases(), file);
          Optional<CaseMatch> match = search.find(folders);
          if (holdsCase || match.isPresent()) {
            return read(file, match, monitor);
          }
          String question =
              path.getFileName()
                  + " does not hold its case, and no case named "
                  + search.caseName()
                  + " that it fits was found beside it. Choose the case that was solved.";
          return () -> {
            if (!showKnown(file)) {
              ask(search, question);
            }
          };
        },
        reason -> MessageDialog.openError(shell, TITLE, reason));
  }

  private void ask(CaseSearch search, String question) {
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            shell,
            TITLE,
            question,
            SWT.NONE,
            "Choose Case...",
            "Choose Folder...",
            "Cancel");
    String chosen =
        switch (answer) {
          case 0 -> chooseFile();
          case 1 -> chooseFolder();
          default -> null;
        };
    if (chosen != null) {
      inJob(
          monitor -> read(search.result(), Optional.of(search.fit(chosen)), monitor),
          reason -> ask(search, reason));
    }
  }

  private @Nullable String chooseFile() {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText("Choose the Case");
    dialog.setFilterPath(String.valueOf(path.getParent()));
    return dialog.open();
  }

  private @Nullable String chooseFolder() {
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setText("Choose the PyPSA or RTS-GMLC Folder");
    dialog.setFilterPath(String.valueOf(path.getParent()));
    return dialog.open();
  }

  private void inJob(Background.Work work, Consumer<String> failed) {
    Background.start("Opening " + path.getFileName(), work, failed);
  }

  private Runnable read(SealedFile file, Optional<CaseMatch> match, IProgressMonitor monitor)
      throws InputException {
    SolveReader reader = new SolveReader(Services.solvers(), monitor::isCanceled);
    SavedSolve saved =
        SolveReader.holdsCase(file) ? reader.read(file) : reader.read(file, match.orElseThrow());
    // Without a case file to follow, the result is tied to nothing, and never out of date.
    Input subject =
        match
            .filter(each -> !BuiltInCases.names().contains(each.name()))
            .map(each -> new Input(Input.CASE, Path.of(each.name()), each.fingerprint()))
            .orElse(new Input(Input.CASE, path, ""));
    Origin origin = new Origin(subject.file(), subject.digest());
    SolveArguments order = saved.order();
    SolveArguments again =
        new SolveArguments(
            order.solver(),
            order.parameters(),
            order.seed(),
            order.runs(),
            order.budget(),
            match.map(CaseMatch::demandMw).orElse(order.demandMw()),
            order.profile(),
            order.columns(),
            order
                .options()
                .withReading(match.map(CaseMatch::reading).orElse(order.options().reading())));
    Solving solving =
        Solving.of(origin, new SavedSolve(saved.solved(), again, saved.model(), saved.warnings()));
    List<String> command =
        ShellCommand.solve(match.map(CaseMatch::name).orElse("CASE"), again, origin.folder())
            .words();
    String name = subject.digest().isEmpty() ? "" : new Origin(path, "").name();
    ShelfLabel label =
        new ShelfLabel(
            name,
            solving.method(),
            Instant.ofEpochMilli(path.toFile().lastModified()),
            solving.outcome(),
            List.of(subject),
            command,
            file.digest());
    return () -> {
      if (!showKnown(file)) {
        keep(label, solving);
      }
    };
  }

  private void keep(ShelfLabel label, Solving solving) {
    Keeper keeper = History.SHARED.keeper();
    Result result = new Result(keeper.next(), label, Result.Stage.OPEN, Optional.of(solving));
    inJob(
        monitor -> {
          String trouble = keeper.put(result.number(), label, solving);
          return () -> {
            result.advance(Result.Stage.OPEN, trouble);
            History.SHARED.add(result);
          };
        },
        reason -> MessageDialog.openError(shell, TITLE, reason));
  }

  /** Shows the result that came from the same file, and tells whether there is one. */
  private static boolean showKnown(SealedFile file) {
    Optional<Result> known =
        History.SHARED.all().stream()
            .filter(each -> each.label().source().equals(file.digest()))
            .findFirst();
    known.ifPresent(History.SHARED::add);
    return known.isPresent();
  }
}
