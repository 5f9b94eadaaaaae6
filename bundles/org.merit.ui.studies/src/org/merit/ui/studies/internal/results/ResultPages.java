package org.merit.ui.studies.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.charts.ScheduleChart;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Quantity;
import org.merit.report.CaseCharts;
import org.merit.report.Figure;
import org.merit.report.Remarks;
import org.merit.report.page.TextTable;
import org.merit.report.statistics.CaseStatistics;
import org.merit.report.statistics.StudyStatistics;

/** The tabs of the results. Only the one in front is filled. */
final class ResultPages {
  private record Choice(
      StudyStatistics study, CaseStatistics subject, List<Finding> findings, TextTable builds) {
    CaseCharts charts() {
      return new CaseCharts(subject);
    }
  }

  private final CTabFolder tabs;
  private final FormToolkit toolkit;
  private final Path folder;
  private final List<Consumer<Choice>> fillers = new ArrayList<>();
  private final int optionalPlace;
  private Optional<Choice> choice = Optional.empty();

  ResultPages(Composite parent, FormToolkit toolkit, Path folder) {
    this.toolkit = toolkit;
    this.folder = folder;
    tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    page("Statistics", (page, now) -> Tables.statistics(page, now.subject(), now.findings()));
    page("Tests", (page, now) -> Tables.tests(page, now.study(), now.subject()));
    chart(
        "Convergence",
        "A curve starts once most of a solver's runs are feasible, and none has yet.",
        CaseCharts::convergence);
    chart("Box Plots", Remarks.NOTHING_FEASIBLE, CaseCharts::costs);
    chart(
        "Best Dispatch",
        Remarks.NOTHING_FEASIBLE,
        charts -> charts.schedule().stream().findFirst());
    optionalPlace = fillers.size();
    chart("Merit Order", Remarks.NOTHING_FEASIBLE, CaseCharts::meritOrder);
    page("Best Run", (page, now) -> Tables.bestRun(page, now.subject()));
    IndicatorPage indicators = new IndicatorPage(tabs, toolkit, folder);
    add("Indicators", indicators.control(), now -> indicators.show(now.charts()));
    page(
        "Settings",
        (page, now) -> Tables.settings(page, now.study().manifest(), now.builds(), folder));
    tabs.setSelection(0);
    tabs.addListener(SWT.Selection, event -> fill());
  }

  void show(StudyStatistics study, int caseIndex, List<Finding> findings, TextTable builds) {
    if (choice.isEmpty()) {
      addTabsFor(study.cases().stream().map(each -> each.subject().problem()).toList());
    }
    choice = Optional.of(new Choice(study, study.cases().get(caseIndex), findings, builds));
    fill();
  }

  boolean setFocus() {
    return tabs.forceFocus();
  }

  /** Adds the tabs that only some studies need. Each goes before the one that was added last. */
  private void addTabsFor(List<DispatchProblem> problems) {
    if (problems.stream().anyMatch(problem -> problem.network().isPresent())) {
      NetworkPage page = new NetworkPage(tabs, toolkit, folder);
      add("Network", page.control(), now -> page.show(now.subject()), optionalPlace);
    }
    addSchedule(problems, Feature.STORAGE, Quantity.ENERGY.label());
    addSchedule(problems, Feature.COMMITMENT, ScheduleChart.ON_OFF);
  }

  private void addSchedule(List<DispatchProblem> problems, Feature feature, String title) {
    if (problems.stream()
        .anyMatch(problem -> problem.periods() > 1 && problem.features().contains(feature))) {
      FigurePage page =
          new FigurePage(
              tabs,
              toolkit,
              "This needs a feasible run of a case with "
                  + feature.label()
                  + " over several periods.",
              folder);
      add(
          title,
          page.control(),
          now -> page.show(now.subject().subject().label(), now.charts().schedule(title)),
          optionalPlace);
    }
  }

  private void fill() {
    choice.ifPresent(fillers.get(tabs.getSelectionIndex()));
  }

  private void page(String title, BiConsumer<TextPage, Choice> author) {
    TextPage page = new TextPage(tabs, toolkit);
    add(title, page.control(), now -> page.rewrite(blank -> author.accept(blank, now)));
  }

  private void chart(String title, String absence, Function<CaseCharts, Optional<Figure>> figure) {
    FigurePage page = new FigurePage(tabs, toolkit, absence, folder);
    add(
        title,
        page.control(),
        now -> page.show(now.subject().subject().label(), figure.apply(now.charts())));
  }

  private void add(String title, Control control, Consumer<Choice> filler) {
    add(title, control, filler, fillers.size());
  }

  private void add(String title, Control control, Consumer<Choice> filler, int place) {
    CTabItem item = new CTabItem(tabs, SWT.NONE, place);
    item.setText(title);
    item.setControl(control);
    fillers.add(place, filler);
  }
}
