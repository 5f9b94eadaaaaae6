package org.merit.ui.internal.start;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.merit.dispatch.Feature;
import org.merit.formats.BuiltInCases;
import org.merit.solver.SearchParameters;
import org.merit.solver.Settings;
import org.merit.solver.runner.Budget;
import org.merit.study.StudyFile;
import org.merit.study.StudyJson;
import org.merit.ui.NewFileWizard;
import org.merit.ui.Services;
import org.merit.ui.parameters.SolverChoice;

/** Makes a study of the cases and solvers that are ticked. */
public final class NewStudyWizard extends NewFileWizard {
  private static final int EVALUATIONS = 10_000;

  private final Set<String> cases = new LinkedHashSet<>();
  private final Set<String> solvers = new LinkedHashSet<>();

  public NewStudyWizard() {
    super(
        "New Study",
        "A study compares solvers over many seeds. You can add your own cases in its editor.",
        "study",
        "json");
  }

  @Override
  protected void addFields(Composite parent) {
    choices(
        grid(parent, "&Cases:", 4),
        BuiltInCases.namesWithout(Feature.COMMITMENT),
        name -> name,
        cases,
        1);
    Map<String, String> heuristics = new LinkedHashMap<>();
    Services.solvers().all().stream()
        .filter(solver -> Settings.defaults(solver).has(SearchParameters.POPULATION))
        .forEach(solver -> heuristics.put(solver.id(), SolverChoice.line(solver)));
    choices(
        grid(parent, "&Solvers:", 1),
        heuristics.keySet(),
        id -> heuristics.getOrDefault(id, id),
        solvers,
        2);
  }

  private static Composite grid(Composite parent, String title, int columns) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(title);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(true)
        .spacing(6, 0)
        .applyTo(grid);
    GridDataFactory.fillDefaults().applyTo(grid);
    return grid;
  }

  private static void choices(
      Composite grid,
      Collection<String> names,
      UnaryOperator<String> words,
      Set<String> chosen,
      int ticked) {
    for (String name : names) {
      Button box = new Button(grid, SWT.CHECK);
      box.setText(words.apply(name));
      GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
      box.setSelection(chosen.size() < ticked && chosen.add(name));
      box.addListener(
          SWT.Selection,
          event -> {
            if (!chosen.remove(name)) {
              chosen.add(name);
            }
          });
    }
  }

  @Override
  protected String content(IFile file) {
    return StudyJson.text(
        new StudyFile(
            cases.stream().map(StudyFile.CaseEntry::of).toList(),
            solvers.stream().map(id -> new StudyFile.SolverEntry(id, "", Map.of(), 0)).toList(),
            StudyFile.DEFAULT_RUNS,
            1,
            Budget.UNLIMITED.withEvaluations(EVALUATIONS),
            StudyFile.DEFAULT_TARGET_GAP));
  }
}
