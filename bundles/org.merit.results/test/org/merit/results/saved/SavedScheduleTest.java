package org.merit.results.saved;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.formats.LoadedCase;
import org.merit.formats.json.JsonCaseFormat;
import org.merit.formats.scenario.Scenario;
import org.merit.formats.text.AtomicFiles;
import org.merit.operations.solve.BoundSearch;
import org.merit.operations.solve.SolveArguments;
import org.merit.operations.solve.SolveResult;
import org.merit.solver.Outcome;
import org.merit.solver.Parameter;
import org.merit.solver.Run;
import org.merit.solver.Settings;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.ReferenceSolver;

/** B starts for 100 $, so 120 MW cost 3100 $. The solver proves only 3099 $: a gap of 0.032 %. */
class SavedScheduleTest {
  private static final String CASE =
      """
    {"format": 2, "name": "pair", "demand": 120, "units": [
      {"name": "A", "pmin": 0, "pmax": 100, "c1": 20},
      {"name": "B", "pmin": 0, "pmax": 60, "c1": 50,
       "commitment": {"initial": -1, "start_costs": [[0, 100]]}}],
     "storage": [{"name": "S", "charge_max": 5, "discharge_max": 5, "energy_max": 9, "cyclic": true}]}
    """;

  @TempDir Path folder = Path.of("");

  private record Nearly() implements ReferenceSolver {
    @Override
    public String id() {
      return "nearly";
    }

    @Override
    public String name() {
      return "Nearly";
    }

    @Override
    public Set<Feature> features() {
      return Set.of(Feature.COMMITMENT, Feature.STORAGE);
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(Parameter.real("gap", 1e-7, 0, 1, ""));
    }

    @Override
    public Outcome solve(DispatchProblem problem, Settings settings, Run run) {
      double[][] both = {{2}};
      return new Outcome.Bounded(
          Schedule.ofMw(100, 20)
              .with(Quantity.CHARGE, both)
              .with(Quantity.DISCHARGE, both)
              .with(Quantity.ENERGY, new double[][] {{7}}),
          3099);
    }
  }

  private SolveResult reread(String gap) throws Exception {
    SolveArguments order =
        new SolveArguments(
            new Nearly(),
            Map.of("gap", gap),
            1,
            1,
            Budget.UNLIMITED,
            OptionalDouble.empty(),
            Optional.empty(),
            "",
            Scenario.NONE);
    LoadedCase loaded = JsonCaseFormat.parse("pair.json", CASE).load();
    SolveResult solved =
        SolveResult.of(
            order.request(loaded.problem(), folder, Map.of()).execute(() -> false),
            BoundSearch.NONE,
            () -> false);
    Path file = folder.resolve("result.json");
    AtomicFiles.write(file, new SavedSolve(solved, order, loaded.model(), List.of())::write);
    return Pair.read(file, Pair.NO_SOLVERS).solved();
  }

  @Test
  void aResultComesBackWithItsStartsItsLevelAndOneWarning() throws Exception {
    SolveResult read = reread("0.001");
    assertEquals(3100, read.audit().orElseThrow().cost());
    assertEquals(7, read.audit().orElseThrow().series().value(Quantity.ENERGY, 0, 0));
    assertEquals(
        List.of("charge-and-discharge"), read.findings().stream().map(Finding::code).toList());
  }

  @Test
  void onlyAResultWithinItsGapIsSaidToBe() throws Exception {
    assertEquals(OptionalDouble.of(0.001), reread("0.001").gapReached());
    assertEquals(OptionalDouble.empty(), reread("0.0001").gapReached());
  }
}
