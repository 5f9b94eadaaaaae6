package org.merit.solver.program;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Switching;
import org.merit.dispatch.Unit;
import org.merit.dispatch.constraints.Balance;
import org.merit.dispatch.constraints.Names;
import org.merit.dispatch.constraints.Row;
import org.merit.engine.Answer;
import org.merit.engine.Engine;
import org.merit.engine.EngineException;
import org.merit.engine.Request;
import org.merit.engine.Session;
import org.merit.engine.Status;
import org.merit.solver.program.fleet.Fleet;
import org.merit.solver.program.model.OuterApproximation;
import org.merit.solver.program.model.ScheduleProgram;

/** Finds the first period of an infeasible problem that cannot be met, by how much, and why. */
record Conflict(
    DispatchProblem problem, OuterApproximation relaxation, Engine engine, Effort effort) {
  List<Finding> explain() throws EngineException {
    int met = 0;
    int periods = problem.periods();
    while (periods - met > 1 && effort.hasTimeToFinish()) {
      int middle = (met + periods) / 2;
      if (solve(relaxation.write(middle, false, 0)).status() == Status.INFEASIBLE) {
        periods = middle;
      } else {
        met = middle;
      }
    }
    Optional<Finding> missed = missedRequirement(periods);
    if (missed.isEmpty() && problem.network().isPresent()) {
      List<Finding> found = new NetworkConflict(this, periods - 1).explain();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of(missed.orElse(unexplained(periods)));
  }

  /**
   * Returns the program up to a period, whose requirements after the first few may be missed
   * freely.
   */
  ScheduleProgram keeping(int period, int kept) {
    ScheduleProgram written = relaxation.write(period + 1, false, 0);
    written.requirements(period).stream().skip(kept).forEach(row -> written.allowMiss(row, 0));
    return written;
  }

  private Optional<Finding> missedRequirement(int periods) throws EngineException {
    // The period's requirements give way one by one, the balance last.
    List<Row> requirements = relaxation.write(periods, false, 0).requirements(periods - 1);
    for (int k = requirements.size() - 1; k >= 0 && effort.hasTimeToFinish(); k--) {
      ScheduleProgram written = keeping(periods - 1, k + 1);
      int[] misses = written.allowMiss(requirements.get(k), 1);
      Answer answer = solve(written);
      if (answer.status() == Status.OPTIMAL) {
        return Optional.of(
            word(
                requirements.get(k),
                answer.values()[misses[0]] - answer.values()[misses[1]],
                written,
                answer));
      }
    }
    return Optional.empty();
  }

  private Finding unexplained(int periods) {
    String where = problem.isProfile() ? " up to " + problem.horizon().label(periods - 1) : "";
    return Finding.error(
        "infeasible",
        "No schedule keeps every limit"
            + where
            + ". "
            + (effort.hasTimeToFinish()
                ? (problem.features().contains(Feature.COMMITMENT) || !problem.stores().isEmpty()
                    ? "Some unit or store cannot keep its own limits: check minimum times and initial states against what is available and required, and the stores' levels."
                    : "Some unit cannot keep its own ramps, availability and zones.")
                : "Allow more time to learn which limits conflict."));
  }

  Answer solve(ScheduleProgram written) throws EngineException {
    Request request = Request.of(effort.finishing()).withRelativeGap(1e-6);
    try (Session session = engine.open(written.program())) {
      Answer answer = session.solve(request);
      while (answer.status() == Status.OPTIMAL && written.watch(answer) && written.catchUp()) {
        session.update();
        answer = session.solve(request);
      }
      return answer;
    }
  }

  private Finding word(Row row, double missedMw, ScheduleProgram written, Answer answer) {
    String amount =
        (isExact(written.schedule(answer.values())) ? "" : "at least ")
            + Figures.mw(Math.abs(missedMw));
    String when = problem.isProfile() ? " in " + problem.horizon().label(row.period()) : "";
    String before =
        row.period() > 0 ? " once the " + problem.horizon().noun() + "s before are met" : "";
    String claim;
    String code;
    if (row.isBalance()) {
      claim = missedMw > 0 ? " more than the units can reach" : " less than the units must give";
      code = missedMw > 0 ? "demand-too-high" : "demand-too-low";
    } else {
      claim =
          " more than the units can hold beside the demand of "
              + Figures.mw(problem.demandMw(row.period()));
      code = row.name() + "-short";
    }
    String subject = Character.toUpperCase(row.name().charAt(0)) + row.name().substring(1);
    return Finding.error(
            code,
            subject
                + " of "
                + Figures.mw(row.lowMw())
                + when
                + " is "
                + amount
                + claim
                + before
                + "."
                + causes(row.period(), written, answer))
        .by(Math.abs(missedMw));
  }

  /**
   * The program errs towards feasibility, so its miss is the true one only if it needed no leeway.
   */
  boolean isExact(Schedule relaxed) {
    return !problem.losses().isPresent()
        && Audit.of(problem.part(0, relaxed.periods()), relaxed).findings().stream()
            .noneMatch(finding -> finding.code().equals("zone"));
  }

  String causes(int period, ScheduleProgram written, Answer answer) {
    Map<String, Set<String>> limits = written.bindingLimits(answer, period);
    for (Unit unit : problem.units()) {
      if (written.program().hasIntegers() && !unit.zones().isEmpty()) {
        limits.computeIfAbsent("prohibited zones", key -> new LinkedHashSet<>()).add(unit.name());
      }
    }
    addStates(period, written.schedule(answer.values()), limits);
    return limits.isEmpty()
        ? ""
        : limits.entrySet().stream()
            .map(
                limit ->
                    "the " + limit.getKey() + " of " + Names.few(List.copyOf(limit.getValue())))
            .collect(Collectors.joining("; ", " What binds: ", "."));
  }

  /**
   * Where supply is short, the units that are off or held down by a switch are in the way;
   * otherwise those that are on.
   */
  private void addStates(int period, Schedule relaxed, Map<String, Set<String>> limits) {
    boolean surplus = Balance.mismatchMw(problem, relaxed, period) > Audit.TOLERANCE_MW;
    for (int i = 0; i < problem.size(); i++) {
      Unit unit = problem.units().get(i);
      boolean on = Switching.isOn(unit, i, relaxed, period);
      boolean held =
          !on
              || Switching.ceilingMw(unit, i, relaxed, period) < unit.maxMw(period)
              || Fleet.isRamped(unit);
      if (unit.commitment().isPresent() && (surplus ? on : held)) {
        limits
            .computeIfAbsent("minimum times, ramps or start limits", key -> new LinkedHashSet<>())
            .add(unit.name());
      }
    }
    problem
        .stores()
        .forEach(
            store ->
                limits
                    .computeIfAbsent("power or energy", key -> new LinkedHashSet<>())
                    .add(store.name()));
  }
}
