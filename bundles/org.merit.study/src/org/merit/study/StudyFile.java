package org.merit.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.merit.formats.scenario.Scenario;
import org.merit.solver.runner.Budget;

/**
 * What a study file says, before any case or solver has been looked up.
 *
 * @param targetGap a run succeeds if its cost is within this share of the optimum
 */
public record StudyFile(
    List<CaseEntry> cases,
    List<SolverEntry> solvers,
    int runs,
    long seed,
    Budget budget,
    double targetGap) {
  public static final int DEFAULT_RUNS = 30;
  public static final double DEFAULT_TARGET_GAP = 1e-4;

  /**
   * A case file or a built-in case.
   *
   * @param label empty for the case's own name
   * @param options what-if options; never a demand, which has its own two fields
   * @param read how to read the file, as the command line's options say it
   * @param line where the study file names it; 0 if it was not read from one
   */
  public record CaseEntry(
      String name,
      String label,
      OptionalDouble demandMw,
      ProfileEntry profile,
      Scenario options,
      Map<String, String> read,
      int line) {
    public CaseEntry {
      read = Collections.unmodifiableMap(new LinkedHashMap<>(read));
    }

    public static CaseEntry of(String name) {
      return new CaseEntry(
          name, "", OptionalDouble.empty(), ProfileEntry.NONE, Scenario.NONE, Map.of(), 0);
    }

    public CaseEntry withName(String other) {
      return new CaseEntry(other, label, demandMw, profile, options, read, line);
    }

    public CaseEntry withLabel(String other) {
      return new CaseEntry(name, other, demandMw, profile, options, read, line);
    }

    public CaseEntry withDemand(OptionalDouble mw, ProfileEntry loads) {
      return new CaseEntry(name, label, mw, loads, options, read, line);
    }

    public CaseEntry withOptions(Scenario other) {
      return new CaseEntry(name, label, demandMw, profile, other, read, line);
    }

    public CaseEntry atLine(int other) {
      return new CaseEntry(name, label, demandMw, profile, options, read, other);
    }
  }

  /**
   * A solver, with the parameters that are set, as users write them.
   *
   * @param label empty for the solver's id
   * @param line where the study file names it; 0 if it was not read from one
   */
  public record SolverEntry(String id, String label, Map<String, String> set, int line) {
    /** Stands for a default that is not the same for all of a study's cases. */
    public static final String BY_CASE = "by case";

    /** Returns the parameters that are set, without those that are left to each case. */
    public Map<String, String> given() {
      Map<String, String> given = new LinkedHashMap<>(set);
      given.values().removeIf(BY_CASE::equals);
      return given;
    }

    public SolverEntry {
      set = Collections.unmodifiableMap(new LinkedHashMap<>(set));
    }

    public String shownLabel() {
      return label.isEmpty() ? id : label;
    }
  }

  /**
   * A profile in place of a case's demand: a file, or else the demands themselves.
   *
   * @param column of the file; empty to find it
   */
  public record ProfileEntry(String file, String column, List<Double> demandsMw) {
    public static final ProfileEntry NONE = new ProfileEntry("", "", List.of());

    public ProfileEntry {
      demandsMw = List.copyOf(demandsMw);
    }

    public boolean isPresent() {
      return !file.isEmpty() || !demandsMw.isEmpty();
    }

    /** Returns the file's name, or a count such as "24 hours"; empty if there is no profile. */
    public String label(String noun) {
      return demandsMw.isEmpty() ? file : demandsMw.size() + " " + noun + "s";
    }
  }

  public StudyFile {
    cases = List.copyOf(cases);
    solvers = List.copyOf(solvers);
  }

  public StudyFile withRuns(int count) {
    return new StudyFile(cases, solvers, count, seed, budget, targetGap);
  }
}
