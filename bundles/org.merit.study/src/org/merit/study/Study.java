package org.merit.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.merit.dispatch.Finding;
import org.merit.formats.Cases;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.ReadOptions;
import org.merit.formats.tables.GivenDemand;
import org.merit.formats.text.FileText;
import org.merit.formats.text.TextFiles;
import org.merit.operations.solve.ParameterFiles;
import org.merit.solver.RefusalException;
import org.merit.solver.Settings;
import org.merit.solver.Solver;
import org.merit.solver.runner.SolverRegistry;
import org.merit.solver.runner.Task;
import org.merit.study.StudyFile.CaseEntry;
import org.merit.study.StudyFile.SolverEntry;

/**
 * A study that is ready to run: its cases are loaded, and every solver has agreed to every case.
 */
public final class Study {
  /** The most runs in all; a folder's index of them must fit in memory. */
  public static final int MOST_RUNS = 10_000_000;

  private final StudyFile file;
  private final String fileName;
  private final Optional<Solver> reference;
  private final List<StudyCase> subjects = new ArrayList<>();
  private final List<Task> tasks = new ArrayList<>();
  private final List<Path> inputs = new ArrayList<>();
  private final List<Finding> doubts = new ArrayList<>();

  private Study(StudyFile file, String fileName, Optional<Solver> reference) {
    this.file = file;
    this.fileName = fileName;
    this.reference = reference;
  }

  /** Reads a study file, whose paths are relative to it. */
  public static Study read(Path file, Cases cases, SolverRegistry solvers) throws InputException {
    String name = file.toString();
    FileText content = TextFiles.read(file, name, Optional.empty());
    StudyFile parsed = StudyJson.parse(name, content.text());
    Optional<InputProblem> guess = GuessedNames.in(name, content);
    try {
      Study study = of(parsed, name, file.resolveSibling(""), cases, solvers);
      study.inputs.add(file);
      guess.ifPresent(each -> study.doubts.add(Finding.warning("encoding", each.text())));
      return study;
    } catch (InputException e) {
      // A file that is not found may be one whose name was misread.
      throw new InputException(Stream.concat(e.problems().stream(), guess.stream()).toList());
    }
  }

  /** Looks up a study's cases and solvers; paths start at the folder. */
  public static Study of(
      StudyFile file, String fileName, Path folder, Cases cases, SolverRegistry solvers)
      throws InputException {
    long total = (long) file.cases().size() * file.solvers().size() * file.runs();
    if (total == 0) {
      throw new InputException(
          fileName,
          "the study has no "
              + (file.cases().isEmpty()
                  ? "case. Add one to \"cases\"."
                  : "solver. Add one to \"solvers\"."));
    }
    if (total > MOST_RUNS) {
      throw new InputException(
          fileName,
          "the study has "
              + total
              + " runs, and the limit is "
              + MOST_RUNS
              + ". Split it into several.");
    }
    Study study = new Study(file, fileName, solvers.reference());
    for (CaseEntry entry : file.cases()) {
      study.add(entry, folder, cases);
    }
    Set<String> labels = new HashSet<>();
    for (SolverEntry entry : file.solvers()) {
      if (!labels.add(entry.shownLabel())) {
        throw new InputException(
            fileName,
            entry.line(),
            "two solvers are called '"
                + entry.shownLabel()
                + "'. Give each a \"label\" of its own.");
      }
      study.add(entry, folder, solvers);
    }
    return study;
  }

  private void add(CaseEntry entry, Path folder, Cases cases) throws InputException {
    StudyCase opened;
    try {
      opened = StudyCase.open(entry, folder, cases);
    } catch (InputException e) {
      InputProblem here =
          new InputProblem(
              fileName, entry.line(), "the case '" + entry.name() + "' cannot be used.");
      throw new InputException(
          Stream.concat(Stream.of(here), e.problems().stream().map(Study::withKeys)).toList());
    }
    // An edited copy of a case often keeps its name; then its path tells them apart.
    StudyCase subject = isTaken(opened.label()) ? opened.labelledByPath() : opened;
    if (isTaken(subject.label())) {
      throw new InputException(
          fileName,
          entry.line(),
          "two cases are called '"
              + subject.label()
              + "'. Remove one, or write it as {\"case\": ..., \"label\": ...}.");
    }
    subjects.add(subject);
    inputs.addAll(cases.files(folder.resolve(entry.name())));
    if (!entry.profile().file().isEmpty()) {
      inputs.add(new GivenDemand(entry.profile().file()).file("demand", folder));
    }
    ReadOptions options = ReadOptions.NONE;
    for (Map.Entry<String, String> option : entry.read().entrySet()) {
      options = options.with(option.getKey(), option.getValue(), folder);
    }
    options.lossTable().ifPresent(inputs::add);
    options.fuelPrices().ifPresent(inputs::add);
  }

  private static InputProblem withKeys(InputProblem problem) {
    return new InputProblem(
        ScenarioJson.withKeys(problem.file()),
        problem.line(),
        ScenarioJson.withKeys(problem.message()));
  }

  private boolean isTaken(String label) {
    return subjects.stream().anyMatch(subject -> subject.label().equals(label));
  }

  private void add(SolverEntry entry, Path folder, SolverRegistry solvers) throws InputException {
    try {
      Solver solver = solvers.find(entry.id());
      Settings settings = Settings.parse(solver, entry.given(), folder);
      inputs.addAll(ParameterFiles.of(solver, entry.set(), folder).values());
      for (StudyCase subject : subjects) {
        tasks.add(Task.of(solver, subject.problem(), settings, file.budget()));
      }
    } catch (RefusalException e) {
      throw new InputException(fileName, entry.line(), e.getMessage());
    }
  }

  public StudyFile file() {
    return file;
  }

  public List<StudyCase> subjects() {
    return Collections.unmodifiableList(subjects);
  }

  /** Returns what one of the file's solvers is to do on one of its cases. */
  public Task task(int caseIndex, int entrantIndex) {
    return tasks.get(entrantIndex * subjects.size() + caseIndex);
  }

  /** Returns the solver that bounds the cases, if it is installed. */
  public Optional<Solver> reference() {
    return reference;
  }

  /** Returns the files that it was read from. A built-in case gives a path that need not exist. */
  public List<Path> inputs() {
    return Collections.unmodifiableList(inputs);
  }

  /** Returns the notes and warnings on its files; each once, however many cases share a file. */
  public List<Finding> inputFindings() {
    List<Finding> warnings = new ArrayList<>(doubts);
    for (StudyCase subject : subjects) {
      for (Finding warning : subject.loaded().warnings()) {
        // A note on an option names no file, so it has to name the case.
        warnings.add(
            warning.code().equals("scenario")
                ? Finding.note(warning.code(), ScenarioJson.withKeys(warning.message()))
                    .at(subject.label())
                : warning);
      }
    }
    return warnings.stream().distinct().toList();
  }

  /** Returns the notes and warnings on its files, and those on its design. */
  public List<Finding> warnings() {
    List<Finding> warnings = new ArrayList<>(inputFindings());
    if (file.budget().isUnlimited() && file.solvers().size() > 1) {
      warnings.add(
          Finding.warning(
                  "unequal-budgets",
                  "without \"evaluations\", each solver stops at its own generation limit, so their budgets differ.")
              .at(fileName));
    }
    return warnings;
  }
}
