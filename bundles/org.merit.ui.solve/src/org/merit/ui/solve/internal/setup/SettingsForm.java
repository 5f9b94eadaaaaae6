package org.merit.ui.solve.internal.setup;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;
import org.merit.dispatch.DispatchProblem;
import org.merit.formats.scenario.Scenario;
import org.merit.operations.solve.SolveArguments;
import org.merit.operations.sweep.SweepArguments;
import org.merit.solver.RefusalException;
import org.merit.solver.Solver;
import org.merit.solver.runner.ReferenceSolver;
import org.merit.ui.Services;
import org.merit.ui.parameters.Backdrop;
import org.merit.ui.parameters.ParameterForm;
import org.merit.ui.parameters.ScenarioForm;

/** The scrolled sections of the Solve view: the run, what-if options, parameters and the sweep. */
final class SettingsForm {
  private final FormToolkit toolkit;
  private final Composite body;
  private final RunOptions run;
  private final Section whatIf;
  private final ScenarioForm options;
  private final ParameterForm parameters;
  private final SweepOptions sweep;
  private Optional<Solver> solver = Optional.empty();
  private Optional<Path> file = Optional.empty();
  private boolean commitment;

  SettingsForm(Composite parent, FormToolkit toolkit) {
    this.toolkit = toolkit;
    ScrolledForm form = toolkit.createScrolledForm(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(form);
    body = Backdrop.in(form.getBody(), toolkit);
    GridLayoutFactory.fillDefaults().extendedMargins(6, 10, 0, 6).applyTo(body);
    run = new RunOptions(grid(section("Run", true)), toolkit, this::folder);
    whatIf = section("What if", false);
    options = new ScenarioForm(grid(whatIf), toolkit);
    options.onChange(this::countOptions);
    options.onChange(() -> showCommitment(commitment));
    run.chooseLoadsWith(options);
    Section own = section("Parameters", true);
    parameters = new ParameterForm(own, toolkit, this::folder);
    own.setClient(parameters);
    sweep = SweepOptions.of(grid(section("Demand sweep", false)), toolkit);
    form.addListener(SWT.Dispose, event -> keep());
  }

  void onChange(Runnable listener) {
    parameters.onChange(listener);
    run.onChange(listener);
    options.onChange(listener);
    demands().forEach(each -> each.row().onChange(listener));
  }

  /** Writes what is typed to the workspace, and returns why that failed; empty if it did not. */
  String keep() {
    store();
    return TypedSettings.save();
  }

  void showSolver(Solver chosen) {
    store();
    solver = Optional.of(chosen);
    parameters.show(chosen, TypedSettings.SHARED.parameters(chosen.id()));
  }

  /** Keeps what is typed for a case whose editor has gone over to another file. */
  void followCase(Path renamed) {
    if (!file.equals(Optional.of(renamed))) {
      file = Optional.of(renamed);
      keep();
    }
  }

  /** Shows the demands and the what-if options that were typed for a case. */
  void showCase(Optional<Path> shown) {
    if (!shown.equals(file)) {
      keep();
      file = shown;
      Map<String, String> texts = shown.map(TypedSettings.SHARED::ofCase).orElse(Map.of());
      demands().forEach(row -> row.load(texts));
      run.loadColumns(texts);
      options.load(texts);
      countOptions();
      // A file parameter is relative to the case, which was not known when it was entered.
      parameters.error();
    }
  }

  /**
   * Says in the empty fields which defaults the case gets. Nothing is entered, so none counts as
   * given.
   */
  void showCommitment(boolean inCase) {
    commitment = inCase;
    Map<String, String> texts = new HashMap<>();
    options.store(texts);
    Map<String, String> defaults = new HashMap<>();
    if (solver.filter(ReferenceSolver.class::isInstance).isPresent()) {
      defaults.put("window", "automatic");
      if (inCase && !texts.getOrDefault("without", "").contains("commitment")) {
        defaults.put("gap", "1e-4, with commitment");
      }
    }
    parameters.showDefaults(defaults);
  }

  SolveArguments solveOrder() throws RefusalException {
    Optional<String> error = parameters.error();
    if (error.isPresent()) {
      throw new RefusalException(error.get());
    }
    return run.order(solver(), parameters.values(), scenario());
  }

  Scenario scenario() throws RefusalException {
    options.check();
    return options.value();
  }

  SweepArguments sweepOrder(DispatchProblem problem) throws RefusalException {
    return sweep.order(problem, solver(), run.seconds());
  }

  /** The section may be closed, and its options must not apply unnoticed. */
  private void countOptions() {
    whatIf.setText(options.count() == 0 ? "What if" : "What if (" + options.count() + " set)");
    whatIf.requestLayout();
  }

  private Path folder() {
    return file.map(Path::toAbsolutePath).map(Path::getParent).orElse(Path.of(""));
  }

  private Solver solver() throws RefusalException {
    return solver.isPresent() ? solver.get() : Services.solvers().preferred();
  }

  private List<NumberRow> demands() {
    return List.of(run.demand(), sweep.from(), sweep.to(), sweep.step());
  }

  private void store() {
    run.store();
    solver
        .map(shown -> TypedSettings.SHARED.parameters(shown.id()))
        .ifPresent(
            texts -> {
              texts.clear();
              texts.putAll(parameters.values());
            });
    file.map(TypedSettings.SHARED::ofCase)
        .ifPresent(
            texts -> {
              demands().forEach(row -> row.store(texts));
              run.storeColumns(texts);
              options.store(texts);
            });
  }

  private Section section(String title, boolean expanded) {
    Section section =
        toolkit.createSection(
            body,
            ExpandableComposite.TWISTIE
                | ExpandableComposite.TITLE_BAR
                | (expanded ? ExpandableComposite.EXPANDED : 0));
    section.setText(title);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
    return section;
  }

  private Composite grid(Section section) {
    Composite grid = toolkit.createComposite(section);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 3).applyTo(grid);
    section.setClient(grid);
    return grid;
  }
}
