package org.merit.cli.internal.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.cli.internal.options.BoundOptions;
import org.merit.cli.internal.options.CaseOptions;
import org.merit.cli.internal.options.Numbers;
import org.merit.cli.internal.options.ThreadOptions;
import org.merit.cli.internal.terminal.Console;
import org.merit.cli.internal.terminal.Environment;
import org.merit.cli.internal.terminal.Exit;
import org.merit.cli.internal.terminal.ProgressLine;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;
import org.merit.formats.InputException;
import org.merit.formats.LoadedCase;
import org.merit.operations.solve.ParameterFiles;
import org.merit.operations.solve.RunSeries;
import org.merit.operations.solve.SolveArguments;
import org.merit.operations.solve.SolveOperation;
import org.merit.operations.solve.SolveResult;
import org.merit.results.files.NamedTable;
import org.merit.results.json.JsonOutput;
import org.merit.results.json.SolveJson;
import org.merit.results.saved.SavedSolve;
import org.merit.solver.RefusalException;
import org.merit.solver.Settings;
import org.merit.solver.Solver;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merit solve}. */
@Command(
    description = "Solve a case, and print the audited dispatch.",
    sortOptions = false,
    sortSynopsis = false)
public final class SolveCommand implements Callable<Integer> {
  private final Environment environment;

  @Parameters(index = "0", paramLabel = "CASE", description = CaseOptions.HELP)
  private String caseName = "";

  @Mixin private CaseOptions subject = new CaseOptions();

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "The solver (see 'merit solvers'; default: the first).")
  private @Nullable String solverId;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Set a parameter (see 'merit solvers ID').")
  private Map<String, String> texts = new LinkedHashMap<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Numbers.Seed.class,
      description = "The first run's seed; the others count up (default: 1).")
  private long seed = 1;

  @Option(
      names = "--runs",
      paramLabel = "N",
      converter = Numbers.Runs.class,
      description = "Independent runs, of which the best is shown (default: 1).")
  private int runs = 1;

  @Mixin private ThreadOptions threads = new ThreadOptions();

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      converter = Numbers.Evaluations.class,
      description = "Evaluations a run; lifts the default generation limit.")
  private @Nullable Long evaluations;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Numbers.Positive.class,
      description = "Time a run.")
  private @Nullable Double seconds;

  @Mixin private BoundOptions bound = new BoundOptions();

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private TableOption table = new TableOption();

  @Mixin private ResultFile saved = new ResultFile();

  public SolveCommand(Environment environment) {
    this.environment = environment;
  }

  @Override
  public Integer call() throws InputException, RefusalException, IOException {
    Solver solver = environment.solver(solverId);
    Settings settings = Settings.parse(solver, texts, Environment.HERE);
    Map<String, Path> inputs = subject.inputs(caseName, environment.cases());
    inputs.putAll(ParameterFiles.of(solver, texts, Environment.HERE));
    saved.check(inputs);
    LoadedCase loaded = subject.open(caseName, environment);
    DispatchProblem problem = loaded.problem();
    saved.check(problem);
    Optional<NamedTable> chosen = table.chosen(problem, json);
    SolveOperation request =
        new SolveOperation(
            Task.of(solver, problem, settings, budget()), seed, runs, threads.count());
    Console console = environment.console();
    RunSeries series;
    try (ProgressLine line = new ProgressLine(console)) {
      series = request.execute(new SolveProgress(line, runs, environment.cancelled()));
    }
    SolveResult solved =
        SolveResult.of(series, bound.search(environment), environment.cancelled()::getAsBoolean);
    List<Finding> overloads =
        subject.onUnreadNetwork(caseName, loaded, solved.audit(), environment);
    List<Finding> warnings = Stream.concat(loaded.warnings().stream(), overloads.stream()).toList();
    if (json) {
      JsonOutput.write(console.out(), new SolveJson(solved, subject.scenario(), warnings));
    } else if (chosen.isPresent()) {
      solved
          .dispatch()
          .map(chosen.get()::of)
          .ifPresent(each -> TableOption.print(each, console.out()));
    } else {
      new ResultText(console.out()).print(solved);
    }
    console.report(overloads);
    console.report(subject.located(solved.findings(), loaded));
    SolveArguments order =
        new SolveArguments(
            solver,
            texts,
            seed,
            runs,
            budget(),
            OptionalDouble.empty(),
            Optional.empty(),
            "",
            subject.scenario());
    saved.write(new SavedSolve(solved, order, loaded.model(), warnings), chosen);
    if (solved.series().hasFault()) {
      return Exit.FAULT;
    }
    return series.best().status().isFeasible() ? Exit.DONE : Exit.NOT_FEASIBLE;
  }

  private Budget budget() {
    Long count = evaluations;
    Double time = seconds;
    Budget budget = count == null ? Budget.UNLIMITED : Budget.UNLIMITED.withEvaluations(count);
    return time == null ? budget : budget.withSeconds(time);
  }
}
