package org.merit.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.formats.Cases;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.LoadedCase;
import org.merit.formats.ReadOptions;
import org.merit.formats.tables.GivenDemand;
import org.merit.formats.tables.ProfileFile;
import org.merit.solver.RefusalException;
import org.merit.solver.Settings;
import org.merit.solver.Solver;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.SolverRegistry;
import org.merit.solver.runner.Task;
import org.merit.study.StudyFile.CaseEntry;
import org.merit.study.StudyFile.ProfileEntry;
import org.merit.study.StudyFile.SolverEntry;

/**
 * A study that is ready to run: its cases are loaded, and every solver has agreed to every case.
 */
public final class Study {
  /** The most runs in all; a folder's index of them must fit in memory. */
  public static final int MOST_RUNS = 10_000_000;

  /** A case under the name that results give it, with the demand that the study has set, if any. */
  public record Subject(String label, LoadedCase loaded, OptionalDouble demandMw) {
    public DispatchProblem problem() {
      return demandMw.isPresent()
          ? loaded.problem().withDemand(demandMw.getAsDouble())
          : loaded.problem();
    }
  }

  private final StudyFile file;
  private final String fileName;
  private final Optional<Solver> reference;
  private final List<Subject> subjects = new ArrayList<>();
  private final List<Task> tasks = new ArrayList<>();

  private Study(StudyFile file, String fileName, Optional<Solver> reference) {
    this.file = file;
    this.fileName = fileName;
    this.reference = reference;
  }

  /** Reads a study file, whose paths are relative to it. */
  public static Study read(Path file, Cases cases, SolverRegistry solvers) throws InputException {
    return of(StudyJson.read(file), file.toString(), file.resolveSibling(""), cases, solvers);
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
    LoadedCase loaded;
    try {
      loaded = cases.open(entry.name(), folder, options(entry, folder, cases));
    } catch (InputException e) {
      InputProblem here =
          new InputProblem(
              fileName, entry.line(), "the case '" + entry.name() + "' cannot be used.");
      throw new InputException(Stream.concat(Stream.of(here), e.problems().stream()).toList());
    }
    String own = loaded.problem().name() + demandLabel(entry);
    // An edited copy of a case often keeps its name; then its path tells them apart.
    String label =
        !entry.label().isEmpty()
            ? entry.label()
            : isTaken(own) && entry.demandMw().isEmpty() ? entry.name() : own;
    if (isTaken(label)) {
      throw new InputException(
          fileName,
          entry.line(),
          "two cases are called '"
              + label
              + "'. Remove one, or write it as {\"case\": ..., \"label\": ...}.");
    }
    subjects.add(new Subject(label, loaded, entry.demandMw()));
  }

  /** A profile becomes part of the loaded case, and so of the copy that a result folder keeps. */
  private static ReadOptions options(CaseEntry entry, Path folder, Cases cases)
      throws InputException {
    ProfileEntry profile = entry.profile();
    Map<String, String> texts = new LinkedHashMap<>(entry.read());
    List<Double> hourlyMw = profile.hourlyMw();
    if (!profile.file().isEmpty()) {
      hourlyMw =
          ProfileFile.read(
              new GivenDemand(profile.file()).file("demand", folder),
              profile.column(),
              options(texts, folder));
      if (!GivenDemand.isTable(entry.name(), cases)) {
        texts.remove("decimal");
      }
    }
    ReadOptions options = options(texts, folder);
    if (entry.demandMw().isPresent()) {
      return options.withDemand(entry.demandMw().getAsDouble());
    }
    return profile.isPresent() ? GivenDemand.withProfile(options, hourlyMw) : options;
  }

  private static ReadOptions options(Map<String, String> texts, Path folder) throws InputException {
    ReadOptions options = ReadOptions.NONE;
    for (Map.Entry<String, String> option : texts.entrySet()) {
      options = options.with(option.getKey(), option.getValue(), folder);
    }
    return options;
  }

  private static String demandLabel(CaseEntry entry) {
    if (entry.profile().isPresent()) {
      return (" over " + entry.profile().label() + " " + entry.profile().column()).stripTrailing();
    }
    return entry.demandMw().isPresent() ? " at " + Figures.mw(entry.demandMw().getAsDouble()) : "";
  }

  private boolean isTaken(String label) {
    return subjects.stream().anyMatch(subject -> subject.label().equals(label));
  }

  private void add(SolverEntry entry, Path folder, SolverRegistry solvers) throws InputException {
    try {
      Solver solver = solvers.find(entry.id());
      Settings settings = Settings.parse(solver, entry.set(), folder);
      for (Subject subject : subjects) {
        tasks.add(Task.of(solver, subject.problem(), settings, file.budget()));
      }
    } catch (RefusalException e) {
      throw new InputException(fileName, entry.line(), e.getMessage());
    }
  }

  public StudyFile file() {
    return file;
  }

  public List<Subject> subjects() {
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

  /** Returns the cases' warnings, and the study's own. */
  public List<Finding> warnings() {
    List<Finding> warnings = new ArrayList<>();
    subjects.forEach(subject -> warnings.addAll(subject.loaded().warnings()));
    if (file.budget().equals(Budget.UNLIMITED) && file.solvers().size() > 1) {
      warnings.add(
          Finding.warning(
                  "unequal-budgets",
                  "without \"evaluations\", each solver stops at its own generation limit, so their budgets differ.")
              .at(fileName));
    }
    return warnings;
  }
}
