package org.merit.ui.solve.internal.work;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.jfree.chart.JFreeChart;
import org.merit.charts.Closing;
import org.merit.charts.Theme;
import org.merit.charts.TraceChart;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.formats.InputException;
import org.merit.formats.LoadedCase;
import org.merit.formats.scenario.Scenario;
import org.merit.formats.text.Sha256;
import org.merit.formats.text.TextFiles;
import org.merit.model.cases.DispatchCase;
import org.merit.operations.solve.BoundResult;
import org.merit.operations.solve.BoundSearch;
import org.merit.operations.solve.SolveArguments;
import org.merit.operations.solve.SolveBesideBound;
import org.merit.operations.solve.SolveMonitor;
import org.merit.operations.solve.SolveResult;
import org.merit.operations.solve.TimeLeft;
import org.merit.results.saved.Input;
import org.merit.results.saved.SavedSolve;
import org.merit.solver.Attachment;
import org.merit.solver.RefusalException;
import org.merit.solver.runner.ReferenceSolver;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.TracePoint;
import org.merit.study.ShellCommand;
import org.merit.ui.CaseSource;
import org.merit.ui.Services;

/** A series of runs, with the traces of the best so far and of those under way. */
public final class Solving extends Computation {
  private static final int MOST_WATCHED = 4;

  private final CaseSource.Snapshot source;
  private final SolveArguments order;
  private final Path folder;
  private final Map<Path, String> unsaved;
  private final Map<Long, List<TracePoint>> underWay = new LinkedHashMap<>();
  private @Nullable RunResult best;
  private int ended;
  private final Closing closing = new Closing();
  private volatile long startedNanos = System.nanoTime();

  /** The share of a lone run that its solver says is done, as of one in windows. */
  private double shareDone;

  private volatile List<Input> inputs = List.of();
  private volatile String costUnit = "$/h";
  private volatile BoundResult boundResult = BoundResult.NONE;
  private volatile Optional<SavedSolve> saved = Optional.empty();

  /** Creates a solve, given the texts of the files that have unsaved edits. */
  public Solving(
      Origin origin, CaseSource.Snapshot source, SolveArguments order, Map<Path, String> unsaved) {
    super(
        "Solving " + origin.name() + " with " + order.solver().id(),
        ShellCommand.solve(origin.file().toAbsolutePath().toString(), order, origin.folder())
            .words());
    this.source = source;
    this.order = order;
    this.unsaved = unsaved;
    folder = origin.folder();
  }

  /** Returns a solve that was read back, and is not to be run. */
  static Solving of(Origin origin, SavedSolve kept) {
    Solving solving =
        new Solving(
            origin,
            () -> {
              throw new IllegalStateException("A kept result is not solved again");
            },
            kept.order(),
            Map.of());
    solving.saved = Optional.of(kept);
    solving.costUnit = kept.solved().problem().horizon().costUnit();
    return solving;
  }

  /** Returns the demand and the what-if options that the case was solved with. */
  public Scenario scenario() {
    return saved.map(SavedSolve::scenario).orElse(order.options());
  }

  /** Returns the case's warnings, and the notes on what the options imply. */
  public List<Finding> warnings() {
    return saved.map(SavedSolve::warnings).orElse(List.of());
  }

  @Override
  public Optional<DispatchCase> model() {
    return saved.map(SavedSolve::model);
  }

  @Override
  public Map<String, Attachment> attachments() {
    return saved.map(SavedSolve::attachments).orElse(Map.of());
  }

  public SolveArguments order() {
    return order;
  }

  /** Returns the result with all that made it, once the solve has ended. */
  public Optional<SavedSolve> saved() {
    return saved;
  }

  Optional<SolveResult> solved() {
    return saved.map(SavedSolve::solved);
  }

  @Override
  List<Input> inputs() {
    return inputs;
  }

  @Override
  String outcome() {
    return solved()
        .map(
            solved ->
                solved.status().isFeasible()
                    ? Figures.fixed(solved.audit().orElseThrow().cost(), 2)
                    : solved.status().word())
        .orElse("");
  }

  @Override
  void write(OutputStream out) throws IOException {
    saved.orElseThrow().write(out);
  }

  @Override
  public String method() {
    return order.solver().id();
  }

  @Override
  public synchronized String progress() {
    if (ended == order.runs()) {
      return isProving() ? "Finishing…" : "Searching for a lower bound…";
    }
    String stage = order.runs() > 1 ? "Run " + (ended + 1) + " of " + order.runs() : "Running";
    OptionalDouble least =
        runs().stream()
            .flatMap(run -> run.trace().stream())
            .filter(TracePoint::feasible)
            .mapToDouble(TracePoint::objective)
            .min();
    OptionalDouble bound =
        DoubleStream.concat(boundResult.lowerBound().stream(), closing.bound().stream()).max();
    String figures = Closing.words(least, bound, costUnit);
    String known =
        Stream.of(
                shareDone > 0
                    ? (int) (100 * shareDone) + "% done" + TimeLeft.words(shareDone, seconds())
                    : "",
                figures)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return known.isEmpty() ? stage + "…" : stage + ": " + known;
  }

  /** Such a run may spend seconds on one evaluation, so it is watched by the clock. */
  private boolean isProving() {
    return order.solver() instanceof ReferenceSolver && order.runs() == 1;
  }

  private double seconds() {
    return (System.nanoTime() - startedNanos) / 1e9;
  }

  @Override
  public JFreeChart chart(Theme theme) {
    if (isProving() && saved.isEmpty()) {
      return closing.chart(seconds(), costUnit, theme);
    }
    OptionalDouble bound = solved().map(SolveResult::boundResult).orElse(boundResult).lowerBound();
    return TraceChart.of(runs(), costUnit, bound, theme);
  }

  @Override
  void compute(IProgressMonitor monitor) throws RefusalException, InputException {
    List<Input> read = new ArrayList<>();
    Scenario scenario = order.scenario();
    if (order.profile().isPresent()) {
      read.add(loadFile(order.profile().get()));
    }
    LoadedCase loaded = scenario.load(source.read());
    DispatchProblem problem = loaded.problem();
    costUnit = problem.horizon().costUnit();
    BoundSearch search =
        new BoundSearch(Services.solvers().reference(), BoundSearch.DEFAULT_SECONDS);
    startedNanos = System.nanoTime();
    SolveResult solved =
        new SolveBesideBound(order.request(problem, folder, unsaved), search)
            .execute(new Watch(monitor), known -> boundResult = known);
    saved = Optional.of(new SavedSolve(solved, order, loaded.model(), loaded.warnings()));
    attachments()
        .forEach(
            (key, file) ->
                read.add(
                    new Input(
                        key,
                        folder.resolve(file.name()).toAbsolutePath().normalize(),
                        Sha256.of(file.content()))));
    inputs = List.copyOf(read);
  }

  private static Input loadFile(Path file) throws InputException {
    try {
      return Input.onDisk(Input.LOAD_FILE, file);
    } catch (IOException e) {
      throw new InputException(
          file.toString(),
          "the file cannot be read: " + TextFiles.reason(e) + ". Choose it again.");
    }
  }

  private synchronized List<TraceChart.Run> runs() {
    List<TraceChart.Run> runs = new ArrayList<>();
    RunResult leader = saved.isPresent() ? saved.get().solved().series().best() : best;
    if (leader != null) {
      String name = order.runs() > 1 ? "Best run, seed " : "Seed ";
      runs.add(new TraceChart.Run(name + leader.seed(), leader.trace()));
    }
    underWay.entrySet().stream()
        .limit(MOST_WATCHED)
        .forEach(run -> runs.add(new TraceChart.Run("Seed " + run.getKey(), run.getValue())));
    return runs;
  }

  private synchronized void note(long seed, TracePoint point, IProgressMonitor monitor) {
    underWay.computeIfAbsent(seed, key -> new ArrayList<>()).add(point);
    if (isProving()) {
      closing.note(seconds(), point);
    }
    double share =
        (double) point.evaluations() / order.budget().evaluations().orElse(Long.MAX_VALUE);
    advance(monitor, (ended + share) / order.runs());
  }

  private synchronized void note(double share, IProgressMonitor monitor) {
    if (order.runs() == 1) {
      shareDone = share;
      closing.advance(seconds(), share);
      advance(monitor, share);
    }
  }

  private synchronized void note(RunResult run, IProgressMonitor monitor) {
    underWay.remove(run.seed());
    RunResult leader = best;
    if (leader == null || RunResult.BEST_FIRST.compare(run, leader) < 0) {
      best = run;
    }
    ended++;
    advance(monitor, (double) ended / order.runs());
  }

  private final class Watch implements SolveMonitor {
    private final IProgressMonitor monitor;

    Watch(IProgressMonitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCanceled();
    }

    @Override
    public void progressed(long seed, @NonNull TracePoint point) {
      note(seed, point, monitor);
    }

    @Override
    public void advanced(long seed, double share) {
      note(share, monitor);
    }

    @Override
    public void finished(@NonNull RunResult run) {
      note(run, monitor);
    }
  }
}
