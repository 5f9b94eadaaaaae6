package org.merit.ui.solve.internal.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.RunSeries;
import org.merit.operations.solve.SolveResult;
import org.merit.results.ResultTables;
import org.merit.results.table.Column;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;
import org.merit.study.ScenarioJson;
import org.merit.ui.parameters.Backdrop;
import org.merit.ui.parameters.Remark;
import org.merit.ui.solve.internal.work.Solving;
import org.merit.ui.solve.internal.work.Wording;

/** A result's status, totals and findings, in a column that scrolls. */
record Summary(SolveResult solved, Solving job, FormToolkit toolkit) {
  private static final int MOST_FINDINGS = 20;
  private static final int SCROLL_BAR = 18;

  /** Notes that say only what a reader expects. They are left to a tooltip. */
  private static final Pattern ROUTINE = Pattern.compile("|for the next MW|in the worst \\w+");

  /** Adds the summary, and returns the width that it needs. */
  int addTo(Composite parent, Optional<ShownDispatch> shown) {
    Composite body = Backdrop.in(toolkit.createScrolledForm(parent).getBody(), toolkit);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).spacing(6, 2).applyTo(body);
    Label status = toolkit.createLabel(body, headline());
    status.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.fillDefaults().span(3, 1).applyTo(status);
    shown
        .filter(each -> each.dispatch().problem().periods() > 1)
        .ifPresent(each -> PeriodChooser.addTo(body, toolkit, each));
    if (!job.order().options().isEmpty()) {
      line(body, "What if: " + ScenarioJson.describe(job.order().options()));
    }
    // What is wrong comes before the figures, and what is only worth knowing after them.
    findings(body, finding -> finding.severity() != Finding.Severity.NOTE);
    solved.dispatch().ifPresent(dispatch -> totals(body, dispatch));
    findings(body, finding -> finding.severity() == Finding.Severity.NOTE);
    return body.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + SCROLL_BAR;
  }

  private String headline() {
    String status =
        switch (solved.status()) {
          case OPTIMAL -> "Proven optimal";
          case FEASIBLE ->
              solved.gapReached().isPresent() ? "Within the gap asked for" : "Feasible";
          case INFEASIBLE -> "No dispatch is feasible";
          case NOT_FOUND -> "No feasible dispatch found";
          case FAILED -> "The solver failed";
        };
    RunSeries series = solved.series();
    return solved.status().isFeasible() && series.runs().size() > 1
        ? status + ", best of " + series.runs().size()
        : status;
  }

  private void totals(Composite body, AuditedDispatch dispatch) {
    List<Column> totals = Totals.of(dispatch);
    totals.forEach(total -> total(body, total));
    RunResult best = solved.series().best();
    row(body, "Evaluations", Long.toString(best.evaluations()), "");
    row(body, "Time", Figures.fixed(best.seconds(), 3), "s");
    totals.stream()
        .filter(this::needsRemark)
        .forEach(
            total ->
                new Remark(body, toolkit)
                    .note(
                        total.label()
                            + ": "
                            + Wording.of(total.note())
                                .replaceFirst("^none[.:] ", "")
                                .replaceFirst("(?<!\\.)$", ".")));
    // A single period's prices are among the totals, with their own notes.
    if (dispatch.problem().periods() > 1) {
      new ResultTables(dispatch)
          .priceNotes()
          .forEach(note -> new Remark(body, toolkit).note(Wording.of(note)));
    }
  }

  private void total(Composite body, Column total) {
    boolean known = !total.shown(0).isEmpty();
    Label value =
        row(body, total.label(), known ? total.shown(0) : "none", known ? total.unit() : "");
    if (total.key().equals("gap_cost")) {
      row(body, "Relative gap", total.note().replace(" %", ""), "%");
    } else if (!total.note().isEmpty()) {
      value.setToolTipText(Wording.of(total.note()).replace("&", "&&"));
    }
  }

  private boolean needsRemark(Column total) {
    // The bound's note gives the optimum, which an optimal result has just shown as its cost.
    boolean repeats = total.key().equals("lower_bound") && solved.status() == Status.OPTIMAL;
    return !repeats && !total.key().equals("gap_cost") && !ROUTINE.matcher(total.note()).matches();
  }

  private void line(Composite body, String text) {
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(120, SWT.DEFAULT)
        .applyTo(toolkit.createLabel(body, text.replace("&", "&&"), SWT.WRAP));
  }

  private Label row(Composite body, String label, String value, String unit) {
    toolkit.createLabel(body, label);
    Label figure = toolkit.createLabel(body, value);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(figure);
    GridDataFactory.swtDefaults().grab(true, false).applyTo(toolkit.createLabel(body, unit));
    return figure;
  }

  private void findings(Composite body, Predicate<Finding> wanted) {
    // The case's own warnings are in the Problems view.
    Optional<Path> loads = job.order().profile();
    Stream<Finding> onOptions =
        job.warnings().stream()
            .filter(
                finding ->
                    finding.code().equals("scenario")
                        || loads
                            .filter(file -> finding.message().startsWith(file.toString()))
                            .isPresent());
    List<Finding> findings =
        Stream.concat(solved.findings().stream(), onOptions).filter(wanted).toList();
    for (Finding finding : findings.subList(0, Math.min(MOST_FINDINGS, findings.size()))) {
      Remark remark = new Remark(body, toolkit);
      Consumer<String> show =
          switch (finding.severity()) {
            case ERROR -> remark::error;
            case WARNING -> remark::warning;
            case NOTE -> remark::note;
          };
      show.accept(
          Wording.of(
              loads
                  .map(
                      file ->
                          finding.message().replace(file.toString(), file.getFileName().toString()))
                  .orElse(finding.message())));
    }
    if (findings.size() > MOST_FINDINGS) {
      int more = findings.size() - MOST_FINDINGS;
      new Remark(body, toolkit).note("The JSON export has " + more + " more.");
    }
  }
}
