package org.merit.ui.solve.internal.setup;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.formats.InputException;
import org.merit.operations.solve.SolveArguments;
import org.merit.operations.sweep.CaseByDemand;
import org.merit.operations.sweep.SweepArguments;
import org.merit.solver.RefusalException;
import org.merit.solver.Solver;
import org.merit.ui.CaseSource;
import org.merit.ui.Icons;
import org.merit.ui.Ids;
import org.merit.ui.Services;
import org.merit.ui.parameters.Remark;
import org.merit.ui.parameters.SolverChoice;
import org.merit.ui.solve.internal.work.Computation;
import org.merit.ui.solve.internal.work.History;
import org.merit.ui.solve.internal.work.OpenEditors;
import org.merit.ui.solve.internal.work.Origin;
import org.merit.ui.solve.internal.work.Result;
import org.merit.ui.solve.internal.work.Solving;
import org.merit.ui.solve.internal.work.Sweeping;
import org.merit.ui.solve.internal.work.Wording;

/** The Solve view's content: the case, the solver and the buttons, over the settings. */
final class SolvePanel extends Composite {
  private static final int LONGEST_MESSAGE = 400;

  /** Makes the job that a button asks for. */
  private interface Plan {
    Computation of(Origin origin, CaseSource.Snapshot source)
        throws RefusalException, InputException;
  }

  private final IWorkbenchPage page;
  private final Label subject;
  private final SolverChoice choice;
  private final Label about;
  private final Button solve;
  private final Button stop;
  private final Button sweep;
  private final ProgressRow progress;
  private final Remark remark;
  private final SettingsForm settings;
  private final ActiveCase active;
  private List<Solver> solvers = List.of();
  private Optional<CaseSource> shown = Optional.empty();

  SolvePanel(Composite parent, FormToolkit toolkit, IWorkbenchPage page) {
    super(parent, SWT.NONE);
    this.page = page;
    toolkit.adapt(this);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    Composite head = toolkit.createComposite(this);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(6, 6).spacing(4, 4).applyTo(head);
    GridDataFactory across =
        GridDataFactory.fillDefaults().grab(true, false).span(3, 1).hint(100, SWT.DEFAULT);
    subject = toolkit.createLabel(head, "");
    across.applyTo(subject);
    choice = new SolverChoice(head, toolkit, this::choose);
    across.applyTo(choice.control());
    about = toolkit.createLabel(head, "", SWT.WRAP);
    across.applyTo(about);
    solve = button(head, toolkit, "Solve", "Solve the case as it is now (F11)", this::solve);
    stop = button(head, toolkit, "Stop", "Stop, and keep the best so far", this::stop);
    sweep = button(head, toolkit, "Sweep", "Chart cost and price against demand", this::sweep);
    progress = new ProgressRow(head, toolkit);
    remark = new Remark(head, toolkit);
    settings = new SettingsForm(this, toolkit);
    settings.onChange(this::keep);
    active = new ActiveCase(page, this, this::showCase);
    listSolvers();
    Services.followPlugins(this, this::listSolvers);
    active.update();
    History.SHARED.watch(this, this::enable);
    remark.warning(TypedSettings.UNREAD);
  }

  @Override
  public boolean setFocus() {
    return choice.control().setFocus();
  }

  void solve() {
    start(
        (origin, source) -> {
          SolveArguments order = settings.solveOrder();
          return new Solving(
              origin, source, order, OpenEditors.unsaved(order.files(origin.folder()).values()));
        });
  }

  private void sweep() {
    start(
        (origin, source) -> {
          CaseByDemand swept = new CaseByDemand(source.read(), settings.scenario());
          SweepArguments order = settings.sweepOrder(swept.load(0).problem());
          return new Sweeping(origin, swept, swept.load(order.fromMw()), order);
        });
  }

  private void keep() {
    remark.warning(settings.keep());
  }

  private void stop() {
    running().forEach(Computation::cancel);
  }

  private void start(Plan plan) {
    active.reopen();
    try {
      CaseSource source =
          active.source().orElseThrow(() -> new RefusalException("Open a case to solve it."));
      if (running().isEmpty()) {
        CaseSource.Snapshot snapshot = source.snapshot();
        Origin origin = new Origin(source.file(), source.fingerprint());
        Computation computation = plan.of(origin, snapshot);
        keep();
        History.SHARED.start(origin, computation, this::refuse);
      }
      // Later, since opening the case may be about to change the layout.
      getDisplay().asyncExec(() -> reveal(Ids.RESULTS_VIEW));
    } catch (InputException | RefusalException e) {
      refuse(String.valueOf(e.getMessage()));
    }
  }

  private void refuse(String reason) {
    if (!isDisposed()) {
      explain(Wording.of(reason));
      reveal(Ids.SOLVE_VIEW);
    }
  }

  /** The first of a case's errors will do here: the Problems view lists them all. */
  private void explain(String reason) {
    String first = reason.lines().findFirst().orElse("");
    remark.error(
        (first.length() > LONGEST_MESSAGE ? first.substring(0, LONGEST_MESSAGE) + "…" : first)
            + (reason.lines().count() > 1 ? " The Problems view lists more." : ""));
  }

  private void reveal(String view) {
    try {
      page.bringToTop(page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE));
    } catch (PartInitException e) {
      Services.log("The view " + view + " cannot be opened", e);
    }
  }

  /** The choice goes by id, so it outlasts the replacement of a solver's jar. */
  private void listSolvers() {
    List<Solver> installed = Services.solvers().all();
    if (!installed.equals(solvers)) {
      solvers = installed;
      String id = TypedSettings.SHARED.options().getOrDefault("solver", "");
      solvers.stream()
          .min(Comparator.comparing(solver -> !solver.id().equals(id)))
          .ifPresent(this::showSolver);
    }
  }

  private void choose(Solver solver) {
    TypedSettings.SHARED.options().put("solver", solver.id());
    showSolver(solver);
    keep();
  }

  private void showSolver(Solver solver) {
    choice.show(solver.id());
    about.setText(solver.description().replace("&", "&&"));
    about.requestLayout();
    settings.showSolver(solver);
    showCase();
  }

  /** The problem is not asked for here: that would end a cell's edit, and read a large case. */
  private void showCase() {
    Optional<CaseSource> source = active.source();
    String name =
        source
            .map(each -> each.file().getFileName() + (each.isDirty() ? ", with unsaved edits" : ""))
            .orElse("No case is active");
    subject.setText(name.replace("&", "&&"));
    remark.clear();
    source
        .filter(each -> source.equals(shown))
        .map(CaseSource::file)
        .ifPresent(settings::followCase);
    shown = source;
    settings.showCase(source.map(CaseSource::file));
    settings.showCommitment(source.filter(CaseSource::hasCommitment).isPresent());
    enable();
  }

  private void enable() {
    boolean idle = running().isEmpty();
    boolean solvable = active.source().isPresent();
    solve.setEnabled(solvable && idle);
    sweep.setEnabled(solvable && idle);
    stop.setEnabled(!idle);
    progress.watch(running().stream().findFirst());
  }

  private List<Computation> running() {
    Optional<Path> file = active.source().map(CaseSource::file);
    return History.SHARED.all().stream()
        .filter(result -> result.isRunning() && file.equals(Optional.of(result.origin().file())))
        .map(Result::computation)
        .toList();
  }

  private static Button button(
      Composite parent, FormToolkit toolkit, String text, String help, Runnable action) {
    Button button = toolkit.createButton(parent, text, SWT.PUSH);
    button.setImage(Icons.image(SolvePanel.class, text.toLowerCase(Locale.ROOT), button));
    button.setToolTipText(help);
    // With the toolkit's colour, GTK draws a disabled button's text as if it were enabled.
    button.setForeground(null);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
    return button;
  }
}
