package org.merit.ui.studies.internal.form;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.study.StudyFile;
import org.merit.ui.editing.Banner;
import org.merit.ui.editing.Problem;
import org.merit.ui.editing.TextFormEditor;

/** The two form pages of a study. */
final class StudyForm {
  private static final int LEAST_WIDTH = 560;

  private final Draft draft;
  private final List<ScrolledComposite> scrollers = new ArrayList<>();
  private final List<Banner> banners = new ArrayList<>();
  private final Map<Quantity, Text> numbers = new EnumMap<>(Quantity.class);
  private final EntryList cases;
  private final EntryList solvers;
  private final RunControls controls;
  private boolean filling;

  StudyForm(TextFormEditor editor, Composite first, Composite second) {
    draft = new Draft(editor);
    FormToolkit toolkit = editor.getToolkit();
    GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, true);
    GridDataFactory narrow = GridDataFactory.fillDefaults().grab(false, true);
    Composite study = page(first, toolkit);
    cases = new CaseList(Fields.section(study, toolkit, "Cases", 1, wide), toolkit, draft).list();
    Composite runs = Fields.section(study, toolkit, "Runs", 2, narrow);
    Stream.of(Quantity.values()).forEach(quantity -> addNumber(runs, toolkit, quantity));
    controls =
        new RunControls(
            Fields.section(study, toolkit, "Results", 3, GridDataFactory.fillDefaults().span(2, 1)),
            toolkit,
            editor);
    Composite settings = page(second, toolkit);
    solvers =
        new SolverList(
                Fields.section(settings, toolkit, "Solvers", 1, narrow),
                Fields.section(settings, toolkit, "Settings", 1, wide),
                toolkit,
                draft)
            .list();
  }

  EntryList cases() {
    return cases;
  }

  EntryList solvers() {
    return solvers;
  }

  RunControls controls() {
    return controls;
  }

  void show(StudyFile study) {
    draft.load(study);
    filling = true;
    numbers.forEach((quantity, field) -> Fields.set(field, quantity.in(study)));
    filling = false;
    cases.show(cases.selection());
    solvers.show(solvers.selection());
  }

  /** Warnings are left to the Problems view, since some never go away. */
  void show(List<Problem> problems) {
    // A case that cannot be used is one problem, and the reason is the next.
    String words =
        problems.stream()
            .filter(Problem::isError)
            .limit(2)
            .map(Problem::message)
            .collect(Collectors.joining(" "));
    banners.forEach(words.isEmpty() ? Banner::hide : banner -> banner.show(true, words));
    scrollers.forEach(StudyForm::fit);
  }

  private static void fit(ScrolledComposite scroller) {
    int width = Math.max(LEAST_WIDTH, scroller.getClientArea().width);
    scroller.setMinSize(LEAST_WIDTH, scroller.getContent().computeSize(width, SWT.DEFAULT).y);
  }

  private Composite page(Composite parent, FormToolkit toolkit) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    Composite page = toolkit.createComposite(scroller);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> fit(scroller));
    scrollers.add(scroller);
    banners.add(new Banner(page));
    Composite body = toolkit.createComposite(page);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).spacing(12, 6).applyTo(body);
    return body;
  }

  private void addNumber(Composite parent, FormToolkit toolkit, Quantity quantity) {
    toolkit.createLabel(parent, quantity.label).setToolTipText(quantity.help);
    Text field = Fields.text(parent, toolkit, quantity.fallback);
    field.setToolTipText(quantity.help);
    field.addListener(
        SWT.Modify,
        event -> {
          if (!filling) {
            draft.numbers.put(quantity, field.getText().strip());
            draft.typed(field);
          }
        });
    numbers.put(quantity, field);
  }
}
