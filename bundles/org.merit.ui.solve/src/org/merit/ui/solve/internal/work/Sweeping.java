package org.merit.ui.solve.internal.work;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jfree.chart.JFreeChart;
import org.merit.charts.Curve;
import org.merit.charts.SweepChart;
import org.merit.charts.Theme;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Interval;
import org.merit.formats.CaseDocument;
import org.merit.formats.LoadedCase;
import org.merit.formats.SourceLines;
import org.merit.model.cases.DispatchCase;
import org.merit.operations.sweep.CaseByDemand;
import org.merit.operations.sweep.SweepArguments;
import org.merit.operations.sweep.SweepOperation;
import org.merit.results.SweepTable;
import org.merit.results.saved.SavedSweep;
import org.merit.results.table.Cells;
import org.merit.results.table.Column;
import org.merit.results.table.Table;
import org.merit.solver.RefusalException;
import org.merit.solver.runner.Status;
import org.merit.study.ShellCommand;
import org.merit.ui.Services;

/** A demand sweep, with the demands that are done by now. */
public final class Sweeping extends Computation {
  private static final int MOST_DEMANDS = 10_000;

  private final CaseByDemand swept;
  private final LoadedCase loaded;
  private final DispatchProblem problem;
  private final SweepArguments order;
  private final List<SweepRow> rows = new CopyOnWriteArrayList<>();
  private volatile int planned;

  /** The loaded case is the swept one at its first demand. */
  public Sweeping(Origin origin, CaseByDemand swept, LoadedCase loaded, SweepArguments order) {
    super(
        "Sweeping " + origin.name() + " with " + order.solver().id(),
        ShellCommand.sweep(origin.file().toAbsolutePath().toString(), order, swept.scenario())
            .words());
    this.swept = swept;
    this.loaded = loaded;
    this.order = order;
    problem = loaded.problem();
  }

  /** Returns a sweep that was read back, and is not to be run. */
  static Sweeping of(Origin origin, SavedSweep kept) {
    CaseDocument document =
        new CaseDocument(origin.name(), kept.loaded().model(), new SourceLines(), List.of());
    Sweeping sweeping =
        new Sweeping(
            origin, new CaseByDemand(document, kept.options()), kept.loaded(), kept.order());
    sweeping.rows.addAll(kept.rows().stream().map(SweepRow::of).toList());
    sweeping.planned = kept.planned();
    return sweeping;
  }

  @Override
  public Optional<DispatchCase> model() {
    return Optional.of(loaded.model());
  }

  @Override
  void write(OutputStream out) throws IOException {
    new SavedSweep(
            loaded,
            order,
            swept.scenario(),
            planned,
            rows.stream().map(row -> new SavedSweep.Row(row.reason(), row.cells())).toList())
        .write(out);
  }

  public List<SweepRow> rows() {
    return List.copyOf(rows);
  }

  public boolean hasCommitment() {
    return problem.features().contains(Feature.COMMITMENT);
  }

  public boolean isComplete() {
    return rows.size() == planned;
  }

  /** Returns the table that {@code merit sweep} prints. */
  public Table table() {
    List<SweepRow> done = rows();
    Table empty = SweepTable.of(problem, List.of());
    return new Table(
        empty.title(),
        done.size(),
        empty.columns().stream().map(column -> filled(column, done)).toList());
  }

  /** Returns a column of the table against demand. */
  public Curve curve(String label, String key) {
    return new Curve(
        label, rows.stream().map(row -> Curve.Point.of(row.demandMw(), row.number(key))).toList());
  }

  /** Returns half a step to either side of each demand that is proven out of reach. */
  public List<Interval> unreachable() {
    double half = order.stepMw() / 2;
    return rows.stream()
        .filter(row -> row.status() == Status.INFEASIBLE)
        .map(row -> new Interval(row.demandMw() - half, row.demandMw() + half))
        .toList();
  }

  @Override
  public String method() {
    return order.solver().id() + " sweep";
  }

  @Override
  public String progress() {
    return rows.size() + " of " + planned + " demands";
  }

  @Override
  public JFreeChart chart(Theme theme) {
    return SweepChart.of(List.of(curve("Cost", "cost")), unreachable(), "Cost ($/h)", theme);
  }

  @Override
  void compute(IProgressMonitor monitor) throws RefusalException {
    SweepOperation request = order.request(swept.problems(problem), Services.solvers().reference());
    planned = request.steps().count();
    if (planned > MOST_DEMANDS) {
      throw new RefusalException(
          "A chart takes 10,000 demands at most. Take a larger step, or use 'merit sweep'.");
    }
    request.execute(
        monitor::isCanceled,
        point -> {
          rows.add(SweepRow.of(point));
          advance(monitor, (double) rows.size() / planned);
        });
  }

  private static Column filled(Column column, List<SweepRow> rows) {
    String key = column.key();
    Cells cells =
        column.cells() instanceof Cells.Numbers numbers
            ? new Cells.Numbers(k -> rows.get(k).number(key), numbers.decimals())
            : new Cells.Texts(k -> rows.get(k).stored(key), k -> rows.get(k).shown(key));
    return new Column(key, column.label(), column.unit(), cells, column.audience(), column.note());
  }
}
